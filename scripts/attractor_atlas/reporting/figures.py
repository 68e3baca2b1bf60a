"""A built figure as an object: its tables, settings and statements, and its panels in any style."""

from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.redrawing import panel_names, redraw
from attractor_atlas.drawing.restyling import StyleSource
from attractor_atlas.pipeline.engine.recipe import as_values
from attractor_atlas.pipeline.engine.run_step import arguments_for
from attractor_atlas.pipeline.errors import AtlasError, nearest
from attractor_atlas.pipeline.settings.paper_folders import make_importable
from attractor_atlas.pipeline.streams import Label, Streams
from attractor_atlas.pipeline.tables import read_table
from attractor_atlas.reporting.described_settings import described_settings
from attractor_atlas.reporting.finished_build import FinishedFigure
from attractor_atlas.reporting.statements import statements_in

_OF_A_STATEMENT = ["address", "text", "where", "headline", "outcome", "reason", "sensitivity"]


def figure(name: str, *, directory: str | Path = ".", scale: str | None = None) -> "BuiltFigure":
    """Opens a figure of a finished build. It never simulates.

    `name` is like `darshan/fig04`, and `directory` is the folder that holds `results/`. With no `scale` it
    takes `paper` if that has been built, and else `quick`. If the figure is missing or out of date, an
    `AtlasError` gives the command that builds it.
    """
    return BuiltFigure(FinishedFigure(name, Path(directory), scale))


class BuiltFigure:
    """What `attractor_atlas.figure` returns. In a notebook it shows itself."""

    def __init__(self, found: FinishedFigure) -> None:
        self._found, self._recipe = found, found.plot_recipe()
        self.name, self.scale, self.seed = found.name, found.last.scale, found.config.seed
        # Read at once, so that a later build cannot mix its tables with these settings.
        self._stored = {name: read_table(path) for name, path in found.tables.items()}
        self.tables = {name: table.copy() for name, table in self._stored.items() if name != "claims"}
        """The plotted numbers, as a data frame for each name."""
        self._notes = {name: table.attrs for name, table in self.tables.items()}
        for table in self._stored.values():
            table.attrs = {}  # pandas would deep-copy them in every operation

    @property
    def columns(self) -> pd.DataFrame:
        """For each column of each table: its meaning and unit, the table's panels, and what a row is."""
        rows = [
            [name, column, note["means"], note["unit"], ", ".join(notes["panels"]), notes["row"]]
            for name, notes in self._notes.items()
            for column, note in [(column, notes["columns"][column]) for column in self._stored[name]]
        ]
        return pd.DataFrame(rows, columns=["table", "column", "meaning", "unit", "panels", "row"])

    @property
    def settings(self) -> pd.DataFrame:
        """Every value that reaches the figure through any step, with the origin and range of its default."""
        found = self._found
        return described_settings(self._recipe.behind, found.folder.path, found.config.published[found.paper])

    @property
    def values(self) -> Any:
        """The paper's settings as a step gets them, such as `figure.values.fig04.neurons`."""
        return as_values(self._found.config.papers[self._found.paper])

    @property
    def statements(self) -> pd.DataFrame:
        """A row for each statement and finding, with its outcome."""
        found = statements_in(self._stored["claims"]) if self._stored else []
        return pd.DataFrame(
            [[getattr(one, key) for key in _OF_A_STATEMENT] for one in found], columns=_OF_A_STATEMENT
        )

    @cached_property
    def panels(self) -> list[str]:
        """Its letters."""
        return panel_names(self._plot)

    def streams(self, simulation: str | None = None, **point: Label) -> Streams:
        """The random streams that a simulation had at this point of its sweep, to rebuild its network.

        Those that all of a paper's simulations share need no arguments.
        """
        known = [path.stem for path in self._found.folder.path.glob("simulations/*.py")]
        if simulation and simulation not in known:
            raise AtlasError(
                f"{self._found.paper} has no simulation `{simulation}`.{nearest(simulation, known)}"
            )
        return Streams(self.seed, self._found.paper, (simulation, *point.values()) if simulation else ())

    def draw(self, panel: str | None = None, style: StyleSource = None, width: float | None = None) -> Figure:
        """Draws the whole figure or one lettered `panel`, and returns a matplotlib `Figure`.

        `style` is `talk`, `poster`, the path of a `.mplstyle` file or a dict of matplotlib's settings,
        laid over ours. `width` is in inches; without it, the page grows with the style's `font.size`.
        """
        return redraw(self._plot, self._recipe, panel, style, width)

    def _plot(self) -> Any:
        make_importable(self._recipe.packages)
        run = import_module(self._recipe.module).run
        return run(**arguments_for(run, self._recipe, self._stored))

    def _repr_png_(self) -> bytes:
        return redraw(self._plot, self._recipe, None, None, None)._repr_png_()

    def __repr__(self) -> str:
        return f"<figure {self.name} at the {self.scale} scale; tables: {', '.join(self.tables) or 'none'}>"

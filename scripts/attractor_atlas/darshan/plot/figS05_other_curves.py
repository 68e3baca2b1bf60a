"""Fig S5: drift and marginality against the number of trained points."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.darshan.plot import panels
from attractor_atlas.drawing.panels import letter, panel_name
from attractor_atlas.drawing.style import LIGHT_GREY, TWO_COLUMNS, distinct_colour, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows

_SAMPLES = "trained points $M$"
_FLOOR = 1e-7  # of Λ_ψ, below which no decay is fitted


def run(velocities: pd.DataFrame, sizes: pd.DataFrame, outlines: pd.DataFrame) -> Figure:
    families = list(sizes.groupby("family"))
    figure = new_figure(TWO_COLUMNS, 3.9)
    grid = figure.add_gridspec(2, len(families) + 1, height_ratios=[1, 1.3])
    _drift(figure.add_subplot(grid[:, 0]), velocities)
    for family, table in families:
        above, below = (figure.add_subplot(grid[row, family + 1]) for row in (0, 1))
        for index, (depth, line) in enumerate(table.groupby("deformation")):
            color, curve = distinct_colour(index), rows(outlines, family=family, deformation=depth)
            above.plot(curve["z_1"], curve["z_2"], color=color, linewidth=0.9)
            below.fill_between(
                line["samples"], line["least"], line["most"], color=color, alpha=0.2, linewidth=0
            )
            below.plot(
                line["samples"],
                line["root_mean_square"],
                "o-",
                color=color,
                markersize=2.5,
                label=f"$h = {depth:g}$",
            )
        panels.plane(above, panels.reach_of(rows(outlines, family=family)))
        above.set_title(f"$a = {table['symmetry'].iloc[0]}$, $g = {table['heterogeneity'].iloc[0]:g}$")
        below.set(yscale="log", xlabel=_SAMPLES, ylabel=r"RMS of $\Lambda_\psi$")
        if (lowest := below.get_ylim()[0]) < _FLOOR:
            below.axhspan(
                lowest, _FLOOR, color=LIGHT_GREY, alpha=0.6, linewidth=0, zorder=0, label="rounding"
            )
            below.set_ylim(bottom=lowest)
        below.legend(loc="upper right")
        letter(above, panel_name(family + 1))
    return figure


def _drift(axes: Axes, velocities: pd.DataFrame) -> None:
    levels = list(velocities.groupby("heterogeneity"))
    for color, (level, line) in zip(graded_colours(len(levels)), levels, strict=True):
        errors = line["standard_error"].fillna(0)
        axes.errorbar(
            line["samples"], line["velocity"], errors, fmt="o-", color=color, label=f"$g = {level:g}$"
        )
    axes.set(yscale="log", xlabel=_SAMPLES, ylabel=r"RMS drift velocity (rad$/\tau$)", title="ring")
    axes.locator_params(axis="x", integer=True)
    if levels:
        axes.legend(loc="lower left")
    letter(axes, "A", left=32)

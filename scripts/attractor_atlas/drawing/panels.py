"""Small helpers that panels share."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.container import Container
from matplotlib.figure import Figure, SubFigure
from matplotlib.gridspec import SubplotSpec
from matplotlib.lines import Line2D
from matplotlib.text import Annotation
from matplotlib.ticker import NullLocator
from matplotlib.transforms import IdentityTransform

from attractor_atlas.drawing.style import BLACK, GREY, SMALL
from attractor_atlas.numerics.arrays import Array


def split(cell: SubplotSpec, rows: int, columns: int, **grid: Any) -> Array:
    """The axes of a grid within one cell of a figure; a single row or column comes as a flat array."""
    return np.asarray(cell.subgridspec(rows, columns, **grid).subplots())


class Letter(Annotation):
    """A panel's letter, which also says what the panel needs to stand alone; see `letter`."""

    also: Sequence[Axes] = ()
    legend: Sequence[Artist | Container] | None = None
    alone: Callable[[], object] | None = None


def letter(
    axes: Axes,
    text: str,
    left: float = 26,
    up: float = 5,
    *,
    also: Iterable[Axes] = (),
    legend: Sequence[Artist | Container] | None = None,
    alone: Callable[[], object] | None = None,
) -> None:
    """The panel's letter, `left` and `up` points from its top left corner.

    Axes with no letter belong to the last one above or left of them, unless a letter lists them in `also`.
    The rest is for when the panel is drawn by itself. It then gets those entries of the figure's legend that
    it seems to draw, or else `legend`: labelled artists, and neighbours whose own legends it needs.
    `alone` is called first, to add anything else that it leaves to a neighbour, such as a title.
    """
    font: dict[str, Any] = {"fontsize": 9.5, "fontweight": "bold", "va": "baseline"}
    mark = Letter(text, (0, 1), (-left, up), "axes fraction", "offset points", clip_on=False, **font)
    mark.also, mark.legend, mark.alone = list(also), legend, alone
    mark.set_transform(IdentityTransform())  # or the layout takes its offset for data
    axes.add_artist(mark)


def key(label: str, **style: Any) -> Line2D:
    """A legend entry that explains a line or marker style."""
    return Line2D([], [], label=label, **{"color": BLACK, **style})


def inset(axes: Axes, bounds: tuple[float, float, float, float]) -> Axes:
    """Small axes at (left, bottom, width, height), in fractions of the panel."""
    small = axes.inset_axes(bounds)
    small.tick_params(labelsize=SMALL - 1, length=1.8, pad=1)
    for axis in (small.xaxis, small.yaxis):
        axis.label.set_fontsize(SMALL)
        axis.labelpad = 1
    return small


def guide(axes: Axes, *, x: float | None = None, y: float | None = None) -> None:
    """A faint reference line behind the data."""
    style: dict[str, Any] = {"color": GREY, "linewidth": 0.5, "zorder": 0}
    if x is not None:
        axes.axvline(x, **style)
    if y is not None:
        axes.axhline(y, **style)


def log_ticks(axes: Axes, which: str, ticks: Sequence[float]) -> None:
    """Makes the `x` or `y` axis logarithmic, with plain numbers at these ticks only."""
    axes.set(**{f"{which}scale": "log"})
    axis = axes.xaxis if which == "x" else axes.yaxis
    axis.set_ticks(list(ticks), [f"{tick:g}" for tick in ticks])
    axis.set_minor_locator(NullLocator())


def band_rows(figure: Figure, heights: Sequence[float]) -> list[SubFigure]:
    """Rows of the figure that are each laid out on their own."""
    return list(figure.subfigures(len(heights), 1, squeeze=False, height_ratios=heights).flat)


def panel_name(index: int) -> str:
    """A to Z, and on to AA."""
    return chr(ord("A") + index % 26) * (index // 26 + 1)

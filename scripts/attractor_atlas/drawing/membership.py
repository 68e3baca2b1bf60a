"""Says which axes make up each lettered panel."""

from collections.abc import Iterable
from typing import Any

from matplotlib.axes import Axes
from matplotlib.colorbar import Colorbar
from matplotlib.colorizer import ColorizingArtist
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from attractor_atlas.drawing.panels import Letter

_SAME_ROW = 0.05  # of the figure's height


def letters_of(figure: Figure) -> dict[str, Letter]:
    """In alphabetical order."""
    marks = {mark.get_text(): mark for mark in figure.findobj(Letter)}
    return {name: marks[name] for name in sorted(marks, key=lambda name: (len(name), name))}


def axes_of(figure: Figure, mark: Letter) -> list[Axes]:
    """Without insets, which their axes hold, and without colour bars."""
    marks = list(letters_of(figure).values())
    bars = {bar.ax for bar in colour_bars([figure])}
    return [axes for axes in figure.axes if axes not in bars and _owner(axes, marks) is mark]


def mappables(artists: Iterable[Any]) -> list[Any]:
    """What these artists draw through a colour map."""
    found = (one for artist in artists for one in artist.findobj(ColorizingArtist))
    return [one for one in found if one.get_array() is not None and one.axes.get_label() != "<colorbar>"]


def colour_bars(artists: Iterable[Any]) -> list[Colorbar]:
    """Those among these artists and their children."""
    found = (axes for artist in artists for axes in artist.findobj(Axes))
    # Nothing public leads from its axes to a bar whose mappable is drawn nowhere.
    return [axes._colorbar for axes in found if hasattr(axes, "_colorbar")]


def cell(axes: Any) -> Bbox:
    """The room that the layout gives it, in fractions of the whole figure."""
    to_figure = axes.figure.transSubfigure - axes.get_figure(root=True).transFigure
    return Bbox(to_figure.transform(axes.get_position(original=True).get_points()))


def _owner(axes: Axes, marks: list[Letter]) -> Letter | None:
    """As a reader finds it: the last letter before it, looked for first in its own grid and subfigure."""
    named = [mark for mark in marks if axes in (mark.axes, *mark.also)]
    across, up = cell(axes).get_points().mean(axis=0)
    before = [mark for mark in marks if cell(mark.axes).x0 <= across and cell(mark.axes).y1 >= up]
    in_grid = [mark for mark in before if mark.axes and mark.axes.get_gridspec() is axes.get_gridspec()]
    near = named or in_grid or [mark for mark in before if mark.figure is axes.figure] or before
    lowest = min((cell(mark.axes).y1 for mark in near), default=0)
    last_row = [mark for mark in near if cell(mark.axes).y1 < lowest + _SAME_ROW]
    return max(last_row, key=lambda mark: cell(mark.axes).x0, default=None)

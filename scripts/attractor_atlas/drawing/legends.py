"""Fits a legend that several panels share to one of them.

It moves the legend's own boxes, since a legend made anew from its handles loses error bars and joined keys.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Tick
from matplotlib.collections import Collection
from matplotlib.colors import to_hex, to_rgba_array
from matplotlib.legend import Legend
from matplotlib.lines import Line2D
from matplotlib.offsetbox import VPacker
from matplotlib.text import Text

from attractor_atlas.drawing.restyling import colour_properties

_NOTHING = ("None", "none", "", " ", None)


def keep_entries_of(legend: Legend, panel: Sequence[Axes]) -> bool:
    """Drops each entry whose colour, marker or dashes the panel lacks. Returns whether any is left."""
    of_ticks = {part for axes in panel for tick in axes.findobj(Tick) for part in tick.get_children()}
    drawn = [one for axes in panel for one in axes.findobj() if one not in of_ticks and not _is_empty(one)]
    present, is_plain = _traits(drawn), not any(_has_marks(one) for one in drawn)
    wanted = {entry: _traits(entry.get_children()[0].get_children()) for entry in _entries(legend)}
    kept = [
        entry
        for entry, traits in wanted.items()
        # The markers and dashes of a scatter or a contour cannot be read back.
        if all(trait in present for trait in traits if is_plain or trait[0] == "hue")
    ]
    if kept:
        _arrange(legend, kept, len(_columns(legend)))
    return bool(kept)


def fit_into(legend: Legend, pixels: float) -> None:
    """Gives it the fewest rows with which it is no wider than this, or else one column."""
    entries = _entries(legend)
    for rows in range(1, len(entries) + 1):
        _arrange(legend, entries, math.ceil(len(entries) / rows))
        if legend.get_window_extent().width <= pixels:
            return


def _columns(legend: Any) -> list[Any]:
    _title, table = legend.get_children()[0].get_children()
    columns: list[Any] = table.get_children()
    return columns


def _entries(legend: Legend) -> list[Any]:
    return [entry for column in _columns(legend) for entry in column.get_children()]


def _arrange(legend: Legend, entries: list[Any], count: int) -> None:
    columns, rows = _columns(legend), math.ceil(len(entries) / count)
    spacing, figure = columns[0].sep, entries[0].figure
    columns[:] = [
        VPacker(pad=0, sep=spacing, align="baseline", children=entries[first : first + rows])
        for first in range(0, len(entries), rows)
    ]
    for column in columns:
        column.set_figure(figure)


def _is_empty(artist: Any) -> bool:
    return isinstance(artist, Text) or (isinstance(artist, Line2D) and not np.size(artist.get_xydata()))


def _has_marks(artist: Any) -> bool:
    return type(artist).__name__ in ("PathCollection", "Path3DCollection", "QuadContourSet")


def _traits(artists: Iterable[Any]) -> set[tuple[str, Any]]:
    """A grey key stands for its marker or dashes in any colour."""
    traits: set[tuple[str, Any]] = set()
    for artist in artists:
        if isinstance(artist, Collection):
            artist.update_scalarmappable()
        names = ("edgecolor", "facecolor") if isinstance(artist, Collection) else colour_properties(artist)
        for name in names:
            colours = {tuple(rgba[:3]) for rgba in to_rgba_array(getattr(artist, f"get_{name}")()) if rgba[3]}
            traits |= {("hue", to_hex(colour)) for colour in colours if max(colour) - min(colour) > 0.02}
        if isinstance(artist, Line2D):
            looks = {"marker": artist.get_marker(), "dashes": artist.get_linestyle()}
            traits |= {(name, str(look)) for name, look in looks.items() if str(look) not in (*_NOTHING, "-")}
    return traits

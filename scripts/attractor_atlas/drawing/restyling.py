"""Lays a user's style over ours.

Plot steps give many sizes and colours outright, where matplotlib's settings cannot reach them. So a figure is
drawn in our units and colours, and each artist is then enlarged and recoloured.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis, Tick
from matplotlib.collections import Collection, PathCollection
from matplotlib.colorizer import ColorizingArtist
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.lines import Line2D
from matplotlib.offsetbox import DrawingArea, PackerBase
from matplotlib.patches import FancyArrowPatch, Patch
from matplotlib.text import Annotation, Text
from matplotlib.transforms import Affine2D, ScaledTranslation

from attractor_atlas.drawing.style import BLACK, HOUSE_STYLE, PALETTE, SEQUENTIAL
from attractor_atlas.pipeline.errors import AtlasError, nearest

NAMED = {"talk": 13.5, "poster": 21.0}
"""The size of the text, in points."""

StyleSource = str | Path | Mapping[str, Any] | None
_HUES = PALETTE[:6]
_IN_POINTS = ("size", "width", "pad")
_NOT_IN_POINTS = ("figure.fig", "figure.con", "savefig.", "legend.border", "legend.handle")


@dataclass(frozen=True)
class Style:
    """matplotlib settings, and how much larger than ours they make the text."""

    parameters: dict[Any, Any]
    zoom: float = 1
    is_named: bool = False

    @classmethod
    def of(cls, source: StyleSource) -> "Style":
        """From `talk`, `poster`, the path of a `.mplstyle` file, or a dictionary of matplotlib's settings."""
        if isinstance(source, str) and source in NAMED:
            return cls({}, NAMED[source] / HOUSE_STYLE["font.size"], is_named=True)
        parameters = _validated(_read(source) if isinstance(source, str | Path) else source or {})
        if not (size := parameters.get("font.size", HOUSE_STYLE["font.size"])) > 0:
            raise AtlasError(f"The style's font.size must be positive, not {size}.")
        return cls(parameters, size / HOUSE_STYLE["font.size"])

    def within(self, zoom: float) -> "Style":
        """A named style gives way to a narrow page. A size that the user gave does not."""
        return replace(self, zoom=min(self.zoom, max(zoom, 1))) if self.is_named else self

    @property
    def while_drawing(self) -> dict[str, Any]:
        """The settings in our units, which `apply` turns back into the user's."""
        later = ("axes.prop_cycle", "lines.linewidth", "lines.markersize")
        return {
            key: value / self.zoom if _is_in_points(key, value) else value
            for key, value in self.parameters.items()
            if key not in later
        }

    def apply(self, figure: Figure) -> None:
        """Enlarges and recolours everything on the figure. The page keeps its size."""
        lines, markers = (
            self.parameters.get(key, self.zoom * HOUSE_STYLE[key]) / HOUSE_STYLE[key]
            for key in ("lines.linewidth", "lines.markersize")
        )
        of_ticks = {part for tick in figure.findobj(Tick) for part in tick.get_children()}
        artists = dict.fromkeys(figure.findobj())
        arrows = [one.arrow_patch for one in artists if isinstance(one, Annotation) and one.arrow_patch]
        colours = self._colours()
        for artist in [*artists, *arrows]:
            if artist not in of_ticks:
                _enlarge_text(artist, self.zoom)
                _enlarge_strokes(artist, self.zoom, lines, markers)
            _recolour(artist, colours)
            if isinstance(artist, ColorizingArtist) and artist.get_cmap().name == SEQUENTIAL:
                artist.set_cmap(self.parameters.get("image.cmap") or artist.get_cmap())

    def _colours(self) -> dict[str, Any]:
        cycle = self.parameters["axes.prop_cycle"].by_key() if "axes.prop_cycle" in self.parameters else {}
        inks = {BLACK: self.parameters.get("text.color"), "white": self.parameters.get("axes.facecolor")}
        given = dict(zip(_HUES, cycle.get("color", []), strict=False))
        return given | {ours: theirs for ours, theirs in inks.items() if theirs not in (None, "none")}


def _read(source: str | Path) -> Mapping[Any, Any]:
    if not Path(source).is_file():
        raise AtlasError(
            f"The style `{source}` is not talk, poster or a .mplstyle file.{nearest(str(source), NAMED)}"
        )
    try:
        lines = [line for line in Path(source).read_text("utf-8").splitlines() if line.split("#")[0].strip()]
        _require_known([line.partition(":")[0].strip() for line in lines])  # matplotlib would only log them
        return mpl.rc_params_from_file(source, fail_on_error=True, use_default_template=False)
    except ValueError as error:
        raise AtlasError(f"Cannot use the style {source}: {error}") from None


def _validated(parameters: Any) -> dict[str, Any]:
    if not isinstance(parameters, Mapping):
        raise AtlasError(f"A style is talk, poster, a .mplstyle file or a dict, not {parameters!r}.")
    _require_known(list(parameters))
    try:
        return dict(dict.items(mpl.RcParams(parameters)))
    except ValueError as error:
        raise AtlasError(f"Cannot use the style: {error}") from None


def _require_known(keys: list[str]) -> None:
    for key in [key for key in keys if key not in mpl.rcParams]:
        hint = nearest(str(key), mpl.rcParams)
        raise AtlasError(f"The style sets `{key}`, which is no setting of matplotlib.{hint}")


def _is_in_points(key: str, value: Any) -> bool:
    return isinstance(value, float) and key.endswith(_IN_POINTS) and not key.startswith(_NOT_IN_POINTS)


def _enlarge_text(artist: Artist, zoom: float) -> None:
    """With the room that it has: offsets, ticks and the boxes of a legend."""
    if isinstance(artist, Text):
        artist.set_fontsize(zoom * float(artist.get_fontsize()))
    if isinstance(artist, Annotation) and artist.anncoords == "offset points":
        artist.xyann = zoom * artist.xyann[0], zoom * artist.xyann[1]
    elif isinstance(artist, Axis):
        label, gap = (21, 8) if artist.axes.name == "3d" else (0, 0)  # points that mplot3d adds to each pad
        artist.labelpad = zoom * (artist.labelpad + label) - label
        ticks: dict[Any, Any] = {"major": artist.majorTicks[0], "minor": artist.minorTicks[0]}
        for which, tick in ticks.items():
            artist.set_tick_params(
                which=which,
                labelsize=zoom * float(tick.label1.get_fontsize()),
                length=zoom * tick.tick1line.get_markersize(),
                width=zoom * tick.tick1line.get_markeredgewidth(),
                pad=zoom * (tick.get_pad() + gap) - gap,
            )
    elif isinstance(artist, Axes):
        _raise_titles(artist, zoom)
    elif isinstance(artist, Legend):
        artist.borderaxespad *= zoom
    elif isinstance(artist, PackerBase):
        artist.pad, artist.sep = zoom * (artist.pad or 0), zoom * (artist.sep or 0)
    elif isinstance(artist, DrawingArea):
        artist.width, artist.height = zoom * artist.width, zoom * artist.height
        larger = Affine2D().scale(zoom) + artist.get_transform()
        for key in artist.get_children():
            (key.set_offset_transform if isinstance(key, PathCollection) else key.set_transform)(larger)


def _raise_titles(axes: Any, zoom: float) -> None:
    placing, inches = axes.title.get_transform(), axes.figure.dpi_scale_trans
    pad = axes.titleOffsetTrans.get_matrix()[1, 2] / axes.figure.dpi
    for title in [
        one for one in axes.get_children() if isinstance(one, Text) and one.get_transform() == placing
    ]:
        title.set_transform(axes.transAxes + ScaledTranslation(0, zoom * pad, inches))


def _enlarge_strokes(artist: Artist, zoom: float, lines: float, markers: float) -> None:
    if isinstance(artist, Line2D):
        artist.set_linewidth(lines * artist.get_linewidth())
        artist.set_markersize(markers * artist.get_markersize())
        artist.set_markeredgewidth(markers * artist.get_markeredgewidth())
    elif isinstance(artist, Collection):
        artist.set_linewidth(list(lines * np.asarray(artist.get_linewidth())))
    elif isinstance(artist, Patch):
        artist.set_linewidth(zoom * artist.get_linewidth())
    if isinstance(artist, PathCollection):
        artist.set_sizes(markers**2 * artist.get_sizes())
    elif isinstance(artist, FancyArrowPatch):
        artist.set_mutation_scale(zoom * artist.get_mutation_scale())


def colour_properties(artist: Artist) -> tuple[str, ...]:
    """The names under which an artist has colours of its own, and not from a colour map."""
    if isinstance(artist, Line2D):
        return "markerfacecolor", "markeredgecolor", "color"
    if isinstance(artist, Patch) or (isinstance(artist, Collection) and artist.get_array() is None):
        return "edgecolor", "facecolor"
    if isinstance(artist, Collection) and artist.get_cmap().name == "from_list":  # contours in given colours
        return ("edgecolor",)
    return ("color",) if isinstance(artist, Text) else ()


def _recolour(artist: Artist, colours: dict[str, Any]) -> None:
    for name in colour_properties(artist) if colours else ():
        before = to_rgba_array(getattr(artist, f"get_{name}")())
        after = before.copy()
        for ours, theirs in colours.items():
            is_ours = np.isclose(before[:, :3], to_rgba_array(ours)[:, :3]).all(axis=1) & (before[:, 3] > 0)
            after[is_ours, :3] = to_rgba_array(theirs)[0, :3]
        if (after != before).any():
            artist.set(**{name: after if isinstance(artist, Collection) else tuple(after[0])})

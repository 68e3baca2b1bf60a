"""Turns a drawn figure into one of its panels, with the labels, legend and colour bar that this needs."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from attractor_atlas.drawing import legends
from attractor_atlas.drawing.membership import axes_of, cell, colour_bars, mappables
from attractor_atlas.drawing.panels import Letter
from attractor_atlas.drawing.sheet import freeze_layout, lay_out

_MARGIN = 0.05  # inches, in the house style


class SinglePanel:
    """The figure keeps its grid until `crop`, so the panel keeps its proportions."""

    def __init__(self, figure: Figure, mark: Letter) -> None:
        self.figure, self.axes = figure, axes_of(figure, mark)
        bars = {bar.ax for bar in colour_bars([figure])}
        neighbours = [axes for axes in figure.axes if axes not in self.axes and axes not in bars]
        if mark.alone:
            mark.alone()
        mark.remove()
        for axes in self.axes:
            for which in "xy":
                _borrow_labels(axes, which, self.axes, neighbours)
        self._take_colour_bars(neighbours)
        if mark.legend is not None:
            _replace_legends(figure, mark.legend)
        self._has_own_legends = mark.legend is not None
        for axes in neighbours:
            axes.remove()
        self.legends: list[Legend] = []
        self.titles: list[Text] = []
        self._take_from(figure)

    def natural_width(self) -> float:
        """In inches, at the figure's present size."""
        lay_out(self.figure)
        return float(self._extent().width + 2 * _MARGIN)

    def crop(self, zoom: float, width: float | None) -> None:
        """Lays the panel out, with its titles above and its legends below, and makes that the page."""
        figure, margin = self.figure, zoom * _MARGIN
        freeze_layout(figure)
        boxes = {axes: cell(axes).get_points() * figure.get_size_inches() for axes in figure.axes}
        for _ in range(3 if width else 0):  # text does not stretch with the axes
            stretch = ((width or 0) - 2 * margin) / self._extent().width
            self._place(boxes := {axes: stretch * box for axes, box in boxes.items()})
        extent = self._extent()
        for legend in self.legends:
            legend.set_visible(True)
            legends.fit_into(legend, extent.width * figure.dpi)
        above, below = (
            [np.array(one.get_window_extent().size) / figure.dpi for one in group]
            for group in (self.titles, self.legends)
        )
        width = width or max([extent.width, *(size[0] for size in above + below)]) + 2 * margin
        bottom = margin + sum(size[1] for size in below)
        height = bottom + extent.height + margin + sum(size[1] + margin for size in above)
        figure.set_size_inches(width, height)
        shift = np.array([(width - extent.width) / 2, bottom]) - extent.min
        self._place({axes: box + shift for axes, box in boxes.items()})
        for legend, size in zip(self.legends, below, strict=True):
            legend.set_bbox_to_anchor((0.5, bottom / height), figure.transFigure)
            bottom -= size[1]
        top = height - margin
        for title, size in zip(self.titles, above, strict=True):
            title.set(position=(0.5, top / height), transform=figure.transFigure, ha="center", va="top")
            top -= size[1] + margin
        for artist in [*self.legends, *self.titles]:
            artist.set_in_layout(True)

    def _extent(self) -> Bbox:
        boxes: list[Any] = [axes.get_tightbbox() for axes in self.figure.axes]
        return Bbox.union(boxes).transformed(self.figure.dpi_scale_trans.inverted())

    def _place(self, inches: dict[Any, Any]) -> None:
        for axes, box in inches.items():
            axes.set_position(Bbox((self.figure.dpi_scale_trans - axes.figure.transSubfigure).transform(box)))
            axes.set_in_layout(True)

    def _take_from(self, part: Any) -> None:
        """The legends and title of the figure, and of each subfigure that holds some of the panel."""
        holds_panel = any(axes in self.axes for axes in part.findobj(Axes))
        for legend in list(part.legends):
            if self._has_own_legends or (holds_panel and legends.keep_entries_of(legend, self.axes)):
                legend.set(loc="upper center", in_layout=False, visible=False)
                legend.borderaxespad = 0
                self.legends.append(legend)
            else:
                legend.remove()
        for text in [*part.texts, *part.artists, *part.lines, *part.patches]:
            is_title = holds_panel and isinstance(text, Text) and text.get_text() == part.get_suptitle()
            text.set(visible=is_title, in_layout=False)
            self.titles += [text] * is_title
        for subfigure in part.subfigs:
            self._take_from(subfigure)

    def _take_colour_bars(self, neighbours: list[Axes]) -> None:
        """A bar that serves only this panel stays. One that it shares is drawn again beside it."""
        own, everywhere = mappables(self.axes), colour_bars([self.figure])
        kept = colour_bars(self.axes)
        for bar in [bar for bar in everywhere if bar.ax in self.figure.axes]:
            is_shared = any(_is_keyed(one, bar) and not one.colorbar for one in mappables(neighbours))
            if bar.mappable in own and not is_shared:
                kept.append(bar)
            else:
                bar.remove()
        for bar in everywhere:
            drawn = [one for one in own if _is_keyed(one, bar)]
            if drawn and not any(_is_keyed(drawn[0], other) for other in kept):
                label = bar.long_axis.get_label_text()
                like = {"label": label, "extend": bar.extend, "ticks": bar.locator, "format": bar.formatter}
                kept.append(drawn[0].axes.figure.colorbar(drawn[0], ax=self.axes, pad=0.02, **like))


def _replace_legends(figure: Figure, sources: Sequence[Any]) -> None:
    for legend in [legend for legend in figure.findobj(Legend) if not legend.axes]:
        legend.remove()
    if handles := [source for source in sources if not isinstance(source, Axes)]:
        figure.legend(handles=handles)
    borrowed: list[Any] = [source.get_legend() for source in sources if isinstance(source, Axes)]
    for legend in borrowed:
        legend.remove()
        legend.set_figure(figure)
        figure.legends.append(legend)


def _is_keyed(mappable: Any, bar: Any) -> bool:
    return bool(mappable.get_cmap() == bar.cmap and np.allclose(mappable.get_clim(), bar.mappable.get_clim()))


def _borrow_labels(axes: Any, which: str, panel: list[Axes], neighbours: list[Axes]) -> None:
    """An axis at the panel's edge gets the label, and the tick labels, that it left to a neighbour."""
    axis, spec = getattr(axes, f"{which}axis"), axes.get_subplotspec()
    if not (spec and axes.axison and axes.name == "rectilinear" and len(axis.get_majorticklocs())):
        return
    outward = sorted(
        (other for other in [*panel, *neighbours] if _steps_outward(spec, other, which) > 0),
        key=lambda other: _steps_outward(spec, other, which),
    )
    if outward and outward[0] in panel:
        return
    labels = [getattr(other, f"get_{which}label")() for other in outward]
    if not axis.get_label_text():
        axis.set_label_text(next(filter(None, labels), getattr(axes.figure, f"get_sup{which}label")()))
    if outward and axis.get_label_position() in ("left", "bottom"):
        axis.set_tick_params(**{f"label{axis.get_label_position()}": True})


def _steps_outward(spec: Any, other: Any, which: str) -> int:
    """How many cells of the same grid `other` lies below, for `x`, or to the left, for `y`."""
    if other.get_gridspec() is not spec.get_gridspec():
        return 0
    theirs = other.get_subplotspec()
    if which == "x":
        return int(theirs.rowspan.start - spec.rowspan.start) * (theirs.colspan == spec.colspan)
    return int(spec.colspan.start - theirs.colspan.start) * (theirs.rowspan == spec.rowspan)

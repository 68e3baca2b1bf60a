"""Draws a figure, or one panel of it, in a user's style and width."""

import math
import warnings
from collections.abc import Callable
from numbers import Real

import matplotlib as mpl
from matplotlib.figure import Figure

from attractor_atlas.drawing.legibility import text_faults
from attractor_atlas.drawing.membership import letters_of
from attractor_atlas.drawing.output import Film, finished
from attractor_atlas.drawing.panels import Letter
from attractor_atlas.drawing.restyling import Style, StyleSource
from attractor_atlas.drawing.sheet import Sheet, freeze_layout
from attractor_atlas.drawing.single_panel import SinglePanel
from attractor_atlas.drawing.style import house_style
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError

Plot = Callable[[], Figure | Film]
_WIDTHS = 0.5, 100  # inches


def panel_names(plot: Plot) -> list[str]:
    """The letters on the figure."""
    with house_style():
        return list(letters_of(_still(plot())))


def redraw(plot: Plot, recipe: Recipe, panel: str | None, source: StyleSource, width: float | None) -> Sheet:
    """With no `width`, the page grows with the style's text, so that all fits as it does in ours."""
    if not (width is None or (isinstance(width, Real) and _WIDTHS[0] <= width <= _WIDTHS[1])):
        raise AtlasError(f"`width` is in inches, from {_WIDTHS[0]} to {_WIDTHS[1]}, and not {width!r}.")
    style = Style.of(source)
    with house_style(style.while_drawing):
        figure = _still(plot())
        alone = None if panel is None else SinglePanel(figure, _letter(figure, panel))
        natural = alone.natural_width() if alone and width else figure.get_figwidth()
        stretch = width / natural if width else style.zoom
        style = style.within(stretch)
        figure.set_size_inches(stretch * figure.get_size_inches())
        if style.zoom != 1 or style.parameters:
            style.apply(figure)
        if alone:
            alone.crop(style.zoom, width)
        else:
            freeze_layout(figure)
        mpl.rcParams["savefig.dpi"] = math.ceil(mpl.rcParams["savefig.dpi"] / max(1, style.zoom / 2))
        sheet = finished(figure, recipe)
        if stretch < 0.99 * style.zoom and (faults := text_faults(sheet)):
            advice = f"This text needs a width of {natural * style.zoom:.1f} inches"
            warnings.warn(f"{faults[0]}. {advice}; or draw one panel.", stacklevel=3)
    return sheet


def _still(drawing: Figure | Film) -> Figure:
    """Of a film, the last frame."""
    if not isinstance(drawing, Film):
        return drawing
    drawing.show(drawing.frames - 1)
    return drawing.figure


def _letter(figure: Figure, panel: str) -> Letter:
    """Papers differ in the case of their letters, so either will do."""
    marks = letters_of(figure)
    for name in (panel, str(panel).swapcase()):
        if name in marks:
            return marks[name]
    known = f"Its panels are {', '.join(marks)}" if marks else "It has no lettered panels, so leave that out"
    raise AtlasError(f"The figure has no panel {panel!r}. {known}.")

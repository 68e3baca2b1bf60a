"""Stores what a plot step returns."""

import json
import logging
import textwrap
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from fontTools import subset
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox
from PIL import Image

from attractor_atlas.drawing.sheet import Sheet, freeze_layout
from attractor_atlas.drawing.style import DPI, RED, SMALL, house_style
from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.mistakes import wrong_result
from attractor_atlas.pipeline.provenance import PUBLISHED_SEED, provenance
from attractor_atlas.pipeline.settings.trees import describe

_STAMP = "QUICK SCALE\nnot the published sizes"
_FILM_DPI = 110
_NOTE_STYLE: dict[str, Any] = {"color": RED, "size": SMALL, "parse_math": False}
_LETTERS_PER_INCH = 18

# A PDF places each glyph itself. Trimming a font's layout tables for it would take a sixth of the job.
getattr(subset.Options, "_drop_tables_default", []).extend(["GDEF", "GPOS", "GSUB", "MATH", "kern"])
logging.getLogger("fontTools").setLevel(logging.ERROR)  # it warns of the dates in matplotlib's own fonts


class Film(NamedTuple):
    """An animation: `show(frame)` updates the figure in place."""

    figure: Figure
    frames: int
    show: Callable[[int], None]
    frames_per_second: float = 10
    moving: Sequence[Artist] = ()
    """What `show` changes, and what must lie on top of that. If given, the rest is drawn only once."""


surroundings = house_style
"""What a plot step runs within."""


def write(drawing: Figure | Film, recipe: Recipe) -> None:
    """Saves a figure as PNG, PDF and SVG, or a film as GIF, with the same bytes every time."""
    if isinstance(drawing, Film):
        _write_film(drawing, recipe)
        return
    if not isinstance(drawing, Figure):
        raise wrong_result(recipe.module, "the matplotlib `Figure` that it drew")
    drawing.set_dpi(DPI)
    freeze_layout(drawing)
    sheet = finished(drawing, recipe)
    for suffix, path in recipe.outputs.items():
        with replacing(path) as partial:
            sheet.savefig(partial, format=suffix)


def finished(figure: Figure, recipe: Recipe) -> Sheet:
    """The laid-out figure with its provenance, marked if its settings are not the default ones."""
    _stamp(figure, recipe.scale)
    return Sheet.of(figure, _note_departures(figure, recipe), _provenance(recipe))


def _stamp(figure: Figure, scale: str) -> list[Artist]:
    if scale != "quick":
        return []
    size = 4 * min(figure.get_figwidth(), 3 * figure.get_figheight())
    return [
        figure.text(0.5, 0.5, _STAMP, c=RED, alpha=0.25, size=size, rotation=15, ha="center", va="center")
    ]


def _departures(figure: Figure, recipe: Recipe) -> str:
    """The lines that tell a figure from the default one, or nothing. The quick scale has its stamp."""
    values = {key: recipe.changed.get(key, "its default") for key in recipe.details.get("departures", [])}
    if recipe.seed not in (None, PUBLISHED_SEED):
        values["seed"] = recipe.seed
    width = round(_LETTERS_PER_INCH * figure.get_figwidth())
    return (
        textwrap.fill(f"Not the default settings: {describe(values)}", width, max_lines=4) if values else ""
    )


def _note_departures(figure: Figure, recipe: Recipe) -> Bbox | None:
    """Writes them below the figure, and returns the page that holds both."""
    if not (note := _departures(figure, recipe)):
        return None
    for legend in figure.legends:  # or they would follow the edge of the larger page
        anchor = legend.get_bbox_to_anchor().transformed(figure.transFigure.inverted())
        legend.set_bbox_to_anchor(anchor, figure.transFigure)
    width, height = figure.get_size_inches()
    figure.text(0.05 / width, -0.03 / height, note, va="top", **_NOTE_STYLE)
    return Bbox([[0, -0.06 - 0.11 * len(note.splitlines())], [width, height]])


def _provenance(recipe: Recipe) -> str:
    return json.dumps(provenance(recipe), sort_keys=True)


def _write_film(film: Film, recipe: Recipe) -> None:
    film.figure.set_dpi(_FILM_DPI)
    film.show(0)
    freeze_layout(film.figure)
    stamp, canvas = _stamp(film.figure, recipe.scale), FigureCanvasAgg(film.figure)
    if note := _departures(film.figure, recipe):
        stamp.append(film.figure.text(0.01, 0.01, note, backgroundcolor="white", **_NOTE_STYLE))
    moving: list[Artist] = [*film.moving, *stamp] if film.moving else [film.figure]
    for artist in moving:
        artist.set_animated(True)
    canvas.draw()
    background = canvas.copy_from_bbox(film.figure.bbox)
    frames: list[Image.Image] = []
    for frame in range(film.frames):
        film.show(frame)
        canvas.restore_region(background)
        for artist in moving:
            film.figure.draw_artist(artist)
        image = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
        frames.append(image.quantize(128))
    with replacing(recipe.outputs["gif"]) as partial:
        duration = 1000 / film.frames_per_second
        options = {"duration": duration, "loop": 0, "comment": _provenance(recipe)}
        frames[0].save(partial, "GIF", save_all=True, append_images=frames[1:], **options)

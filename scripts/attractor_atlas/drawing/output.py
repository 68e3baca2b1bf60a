"""Stores what a plot step returns."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from fontTools import subset
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import ScalarFormatter
from PIL import Image

from attractor_atlas.drawing.style import DPI, RED
from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.recipe import Recipe

_STAMP = "QUICK SCALE\nnot the published sizes"
_FILM_DPI = 110

# A PDF places each glyph itself. Trimming a font's layout tables for it would take a sixth of the job.
getattr(subset.Options, "_drop_tables_default", []).extend(["GDEF", "GPOS", "GSUB", "MATH", "kern"])


class Film(NamedTuple):
    """An animation: `show(frame)` updates the figure in place."""

    figure: Figure
    frames: int
    show: Callable[[int], None]
    frames_per_second: float = 10
    moving: Sequence[Artist] = ()
    """What `show` changes, and what must lie on top of that. If given, the rest is drawn only once."""


def write(drawing: Figure | Film, recipe: Recipe) -> None:
    """Saves a figure as PNG and PDF, or a film as GIF, with the same bytes every time."""
    if isinstance(drawing, Film):
        _write_film(drawing, recipe)
        return
    drawing.set_dpi(DPI)
    _freeze_layout(drawing)
    _stamp(drawing, recipe.scale)
    for suffix, path in recipe.outputs.items():
        metadata = {"CreationDate": None} if suffix == "pdf" else None
        with replacing(path) as partial:
            drawing.savefig(partial, format=suffix, metadata=metadata)


def _freeze_layout(figure: Figure) -> None:
    """Lays out once, where each format would otherwise do it again."""
    FigureCanvasAgg(figure)
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    figure.set_layout_engine(None)
    # Mathtext is slow, so only an axis with a power of ten gets it.
    for axes in figure.axes:
        for formatter in (axes.xaxis.get_major_formatter(), axes.yaxis.get_major_formatter()):
            if isinstance(formatter, ScalarFormatter) and formatter.get_offset():
                formatter.set_useMathText(True)


def _stamp(figure: Figure, scale: str) -> list[Artist]:
    if scale != "quick":
        return []
    size = 4 * figure.get_figwidth()
    return [
        figure.text(0.5, 0.5, _STAMP, c=RED, alpha=0.25, size=size, rotation=15, ha="center", va="center")
    ]


def _write_film(film: Film, recipe: Recipe) -> None:
    film.figure.set_dpi(_FILM_DPI)
    film.show(0)
    _freeze_layout(film.figure)
    stamp, canvas = _stamp(film.figure, recipe.scale), FigureCanvasAgg(film.figure)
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
        frames[0].save(partial, "GIF", save_all=True, append_images=frames[1:], duration=duration, loop=0)

"""Reduced copies of the figures, small enough to keep in git."""

import shutil
from pathlib import Path

from PIL import Image

from attractor_atlas.pipeline.engine.files import replacing

_WIDTH, _STRIP_HEIGHT, _STRIP_GAP = 1100, 420, 24  # pixels


def write_reduced(source: Path, destination: Path) -> None:
    """A palette PNG no wider than a page. An animation is copied as it is."""
    if source.suffix == ".gif":
        with replacing(destination) as path:
            shutil.copyfile(source, path)
        return
    image = Image.open(source).convert("RGB")
    image.thumbnail((_WIDTH, 4 * _WIDTH), Image.Resampling.LANCZOS)
    _save(image, destination)


def write_strip(sources: list[Path], destination: Path) -> None:
    """These figures side by side, at one height."""
    images = [Image.open(source).convert("RGB") for source in sources]
    widths = [round(image.width * _STRIP_HEIGHT / image.height) for image in images]
    strip, left = Image.new("RGB", (sum(widths) + _STRIP_GAP * (len(images) - 1), _STRIP_HEIGHT), "white"), 0
    for image, width in zip(images, widths, strict=True):
        strip.paste(image.resize((width, _STRIP_HEIGHT), Image.Resampling.LANCZOS), (left, 0))
        left += width + _STRIP_GAP
    _save(strip, destination)


def _save(image: Image.Image, destination: Path) -> None:
    with replacing(destination) as path:
        image.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE).save(
            path, "PNG", optimize=True
        )

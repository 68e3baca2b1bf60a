"""Reduced copies of the figures, small enough for git and for a front page."""

import io
from pathlib import Path

from PIL import Image

_WIDTH = 1100  # pixels


def reduced(source: Path) -> bytes:
    """A palette PNG no wider than a page. An animation stays as it is."""
    if source.suffix == ".gif":
        return source.read_bytes()
    image, file = Image.open(source).convert("RGB"), io.BytesIO()
    image.thumbnail((_WIDTH, 4 * _WIDTH), Image.Resampling.LANCZOS)
    image.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE).save(file, "PNG", optimize=True)
    return file.getvalue()

"""Reduced copies of the figures, small enough for git and for a front page."""

import io
from pathlib import Path

import numpy as np
from PIL import Image

_WIDTH = 1100  # pixels


def reduced(source: Path) -> bytes:
    """A palette PNG no wider than a page. An animation stays as it is."""
    if source.suffix == ".gif":
        return source.read_bytes()
    image, file = Image.open(source).convert("RGB"), io.BytesIO()
    image.thumbnail((_WIDTH, 4 * _WIDTH), Image.Resampling.LANCZOS)
    image = image.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    # The octree averages white with the palest greys, which would tint the ground.
    colours = np.reshape(image.getpalette() or [], (-1, 3))
    colours[colours.sum(axis=1).argmax()] = 255
    image.putpalette(colours.ravel().tolist())
    image.save(file, "PNG", optimize=True)
    return file.getvalue()

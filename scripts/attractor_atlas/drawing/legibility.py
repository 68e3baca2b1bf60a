"""Finds text that overlaps other text, or runs off the page."""

from itertools import combinations

import numpy as np
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

_INK = 0.96, 0.72  # the share of a line's box, across and up, that its letters fill


def text_faults(figure: Figure) -> list[str]:
    """A sentence for each. Faint text, such as a stamp across the figure, may overlap."""
    outlines = {text: _outline(text) for text in _drawn_texts(figure) if (text.get_alpha() or 1) > 0.5}
    boxes = {text: outline.get_extents() for text, outline in outlines.items()}
    page = getattr(figure, "page", None) or figure.bbox_inches
    page = page.transformed(figure.dpi_scale_trans).padded(1)
    faults = [
        f"{text.get_text()!r} runs off the page"
        for text, box in boxes.items()
        if not (page.contains(*box.min) and page.contains(*box.max))
    ]
    for one, other in combinations(outlines, 2):
        if boxes[one].overlaps(boxes[other]) and outlines[one].intersects_path(outlines[other]):
            faults.append(f"{one.get_text()!r} overlaps {other.get_text()!r}")
    return faults


def _drawn_texts(figure: Figure) -> list[Text]:
    """An axis holds many labels that it does not draw. Only drawing one clears its `stale`."""
    figure.draw_without_rendering()
    texts = list(dict.fromkeys(figure.findobj(Text)))
    for text in texts:
        text.stale = True
    figure.draw_without_rendering()
    return [text for text in texts if not text.stale and text.get_text().strip()]


def _outline(text: Text) -> Path:
    """The rectangle of its letters, in pixels."""
    box, angle = Text.get_window_extent(text), text.get_rotation()  # without an annotation's arrow
    size = box.size
    if angle:
        text.set_rotation(0)
        size = Text.get_window_extent(text).size
        text.set_rotation(angle)
    em = float(text.get_fontsize()) * text.figure.dpi / 72
    size = size - (1 - np.array(_INK)) * em
    placing = Affine2D().translate(-0.5, -0.5).scale(*size).rotate_deg(angle)
    return Path.unit_rectangle().transformed(placing.translate(*box.get_points().mean(axis=0)))

"""The parts of the two schematics."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

from attractor_atlas.drawing.style import BLACK

Point = tuple[float, float]


def blank(axes: Axes, width: float, height: float) -> None:
    """Makes the axes a sheet of this size with no frame."""
    axes.set(xlim=(0, width), ylim=(0, height), aspect="equal", anchor="N")
    axes.set_axis_off()


def box(axes: Axes, centre: Point, width: float, height: float, colour: str, text: str = "") -> None:
    """A tinted box with round corners."""
    corner = centre[0] - width / 2, centre[1] - height / 2
    outline = "round,pad=0,rounding_size=0.4"
    axes.add_patch(FancyBboxPatch(corner, width, height, outline, fc=to_rgba(colour, 0.12), ec=colour))
    label(axes, centre, text)


def arrow(axes: Axes, start: Point, end: Point, *, bend: float = 0, gap: float = 0, **style: Any) -> None:
    """An arrow that stops `gap` points short of each end."""
    style = {"color": BLACK, "linewidth": 0.9, "mutation_scale": 7, "arrowstyle": "-|>", **style}
    path = f"arc3,rad={bend}"
    axes.add_patch(FancyArrowPatch(start, end, connectionstyle=path, shrinkA=gap, shrinkB=gap, **style))


def label(axes: Axes, at: Point, text: str, **style: Any) -> None:
    """Centred text."""
    axes.text(*at, text, ha="center", va="center", linespacing=1.4, **style)

"""The parts of a schematic."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

from attractor_atlas.drawing.style import BLACK
from attractor_atlas.numerics.arrays import Array

Point = tuple[float, float] | Array


def canvas(axes: Axes, across: tuple[float, float], up: tuple[float, float], **style: Any) -> None:
    """Makes the axes a bare sheet with equal scales."""
    axes.set(xlim=across, ylim=up, aspect="equal", **style)
    axes.set_axis_off()


def arrow(
    axes: Axes, start: Point, end: Point, color: str = BLACK, bend: float = 0, gap: float = 0, **style: Any
) -> None:
    """An arrow that stops `gap` points short of each end."""
    style = {"arrowstyle": "-|>", "mutation_scale": 7, "linewidth": 1, "zorder": 4, **style}
    style = {"shrinkA": gap, "shrinkB": gap, **style}
    path = f"arc3,rad={bend}"
    axes.add_patch(
        FancyArrowPatch((start[0], start[1]), (end[0], end[1]), color=color, connectionstyle=path, **style)
    )


def note(axes: Axes, place: Point, text: str, color: str = BLACK, **style: Any) -> None:
    """Centred text."""
    axes.text(place[0], place[1], text, color=color, ha="center", va="center", linespacing=1.4, **style)


def box(axes: Axes, centre: Point, width: float, height: float, colour: str, text: str = "") -> None:
    """A tinted box with round corners."""
    corner = centre[0] - width / 2, centre[1] - height / 2
    outline = "round,pad=0,rounding_size=0.4"
    axes.add_patch(FancyBboxPatch(corner, width, height, outline, fc=to_rgba(colour, 0.12), ec=colour))
    note(axes, centre, text)

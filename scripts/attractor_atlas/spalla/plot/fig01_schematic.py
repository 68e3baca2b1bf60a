"""Fig 1: dynamic continuous attractors, and what they might be for."""

from itertools import product
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Ellipse, FancyArrowPatch, FancyBboxPatch, Polygon
from numpy.polynomial import Polynomial
from numpy.typing import ArrayLike

from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.schematics import canvas
from attractor_atlas.drawing.style import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    LIGHT_GREY,
    ORANGE,
    RED,
    SKY,
    SMALL,
    TWO_COLUMNS,
    new_figure,
)
from attractor_atlas.numerics.arrays import Array

_ALONG = np.linspace(0, 1, 80)
_SURFACE = "#D9ECF8"


def run() -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.0)
    panels = [
        (_line, "one dimension"),
        (_sheet, "two dimensions"),
        (_volume, "three dimensions"),
        (_routes, "route planning"),
        (_wandering, "mind wandering"),
        (_movements, "motor programs"),
    ]
    for axes, name, (draw, title) in zip(figure.subplots(2, 3).flat, "abcdef", panels, strict=True):
        canvas(axes, (0, 10), (0, 7), title=title)
        letter(axes, name, left=0)
        draw(axes)
    handles = [
        key("fast convergence onto a manifold", linestyle=":"),
        key("steady flow along it", color=BLUE, linewidth=1.6),
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=2)
    return figure


def _through(*points: tuple[float, float]) -> Array:
    """A smooth curve through the points."""
    knots = np.linspace(0, 1, len(points))
    return np.transpose(
        [Polynomial.fit(knots, axis, len(points) - 1)(_ALONG) for axis in np.transpose(points)]
    )


def _arrow(axes: Axes, path: Array, colour: str, *, is_dotted: bool = False) -> None:
    axes.plot(
        *path[:-2].T, color=colour, linestyle=":" if is_dotted else "-", linewidth=1 if is_dotted else 1.6
    )
    size = 7 if is_dotted else 10
    head: dict[str, Any] = {
        "arrowstyle": "-|>",
        "mutation_scale": size,
        "color": colour,
        "linewidth": 0,
        "zorder": 4,
    }
    axes.add_patch(FancyArrowPatch(tuple(path[-4]), tuple(path[-1]), shrinkA=0, shrinkB=0, **head))


def _converge(axes: Axes, start: tuple[float, float], end: ArrayLike, bend: float = 0.15) -> None:
    origin, target = np.array(start), np.asarray(end)
    across = bend * (target - origin)[::-1] * [1, -1]
    _arrow(axes, _through(start, tuple((origin + target) / 2 + across), tuple(target)), BLACK, is_dotted=True)


def _line(axes: Axes) -> None:
    def curve(along: Array) -> Array:
        return np.stack([0.7 + 8.6 * along, 2.6 + 1.8 * along + 1.1 * np.sin(2 * np.pi * along)], axis=-1)

    axes.plot(*curve(_ALONG).T, color=_SURFACE, linewidth=9, solid_capstyle="round")
    for first in (0.04, 0.37, 0.7):
        _arrow(axes, curve(first + 0.26 * _ALONG), BLUE)
    for start, place, side in [
        ((1.0, 6.2), 0.2, 1),
        ((2.4, 0.8), 0.37, -1),
        ((5.2, 6.3), 0.66, 1),
        ((7.4, 0.7), 0.86, -1),
    ]:
        _converge(axes, start, curve(np.array(place)) + np.array([0, 0.3 * side]), -0.15 * side)


def _sheet(axes: Axes) -> None:
    def surface(along: ArrayLike, across: ArrayLike) -> Array:
        u, v = np.broadcast_arrays(along, across)
        return np.stack([0.5 + 6.8 * u + 2.2 * v, 1.9 + 2.9 * v + 0.45 * np.sin(2 * np.pi * u) + 0.4 * u], -1)

    edge = [surface(_ALONG, 0), surface(_ALONG[::-1], 1)]
    axes.add_patch(Polygon(np.concatenate(edge), facecolor=_SURFACE, edgecolor=SKY))
    mesh = [surface(along, _ALONG) for along in np.linspace(0, 1, 9)]
    axes.add_collection(LineCollection(mesh, colors=SKY, linewidths=0.3))
    for across, first in product((0.18, 0.5, 0.82), (0.08, 0.54)):
        _arrow(axes, surface(first + 0.4 * _ALONG, across), BLUE)
    for start, place, bend in [
        ((0.9, 6.5), (0.08, 0.82), -0.15),
        ((5.6, 6.7), (0.54, 0.82), -0.15),
        ((3.4, 0.3), (0.54, 0.18), 0.15),
    ]:
        _converge(axes, start, surface(*place), bend)


def _volume(axes: Axes) -> None:
    def solid(along: ArrayLike, depth: ArrayLike, height: ArrayLike) -> Array:
        u, v, w = np.broadcast_arrays(along, depth, height)
        return np.stack([2.1 + 5.6 * u + 1.7 * v, 1.0 + 3.4 * w + 1.3 * v], axis=-1)

    outline = solid([0, 1, 1, 1, 0, 0], [0, 0, 1, 1, 1, 0], [0, 0, 0, 1, 1, 1])
    axes.add_patch(Polygon(outline, facecolor=_SURFACE, edgecolor=SKY))
    edges = [
        solid(*np.roll([[0, 1], [a, a], [b, b]], turn, 0)) for a, b, turn in product((0, 1), (0, 1), range(3))
    ]
    axes.add_collection(LineCollection(edges, colors=SKY, linewidths=0.6))
    for depth, height in product((0.2, 0.8), (0.2, 0.7)):
        _arrow(axes, solid(0.12 + 0.7 * _ALONG, depth, height + 0.05 * np.sin(2 * np.pi * _ALONG)), BLUE)
    for start, place, bend in [
        ((0.5, 5.0), (0.2, 0.7), 0.15),
        ((0.5, 0.7), (0.2, 0.2), -0.15),
        ((2.3, 6.7), (0.8, 0.7), 0.15),
    ]:
        _converge(axes, start, solid(0.11, *place), bend)


def _routes(axes: Axes) -> None:
    axes.add_patch(FancyBboxPatch((0.8, 0.6), 8.4, 5.8, "round,pad=0.2", facecolor="#F7F7F7", edgecolor=GREY))
    for corner in [(3.9, 4.0), (4.7, 1.9)]:
        axes.add_patch(FancyBboxPatch(corner, 1.5, 0.7, "round,pad=0.12", color=LIGHT_GREY))
    _arrow(axes, _through((1.7, 2.3), (2.6, 4.7), (5.2, 5.7), (8.0, 4.9)), BLUE)
    _arrow(axes, _through((1.7, 2.3), (3.6, 3.1), (6.0, 3.5), (7.9, 4.4)), ORANGE)
    _arrow(axes, _through((1.7, 2.3), (4.0, 1.1), (7.1, 1.6), (8.3, 4.1)), GREEN)
    axes.plot(1.7, 2.3, "o", color=BLACK, markersize=6, zorder=5)
    axes.plot(8.4, 4.6, "*", color=RED, markersize=11)
    axes.text(1.6, 1.4, "here", ha="center", size=SMALL)
    axes.text(8.5, 5.4, "goal", ha="center", size=SMALL)


def _wandering(axes: Axes) -> None:
    memories = [
        ((2.2, 5.0), 1, BLUE, "a walk"),
        ((7.7, 4.5), 1, ORANGE, "a tune"),
        ((4.4, 1.5), -1, GREEN, "a plan"),
    ]
    ends = []
    for (x, y), way, colour, name in memories:
        axes.add_patch(Ellipse((x, y), 3.9, 2.3, color=colour, alpha=0.14, linewidth=0))
        path = np.transpose([x + way * 3 * (_ALONG - 0.5), y - 0.25 + 0.3 * np.sin(2 * np.pi * _ALONG)])
        _arrow(axes, path, colour)
        axes.text(x, y + 0.5, name, ha="center", size=SMALL)
        ends.append((path[0], path[-1]))
    for (_, leaving), (arriving, _) in zip(ends, [*ends[1:], ends[0]], strict=True):
        _converge(axes, tuple(leaving), arriving, -0.25)


def _movements(axes: Axes) -> None:
    hand = (4.6, 3.4)
    arm = np.transpose([(0.9, 3.0), (2.9, 1.3), hand])
    axes.plot(*arm, color=LIGHT_GREY, linewidth=9, solid_capstyle="round", solid_joinstyle="round")
    axes.plot(*arm, "o", color=GREY, markersize=5, zorder=5)
    _arrow(axes, _through(hand, (4.5, 4.9), (3.4, 5.9), (2.2, 5.8)), BLUE)
    _arrow(axes, _through(hand, (6.0, 4.7), (7.4, 5.3), (8.8, 5.3)), ORANGE)
    turn = 4 * np.pi * _ALONG
    loops = [hand[0] + 3.9 * _ALONG + 0.75 * np.sin(turn), hand[1] - 0.6 * _ALONG + 0.7 * (np.cos(turn) - 1)]
    _arrow(axes, np.transpose(loops), GREEN)
    for x, y, name in [(1.5, 5.7, "lift"), (8.2, 5.8, "reach"), (7.0, 0.8, "write")]:
        axes.text(x, y, name, ha="center", size=SMALL)

"""Schematics of the networks."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Circle

from attractor_atlas.drawing.schematics import arrow, canvas, note
from attractor_atlas.drawing.style import BLACK, GREY, ORANGE, PURPLE, SMALL
from attractor_atlas.numerics.arrays import Array

_NEURONS = 12
_RANDOM_PAIRS = [(0, 5), (1, 8), (2, 6), (4, 11), (7, 0), (9, 2), (10, 5), (8, 4)]


def unit_circle(count: int) -> Array:
    """Evenly spaced points, as rows."""
    angles = 2 * np.pi * np.arange(count) / count
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _neurons(axes: Axes, places: Array, radius: float) -> None:
    for place in places:
        axes.add_patch(Circle(place, radius, facecolor="white", edgecolor=BLACK, zorder=5))


def _random_links(axes: Axes, places: Array, gap: float) -> None:
    for index, (source, target) in enumerate(_RANDOM_PAIRS):
        width, bend = 0.5 + 0.25 * (index % 3), 0.2 * (-1) ** index
        style = {"linewidth": width, "shrinkA": gap, "shrinkB": gap, "mutation_scale": 5}
        arrow(axes, places[source], places[target], ORANGE, bend, **style)


def ring_network(axes: Axes, *, is_random: bool, is_trained: bool) -> None:
    """Neurons on a ring. Structured links weaken with distance, and unevenly once trained."""
    places = unit_circle(_NEURONS)
    for lag, width in [(1, 2.0), (2, 1.0), (3, 0.4)]:
        unevenness = 1 + 0.7 * is_trained * np.sin(2.4 * lag * np.arange(_NEURONS) + lag)
        links = np.stack([places, np.roll(places, lag, axis=0)], axis=1)
        axes.add_collection(LineCollection(list(links), colors=PURPLE, linewidths=width * unevenness))
    if is_random:
        _random_links(axes, places, gap=3)
        note(axes, (-1.2, -1.05), r"$g\mathbf{J}$", ORANGE, size=8)
    _neurons(axes, places, 0.115)
    note(axes, (1.2, -1.05), r"$\mathbf{W}$", PURPLE, size=8)
    note(axes, 1.32 * places[1], r"$\theta_i$")
    note(axes, 1.32 * places[5], r"$\theta_j$")
    canvas(axes, (-1.5, 1.5), (-1.25, 1.2))


def _reservoir(axes: Axes) -> None:
    axes.add_patch(Circle((0, 0), 1, facecolor="#F5F5F5", edgecolor=GREY))
    turns = 2.4 * np.arange(_NEURONS)
    places = (
        0.24 * np.sqrt(np.arange(_NEURONS) + 0.5)[:, None] * np.column_stack([np.cos(turns), np.sin(turns)])
    )
    _random_links(axes, places, gap=2)
    _neurons(axes, places, 0.085)


def autoencoder(axes: Axes) -> None:
    """The open loop, from a point of the plane through the network to its reconstruction."""
    _reservoir(axes)
    note(axes, (0, 1.22), r"$g\mathbf{J}$", ORANGE, size=8)
    for centre, angle, point, turn in [
        (-3.2, 0.7, r"$\mathbf{z}$", r"$\psi$"),
        (3.2, 1.1, r"$\hat{\mathbf{z}}$", r"$\hat\psi$"),
    ]:
        middle, direction = np.array([centre, 0]), np.array([np.cos(angle), np.sin(angle)])
        axes.add_patch(Circle((centre, 0), 0.8, fill=False, color=GREY))
        axes.plot([centre, centre + 0.8], [0, 0], color=GREY, linewidth=0.5)
        arrow(axes, middle, middle + 0.8 * direction)
        note(axes, middle + 1.05 * direction, point, size=8)
        note(axes, middle + 0.52 * np.array([np.cos(angle / 2), np.sin(angle / 2)]), turn)
    for start, name, role in [(-2.3, "fb", "encoder"), (1.1, "out", "decoder")]:
        arrow(axes, (start, 0), (start + 1.2, 0), PURPLE, linewidth=1.6)
        note(axes, (start + 0.6, 0.3), rf"$\mathbf{{W}}_\mathrm{{{name}}}$", PURPLE, size=8)
        note(axes, (start + 0.6, -0.3), role, GREY, size=SMALL)
    canvas(axes, (-4.2, 4.3), (-1.2, 1.45))


def closed_loop(axes: Axes, *, has_input: bool) -> None:
    """The network with its output fed back, and perhaps an input added."""
    _reservoir(axes)
    axes.add_patch(Circle((0, -2), 0.3, facecolor="white", edgecolor=BLACK, zorder=5))
    axes.text(0, -2, r"$\mathbf{z}$", size=8, ha="center", va="center", zorder=6)
    arrow(axes, (0.9, -0.5), (0.33, -1.95), PURPLE, -0.45, linewidth=1.4)
    arrow(axes, (-0.33, -1.95), (-0.9, -0.5), PURPLE, -0.45, linewidth=1.4)
    note(axes, (1.2, -2.05), r"$\mathbf{W}_\mathrm{out}$", PURPLE)
    note(axes, (-1.15, -2.05), r"$\mathbf{W}_\mathrm{fb}$", PURPLE)
    note(axes, (1.1, 0.95), r"$g\mathbf{J}$", ORANGE)
    if has_input:
        arrow(axes, (-1.35, 1.2), (-0.76, 0.68), linewidth=1.4)
        note(axes, (-1.35, 1.45), r"$\epsilon\mathbf{u}$", size=8)
    canvas(axes, (-1.75, 1.75), (-2.45, 1.65))

"""Fig 4: the manifold of a three-unit gRNN."""

from itertools import cycle, pairwise
from string import ascii_lowercase
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.style import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    RED,
    SKY,
    TWO_COLUMNS,
    YELLOW,
    new_figure,
)
from attractor_atlas.numerics.arrays import Array

_NAMED = {"100": RED, "010": GREEN, "000": to_rgba(GREY, 0.25), "origin": BLACK}


def run(ends: pd.DataFrame, sheets: pd.DataFrame, views: pd.DataFrame) -> Figure:
    shares = ends["fate"].value_counts(normalize=True)
    others = sorted(set(shares.index) - _NAMED.keys())
    colours = _NAMED | dict(zip(others, cycle([BLUE, ORANGE, PURPLE, SKY, YELLOW]), strict=False))
    surfaces = {str(fate): _triangles(mesh) for fate, mesh in sheets.groupby("fate")}
    figure = new_figure(TWO_COLUMNS, 3.5)
    handles = [
        key(f"{_describe(fate)} ({shares[fate]:.0%})", color=colour, marker="o", linestyle="")
        for fate, colour in colours.items()
        if fate in shares
    ]
    for index, view in enumerate(views.itertuples()):
        axes = figure.add_subplot(1, len(views), index + 1, projection="3d", computed_zorder=False)
        _draw_sheets(axes, surfaces, colours)
        _draw_ends(axes, ends, colours)
        axes.view_init(view.elevation, view.azimuth)
        letter(axes, ascii_lowercase[index], left=-4, up=-14, legend=handles)
    figure.legend(handles=handles, loc="outside lower center", ncols=4, title="end state (share of starts)")
    return figure


def _triangles(mesh: pd.DataFrame) -> Array:
    """The mesh's triangles that reach the sheet, cut off at its edge."""
    side = round(len(mesh) ** 0.5)
    nodes = mesh[["first", "second", "third", "margin"]].to_numpy().reshape(side, side, 4)
    a, b, c, d = nodes[:-1, :-1], nodes[1:, :-1], nodes[1:, 1:], nodes[:-1, 1:]
    triangles = np.concatenate(
        [np.stack(corners, axis=2).reshape(-1, 3, 4) for corners in [(a, b, c), (a, c, d)]]
    )
    pieces = []
    for triangle in triangles[(triangles[..., 3] > 0).any(axis=1)]:
        outline = []
        for here, there in zip(triangle, triangle[[1, 2, 0]], strict=True):
            if here[3] > 0:
                outline.append(here)
            if (here[3] > 0) != (there[3] > 0):
                outline.append(here + (there - here) * here[3] / (here[3] - there[3]))
        pieces += [(outline[0], *pair) for pair in pairwise(outline[1:])]
    return np.reshape(pieces, (-1, 3, 4))[..., :3]


def _draw_sheets(axes: Any, surfaces: dict[str, Array], colours: dict[str, Any]) -> None:
    tints = [
        0.45 * np.array(to_rgba(colours[fate])) + 0.55 for fate, pieces in surfaces.items() for _ in pieces
    ]
    if tints:  # one collection, so that the nearer sheet hides the farther
        pieces = np.concatenate(list(surfaces.values()))
        axes.add_collection3d(
            Poly3DCollection(pieces, facecolors=tints, edgecolors=tints, lw=0.2, rasterized=True)
        )


def _draw_ends(axes: Any, ends: pd.DataFrame, colours: dict[str, Any]) -> None:
    for fate, own in ends.round(3).drop_duplicates().groupby("fate"):
        if fate != "origin":
            points = own["first"], own["second"], own["third"]
            axes.plot(*points, "o", color=colours[str(fate)], markersize=1.3, mew=0, rasterized=True)
    if (ends["fate"] == "origin").any():
        axes.plot(0, 0, 0, "o", color=BLACK, markersize=4, zorder=10)
    for axis, name in zip((axes.xaxis, axes.yaxis, axes.zaxis), "123", strict=True):
        axis.set_label_text(f"$h_{name}$")
        axis.set_rotate_label(False)
        axis.labelpad = 0
        axis.set_pane_color("white")
    axes.locator_params(nbins=3)
    axes.tick_params(pad=-2)
    axes.set_box_aspect((1, 1, 0.9), zoom=0.95)


def _describe(fate: str) -> str:
    if not fate.isdigit():
        return fate
    frozen = [str(unit) for unit, gate in enumerate(fate, start=1) if gate == "0"]
    return {0: "no unit frozen", 1: "unit {} frozen", 2: "units {} and {} frozen", 3: "all units frozen"}[
        len(frozen)
    ].format(*frozen)

"""Fig 4: the distinct bumps on the plane and its periodic images."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.collections import EllipseCollection
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import key
from attractor_atlas.drawing.style import BLACK, BLUE, LIGHT_GREY, ORANGE, new_figure

_MARGIN = 0.1
_RING: dict[str, Any] = {
    "color": ORANGE,
    "marker": "o",
    "markersize": 5,
    "markerfacecolor": "none",
    "linestyle": "",
}


def run(centres: pd.DataFrame, attractors: pd.DataFrame) -> Figure:
    figure = new_figure(4.4, 4.7)
    axes = figure.subplots()
    points = _with_images(centres)
    diameters = np.tile(2 * centres["radius"].to_numpy(), 9)
    is_seen = np.abs(points - 0.5).max(axis=1) < 0.5 + _MARGIN + diameters / 2
    points, diameters = points[is_seen], diameters[is_seen]
    if len(points):
        discs = EllipseCollection(
            diameters, diameters, 0, units="xy", offsets=points, offset_transform=axes.transData
        )
        discs.set(facecolor=LIGHT_GREY, linewidth=0)
        axes.add_collection(discs)
    else:
        axes.text(0.5, 0.5, "No trial left an active neuron", ha="center")
    axes.plot(*points.T, "o", color=BLUE, markersize=2, markeredgewidth=0)
    axes.plot(*_with_images(attractors).T, **_RING)
    for edge, draw in product((0, 1), (axes.axhline, axes.axvline)):
        draw(edge, color=BLACK, linestyle=":", linewidth=0.8)
    limits = -_MARGIN, 1 + _MARGIN
    axes.set(xlim=limits, ylim=limits, aspect="equal", xlabel="$x/L$", ylabel="$y/L$")
    axes.spines[:].set_visible(True)
    handles = [
        key(f"{len(centres)} distinct centres", color=BLUE, marker="o", markersize=2, linestyle=""),
        key(f"ours: {len(attractors)} once every bump has stopped", **_RING),
        key(r"disc of radius $R_\mathrm{eff}$", color=LIGHT_GREY, marker="o", markersize=8, linestyle=""),
        key("periodic boundary", linestyle=":", linewidth=0.8),
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=2)
    return figure


def _with_images(points: pd.DataFrame) -> np.ndarray:
    return np.vstack([points[["x", "y"]].to_numpy() + shift for shift in product((-1, 0, 1), repeat=2)])

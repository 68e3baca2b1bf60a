"""Fig 4: the manifold of a three-unit gRNN."""

from itertools import cycle
from string import ascii_lowercase
from typing import Any

import pandas as pd
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import key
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

_NAMED = {"100": RED, "010": GREEN, "000": to_rgba(GREY, 0.25), "origin": BLACK}


def run(ends: pd.DataFrame, views: pd.DataFrame) -> Figure:
    shares = ends["fate"].value_counts(normalize=True)
    others = sorted(set(shares.index) - _NAMED.keys())
    colours = _NAMED | dict(zip(others, cycle([BLUE, ORANGE, PURPLE, SKY, YELLOW]), strict=False))
    figure = new_figure(TWO_COLUMNS, 3.5)
    for index, view in enumerate(views.itertuples()):
        axes = figure.add_subplot(1, len(views), index + 1, projection="3d", computed_zorder=False)
        _draw_ends(axes, ends, colours)
        axes.view_init(view.elevation, view.azimuth)
        axes.text2D(0.02, 0.93, ascii_lowercase[index], transform=axes.transAxes, size=9.5, weight="bold")
    handles = [
        key(f"{_describe(fate)} ({shares[fate]:.0%})", color=colour, marker="o", linestyle="")
        for fate, colour in colours.items()
        if fate in shares
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=4, title="end state (share of starts)")
    return figure


def _draw_ends(axes: Any, ends: pd.DataFrame, colours: dict[str, Any]) -> None:
    away = ends[ends["fate"] != "origin"]
    tints = [to_rgba(colours[fate]) for fate in away["fate"]]
    points = away["first"], away["second"], away["third"]
    axes.scatter(*points, c=tints, s=2.5, linewidths=0, depthshade=False, rasterized=True)
    if len(away) < len(ends):
        axes.plot(0, 0, 0, "o", color=BLACK, markersize=4, zorder=10)
    for axis, name in zip((axes.xaxis, axes.yaxis, axes.zaxis), "123", strict=True):
        axis.set_label_text(f"$h_{name}$")
        axis.set_rotate_label(False)
        axis.labelpad = -5
        axis.set_pane_color("white")
    axes.locator_params(nbins=4)
    axes.tick_params(pad=-2)
    axes.set_box_aspect((1, 1, 0.9), zoom=0.95)


def _describe(fate: str) -> str:
    if not fate.isdigit():
        return fate
    frozen = [str(unit) for unit, gate in enumerate(fate, start=1) if gate == "0"]
    return {0: "no unit frozen", 1: "unit {} frozen", 2: "units {} and {} frozen", 3: "all units frozen"}[
        len(frozen)
    ].format(*frozen)

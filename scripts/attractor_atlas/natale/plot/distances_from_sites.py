"""Our figure of how far bumps end from their sites, along the sweeps of Figs 5 and 6."""

import math
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import guide, letter
from attractor_atlas.drawing.style import BLUE, GREEN, GREY, PURPLE, SMALL, TWO_COLUMNS, new_figure
from attractor_atlas.natale.plot.sweeps import is_silent, radius_axis, silent_key

_CHANCE = math.sqrt(0.5 / math.pi)  # a disc of this radius holds half the torus


def run(cutoffs: pd.DataFrame, ends: pd.DataFrame, patches: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 3.1)
    left, right = figure.subplots(1, 2)
    _draw(left, cutoffs, "cutoff", "Fig 5")
    styles = [(PURPLE, "v"), (GREEN, "^")]
    for (amplitude, curve), (colour, marker) in zip(ends.groupby("amplitude"), styles, strict=False):
        style: dict[str, Any] = {"color": colour, "marker": marker, "linewidth": 0.7}
        left.plot(curve["cutoff"], curve["median"], label=f"median with $A = {amplitude:g}$", **style)
    left.set(xlim=(0, None), xlabel=r"cutoff distance $\xi/L$")
    left.locator_params(axis="x", nbins=5)
    _draw(right, patches, "radius_in_spacings", "Fig 6")
    radius_axis(right)
    for axes, name, table in [(left, "a", cutoffs), (right, "b", patches)]:
        handles = axes.get_legend_handles_labels()[0] + [silent_key()] * bool(is_silent(table).any())
        axes.legend(handles=handles, loc="upper left" if axes is left else "upper right")
        letter(axes, name)
    return figure


def _draw(axes: Axes, distances: pd.DataFrame, coordinate: str, source: str) -> None:
    usual, rare = distances[~is_silent(distances)], distances[is_silent(distances)]
    axes.fill_between(usual[coordinate], usual["lower"], usual["upper"], color=BLUE, alpha=0.18, linewidth=0)
    axes.plot(usual[coordinate], usual["median"], "o-", color=BLUE, label="median and quartiles")
    axes.plot(rare[coordinate], rare["median"], "o", color=BLUE, markerfacecolor="white")
    guide(axes, y=_CHANCE)
    note = "chance" if len(distances) else "chance; no trial left a bump"
    place = axes.get_yaxis_transform()
    axes.text(0.5, _CHANCE + 0.01, note, transform=place, color=GREY, size=SMALL, ha="center")
    axes.set(ylim=(0, 0.62), ylabel="distance from site to bump ($L$)", title=f"ours: the trials of {source}")

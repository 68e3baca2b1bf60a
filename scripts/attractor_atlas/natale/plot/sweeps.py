"""What the plots of mutual information share."""

import math
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from attractor_atlas.drawing.panels import guide, key
from attractor_atlas.drawing.style import BLUE, GREY, SMALL, new_figure

INFORMATION_LABEL = "mutual information (bits)"
_CHANCE_DISTANCE = math.sqrt(0.5 / math.pi)  # a disc of this radius holds half the torus


def is_silent(curve: pd.DataFrame) -> pd.Series:
    """Whether most trials of each point leave no active neuron."""
    return curve["share_without_bump"] > 0.5


def draw_curve(axes: Axes, curve: pd.DataFrame, coordinate: str, **style: Any) -> None:
    """The information, with open markers at the silent points."""
    axes.plot(curve[coordinate], curve["bits"], **style)
    silent = curve[is_silent(curve)]
    style |= {"label": None, "linestyle": "", "markerfacecolor": "white"}
    axes.plot(silent[coordinate], silent["bits"], **style)


def silent_key() -> Line2D:
    """The legend's entry for the open markers."""
    label = "open: most trials leave no active neuron"
    return key(label, color=GREY, marker="o", markerfacecolor="white", linestyle="")


def sweep_figure(distances: pd.DataFrame, curve: pd.DataFrame, coordinate: str) -> tuple[Figure, Axes, Axes]:
    """Empty axes for the information, over a strip of how far the bumps end from their sites."""
    figure = new_figure(5.0, 4.9)
    main, strip = figure.subplots(2, sharex=True, height_ratios=[3, 0.9])
    main.set_ylabel(INFORMATION_LABEL)
    is_rare = distances[coordinate].isin(curve.loc[is_silent(curve), coordinate])
    usual, rare = distances[~is_rare], distances[is_rare]
    strip.fill_between(usual[coordinate], usual["lower"], usual["upper"], color=BLUE, alpha=0.18, linewidth=0)
    strip.plot(usual[coordinate], usual["median"], "o-", color=BLUE, markersize=2.5)
    strip.plot(rare[coordinate], rare["median"], "o", color=BLUE, markersize=2.5, markerfacecolor="white")
    guide(strip, y=_CHANCE_DISTANCE)
    note = "chance" if len(distances) else "chance; no trial left a bump"
    place = strip.get_yaxis_transform()
    strip.text(0.5, _CHANCE_DISTANCE + 0.015, note, transform=place, color=GREY, size=SMALL, ha="center")
    strip.set(ylim=(0, 0.56), ylabel="site to bump ($L$)")
    strip.set_title(
        "our addition: how far the bump ends from the site (median, quartiles)", loc="left", size=SMALL
    )
    figure.align_ylabels()
    return figure, main, strip

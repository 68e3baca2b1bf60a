"""Section II B: the bound on the gain in finite networks."""

from itertools import cycle

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.notes import log_axis
from attractor_atlas.drawing.panels import guide, key, letter, log_ticks
from attractor_atlas.drawing.style import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    RED,
    TWO_COLUMNS,
    graded_colours,
    new_figure,
)


def run(held: pd.DataFrame, settling: pd.DataFrame, landmarks: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.6)
    left, right = figure.subplots(1, 2)
    _held(left, held, landmarks["crossing"].iloc[0])
    _times(right, settling, landmarks["crossing"].iloc[0])
    letter(left, "a", 30)
    letter(right, "b", 30)
    return figure


def _held(axes: Axes, held: pd.DataFrame, crossing: float) -> None:
    sizes = held.groupby("neurons")
    for (neurons, size), colour, marker in zip(
        sizes, graded_colours(len(sizes))[::-1], cycle("os^"), strict=False
    ):
        error = np.sqrt(size["share"] * (1 - size["share"]) / size["networks"])
        label = f"$N = {neurons}$ ({size['networks'].iloc[0]})"
        axes.errorbar(
            size["gain"], size["share"], error, marker=marker, color=colour, label=label, elinewidth=0.6
        )
    low, high = min(held["gain"].min(), crossing), max(held["gain"].max(), crossing)
    axes.plot([low, crossing, crossing, high], [1, 1, 0, 0], "--", color=ORANGE, zorder=1, label="mean field")
    axes.set(xlabel="gain $g$", ylabel="share that come to rest", ylim=(-0.04, 1.05))
    axes.legend(loc="lower left")
    axes.set_title("half the gates held shut")


def _times(axes: Axes, settling: pd.DataFrame, crossing: float) -> None:
    cap, gains = settling["cap"].iloc[0], settling.groupby("gain")
    inside = cycle([(GREY, "v"), (BLUE, "s"), (GREEN, "D")])
    for gain, own in gains:
        colour, marker = (RED, "o") if own["gain"].iloc[0] > crossing else next(inside)
        known = own["share"] > 0.5
        axes.fill_between(
            own["neurons"], own["lower_time"], own["upper_time"], color=colour, alpha=0.13, lw=0
        )
        axes.plot(
            own["neurons"], own["time"].where(known), marker=marker, color=colour, label=f"$g = {gain:g}$"
        )
        axes.plot(own["neurons"][~known], own["cap"][~known], "^", color=colour, markerfacecolor="none", ms=5)
    handles = axes.get_legend_handles_labels()[0][::-1]
    if (settling["share"] <= 0.5).any():
        handles.append(key("half or more outlast the cap", marker="^", linestyle="", markerfacecolor="none"))
        guide(axes, y=cap)
    log_ticks(axes, "x", sorted(set(settling["neurons"])))
    axes.set(xlabel="neurons $N$", ylabel="median time to rest")
    log_axis(axes, "y", steps=(1, 2, 5))
    axes.legend(handles=handles, loc="upper left")
    axes.set_title("gates free")

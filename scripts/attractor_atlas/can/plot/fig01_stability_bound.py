"""Fig 1: frozen stabilisation in the gRNN."""

from itertools import cycle

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.notes import log_axis, ours
from attractor_atlas.drawing.panels import guide, key, letter, log_ticks
from attractor_atlas.drawing.schematics import arrow, box, canvas, note
from attractor_atlas.drawing.style import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    SMALL,
    graded_colours,
    new_figure,
)

_CRIMSON = "#B2182B"  # the palette's red is too near its orange, and the caption names both


def run(biases: pd.DataFrame, landmarks: pd.DataFrame, settling: pd.DataFrame, held: pd.DataFrame) -> Figure:
    figure = new_figure(6, 4.7)
    panels = figure.subplot_mosaic("ab;cd", height_ratios=[1.1, 1])
    _schematic(panels["a"])
    _biases(panels["b"], biases, landmarks.iloc[0])
    _held(panels["c"], held, landmarks["crossing"].iloc[0])
    _times(panels["d"], settling, landmarks["crossing"].iloc[0])
    for name, axes in panels.items():
        letter(axes, name, 30)
    return figure


def _schematic(axes: Axes) -> None:
    canvas(axes, (0, 10), (0, 9), anchor="N")
    box(axes, (1.6, 4.6), 2.6, 5.6, BLUE)
    box(axes, (7.5, 4.6), 4.6, 5.6, GREEN)
    note(axes, (1.6, 8.3), "frozen $\\mathbf{h}^\\mathrm{f}$\n$\\sigma_i = 0$", color=BLUE)
    note(axes, (7.5, 8.3), "active $\\mathbf{h}^\\mathrm{a}$\n$\\sigma_i = 1$", color=GREEN)
    frozen = [(1.2, 6.6), (2.1, 5.6), (1.1, 4.6), (2.1, 3.6), (1.2, 2.6)]
    active = [(6.4, 6.4), (8.7, 6.1), (6.1, 4.6), (8.9, 3.7), (6.6, 2.8)]
    for units, colour in (frozen, BLUE), (active, GREEN):
        axes.plot(*zip(*units, strict=True), "o", color=colour, markersize=8, markeredgecolor="white")
    for source, target in (0, 1), (1, 3), (3, 4), (4, 2), (2, 0), (1, 2), (3, 0):
        arrow(axes, active[source], active[target], bend=-0.15, gap=4.5, color=GREY, linewidth=0.7)
    for height, name in (6.2, "1"), (4.9, "2"), (2.9, "M"):
        arrow(axes, (3.0, height), (5.15, height), color=BLUE)
        note(axes, (4.0, height + 0.45), rf"$\beta_{name}$")
    note(axes, (4.0, 4.25), r"$\vdots$")
    note(
        axes,
        (5, 0.8),
        "static biases bring the active units\nto rest if $\\sigma_\\beta > \\sigma_\\beta^*(g)$",
    )


def _biases(axes: Axes, biases: pd.DataFrame, landmarks: pd.Series) -> None:
    gain, typical, critical = (biases[name] for name in ("gain", "typical", "critical"))
    axes.fill_between(gain, critical, typical, where=typical >= critical, color=GREY, alpha=0.12, linewidth=0)
    axes.axhline(landmarks["saturated_bias"], color=GREEN, label=r"saturated, $\sigma_\beta^\mathrm{max}$")
    axes.plot(gain, typical, color=BLACK, label=r"typical, $\sigma_\beta^\mathrm{DMFT}$")
    axes.plot(gain, critical, color=_CRIMSON, label=r"critical, $\sigma_\beta^*$")
    _bound(axes, landmarks["crossing"], height=0.03)
    axes.set(xlabel="gain $g$", ylabel=r"s.d. of the biases $\sigma_\beta$", xlim=(gain.min(), gain.max()))
    axes.set_ylim(-0.01, 1.48 * landmarks["saturated_bias"])
    axes.legend(loc="upper left")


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
    ours(axes, "gates held")


def _times(axes: Axes, settling: pd.DataFrame, crossing: float) -> None:
    cap, gains = settling["cap"].iloc[0], settling.groupby("gain")
    inside = cycle([(GREY, "v"), (BLUE, "s"), (GREEN, "D")])
    for gain, own in gains:
        colour, marker = (_CRIMSON, "o") if own["gain"].iloc[0] > crossing else next(inside)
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
    ours(axes, "gates free")


def _bound(axes: Axes, gain: float, height: float) -> None:
    axes.axvline(gain, color=ORANGE)
    axes.annotate(f"$g = {gain:.2f}$", (gain, height), (3, 0), textcoords="offset points", size=SMALL)

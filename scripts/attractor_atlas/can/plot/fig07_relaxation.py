"""Fig 7: the distribution of relaxation times."""

from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.notes import log_axis, missing, ours
from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.style import BLACK, GREY, PALETTE, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows


def run(survival: pd.DataFrame, summary: pd.DataFrame, relative: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 3.3)
    panels = figure.subplot_mosaic("ab;ac", width_ratios=[1.6, 1])
    main, check = panels["a"], panels["b"]
    colours = dict(zip(summary["gain"], cycle(PALETTE), strict=False))
    for facts in summary.itertuples():
        _distribution(main, rows(survival, gain=facts.gain), facts, colours[facts.gain])
    handles = [
        *main.get_legend_handles_labels()[0],
        key("with the runs that reach the cap", marker=">", linewidth=0.5, color=GREY),
        key("exponential tail (ours)", linestyle=":", color=GREY),
    ]
    main.legend(handles=handles, loc="upper right")
    for sample, colour in ("check", colours[summary["gain"].max()]), ("fine", BLACK):
        if len(curve := rows(survival, sample=sample)):
            _curve(check, curve, f"step {curve['time_step'].iloc[0]:g}", colour)
            check.legend(loc="upper right")
    if rows(survival, sample="fine").empty:
        missing(check, "none of these networks\nfound a fixed point")
    ours(check, f"a finer step, $g = {summary['gain'].max():g}$")
    falling = survival.loc[survival["share"] < 1, "time"]
    left = 0.6 * falling.min() if len(falling) else survival["time"].min()
    floor = 1 / summary["runs"].max()
    for axes in main, check:
        axes.set(xlabel="relaxation time $T$", ylabel="$P(T_R > T)$")
    _within_networks(panels["c"], relative, colours)
    for name, axes in panels.items():
        log_axis(axes, "x", steps=(1, 3))
        log_axis(axes, "y")
        letter(axes, name, left=32)
    main.set(xlim=(left, 1.2 * survival["time"].max()), ylim=(floor, 1.5))
    check.set_xlim(main.get_xlim())
    return figure


def _within_networks(axes: Axes, relative: pd.DataFrame, colours: dict[float, str]) -> None:
    for gain, colour in colours.items():
        for system, style in {"gated": "-", "static biases": "--"}.items():
            own = rows(relative, gain=gain, system=system)
            axes.plot(own["ratio"], own["share"].where(own["share"] > 0), style, color=colour)
    axes.set(xlabel="$T$ over its network's median", ylabel="$P(T_R > T)$")
    gains = [key(f"$g = {gain:g}$", color=colour) for gain, colour in colours.items()]
    axes.legend(handles=[*gains, key("no gates", linestyle="--")], loc="upper right")
    ours(axes, "within networks")


def _distribution(axes: Axes, curves: pd.DataFrame, facts: Any, colour: str) -> None:
    capped, every = round(facts.unsettled * facts.runs), rows(curves, sample="all")
    label = f"$g = {facts.gain:g}$: the {facts.runs - capped:,} of {facts.runs:,} runs that settle"
    _curve(axes, rows(curves, sample="settled"), label, colour)
    if capped:
        axes.plot(every["time"], every["share"], color=colour, linewidth=0.5, alpha=0.6)
        axes.plot(every["time"].max(), facts.unsettled, ">", color=colour, markersize=4, alpha=0.6)
    # The exponential through the median and the ninth decile.
    shares = np.geomspace(0.5, 0.1 / facts.runs)
    times = facts.median + (facts.ninth_decile - facts.median) * np.log(0.5 / shares) / np.log(5)
    axes.plot(times, shares, ":", color=colour, linewidth=0.9)


def _curve(axes: Axes, curve: pd.DataFrame, label: str, colour: str) -> None:
    seen = curve[curve["share"] > 0]
    low, high = seen["share"] - seen["error"], seen["share"] + seen["error"]
    axes.fill_between(seen["time"], low, high, color=colour, alpha=0.2, linewidth=0)
    axes.plot(seen["time"], seen["share"], color=colour, label=label)

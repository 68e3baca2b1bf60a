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


def run(survival: pd.DataFrame, summary: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.9)
    main, check = figure.subplots(1, 2, width_ratios=[1.5, 1])
    colours = dict(zip(summary["gain"], cycle(PALETTE), strict=False))
    for facts in summary.itertuples():
        _distribution(main, rows(survival, sample="all", gain=facts.gain), facts, colours[facts.gain])
    handles = [
        *main.get_legend_handles_labels()[0],
        key("still moving at the cap", marker=">", linestyle="", color=GREY),
        key("exponential tail (ours)", linestyle=":", color=GREY),
    ]
    main.legend(handles=handles, loc="upper right")
    for sample, colour in ("check", colours[summary["gain"].max()]), ("fine", BLACK):
        if len(curve := rows(survival, sample=sample)):
            _curve(check, curve, f"step {curve['time_step'].iloc[0]:g}", colour)
            check.legend(loc="upper right", title=f"$g = {curve['gain'].iloc[0]:g}$, the same kicks")
    if rows(survival, sample="fine").empty:
        missing(check, "none of these networks\nfound a fixed point")
    ours(check, "a finer step")
    falling = survival.loc[survival["share"] < 1, "time"]
    left = 0.6 * falling.min() if len(falling) else survival["time"].min()
    for axes, name in (main, "a"), (check, "b"):
        log_axis(axes, "x", steps=(1, 3))
        log_axis(axes, "y")
        axes.set(xlabel="relaxation time $T$", ylabel="$P(T_R > T)$")
        axes.set(xlim=(left, 1.2 * survival["time"].max()), ylim=(0.5 / summary["runs"].max(), 1.5))
        letter(axes, name, left=32)
    return figure


def _distribution(axes: Axes, curve: pd.DataFrame, facts: Any, colour: str) -> None:
    capped = round(facts.unsettled * facts.runs)
    _curve(axes, curve, f"$g = {facts.gain:g}$: {capped} of {facts.runs:,} runs capped", colour)
    if capped:
        axes.plot(curve["time"].max(), facts.unsettled, ">", color=colour, markersize=5)
    # The exponential through the median and the ninth decile.
    shares = np.geomspace(0.5, 0.1 / facts.runs)
    times = facts.median + (facts.ninth_decile - facts.median) * np.log(0.5 / shares) / np.log(5)
    axes.plot(times, shares, ":", color=colour, linewidth=0.9)


def _curve(axes: Axes, curve: pd.DataFrame, label: str, colour: str) -> None:
    seen = curve[curve["share"] > 0]
    low, high = seen["share"] - seen["error"], seen["share"] + seen["error"]
    axes.fill_between(seen["time"], low, high, color=colour, alpha=0.2, linewidth=0)
    axes.plot(seen["time"], seen["share"], color=colour, label=label)

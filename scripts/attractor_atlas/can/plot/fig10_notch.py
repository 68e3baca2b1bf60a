"""Fig 10: integration with notched gates."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.notes import ours
from attractor_atlas.drawing.panels import guide, letter, log_ticks
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, ORANGE, SMALL, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows


def run(traces: pd.DataFrame, pulse: pd.DataFrame, shares: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.7)
    course, outcome = figure.subplots(1, 2, width_ratios=[1.35, 1])
    _example(course, traces, pulse.iloc[0])
    _shares(outcome, shares)
    letter(course, "a", left=32)
    letter(outcome, "b", left=32)
    return figure


def _example(axes: Axes, traces: pd.DataFrame, pulse: pd.Series) -> None:
    for system, label, colour in ("recurrent", "network", BLUE), ("isolated", "single unit", BLACK):
        trace = rows(traces, system=system)
        axes.plot(trace["time"], trace["example"], color=colour, label=label, linewidth=1.4)
    for time in 0, pulse["duration"]:
        axes.axvline(time, color=GREY, linestyle="--", linewidth=0.6, zorder=0)
    for height, name in (pulse["area"], "area of the pulse"), (pulse["half_notch"], r"$\beta/2$"):
        axes.axhline(height, color=GREY, linestyle=":", linewidth=0.7)
        axes.text(
            0.99, height, name, transform=axes.get_yaxis_transform(), ha="right", va="bottom", size=SMALL
        )
    axes.set(xlabel="time $t$", ylabel=r"excess projection $\mathbf{u} \cdot (\mathbf{h} - \mathbf{h}^*)$")
    axes.margins(x=0.02, y=0.1)
    axes.legend(loc="center right")


def _shares(axes: Axes, shares: pd.DataFrame) -> None:
    network, alone, rescaled = (rows(shares, system=name) for name in ("recurrent", "isolated", "rescaled"))
    guide(axes, y=0)
    axes.fill_between(
        network["area"],
        network["lower"],
        network["upper"],
        color=BLUE,
        alpha=0.15,
        linewidth=0,
        label="their quartiles",
    )
    axes.plot(
        network["area"], network["median"], "o-", color=BLUE, label=f"{network['networks'].iloc[0]} networks"
    )
    axes.plot(alone["area"], alone["median"], "s-", color=BLACK, label="single unit")
    axes.plot(
        rescaled["area"],
        rescaled["median"],
        "^--",
        color=ORANGE,
        label=r"single unit, gate weight $1/\sqrt{N}$",
    )
    log_ticks(axes, "x", network["area"].tolist())
    axes.set(xlabel="area of the pulse", ylabel="share of it held at the end")
    axes.set_ylim(bottom=min(-0.6, axes.get_ylim()[0]))  # room for the legend
    band, line, *others = axes.get_legend_handles_labels()[0]
    axes.legend(handles=[line, band, *others], loc="lower left")
    ours(axes, "other pulses")

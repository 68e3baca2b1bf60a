"""Our addition: capacity and stability under Dale's law and with synapses missing."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.cohen.plot.labels import CRITICAL_LOAD
from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.style import BLUE, GREY, ORANGE, TWO_COLUMNS, new_figure

_LOADS = {"capacity": r"capacity $\alpha_\mathrm{C}$", "critical_load": CRITICAL_LOAD}


def run(loads: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.6)
    grid = figure.subplots(2, 2, sharex="col", sharey="row")
    free, signed = loads[loads["inhibitory_share"].isna()], loads.dropna(subset="inhibitory_share")
    share = signed.loc[signed["density"].idxmin(), "inhibitory_share"]
    unconstrained = free[free["density"] == 1].iloc[0]
    for (left, right), (load, label) in zip(grid, _LOADS.items(), strict=True):
        left.axhspan(*unconstrained[[f"{load}_min", f"{load}_max"]], color=BLUE, alpha=0.15, linewidth=0)
        left.axhline(unconstrained[load], color=BLUE, label="free signs")
        _curve(left, signed[signed["density"] == 1], "inhibitory_share", load, ORANGE, "Dale's law")
        _curve(right, free, "density", load, BLUE, "free signs")
        diluted = signed[signed["inhibitory_share"] == share]
        _curve(right, diluted, "density", load, ORANGE, f"Dale's law, {share:.0%} inhibitory")
        left.set(ylabel=label, xlim=(0, 1), ylim=(-0.03 * (top := 1.08 * loads[f"{load}_max"].max()), top))
        right.set_xlim(0, 1.03)
    grid[0, 1].plot(
        [0, 1], [0, 1], "--", color=GREY, linewidth=0.7, zorder=0, label="counting: $c$ and $c/2$"
    )
    grid[0, 1].plot([0, 1], [0, 0.5], "--", color=GREY, linewidth=0.7, zorder=0)
    grid[0, 0].axhline(0.5, color=GREY, linestyle="--", linewidth=0.7, zorder=0, label="counting: 1/2")
    grid[0, 0].set_title(f"All pairs connected, $N = {loads['neurons'].iloc[0]}$")
    grid[0, 1].set_title("Pairs connected at random")
    grid[1, 0].set_xlabel("share of inhibitory neurons")
    grid[1, 1].set_xlabel("density of connections $c$")
    hollow = key("storage fails first", marker="o", markerfacecolor="white", linestyle="", color=GREY)
    for axes, name in zip(grid.flat, "abcd", strict=True):
        handles = axes.get_legend_handles_labels()[0]
        is_marked = any(
            line.get_markerfacecolor() == "white" and len(line.get_xdata()) for line in axes.lines
        )
        axes.legend(
            handles=handles + [hollow] * is_marked, loc="lower right" if name in "ac" else "upper left"
        )
        letter(axes, name, left=32 if name in "ac" else 12)
    return figure


def _curve(axes: Axes, loads: pd.DataFrame, across: str, load: str, colour: str, label: str) -> None:
    """The mean, within the range over networks."""
    axes.fill_between(
        loads[across], loads[f"{load}_min"], loads[f"{load}_max"], color=colour, alpha=0.15, lw=0
    )
    axes.plot(loads[across], loads[load], "o-", color=colour, label=label)
    if load == "critical_load":
        censored = loads[loads["unstorable_beyond"] > 0.5]
        axes.plot(censored[across], censored[load], "o", color=colour, markerfacecolor="white")

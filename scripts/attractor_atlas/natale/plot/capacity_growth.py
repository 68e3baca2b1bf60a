"""Our figure of the capacity against the number of neurons."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import key, log_ticks
from attractor_atlas.drawing.style import BLACK, BLUE, GREEN, GREY, ORANGE, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows

_PANELS = {
    "nothing": ("all else as printed", BLUE),
    "cutoff": (r"$\xi \propto \lambda$", ORANGE),
    "everything": (r"all lengths $\propto \lambda$, fixed $aN$", GREEN),
}


def run(information: pd.DataFrame, fits: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.8)
    grid = figure.subplots(1, len(_PANELS), sharey=True)
    sizes = np.unique(information["neurons"])
    middle = np.log2(sizes).mean()
    for axes, (scaled, (title, colour)) in zip(grid, _PANELS.items(), strict=True):
        points, fit = rows(information, scaled=scaled), rows(fits, scaled=scaled).iloc[0]
        level = fit["intercept_bits"] + fit["exponent"] * middle
        for exponent, style, shade in [(0.5, "--", BLACK), (1, ":", GREY), (fit["exponent"], "-", colour)]:
            axes.plot(sizes, 2 ** (level + exponent * (np.log2(sizes) - middle)), style, color=shade)
        is_silent = points["share_without_bump"] > 0.5
        faces = np.where(is_silent, "white", colour)
        axes.scatter(points["neurons"], 2 ** points["bits"], 12, faces, edgecolors=colour, zorder=3)
        note = "\nopen: most trials leave no active neuron" if is_silent.any() else ""
        slope = "no fit" if is_silent.all() else rf"$C \propto N^{{{fit['exponent']:.2f}}}$"
        axes.text(0.04, 0.96, slope + note, transform=axes.transAxes, va="top", color=colour)
        log_ticks(axes, "x", list(sizes))
        axes.set(title=title, xlabel="neurons $N$")
    low, high = np.floor(information["bits"].min() - 0.2), np.ceil(information["bits"].max() + 0.2)
    log_ticks(grid[0], "y", list(2 ** np.arange(low, high + 1)))
    grid[0].set(ylim=(2**low, 2**high), ylabel=r"capacity $C = 2^\mathrm{MI}$")
    handles = [
        key("one network", color=GREY, marker="o", linestyle=""),
        key("fitted power", color=GREY),
        key(r"slope of the paper's $C \propto \sqrt{N}$", linestyle="--"),
        key(r"slope of $C \propto N$", color=GREY, linestyle=":"),
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=4)
    figure.suptitle("Our addition: the capacity against $N$, for three readings of what stays fixed")
    return figure

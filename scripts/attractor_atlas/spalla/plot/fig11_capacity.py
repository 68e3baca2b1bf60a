"""Fig 11: the capacity of the fully connected network over asymmetry and map sparsity."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from attractor_atlas.drawing.panels import key, letter, log_ticks
from attractor_atlas.drawing.style import BLACK, GREY, TWO_COLUMNS, new_figure
from attractor_atlas.spalla.plot.panels import ASYMMETRY, CAPACITY


def run(capacities: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 3.0)
    for axes, name, (dimensions, plane) in zip(
        figure.subplots(1, 2), "ab", capacities.groupby("dimensions"), strict=True
    ):
        values = plane.pivot(index="length", columns="asymmetry", values="capacity")
        neurons, sparsity = plane["neurons"].iloc[0], 1 / values.index
        # Edges half a map off the whole numbers, so that no plateau of p_c lies on a contour.
        maps = MaxNLocator(15, integer=True).tick_values(
            plane["critical_load"].min() - 1, plane["critical_load"].max()
        )
        drawn = axes.contourf(values.columns, sparsity, values, (np.asarray(maps) + 0.5) / neurons)
        figure.colorbar(drawn, label=CAPACITY, ticks=MaxNLocator(6), pad=0.03)
        axes.plot(
            plane["asymmetry"], 1 / plane["length"], ".", color="white", markersize=1.5, markeredgewidth=0
        )
        censored = plane[plane["is_censored"]]
        axes.plot(
            censored["asymmetry"], 1 / censored["length"], "x", color=BLACK, clip_on=False, in_layout=False
        )
        ticks = [step * 10.0**power for power in range(-3, 2) for step in (1, 2, 5)]
        log_ticks(
            axes, "y", [tick for tick in ticks if 0.999 * sparsity.min() <= tick <= 1.001 * sparsity.max()]
        )
        axes.set(xlabel=ASYMMETRY, ylabel="map sparsity $1/L$", title=f"{dimensions}D maps, $N = {neurons}$")
        letter(axes, name, left=30)
    handles = [
        key("simulated point", color=GREY, marker=".", markersize=2, linestyle=""),
        key("lower bound: some runs still retrieve at the highest load", marker="x", linestyle=""),
    ]
    figure.legend(handles=handles[: 1 + capacities["is_censored"].any()], loc="outside lower center", ncols=2)
    return figure

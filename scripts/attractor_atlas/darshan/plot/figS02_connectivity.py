"""Fig S2: the connectivity and tuning of a trained ring."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.darshan.plot import panels
from attractor_atlas.drawing.panels import inset, key, letter
from attractor_atlas.drawing.style import BLACK, BLUE, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows


def run(tuning: pd.DataFrame, weights: pd.DataFrame, means: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.4)
    row = figure.subplots(1, 3)
    for axes, matrix, label in [(row[0], "structured", "$W_{ij}$"), (row[1], "full", "$W_{ij} + gJ_{ij}$")]:
        entries, mean = rows(weights, matrix=matrix), rows(means, matrix=matrix)
        style = {"color": BLUE, "alpha": 0.35, "markersize": 1.6, "markeredgewidth": 0, "rasterized": True}
        axes.plot(entries["difference"], entries["weight"], "o", **style)
        axes.plot(mean["difference"], mean["weight"], color=BLACK, linewidth=1.5)
        panels.angle_axis(axes, "x", panels.DIFFERENCE)
        axes.set_ylabel(label)
    small, mean = inset(row[1], (0.32, 0.79, 0.42, 0.19)), rows(means, matrix="full")
    small.plot(mean["difference"], mean["weight"], color=BLACK, linewidth=0.9)
    small.set(xlim=(-np.pi, np.pi), xticks=[])
    small.locator_params(axis="y", nbins=3)
    low, high = row[1].get_ylim()
    row[1].set_ylim(low, high + 0.3 * (high - low))
    panels.tuning_curves(row[2], tuning)
    handles = [
        key(f"weights onto {weights['neuron'].nunique()} neurons", color=BLUE, marker=".", linestyle=""),
        key("binned mean over all neurons", linewidth=1.5),
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=2)
    for axes, text in zip(row, "ABC", strict=True):
        letter(axes, text, left=34, legend=[] if axes is row[2] else handles)
    return figure

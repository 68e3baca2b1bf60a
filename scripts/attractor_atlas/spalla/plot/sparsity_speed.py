"""Ours: the speed against sparsity, in discrete and in continuous time."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import letter
from attractor_atlas.drawing.style import TWO_COLUMNS, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows


def run(speeds: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.7)
    left, right = figure.subplots(1, 2)
    continuous = rows(speeds, system="continuous")
    _curves(left, "a", rows(speeds, system="map"), "asymmetry", r"\gamma")
    _curves(right, "b", continuous, "width", r"\xi")
    left.set(ylabel="speed, per step", title=r"discrete map, $\xi = 1$")
    right.set(
        ylabel=r"speed, per $\tau$",
        title=rf"continuous time (Eq 2), $\gamma = {continuous['asymmetry'].iloc[0]:g}$",
    )
    return figure


def _curves(axes: Axes, name: str, speeds: pd.DataFrame, column: str, symbol: str) -> None:
    curves = speeds.groupby(column)
    for (value, curve), colour in zip(curves, graded_colours(len(curves)), strict=True):
        label = f"${symbol} = {value:g}$"
        axes.plot(curve["sparsity"], curve["speed"], "o-", color=colour, markersize=3, label=label)
    axes.set(xlabel="share of active units $f$", xlim=(0, None), ylim=(0, 1.25 * speeds["speed"].max()))
    axes.legend(loc="upper left", ncols=3)
    letter(axes, name, left=30)

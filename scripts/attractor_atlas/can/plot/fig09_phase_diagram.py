"""Fig 9: the gains at which a sheet of each dimension is stable."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from attractor_atlas.drawing.panels import key
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, new_figure

_TINT = 0.25


def run(edges: pd.DataFrame, spots: pd.DataFrame, frame: pd.DataFrame) -> Figure:
    figure = new_figure(5, 3.1)
    axes = figure.subplots()
    for model, colour in ("gated", GREY), ("self_stabilised", BLUE):
        dimension, lower, upper = edges["dimension"], edges[f"{model}_lower"], edges[f"{model}_upper"]
        axes.fill_between(dimension, lower, upper, color=colour, alpha=_TINT, linewidth=0)
        axes.plot(dimension, lower, color=colour)
        axes.plot(dimension, upper, "--", color=colour)
    for spot in spots.itertuples():
        colour = BLACK if spot.model == "gRNN" else BLUE
        axes.plot(
            spot.dimension, spot.gain, "o" if spot.at_rest else "X", color=colour, markersize=6, mec="white"
        )
    shown = pd.concat([edges["dimension"], spots["dimension"] - 0.02, spots["dimension"] + 0.02])
    top = max(frame["largest_gain"].iloc[0], 1.05 * spots["gain"].max())
    axes.set(xlim=(shown.min(), shown.max()), ylim=(0, top))
    axes.set(xlabel=r"dimension of the sheet $d = N_\mathrm{f}/N$", ylabel="gain $g$")
    theory = [
        Patch(color=GREY, alpha=_TINT, linewidth=0, label="stable in the gRNN"),
        Patch(color=BLUE, alpha=_TINT, linewidth=0, label="stable in the ssRNN"),
        key("upper edge: unstable above", linestyle="--"),
        key("lower edge: zero below"),
    ]
    simulation = [
        key(f"{model} {outcome}", color=colour, marker=marker, markersize=6, mec="white", linestyle="")
        for model, colour in [("gRNN", BLACK), ("ssRNN", BLUE)]
        for outcome, marker in [("comes to rest", "o"), ("keeps moving", "X")]
    ]
    headings = [key(text, linestyle="") for text in (r"$\bf{Mean\ field}$", "", r"$\bf{Simulation\ (ours)}$")]
    figure.legend(handles=[headings[0], *theory, *headings[1:], *simulation], loc="outside right upper")
    return figure

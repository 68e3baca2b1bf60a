"""Fig S4: the best critical load, and the parameters that reach it."""

from typing import Any

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from attractor_atlas.cohen.plot.labels import AXES, BEST_LOAD
from attractor_atlas.drawing.panels import key, letter, log_ticks
from attractor_atlas.drawing.style import GREY, LIGHT_GREY, TWO_COLUMNS, graded_colours, new_figure

_DODGE = 1.16  # the factor in CV between neighbouring mean rates, so that their dots do not hide each other
_AT_EDGE: dict[str, Any] = {"marker": "o", "markersize": 3, "markerfacecolor": "white", "linestyle": ""}


def run(simulated: pd.DataFrame, theory: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.4)
    groups = simulated.groupby("mean_rate")
    colours = graded_colours(len(groups))
    columns = ["critical_load", "smoothness", "exponent", "threshold"]
    for axes, column, text in zip(figure.subplots(1, 4), columns, "abcd", strict=True):
        axes.plot(theory["variation"], theory[column], color=GREY)
        if column in AXES:
            limits = theory[f"{column}_low"], theory[f"{column}_high"]
            axes.fill_between(theory["variation"], *limits, color=LIGHT_GREY, linewidth=0)
        for at, ((_, optima), colour) in enumerate(zip(groups, colours, strict=True)):
            places = optima["variation"] * _DODGE ** (at - (len(groups) - 1) / 2)
            axes.plot(places, optima[column], "o", color=colour, markersize=3)
            if column in AXES:
                axes.vlines(places, optima[f"{column}_low"], optima[f"{column}_high"], colour, linewidth=0.8)
                is_edge = optima[f"{column}_at_edge"] > 0
                axes.plot(places[is_edge], optima[column][is_edge], color=colour, **_AT_EDGE)
        log_ticks(axes, "x", theory["variation"])
        axes.set(
            xlabel="pattern variation CV", ylabel=f"best {AXES[column]}" if column in AXES else BEST_LOAD
        )
        if column == "smoothness":
            axes.set_yscale("log", base=2)
            axes.yaxis.set_major_formatter("{x:g}")
        letter(axes, text)
    figure.axes[0].set_ylim(0, None)
    handles = [
        key(rf"simulation, $\langle r\rangle={rate:g}$", color=colour, marker="o", linestyle="")
        for rate, colour in zip(groups.groups, colours, strict=True)
    ]
    theory_keys = [
        key(r"theory, $\langle r\rangle=1$", color=GREY),
        Patch(color=LIGHT_GREY, label="near-optimal range"),
        key("at the grid's edge", **_AT_EDGE),
    ]
    figure.legend(handles=[*theory_keys, *handles], loc="outside lower center", ncols=6)
    return figure

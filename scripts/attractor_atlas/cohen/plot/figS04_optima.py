"""Fig S4: the best critical load, and the parameters that reach it."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from attractor_atlas.cohen.plot.labels import AXES, BEST_LOAD
from attractor_atlas.drawing.panels import key, letter, log_ticks
from attractor_atlas.drawing.style import GREY, LIGHT_GREY, TWO_COLUMNS, graded_colours, new_figure

_DODGE = 1.13  # the factor in CV between neighbouring mean rates, so that their marks do not hide each other
_AT_EDGE: dict[str, Any] = {"marker": "o", "markersize": 3, "markerfacecolor": "white", "linestyle": ""}


def run(simulated: pd.DataFrame, theory: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.4)
    groups = simulated.groupby("mean_rate")
    colours = graded_colours(len(groups))
    handles = [
        key(r"theory, $\langle r\rangle=1$", color=GREY),
        *(
            key(rf"simulation, $\langle r\rangle={rate:g}$", color=colour, marker="o", linestyle="")
            for rate, colour in zip(groups.groups, colours, strict=True)
        ),
        Patch(color=LIGHT_GREY, label="theory's near-optimal range"),
    ]
    columns = ["critical_load", "smoothness", "exponent", "threshold"]
    for axes, column, text in zip(figure.subplots(1, 4), columns, "abcd", strict=True):
        axes.plot(theory["variation"], theory[column], color=GREY)
        if column in AXES:  # a bar for each CV, since nothing is known between them
            limits = theory[f"{column}_low"], theory[f"{column}_high"]
            axes.vlines(theory["variation"], *limits, LIGHT_GREY, linewidth=11, zorder=0)
        for at, ((_, optima), colour) in enumerate(zip(groups, colours, strict=True)):
            _draw_optima(axes, optima, column, colour, _DODGE ** (at - (len(groups) - 1) / 2))
        log_ticks(axes, "x", theory["variation"])
        axes.margins(x=0.08)
        axes.set(
            xlabel="pattern variation CV", ylabel=f"best {AXES[column]}" if column in AXES else BEST_LOAD
        )
        if column == "smoothness":
            axes.set_yscale("log", base=2)
            axes.yaxis.set_major_formatter("{x:g}")
        letter(axes, text, legend=handles if column in AXES else handles[:-1])
    figure.axes[0].set_ylim(0, None)
    if simulated[["smoothness_at_edge", "exponent_at_edge"]].any(axis=None):
        handles.append(key("at the grid's edge", **_AT_EDGE))
    figure.legend(handles=handles, loc="outside lower center", ncols=len(handles))
    return figure


def _draw_optima(axes: Axes, optima: pd.DataFrame, column: str, colour: Any, dodge: float) -> None:
    if column not in AXES:
        axes.plot(optima["variation"], optima[column], "o", color=colour, markersize=3)
        return
    places, low, high = dodge * optima["variation"], optima[f"{column}_low"], optima[f"{column}_high"]
    axes.vlines(places, low, high, colour, linewidth=0.8, alpha=0.35 if column == "threshold" else 1)
    if column == "threshold":  # α_S is so flat in θ that the best one is noise; the upper end is the point
        axes.plot(places, high, "_", color=colour, markersize=4, markeredgewidth=1.6)
        return
    axes.plot(places, optima[column], "o", color=colour, markersize=3)
    is_edge = optima[f"{column}_at_edge"] > 0
    axes.plot(places[is_edge], optima[column][is_edge], color=colour, **_AT_EDGE)

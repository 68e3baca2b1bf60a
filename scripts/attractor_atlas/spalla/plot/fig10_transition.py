"""Fig 10: the probability of retrieval against load."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from attractor_atlas.drawing.panels import letter
from attractor_atlas.drawing.style import BLUE, ORANGE, TWO_COLUMNS, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import ASYMMETRY

_TITLES = {"cued": "from a cue, as published", "random": "from random rates, as in the text"}


def run(probabilities: pd.DataFrame, transitions: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.75)
    *panels, summary = figure.subplots(1, 3, width_ratios=[1, 1, 0.72])
    colours = graded_colours(probabilities["asymmetry"].nunique())
    for axes, name, (protocol, title) in zip(panels, "ab", _TITLES.items(), strict=True):
        curves = rows(probabilities, protocol=protocol).groupby("asymmetry")
        for (asymmetry, curve), colour in zip(curves, colours, strict=True):
            load, mean, error = curve["load"], curve["probability"], curve["error"]
            axes.fill_between(load, mean - error, mean + error, color=colour, alpha=0.13, linewidth=0)
            axes.plot(load, mean, "o-", color=colour, markersize=2.2, label=f"{asymmetry:g}")
        axes.set(
            xlabel="stored maps $p$", ylabel="retrieval probability $p_r$", title=title, ylim=(-0.03, 1.03)
        )
        axes.xaxis.set_major_locator(MaxNLocator(7, integer=True, steps=[1, 2, 5, 10]))
        letter(axes, name)
    figure.legend(handles=panels[0].lines, title=ASYMMETRY, loc="outside lower center", ncols=11)
    for protocol, style in [
        ("cued", {"color": BLUE, "marker": "o"}),
        ("random", {"color": ORANGE, "marker": "s"}),
    ]:
        middles = rows(transitions, protocol=protocol)
        summary.errorbar(
            middles["asymmetry"],
            middles["half_load"],
            middles["half_load_error"],
            label=protocol,
            markersize=2.8,
            **style,
        )
    summary.set(xlabel=ASYMMETRY, ylabel="middle of the transition, in maps", ylim=(0, None))
    summary.legend(loc="lower right")
    letter(summary, "c")
    return figure

"""Our figure: how the transition and the weights of Fig 1 move with N."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.cohen.plot.labels import LOAD, stating
from attractor_atlas.drawing.panels import guide, letter, log_ticks
from attractor_atlas.drawing.style import (
    BLACK,
    GREY,
    RED,
    TWO_COLUMNS,
    distinct_colour,
    graded_colours,
    new_figure,
)
from attractor_atlas.pipeline.selection import rows


def run(by_size: pd.DataFrame, convergence: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.1)
    a, b, c, d = figure.subplots(1, 4)
    for axes, system, place in [(a, "usual", "lower left"), (b, "marginal", "upper right")]:
        groups = rows(by_size, system=system).groupby("neurons")
        for (neurons, curve), colour in zip(groups, graded_colours(len(groups)), strict=True):
            _draw_share(axes, curve, colour, f"{neurons}")
        axes.set_title(stating(exponent=curve["exponent"].iloc[0]))
        axes.legend(title="$N$", loc=place, handlelength=1)
    neurons = rows(by_size, system="mixed")["neurons"].iloc[0]
    for system, colour, label in [
        ("usual", BLACK, "one CV"),
        ("control", GREY, "larger $W$"),
        ("mixed", RED, "mixed CVs"),
    ]:
        _draw_share(c, rows(by_size, system=system, neurons=neurons), colour, label)
    c.set_title(stating(neurons=neurons))
    c.legend(loc="lower left", handlelength=1)
    for at, (variation, curve) in enumerate(convergence.groupby("variation")):
        points = curve["neurons"], curve["row_norm"], curve["row_norm_error"]
        d.errorbar(*points, fmt="o-", color=distinct_colour(at), markersize=2.5, label=f"{variation:g}")
    guide(d, y=1)
    log_ticks(d, "x", convergence["neurons"].unique())
    d.set(xlabel="neurons $N$", ylabel="row norm / Eq 6", title=stating(load=0.5))
    d.legend(title="CV", loc="upper right", handlelength=1)
    for axes, text in zip([a, b, c, d], "abcd", strict=True):
        letter(axes, text)
    return figure


def _draw_share(axes: Axes, curve: pd.DataFrame, colour: str, label: str) -> None:
    mean, error = curve["stable"], curve["stable_error"].fillna(0)
    axes.fill_between(curve["load"], mean - error, mean + error, color=colour, alpha=0.2, linewidth=0)
    axes.plot(curve["load"], mean, color=colour, label=label)
    axes.set(xlabel=LOAD, ylabel="fraction stable", ylim=(-0.04, 1.04), yticks=[0, 0.5, 1])
    axes.set_xlim(0, curve["load"].max())

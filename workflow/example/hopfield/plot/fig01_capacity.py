"""Draws the analysis's tables, and computes nothing."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import BLUE, GREY, ONE_COLUMN, ORANGE, new_figure


def run(curve: pd.DataFrame) -> Figure:
    stored, unstored = curve[curve["is_stored"]], curve[~curve["is_stored"]]
    figure = new_figure(ONE_COLUMN, 2.4)
    axes = figure.subplots()
    axes.plot(stored["memories"], stored["close"], "s-", color=ORANGE, label="fewer than 5 errors")
    axes.plot(stored["memories"], stored["exact"], "o-", color=BLUE, label="no error")
    axes.plot(unstored["memories"], unstored["exact"], "x:", color=GREY, label="not stored, no error")
    axes.set(xlabel="memories, $n$", ylabel="share recalled", xticks=stored["memories"])
    axes.legend(loc="center left")
    return figure

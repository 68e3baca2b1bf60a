"""What the plots of mutual information share."""

import math

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import guide
from attractor_atlas.drawing.style import BLUE, GREY, SMALL, new_figure

INFORMATION_LABEL = "mutual information (bits)"
_CHANCE_DISTANCE = math.sqrt(0.5 / math.pi)  # a disc of this radius holds half the torus


def sweep_figure(distances: pd.DataFrame, coordinate: str) -> tuple[Figure, Axes, Axes]:
    """Empty axes for the information, over a strip that shows how far bumps end from their sites."""
    figure = new_figure(4.4, 4.1)
    main, strip = figure.subplots(2, sharex=True, height_ratios=[3, 1.15])
    main.set_ylabel(INFORMATION_LABEL)
    swept = distances[coordinate]
    strip.fill_between(swept, distances["lower"], distances["upper"], color=BLUE, alpha=0.18, linewidth=0)
    strip.plot(swept, distances["median"], "o-", color=BLUE, markersize=2.5)
    guide(strip, y=_CHANCE_DISTANCE)
    strip.text(
        0.5,
        _CHANCE_DISTANCE + 0.015,
        "chance",
        transform=strip.get_yaxis_transform(),
        color=GREY,
        size=SMALL,
        ha="center",
    )
    strip.set(ylim=(0, 0.56), ylabel="site to bump ($L$)")
    strip.set_title(
        "our addition: how far the bump ends from the site (median, quartiles)", loc="left", size=SMALL
    )
    figure.align_ylabels()
    return figure, main, strip

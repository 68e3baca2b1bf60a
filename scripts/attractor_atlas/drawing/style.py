"""The one style of every figure."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from typing import Any

import matplotlib as mpl
import matplotlib.style
import numpy as np
from cycler import cycler
from matplotlib.figure import Figure

ONE_COLUMN, TWO_COLUMNS = 3.5, 7.2  # inches
DPI = 220

# Okabe and Ito's colour-blind-safe palette.
BLUE, ORANGE, GREEN, RED = "#0072B2", "#E69F00", "#009E73", "#D55E00"
PURPLE, SKY, YELLOW = "#CC79A7", "#56B4E9", "#F0E442"
BLACK, GREY, LIGHT_GREY = "#1A1A1A", "#808080", "#DDDDDD"
PALETTE = (BLUE, ORANGE, GREEN, RED, PURPLE, SKY, BLACK, GREY)

SEQUENTIAL, DIVERGING, CYCLIC = "viridis", "RdBu_r", "twilight"
SMALL = 6.5  # points, for insets and notes

HOUSE_STYLE: dict[Any, Any] = {
    "font.size": 7.5,
    "axes.titlesize": 7.5,
    "axes.titlepad": 4,
    "axes.titley": 1,  # or every draw measures each axis again to place its title
    "axes.labelpad": 2.5,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.prop_cycle": cycler(color=PALETTE),
    "figure.titlesize": 8,
    "figure.labelsize": 7.5,
    "image.cmap": SEQUENTIAL,
    "image.interpolation": "nearest",
    "image.origin": "lower",
    "legend.fontsize": SMALL,
    "legend.title_fontsize": SMALL,
    "legend.frameon": False,
    "legend.handlelength": 1.6,
    "legend.handletextpad": 0.5,
    "legend.labelspacing": 0.3,
    "legend.columnspacing": 1.2,
    "legend.borderaxespad": 0.3,
    "lines.linewidth": 1.1,
    "lines.markersize": 3.5,
    "lines.markeredgewidth": 0.7,
    "patch.linewidth": 0.7,
    "grid.linewidth": 0.4,
    "grid.color": LIGHT_GREY,
    "errorbar.capsize": 1.5,
    "pdf.fonttype": 42,
    "svg.fonttype": "none",  # text stays text
    "svg.hashsalt": "attractor-atlas",  # or its ids are random
    "savefig.dpi": DPI,
    **{f"{axis}tick.labelsize": SMALL for axis in "xy"},
    **{f"{axis}tick.major.{key}": value for axis in "xy" for key, value in [("size", 2.5), ("width", 0.6)]},
    **{f"{axis}tick.minor.{key}": value for axis in "xy" for key, value in [("size", 1.4), ("width", 0.4)]},
    **{f"{axis}tick.major.pad": 2 for axis in "xy"},
}


def house_style(changes: Mapping[str, Any] | None = None) -> AbstractContextManager[None]:
    """Within it matplotlib has our settings, whatever matplotlibrc says. Every plot step runs in it."""
    return matplotlib.style.context(["default", HOUSE_STYLE, dict(changes or {})])


def new_figure(width: float, height: float) -> Figure:
    """An empty figure of this size in inches. Outside a plot step, draw it within `house_style()`."""
    return Figure((width, height), layout="constrained")


def distinct_colour(index: int) -> str:
    """The palette's colours in turn, for curves with no order."""
    return PALETTE[index % len(PALETTE)]


def graded_colours(count: int) -> list[Any]:
    """Colours from dark to light, for curves that an ordered parameter tells apart."""
    shades = mpl.colormaps[mpl.rcParams["image.cmap"]](np.linspace(0.0, 0.85, count))
    return [tuple(colour) for colour in shades]

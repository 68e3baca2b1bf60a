"""What the plots of the sweeps share."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

from attractor_atlas.drawing.panels import key
from attractor_atlas.drawing.style import GREY

INFORMATION_LABEL = "mutual information (bits)"


def is_silent(curve: pd.DataFrame) -> pd.Series:
    """Whether most trials of each point leave no active neuron."""
    return curve["share_without_bump"] > 0.5


def draw_curve(axes: Axes, curve: pd.DataFrame, coordinate: str, **style: Any) -> None:
    """The information, with open markers at the silent points."""
    axes.plot(curve[coordinate], curve["bits"], **style)
    silent = curve[is_silent(curve)]
    style |= {"label": None, "linestyle": "", "markerfacecolor": "white"}
    axes.plot(silent[coordinate], silent["bits"], **style)


def silent_key() -> Line2D:
    """The legend's entry for the open markers."""
    label = "open: most trials leave no active neuron"
    return key(label, color=GREY, marker="o", markerfacecolor="white", linestyle="")


def radius_axis(axes: Axes) -> None:
    """The logarithmic axis of the patch radius."""
    axes.set(xscale="log", xlabel=r"radius of the input patch $\rho/\lambda$")
    axes.xaxis.set(
        major_locator=LogLocator(subs=(1, 2, 5)),
        major_formatter=FormatStrFormatter("%g"),
        minor_formatter=NullFormatter(),
    )

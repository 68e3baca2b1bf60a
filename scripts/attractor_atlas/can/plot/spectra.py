"""Drawing a Jacobian's spectrum."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patches import Ellipse

from attractor_atlas.can.plot.notes import missing
from attractor_atlas.drawing.panels import guide
from attractor_atlas.drawing.style import BLACK, BLUE, GREEN, SMALL


def draw_spectrum(axes: Axes, bulk: pd.DataFrame, zeros: int, settled: bool, size: float = 2) -> None:
    """The non-zero eigenvalues as dots, and the zeros as a ringed dot with their number."""
    guide(axes, x=0)
    axes.plot(bulk["real"], bulk["imag"], ".", color=BLACK, markersize=size, markeredgewidth=0)
    if bulk.empty:
        missing(axes, "no bulk: every\nunit is frozen", height=0.25)
    if not settled:
        missing(axes, "not at rest", height=0.05)
    if zeros:
        axes.plot(0, 0, ".", color=BLACK, markersize=3)
        axes.plot(0, 0, "o", color=BLUE, markerfacecolor="none", markersize=8, markeredgewidth=1.2)
        axes.annotate(f"×{zeros:g}", (0, 0), (2, 6), textcoords="offset points", color=BLUE, size=SMALL)
    axes.set(xlabel=r"Re $\lambda$", ylabel=r"Im $\lambda$", aspect="equal")


def draw_edge(axes: Axes, half_width: float, half_height: float, **style: Any) -> None:
    """A predicted edge of the bulk, round −1."""
    style = {"color": GREEN, "linewidth": 1.2, **style}
    axes.add_patch(Ellipse((-1, 0), 2 * half_width, 2 * half_height, fill=False, **style))

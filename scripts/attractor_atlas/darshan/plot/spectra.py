"""The complex plane of the stability matrix."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patches import Circle

from attractor_atlas.drawing.style import BLACK, LIGHT_GREY, PURPLE


def complex_plane(axes: Axes, radius: float, left: float, right: float, height: float) -> None:
    """Axes with the circle of the bulk, and the unstable half plane shaded."""
    axes.axvspan(0, right, color=LIGHT_GREY, linewidth=0, zorder=0)
    axes.add_patch(Circle((-1, 0), radius, fill=False, color=PURPLE, linewidth=1.2, zorder=3))
    axes.set(xlim=(left, right), ylim=(-height, height), aspect="equal")
    axes.set(xlabel=r"Re $\lambda$", ylabel=r"Im $\lambda$")
    axes.locator_params(nbins=5)


def eigenvalue_dots(axes: Axes, spectrum: pd.DataFrame, radius: float) -> None:
    """Small dots for the bulk, and larger ones for what lies clear of it."""
    outside = np.hypot(spectrum["real"] + 1, spectrum["imag"]) > 1.1 * radius
    for table, size in [(spectrum[~outside], 1.0), (spectrum[outside], 4.0)]:
        axes.plot(
            table["real"],
            table["imag"],
            ".",
            color=BLACK,
            markersize=size,
            markeredgewidth=0.2,
            rasterized=size < 2,
            zorder=2 if size < 2 else 6,
        )

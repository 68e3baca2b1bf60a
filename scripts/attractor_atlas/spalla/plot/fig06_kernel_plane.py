"""Fig 6: speed, peak and skewness over the strength and width of the antisymmetric kernel."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.colors import CenteredNorm
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import letter, log_ticks
from attractor_atlas.drawing.style import DIVERGING, TWO_COLUMNS, new_figure
from attractor_atlas.spalla.plot.panels import ASYMMETRY

_TITLES = {"speed": r"speed $\Delta x$ per step", "peak": r"peak rate $V_{\max}$", "skewness": "skewness"}


def run(plane: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.2)
    row = figure.subplots(1, 3, sharey=True)
    asymmetries, widths = np.unique(plane["asymmetry"]), np.unique(plane["width"])
    x = np.append(asymmetries, 2 * asymmetries[-1] - asymmetries[-2]) - (asymmetries[1] - asymmetries[0]) / 2
    y = np.append(widths, widths[-1] ** 2 / widths[-2]) / np.sqrt(widths[1] / widths[0])
    for axes, name, (column, title) in zip(row, "abc", _TITLES.items(), strict=True):
        values = plane.pivot(index="width", columns="asymmetry", values=column)
        style: dict[str, Any] = {"cmap": DIVERGING, "norm": CenteredNorm()} if column == "skewness" else {}
        figure.colorbar(axes.pcolormesh(x, y, values, rasterized=True, **style), pad=0.03)
        axes.set(xlabel=ASYMMETRY, title=title)
        log_ticks(axes, "y", [float(f"{width:.2g}") for width in np.geomspace(widths[0], widths[-1], 5)])
        letter(axes, name, left=10)
    row[0].set_ylabel(r"kernel width $\xi$")
    return figure

"""Fig 6: speed, peak and skewness over the strength and width of the antisymmetric kernel."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.colors import CenteredNorm
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import key, letter, log_ticks
from attractor_atlas.drawing.style import BLACK, DIVERGING, TWO_COLUMNS, new_figure
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.spalla.plot.panels import ASYMMETRY

_TITLES = {"speed": r"speed $\Delta x$ per step", "peak": r"peak rate $V_{\max}$", "skewness": "skewness"}
_UNSTEADY: dict[str, Any] = {
    "color": BLACK,
    "marker": "X",
    "markersize": 5,
    "markerfacecolor": "white",
    "markeredgewidth": 0.5,
    "linestyle": "",
}


def run(plane: pd.DataFrame, wide_plane: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.4)
    wide, near = figure.subplots(2, 3, sharey="row")
    _row(wide, "abc", wide_plane, np.exp(_edges(np.log(wide_plane["asymmetry"]))))
    _row(near, "def", plane, _edges(plane["asymmetry"]))
    unsteady = wide_plane[~wide_plane["is_steady"]]
    for axes in wide:
        log_ticks(axes, "x", _ticks(wide_plane["asymmetry"]))
        axes.plot(unsteady["asymmetry"], unsteady["width"], **_UNSTEADY)
    for axes in near:
        axes.set_title(f"detail: {axes.get_title()}")
    if len(unsteady):
        meaning = key("the speed or the peak wavers from step to step", **_UNSTEADY)
        figure.legend(handles=[meaning], loc="outside upper center")
    return figure


def _row(row: Array, names: str, plane: pd.DataFrame, x: Array) -> None:
    y = np.exp(_edges(np.log(plane["width"])))
    for axes, name, (column, title) in zip(row, names, _TITLES.items(), strict=True):
        values = plane.pivot(index="width", columns="asymmetry", values=column)
        style: dict[str, Any] = {"cmap": DIVERGING, "norm": CenteredNorm()} if column == "skewness" else {}
        axes.figure.colorbar(axes.pcolormesh(x, y, values, rasterized=True, **style), pad=0.03)
        axes.set(xlabel=ASYMMETRY, title=title)
        log_ticks(axes, "y", _ticks(plane["width"]))
        letter(axes, name, left=10)
    row[0].set_ylabel(r"kernel width $\xi$")


def _edges(values: pd.Series) -> Array:
    """Of the cells of an even grid."""
    grid = np.unique(values)
    return np.append(grid, 2 * grid[-1] - grid[-2]) - (grid[1] - grid[0]) / 2


def _ticks(values: pd.Series) -> list[float]:
    return [float(f"{tick:.2g}") for tick in np.geomspace(values.min(), values.max(), 5)]

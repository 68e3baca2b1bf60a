"""Fig 9: the approximation of Eq 30 over asymmetry and map sparsity."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import BLACK, SEQUENTIAL, new_figure
from attractor_atlas.spalla.plot.panels import ASYMMETRY, CAPACITY


def run(symmetric: pd.DataFrame, surface: pd.DataFrame) -> Figure:
    figure = new_figure(4.6, 3.5)
    axes: Any = figure.add_subplot(projection="3d", computed_zorder=False)
    values = surface.pivot(index="length", columns="asymmetry", values="approximation")
    asymmetry, sparsity = np.meshgrid(values.columns, -np.log10(values.index))
    style = {"cmap": SEQUENTIAL, "edgecolor": "white", "linewidth": 0.3, "vmin": 0}
    drawn = axes.plot_surface(asymmetry, sparsity, values.to_numpy(), **style)
    solved = 0 * symmetric["length"], -np.log10(symmetric["length"]), symmetric["capacity"]
    axes.plot(*solved, "o-", color=BLACK, markersize=3, zorder=5, label=r"solved at $\gamma = 0$")
    axes.view_init(elev=22, azim=-52)
    axes.set_box_aspect((1, 1, 0.75), zoom=0.95)
    axes.set(
        xlabel=ASYMMETRY, ylabel=r"$\log_{10}(1/L)$", zlabel=CAPACITY, zlim=(0, symmetric["capacity"].max())
    )
    axes.tick_params(pad=-1)
    for axis in (axes.xaxis, axes.yaxis, axes.zaxis):
        axis.labelpad = -1
        axis.set_pane_color("white")
        axis.get_major_locator().set_params(nbins=4)
    axes.legend(loc="upper left")
    label = r"approximation of Eq 30, $\alpha_c(L, 0)\,/\,(1 + \gamma^2)$"
    figure.colorbar(drawn, label=label, shrink=0.65, pad=0.1)
    return figure

"""Fig 9: the diluted capacity over asymmetry and map sparsity, by Eq 30 and solved."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import letter
from attractor_atlas.drawing.style import BLUE, SEQUENTIAL, TWO_COLUMNS, new_figure
from attractor_atlas.spalla.plot.panels import ASYMMETRY, AUTHORS, CAPACITY, note

_SPARSITY = r"$\log_{10}(1/L)$"


def run(symmetric: pd.DataFrame, surface: pd.DataFrame, authors: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.55)
    blocks = figure.subfigures(1, 3, width_ratios=[1, 1, 0.86], squeeze=False)[0]
    approximation, solved = (
        surface.pivot(index="length", columns="asymmetry", values=column)
        for column in ("approximation", "solved")
    )
    hill = blocks[0].add_subplot(projection="3d")
    _surface(hill, approximation, symmetric["capacity"].max())
    hill.set_title(r"capacity by Eq 30, $\alpha_c(L, 0)\,/\,(1 + \gamma^2)$")
    letter(hill, "a", left=0)
    _ratios(blocks[1].subplots(), solved / approximation)
    _edge(blocks[2].subplots(), symmetric, authors)
    return figure


def _ratios(axes: Axes, ratios: pd.DataFrame) -> None:
    cells = axes.pcolormesh(ratios.columns, -np.log10(ratios.index), ratios, rasterized=True)
    axes.figure.colorbar(cells, pad=0.03)
    if missing := ratios.isna().any().sum():
        note(axes, rf"no solution found at {missing} of {ratios.shape[1]} values of $\gamma$")
    axes.set(xlabel=ASYMMETRY, ylabel=_SPARSITY, title="added: solved$\\,/\\,$Eq 30")
    letter(axes, "b", left=30)


def _surface(axes: Any, values: pd.DataFrame, top: float) -> None:
    asymmetry, sparsity = np.meshgrid(values.columns, -np.log10(values.index))
    style = {"cmap": SEQUENTIAL, "edgecolor": "white", "linewidth": 0.3, "vmin": 0, "vmax": top}
    axes.plot_surface(asymmetry, sparsity, values.to_numpy(), **style)
    axes.view_init(elev=20, azim=-48)
    axes.set_box_aspect((1, 1, 0.9), zoom=0.95)
    axes.set(xlabel=ASYMMETRY, ylabel=_SPARSITY, zlim=(0, top))
    axes.set_xlim(asymmetry.min(), asymmetry.max())
    axes.tick_params(pad=-2)
    axes.tick_params("z", pad=1)
    axes.yaxis.get_major_locator().set_params(prune="lower")  # it would touch the last tick of γ
    for axis in (axes.xaxis, axes.yaxis, axes.zaxis):
        axis.labelpad = -4
        axis.set_pane_color("white")
        axis.get_major_locator().set_params(nbins=4, steps=[1, 2, 5, 10])


def _edge(axes: Axes, symmetric: pd.DataFrame, authors: pd.DataFrame) -> None:
    sparsity = -np.log10(symmetric["length"])
    axes.plot(-np.log10(authors["length"]), authors["capacity"], **AUTHORS)
    axes.plot(sparsity, symmetric["capacity"], color=BLUE, label="solved here")
    axes.set(
        xlabel=_SPARSITY,
        ylabel=CAPACITY,
        title=r"added: the edge at $\gamma = 0$",
        ylim=(0, 1.2 * axes.get_ylim()[1]),
    )
    axes.legend(loc="upper left")
    letter(axes, "c", left=30)

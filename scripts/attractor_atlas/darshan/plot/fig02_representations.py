"""Fig 2: the representation of a ring and of an ellipse."""

from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.darshan.plot import panels
from attractor_atlas.drawing.panels import band_rows, letter
from attractor_atlas.drawing.style import BLACK, DIVERGING, GREY, TWO_COLUMNS, new_figure
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.selection import rows

_CURVES = {"ring": (BLACK, "BCD"), "ellipse": (GREY, "EFG")}


def run(
    population: pd.DataFrame,
    manifolds: pd.DataFrame,
    tuning: pd.DataFrame,
    preferences: pd.DataFrame,
    correlations: pd.DataFrame,
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 5.6)
    top, *bands = band_rows(figure, [0.62, 1, 1])
    rates = top.subplots()
    for band, (curve, (color, letters)) in zip(bands, _CURVES.items(), strict=True):
        rates.plot(
            *panels.periodic(rows(population, curve=curve), "rate"), color=color, label=curve, linewidth=1.4
        )
        grid = band.subplot_mosaic(
            [["loop", "tuning", "matrix"], ["loop", "preferred", "matrix"]], height_ratios=[1.5, 1]
        )
        _loop(
            grid["loop"],
            rows(manifolds, curve=curve),
            np.abs(manifolds[panels.COMPONENTS[:2]]).max(axis=None),
        )
        grid["loop"].set_title(curve)
        panels.tuning_curves(grid["tuning"], rows(tuning, curve=curve))
        grid["tuning"].set(xlabel="", xticklabels=[])
        _preferred(grid["preferred"], rows(preferences, curve=curve), color)
        _matrix(grid["matrix"], rows(correlations, curve=curve), correlations["correlation"].abs().max())
        for name, text in zip(("loop", "tuning", "matrix"), letters, strict=True):
            letter(grid[name], text, alone=partial(grid[name].set_title, curve))
    panels.angle_axis(rates, "x")
    rates.set_ylabel("normalised\npopulation rate")
    rates.legend(loc="center left", bbox_to_anchor=(1, 0.5))
    letter(rates, "A", left=36)
    return figure


def _loop(axes: Axes, manifold: pd.DataFrame, largest: float) -> None:
    panels.angle_loop(axes, manifold[panels.COMPONENTS[:2]].to_numpy(), manifold["angle"])
    panels.plane(axes, 1.15 * largest)
    axes.set(xlabel="PC 1", ylabel="PC 2")
    panels.angle_bar(axes)


def _preferred(axes: Axes, preferences: pd.DataFrame, color: str) -> None:
    edges = np.linspace(-np.pi, np.pi, 25).tolist()
    axes.hist(wrap(preferences["angle"]), edges, density=True, color=color, rwidth=0.88)
    panels.angle_axis(axes, "x", r"$\psi$, preferred direction (rad)")
    axes.set_ylabel("density")


def _matrix(axes: Axes, correlations: pd.DataFrame, largest: float) -> None:
    wrapped = correlations.assign(
        angle=wrap(correlations["angle"]), other_angle=wrap(correlations["other_angle"])
    )
    matrix = wrapped.pivot(index="other_angle", columns="angle", values="correlation")
    angles = np.append(matrix.index, matrix.index[0] + 2 * np.pi)
    values = np.pad(matrix.to_numpy(), (0, 1), mode="wrap")
    mesh = axes.pcolormesh(
        angles, angles, values, cmap=DIVERGING, vmin=-largest, vmax=largest, rasterized=True
    )
    panels.angle_axis(axes, "x")
    panels.angle_axis(axes, "y", r"$\psi'$ (rad)")
    axes.set_aspect("equal")
    bar = axes.figure.colorbar(mesh, cax=axes.inset_axes((1.05, 0, 0.05, 1)), label=r"$C(\psi, \psi')$")
    bar.outline.set_linewidth(0.4)

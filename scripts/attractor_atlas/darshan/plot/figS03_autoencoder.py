"""Fig S3: the recurrent autoencoder."""

from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import QuadMesh
from matplotlib.figure import Figure

from attractor_atlas.darshan.plot import cartoons, panels
from attractor_atlas.drawing.panels import band_rows, guide, key, letter
from attractor_atlas.drawing.schematics import arrow
from attractor_atlas.drawing.style import BLACK, GREY, RED, SMALL, TWO_COLUMNS, distinct_colour, new_figure
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.selection import rows

_DARKEST = -2.5  # log10 of the error; the grid does not resolve the valley below it


def run(cue: pd.DataFrame, maps: pd.DataFrame, errors: pd.DataFrame, runs: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.9)
    top, *bands = band_rows(figure, [1, 1, 1])
    sketch, principle = top.subplots(1, 2, width_ratios=[1.7, 1])
    cartoons.autoencoder(sketch)
    _principle(principle)
    letter(sketch, "A", left=0)
    letter(principle, "B", left=16)
    for band, letters, (strength, table) in zip(bands, ["CDE", "FGH"], maps.groupby("strength"), strict=True):
        loop, bare, flow, error, traces = band.subplots(1, 5, width_ratios=[0.75, 1.15, 1.15, 0.85, 0.85])
        its_runs = rows(runs, strength=strength)
        cartoons.closed_loop(loop, has_input=strength > 0)
        _map(bare, table)
        bar = band.colorbar(_map(flow, table), cax=flow.inset_axes((1.05, 0, 0.06, 1)), extend="min")
        bar.outline.set_linewidth(0.4)
        bare.set_title(r"$\log_{10} |\hat{\mathbf{z}} - \mathbf{z}|$")
        flow.set(ylabel="", yticklabels=[], title="with trajectories")
        for index, path in its_runs.groupby("run"):
            style = {"color": distinct_colour(index), "marker": "o", "markeredgecolor": "white", "zorder": 3}
            flow.plot(path["z_1"], path["z_2"], markevery=[-1], markersize=4, linewidth=1.2, **style)
        panels.error_curve(error, rows(errors, strength=strength))
        panels.angle_traces(traces, its_runs)
        traces.set_title(rf"$\epsilon = {strength:g}$")
        if strength:
            angle = float(wrap(cue["angle"].iloc[0]))
            error.axvline(angle, color=GREY, linestyle="--", linewidth=0.7)
            traces.axhline(angle, color=GREY, linestyle="--", linewidth=0.7)
        letter(loop, letters[0], 0)
        letter(
            bare, letters[1], 24, alone=partial(flow.set_title, rf"trajectories, $\epsilon = {strength:g}$")
        )
        keys = [key("input", color=GREY, linestyle="--", linewidth=0.7)] if strength else []
        letter(error, letters[2], 28, legend=keys)
    return figure


def _principle(axes: Axes) -> None:
    """A made-up error, whose falling zeros attract."""
    angles = np.linspace(-np.pi, np.pi, 200)
    guide(axes, y=0)
    axes.plot(angles, np.sin(2 * angles), color=BLACK)
    stable = key(r"stable, $\Delta' < 0$", color=RED, marker="o", markersize=5, linestyle="")
    unstable = key("unstable", marker="o", markerfacecolor="white", markersize=5, linestyle="")
    axes.plot([-np.pi / 2, np.pi / 2], [0, 0], "o", color=RED, markersize=5)
    axes.plot([0], [0], "o", color=BLACK, markerfacecolor="white", markersize=5)
    for point in (-np.pi / 2, np.pi / 2):
        for side in (-1, 1):
            arrow(axes, (point + side * 1.1, 0), (point + side * 0.35, 0), RED)
    panels.angle_axis(axes, "x")
    axes.set(yticks=[0], ylim=(-1.15, 1.7), ylabel=r"$\Delta = \hat\psi - \psi$")
    axes.legend(handles=[stable, unstable], loc="upper center", ncols=2, fontsize=SMALL)


def _map(axes: Axes, table: pd.DataFrame) -> QuadMesh:
    grid = table.pivot(index="z_2", columns="z_1", values="distance")
    logarithms = np.log10(np.maximum(grid.to_numpy(), 10 ** (_DARKEST - 1)))
    mesh = axes.pcolormesh(
        grid.columns, grid.index, logarithms, cmap="gray", vmin=_DARKEST, vmax=0, rasterized=True
    )
    panels.plane(axes, np.ptp(grid.columns) / 2)
    return mesh

"""Fig 4: continuity emerges from a few trained points."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.patches import Circle

from attractor_atlas.darshan.plot import panels
from attractor_atlas.drawing.panels import band_rows, guide, key, letter, panel_name
from attractor_atlas.drawing.style import (
    BLACK,
    BLUE,
    GREY,
    LIGHT_GREY,
    ORANGE,
    TWO_COLUMNS,
    distinct_colour,
    new_figure,
)
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.selection import rows

_OPEN: dict[str, Any] = {"marker": "o", "markerfacecolor": "white", "linestyle": ""}
_REPELS: dict[str, Any] = {"marker": "P", "markersize": 5.5, "markeredgewidth": 0, "linestyle": ""}
_FLOOR = 1e-5  # of panel F, as in the authors' code
_DODGE = 0.25  # in M, between the triangles of neighbouring g


def run(
    sparse_errors: pd.DataFrame,
    approaches: pd.DataFrame,
    drifts: pd.DataFrame,
    targets: pd.DataFrame,
    errors: pd.DataFrame,
    runs: pd.DataFrame,
    spectra: pd.DataFrame,
    eigenvalues: pd.DataFrame,
    theory: pd.DataFrame,
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 6.7)
    upper, lower = band_rows(figure, [1.35, 1])
    levels = list(errors.groupby("heterogeneity"))
    widths = [0.68] + [1] * len(levels)
    sparse, *blocks = upper.subfigures(1, len(widths), squeeze=False, width_ratios=widths).flat
    plane, error = sparse.subplots(2, 1, height_ratios=[1.3, 1])
    _sparse_plane(plane, approaches, drifts, targets)
    panels.error_curve(error, sparse_errors)
    error.plot(wrap(targets["angle"]), np.zeros(len(targets)), color=BLACK, clip_on=False, **_OPEN)
    letter(plane, "A")
    for index, (block, (level, table)) in enumerate(zip(blocks, levels, strict=True)):
        _sampling(block, table, rows(runs, heterogeneity=level), _level_colour(index), panel_name(index + 1))

    variance, by_level, by_count = lower.subplots(
        1, 3, width_ratios=[1, 1, 1.25], gridspec_kw={"wspace": 0.06}
    )
    _variance(variance, spectra)
    _against_heterogeneity(by_level, eigenvalues[eigenvalues["against_heterogeneity"]], theory)
    _against_samples(by_count, eigenvalues[eigenvalues["against_samples"]])
    handles = [
        key("Eq 76"),
        key(r"mean $\Lambda_\psi$ ± SEM", **_OPEN),
        key("a positive mean, which repels", **_REPELS),
        key("below the axis", marker="v", markersize=3, linestyle=""),
    ]
    lower.legend(handles=handles, loc="outside upper right", ncols=4)
    for index, (axes, keys) in enumerate([(variance, []), (by_level, handles[:2]), (by_count, handles)]):
        letter(axes, panel_name(len(levels) + 1 + index), left=32, legend=keys)
    return figure


def _level_colour(index: int) -> str:
    return (ORANGE, BLUE)[index] if index < 2 else distinct_colour(index)


def _sparse_plane(axes: Axes, approaches: pd.DataFrame, drifts: pd.DataFrame, targets: pd.DataFrame) -> None:
    radius = np.hypot(targets["z_1"], targets["z_2"]).mean()
    axes.add_patch(Circle((0, 0), radius, fill=False, color=LIGHT_GREY, linewidth=1))
    for index, approach in approaches.groupby("run"):
        color, angles = distinct_colour(index), rows(drifts, run=index)["angle"]
        axes.plot(approach["z_1"], approach["z_2"], color=color, marker=".", markevery=[0], linewidth=0.9)
        axes.plot(radius * np.cos(angles), radius * np.sin(angles), color=color, linewidth=2)
        axes.plot(
            radius * np.cos(angles.tail(1)), radius * np.sin(angles.tail(1)), "o", color=color, zorder=4
        )
    axes.scatter(targets["z_1"], targets["z_2"], s=42, facecolors="none", edgecolors=BLACK, zorder=5)
    panels.plane(axes, panels.reach_of(approaches, targets))
    axes.set_title(f"$M = {len(targets)}$ trained points (○)")


def _sampling(block: SubFigure, errors: pd.DataFrame, runs: pd.DataFrame, color: str, name: str) -> None:
    counts = errors["samples"].unique()
    grid = block.subplots(len(counts), 2, squeeze=False, sharex="col")
    for (left, right), count in zip(grid, counts, strict=True):
        panels.error_curve(left, rows(errors, samples=count), color)
        panels.angle_traces(right, rows(runs, samples=count), color, linewidth=0.6)
        right.set(title=f"$M = {count}$", ylabel=r"$\psi$")
        left.set_ylabel(r"$\Delta$")
    for axes in grid[:-1].flat:
        axes.set_xlabel("")
    block.suptitle(f"$g = {errors['heterogeneity'].iloc[0]:g}$")
    letter(grid[0, 0], name, up=14)


def _variance(axes: Axes, spectra: pd.DataFrame) -> None:
    handles = []
    for index, (level, table) in enumerate(spectra.groupby("heterogeneity")):
        color, resolved = _level_colour(index), table[table["theory"] > 0]
        axes.plot(table["component"], table["mean"], color=color, markersize=4.5, **_OPEN)
        axes.plot(resolved["component"], resolved["theory"], "x", color=color, markersize=3)
        handles.append(key(f"$g = {level:g}$", color=color, linewidth=3))
    handles += [key("simulation", color=GREY, **_OPEN), key("Eq 45", color=GREY, marker="x", linestyle="")]
    axes.set(yscale="log", xlabel="principal component", ylabel="variance explained")
    axes.locator_params(axis="x", integer=True, nbins=5)
    axes.legend(handles=handles, loc="lower left")


def _against_heterogeneity(axes: Axes, eigenvalues: pd.DataFrame, theory: pd.DataFrame) -> None:
    guide(axes, y=0)
    for index, (count, table) in enumerate(eigenvalues.groupby("samples")):
        color, curve = distinct_colour(index + 2), rows(theory, samples=count)
        axes.plot(curve["heterogeneity"], curve["eigenvalue"], color=color, label=f"$M = {count}$")
        errors = table["standard_error"].fillna(0)
        axes.errorbar(table["heterogeneity"], table["mean"], errors, color=color, linewidth=0.7, **_OPEN)
    axes.set(xlabel="heterogeneity $g$", ylabel=r"$\Lambda_\psi$")
    if len(eigenvalues):
        axes.legend(loc="lower left")


def _against_samples(axes: Axes, eigenvalues: pd.DataFrame) -> None:
    levels = list(eigenvalues.groupby("heterogeneity"))
    for index, (level, table) in enumerate(levels):
        size, error = table["mean"].abs(), table["standard_error"].fillna(0)
        color, repels = distinct_colour(index), table["mean"] > 0
        counts = table["samples"]
        predicted = table["theory"].abs()
        axes.plot(table["samples"], predicted.where(predicted > 0), color=color, label=f"$g = {level:g}$")
        # A mean within its error of zero has no lower end on this axis.
        bars = [error.where(error < size, 0), error]
        axes.errorbar(counts, size, bars, fmt="none", color=color, linewidth=0.7, capsize=0)
        axes.plot(counts[~repels], size[~repels], color=color, **_OPEN)
        axes.plot(counts[repels], size[repels], color=color, **_REPELS)
        if len(below := counts[size < _FLOOR] + _DODGE * (index - 1)):
            axes.plot(below, np.full(len(below), _FLOOR), "v", color=color, markersize=3, clip_on=False)
    axes.set(yscale="log", xlabel="trained points $M$", ylabel=r"$|\Lambda_\psi|$")
    axes.set_ylim(_FLOOR, max(0.1, 3 * eigenvalues["mean"].abs().max()))
    axes.locator_params(axis="x", integer=True)
    if levels:
        axes.legend(loc="upper right", ncols=2, handlelength=1, columnspacing=0.6)

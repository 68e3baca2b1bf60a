"""Fig 3: phase diagrams of the critical load for stability."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.patheffects import withStroke

from attractor_atlas.cohen.plot.labels import AXES, BEST_LOAD, CRITICAL_LOAD, EIGENVALUES, SYMBOLS, stating
from attractor_atlas.drawing.panels import letter, split
from attractor_atlas.drawing.style import TWO_COLUMNS, graded_colours, new_figure
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.selection import rows

_CONTOURS = {
    "bulk": r"forbidden by the bulk, $\alpha_\mathrm{S}^\mathrm{bulk}=0$",
    "average": r"by $\lambda_\mathrm{ave}>0$",
    "memory": r"by $\lambda_\mathrm{mem}>0$, which counts only where $\tau_\mathrm{mem}>0.95$",
}
_HATCHES = {"bulk": "///", "average": "---", "memory": 3 * "\\"}


def run(maps: pd.DataFrame, terms: pd.DataFrame, best: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 6.3)
    bands = figure.add_gridspec(2, 1, height_ratios=[2.25, 1], hspace=0.05)
    grid = split(bands[0], 2, 3)
    darkest = max(maps["critical_load"].max(), 0.01)
    handles = [
        Patch(label=label, fill=False, edgecolor=EIGENVALUES[name][1], hatch=_HATCHES[name])
        for name, label in _CONTOURS.items()
    ]
    for row, view, text in zip(grid, ["fixed", "optimised"], "ab", strict=True):
        for axes, third in zip(row, reversed(AXES), strict=True):
            mesh = _draw_map(axes, rows(maps, view=view, third_axis=third), third, darkest)
            _draw_contours(axes, rows(terms, view=view, third_axis=third))
        letter(row[0], text, left=34, legend=handles)
    figure.colorbar(mesh, ax=grid, label=f"{CRITICAL_LOAD}, simulated", shrink=0.6, aspect=25, pad=0.02)
    figure.legend(handles=handles, loc="outside upper center", ncols=3, handleheight=1.3, handlelength=2.4)

    for axes, axis, text in zip(split(bands[1], 1, 2), ["exponent", "smoothness"], "cd", strict=True):
        groups = rows(best, axis=axis).groupby("variation")
        for (variation, curve), colour in zip(groups, graded_colours(len(groups)), strict=True):
            axes.plot(
                curve["value"],
                curve["critical_load"],
                "o-",
                color=colour,
                markersize=2.5,
                label=f"{variation:g}",
            )
        _label(axes, "x", axis)
        axes.set(ylabel=BEST_LOAD, ylim=(-0.01, 1.08 * max(best["critical_load"].max(), 0.01)))
        if axis == "exponent":
            keyed = axes
            axes.legend(title="CV", loc="upper right")
        letter(axes, text, left=34, legend=[] if axes is keyed else [keyed])
    return figure


def _draw_map(axes: Axes, cells: pd.DataFrame, third: str, darkest: float) -> Any:
    across, up = (axis for axis in AXES if axis != third)
    plane = cells.pivot(index="y", columns="x", values="critical_load")
    edges = _edges(plane.columns.to_numpy(), across), _edges(plane.index.to_numpy(), up)
    mesh = axes.pcolormesh(*edges, plane.to_numpy(), cmap="Greys", vmin=0, vmax=darkest, rasterized=True)
    _label(axes, "x", across)
    _label(axes, "y", up)
    value = cells["third_value"].iloc[0]
    axes.set_title(f"best ${SYMBOLS[third]}$" if np.isnan(value) else stating(**{third: value}))
    axes.spines[:].set_visible(True)
    return mesh


def _edges(centres: Array, axis: str) -> Array:
    """Cell borders, halfway between the simulated values and no further out than they go."""
    halfway = (
        np.sqrt(centres[1:] * centres[:-1]) if axis == "smoothness" else (centres[1:] + centres[:-1]) / 2
    )
    return np.concatenate([centres[:1], halfway, centres[-1:]])


def _draw_contours(axes: Axes, terms: pd.DataFrame) -> None:
    for name, (_, colour) in EIGENVALUES.items():
        plane = terms.pivot(index="y", columns="x", values=name)
        if (largest := plane.max(axis=None)) > 0:
            side = axes.contourf(
                plane.columns, plane.index, plane, [0, largest], colors="none", hatches=[_HATCHES[name]]
            )
            side.set(edgecolor=colour, linewidth=0, hatch_linewidth=0.4)
        if plane.min(axis=None) < 0 < plane.max(axis=None):
            lines = axes.contour(plane.columns, plane.index, plane, [0], colors=[colour], linewidths=1.3)
            lines.set_path_effects([withStroke(linewidth=2.1, foreground="white")])


def _label(axes: Axes, which: str, axis: str) -> None:
    axes.set(**{f"{which}label": AXES[axis]})
    if axis == "smoothness":
        (axes.set_xscale if which == "x" else axes.set_yscale)("log", base=4)
        ticks = axes.xaxis if which == "x" else axes.yaxis
        ticks.set_major_formatter(lambda value, _: f"1/{1 / value:g}" if value < 1 else f"{value:g}")
        ticks.minorticks_off()

"""Fig 6: geometry controls convergence in the amplitude direction."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure, SubFigure

from attractor_atlas.darshan.plot import panels
from attractor_atlas.drawing.panels import band_rows, letter, panel_name
from attractor_atlas.drawing.schematics import arrow
from attractor_atlas.drawing.style import (
    BLACK,
    CYCLIC,
    GREEN,
    GREY,
    LIGHT_GREY,
    PURPLE,
    RED,
    SEQUENTIAL,
    TWO_COLUMNS,
    distinct_colour,
    new_figure,
)
from attractor_atlas.pipeline.selection import rows

_LARGEST_DRAWN = 0.5  # |h| of the curves that are drawn; the others would dwarf them
_MOST_PRINTED = 6  # a larger K is our addition


def run(
    snapshots: pd.DataFrame, fragile_outline: pd.DataFrame, eigenvalues: pd.DataFrame, outlines: pd.DataFrame
) -> Figure:
    families = list(eigenvalues.groupby("family"))
    heights = [3.2, 1.95 * len(families)]
    figure = new_figure(TWO_COLUMNS, sum(heights))
    top, bottom = band_rows(figure, heights)
    _collapse(top, snapshots, fragile_outline)
    grid = bottom.subplots(len(families), 2, squeeze=False, width_ratios=[1, 2])
    for (left, right), (family, table) in zip(grid, families, strict=True):
        _family(left, rows(outlines, family=family))
        _eigenvalues(right, table)
        letter(left, panel_name(family + 1))
    keys = {line.get_label(): line for axes in grid[:, 1] for line in axes.get_legend_handles_labels()[0]}
    bottom.legend(handles=list(keys.values()), loc="outside right center")
    return figure


def _collapse(band: SubFigure, snapshots: pd.DataFrame, outline: pd.DataFrame) -> None:
    grid = band.subplots(2, 3)
    trained = rows(snapshots, time=0)[panels.COMPONENTS].to_numpy()
    for (above, below), (time, table) in zip(grid.T, snapshots.groupby("time"), strict=True):
        dots = {"c": (table["start"] / len(table) + 0.5) % 1, "cmap": CYCLIC, "vmin": 0, "vmax": 1, "s": 16}
        if time == snapshots["time"].max():  # starts share their end points, so no one colour is right
            dots = {"c": GREY, "s": 16}
        dots |= {"edgecolors": BLACK, "linewidths": 0.4, "zorder": 4}
        space = panels.Space(above, snapshots[panels.COMPONENTS].to_numpy())
        space.shadow(trained)
        above.plot(*panels.closed(space.project(trained)).T, color=GREY, linewidth=0.7)
        above.scatter(*space.project(table[panels.COMPONENTS].to_numpy()).T, **dots)
        above.set_title(rf"$t = {time:g}\,\tau$")
        below.plot(outline["z_1"], outline["z_2"], color=BLACK, linewidth=0.8)
        below.scatter(table["z_1"], table["z_2"], **dots)
        panels.plane(below, panels.reach_of(snapshots, outline))
    panels.angle_bar(grid[1, 1], "start\n$\\gamma$")
    letter(grid[0, 0], "A", left=8)


def _family(axes: Axes, outlines: pd.DataFrame) -> None:
    modest = outlines[outlines["deformation"].abs() <= _LARGEST_DRAWN]
    drawn = modest if len(modest) else outlines
    depths, largest = drawn["deformation"].unique(), max(0.1, drawn["deformation"].abs().max())
    colours = ScalarMappable(Normalize(-largest, largest), SEQUENTIAL)
    for depth in depths[:: -(-len(depths) // 6)]:
        curve = rows(drawn, deformation=depth)
        axes.plot(curve["z_1"], curve["z_2"], color=colours.to_rgba(depth), linewidth=0.9)
    reach, origin = panels.reach_of(drawn), drawn["z_1"].iloc[0]
    reach = max(reach, 1.7 * origin)
    arrow(axes, (origin, 0), (origin + 0.38 * reach, 0), GREEN, linewidth=1.4)
    arrow(axes, (origin, 0), (origin, 0.38 * reach), RED, linewidth=1.4)
    axes.plot(origin, 0, "o", color=BLACK, zorder=5)
    panels.plane(axes, reach)
    panels.colour_bar(axes, colours, "$h$", ticks=[-largest, 0, largest])
    axes.set_title(f"$a = {drawn['symmetry'].iloc[0]}$, $g = {drawn['heterogeneity'].iloc[0]:g}$")


def _eigenvalues(axes: Axes, table: pd.DataFrame) -> None:
    for index, (count, line) in enumerate(table.groupby("components")):
        style: dict[str, Any] = {"color": distinct_colour(index), "label": f"Eq 93, $K = {count}$"}
        if count > _MOST_PRINTED:
            style = {"color": GREY, "linewidth": 0.6, "linestyle": ":", "label": f"$K = {count}$ (added)"}
        axes.plot(line["deformation"], line["predicted"], **style)
    full = table.drop_duplicates("deformation")
    is_outlier = full["full"] > full["bulk_edge"]
    for chosen, marker, label in [(is_outlier, "o", "full matrix"), (~is_outlier, "v", "within the bulk")]:
        if chosen.any():
            points = full.loc[chosen, ["deformation", "full"]].to_numpy().T
            axes.plot(*points, marker, color=BLACK, markerfacecolor="none", label=label)
    low, high = axes.get_ylim()
    if (edge := table["bulk_edge"].iloc[0]) > low:
        axes.axhline(edge, color=PURPLE, linestyle="--", linewidth=0.8, zorder=1, label="edge of the bulk")
    high = max(high, 0.08)
    axes.axhspan(0, high, color=LIGHT_GREY, alpha=0.6, linewidth=0, zorder=0, label="unstable")
    axes.set(ylim=(low, high), xlabel="deformation $h$", ylabel=r"amplitude eigenvalue $\Lambda_\rho$")

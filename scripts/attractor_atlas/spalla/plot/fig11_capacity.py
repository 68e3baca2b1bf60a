"""Fig 11: the capacity of the fully connected network over asymmetry and map sparsity."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import ASYMMETRY, AUTHORS, BOUNDS, draw_half_loads

_BEYOND = {
    "above": "lower bound: a transition lies beyond the highest load",
    "below": "upper bound: a transition lies below the lowest load",
}


def run(capacities: pd.DataFrame, profiles: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.9)
    grid, bounds = figure.subplots(2, 3), {*profiles["beyond"]}
    for row, names, (dimensions, plane) in zip(
        grid, ["ace", "bdf"], capacities.groupby("dimensions"), strict=True
    ):
        neurons, maps = plane["neurons"].iloc[0], f"{dimensions}D maps"
        critical = np.select([plane["is_censored"], plane["last_load"] == 0], ["above", "below"], "")
        bounds.update(critical)
        _plane(row[0], plane.assign(value=plane["capacity"], beyond=critical))
        _plane(row[1], plane.assign(value=plane["half_load"] / neurons))
        _profiles(row[2], rows(profiles, dimensions=dimensions))
        titles = [
            rf"{maps}, $N = {neurons}$: $\alpha_c = p_c/N$",
            "added: half-load$\\,/\\,N$",
            "added: its mean over $L$",
        ]
        for axes, name, title in zip(row, names, titles, strict=True):
            axes.set(xlabel=ASYMMETRY, title=title)
            letter(axes, name, left=30)
    handles, _ = grid[0, 2].get_legend_handles_labels()
    handles += [
        key(_BEYOND[side], marker=marker, markerfacecolor="white", linestyle="")
        for side, marker in BOUNDS.items()
        if side in bounds
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=2)
    return figure


def _plane(axes: Axes, plane: pd.DataFrame) -> None:
    """A cell for each simulated point, with the sparsest maps at the bottom."""
    values = plane.pivot(index="length", columns="asymmetry", values="value")[::-1]
    places = pd.Series(range(len(values)), values.index)
    cells = axes.pcolormesh(values.columns, places, values, vmin=0, rasterized=True)
    axes.figure.colorbar(cells, ticks=MaxNLocator(5, steps=[1, 2, 5, 10]), pad=0.03)
    for side, marker in BOUNDS.items():
        bounds = rows(plane, beyond=side)
        axes.plot(bounds["asymmetry"], places[bounds["length"]], marker, color=BLACK, markerfacecolor="white")
    shown = places.iloc[:: 1 + len(places) // 16]
    axes.set_yticks(shown, [f"1/{length:g}" for length in shown.index])
    axes.set_ylabel("map sparsity $1/L$")


def _profiles(axes: Axes, profiles: pd.DataFrame) -> None:
    draw_half_loads(axes, rows(profiles, source="model"), BLUE, "simulated here")
    if len(authors := rows(profiles, source="authors")):
        axes.plot(authors["asymmetry"], authors["half_load"], **AUTHORS)
    if len(control := rows(profiles, source="control")):
        draw_half_loads(axes, control, GREY, "")
        axes.plot([], [], color=GREY, label="control: asymmetry of maps that are not stored")
    axes.set(ylabel="half-load, in maps", ylim=(0, 1.1 * profiles["half_load"].max()))

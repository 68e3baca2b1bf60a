"""Fig 11: the capacity of the fully connected network over asymmetry and map sparsity."""

from collections.abc import Iterable

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from attractor_atlas.drawing.panels import band_rows, key, letter, log_ticks
from attractor_atlas.drawing.style import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    RED,
    SMALL,
    TWO_COLUMNS,
    new_figure,
)
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import ASYMMETRY, AUTHORS, BOUNDS, draw_half_loads

_BEYOND = {
    "above": "lower bound: a transition lies beyond the highest load",
    "below": "upper bound: a transition lies below the lowest load",
}


def run(capacities: pd.DataFrame, profiles: pd.DataFrame, best_sparsities: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 7)
    *bands, bottom = band_rows(figure, [1, 1, 1.15])
    critical = np.select([capacities["is_censored"], capacities["last_load"] == 0], ["above", "below"], "")
    half_loads = capacities.assign(value=capacities["half_load"] / capacities["neurons"])
    _planes(
        bands[0],
        "ab",
        capacities.assign(value=capacities["capacity"], beyond=critical),
        r"$\alpha_c = p_c/N$",
    )
    _planes(bands[1], "cd", half_loads, r"added: half-load$\,/\,N$")
    *means, tuned = bottom.subplots(1, 3, sharey=True)
    for axes, name, (dimensions, profile) in zip(means, "ef", profiles.groupby("dimensions"), strict=True):
        _profiles(axes, profile)
        axes.set(xlabel=ASYMMETRY, title=f"added: mean over $L$, {dimensions}D")
        letter(
            axes, name, left=14, legend=[*axes.get_legend_handles_labels()[0], *_bounds(profile["beyond"])]
        )
    _tuned(tuned, rows(best_sparsities, system="model"), rows(capacities, dimensions=1, asymmetry=0))
    means[0].set(ylabel="half-load, in maps", ylim=(0, None))
    handles, _ = means[0].get_legend_handles_labels()
    handles += _bounds([*critical, *capacities["beyond"], *profiles["beyond"], *best_sparsities["beyond"]])
    bottom.legend(handles=handles, loc="outside lower center", ncols=2)
    return figure


def _bounds(sides: Iterable[str]) -> list[Line2D]:
    """A legend entry for each kind of bound among these."""
    return [
        key(_BEYOND[side], marker=BOUNDS[side], markerfacecolor="white", linestyle="")
        for side in sorted({*sides} & {*BOUNDS})
    ]


def _planes(band: SubFigure, names: str, planes: pd.DataFrame, label: str) -> None:
    """A cell for each simulated point, with the sparsest maps at the bottom."""
    row = band.subplots(1, 2)
    for axes, name, (dimensions, plane) in zip(row, names, planes.groupby("dimensions"), strict=True):
        values = plane.pivot(index="length", columns="asymmetry", values="value")[::-1]
        places = pd.Series(range(len(values)), values.index)
        top = planes["value"].max()
        cells = axes.pcolormesh(values.columns, places, values, vmin=0, vmax=top, rasterized=True)
        for side, marker in BOUNDS.items():
            bounds = rows(plane, beyond=side)
            heights = places[bounds["length"]]
            axes.plot(bounds["asymmetry"], heights, marker, color=BLACK, markerfacecolor="white")
        shown, sparsities = places.iloc[:: 1 + len(places) // 16], plane.groupby("length")["sparsity"].first()
        axes.set_yticks(shown, [f"1/{at:g} ({sparsities[at]:g})" for at in shown.index], size=SMALL)
        axes.set(xlabel=ASYMMETRY, ylabel="map sparsity $1/L$ (and $f$)")
        axes.set_title(f"{dimensions}D maps, $N = {plane['neurons'].iloc[0]}$")
        letter(axes, name, left=52, legend=_bounds(plane["beyond"]))
    band.colorbar(cells, ax=row, ticks=MaxNLocator(5, steps=[1, 2, 5, 10]), pad=0.02, label=label)


def _tuned(axes: Axes, best: pd.DataFrame, static: pd.DataFrame) -> None:
    for index, (asymmetry, curve) in enumerate(best.groupby("asymmetry")):
        colour = (BLACK, RED, ORANGE, GREEN)[index % 4]
        draw_half_loads(axes, curve, colour, rf"$\gamma = {asymmetry:g}$", along="length")
    axes.plot(static["length"], static["half_load"], ":", color=BLACK, label="$\\gamma = 0$, authors' $f$")
    log_ticks(axes, "x", best["length"].unique())
    axes.set(xlabel="length of the maps $L$", title="added: at the best $f$, 1D")
    axes.legend(loc="lower right", fontsize=SMALL)
    letter(axes, "g", left=14, legend=_bounds(best["beyond"]))


def _profiles(axes: Axes, profiles: pd.DataFrame) -> None:
    draw_half_loads(axes, rows(profiles, source="model"), BLUE, "simulated here")
    if len(authors := rows(profiles, source="authors")):
        axes.plot(authors["asymmetry"], authors["half_load"], **AUTHORS)
    if len(control := rows(profiles, source="control")):
        draw_half_loads(axes, control, GREY, "")
        axes.plot([], [], color=GREY, label="control: asymmetry of maps that are not stored")

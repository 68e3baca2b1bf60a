"""Fig 3: translation along manifolds under an input."""

from collections.abc import Iterable
from functools import partial

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.darshan.plot import driven, panels
from attractor_atlas.drawing.panels import band_rows, guide, key, letter
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, RED, TWO_COLUMNS, graded_colours, new_figure
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.selection import rows


def run(
    profiles: pd.DataFrame,
    runs: pd.DataFrame,
    cues: pd.DataFrame,
    predictions: pd.DataFrame,
    turns: pd.DataFrame,
    timescales: pd.DataFrame,
    theory: pd.DataFrame,
) -> Figure:
    shapes = profiles["curve"].nunique() - 1
    heights = [2.0, 1.65 * shapes, 1.7]
    figure = new_figure(TWO_COLUMNS, sum(heights))
    top, middle, bottom = band_rows(figure, heights)
    first = top.subplots(1, 4)
    grid = middle.subplots(shapes, 3, squeeze=False, width_ratios=[0.75, 1.2, 1.1])
    loops = bottom.subplots(1, shapes + 1)
    for curve, row in enumerate([first, *grid]):
        profile, its_runs, its_cues = (rows(table, curve=curve) for table in (profiles, runs, cues))
        driven.paths(row[0], profile, its_runs, its_cues, spread=0 if curve else 0.09)
        driven.velocities(row[1], its_runs, its_cues, rows(predictions, curve=curve), whole_turn=not curve)
        if curve:
            driven.traces(row[2], its_runs, its_cues)
        driven.timescale_loop(loops[curve], profile, (profile if curve else profiles)["timescale"])
    _timescales(first[2], timescales, theory)
    _turns(first[3], turns, rows(cues, curve=0)["angle"].iloc[0])
    top.legend(handles=driven.legend_keys(), loc="outside upper center", ncols=4)
    keys = driven.keys_by_panel()
    turning = [key("input", linestyle=":", linewidth=0.7), key("its onset", color=GREY, linewidth=0.5)]
    for axes, text, legend in zip(first, "ABCD", [*keys[:2], [], turning], strict=True):
        letter(axes, text, legend=legend, alone=partial(axes.set_title, "ring"))
    for column, text, legend in zip(grid.T, "EFG", keys, strict=True):
        letter(column[0], text, legend=legend, alone=partial(_copy_titles, grid[:, 0], column))
    letter(loops[0], "H")
    return figure


def _copy_titles(sources: Iterable[Axes], targets: Iterable[Axes]) -> None:
    for source, target in zip(sources, targets, strict=True):
        target.set_title(source.get_title())


def _timescales(axes: Axes, timescales: pd.DataFrame, theory: pd.DataFrame) -> None:
    levels, mean, error = (timescales[at] for at in ("heterogeneity", "timescale", "standard_error"))
    axes.fill_between(levels, mean - error, mean + error, color=GREY, alpha=0.35, linewidth=0)
    axes.plot(levels, mean, "o", color=BLUE, markersize=3, label="mean ± SEM", zorder=3)
    axes.plot(theory["heterogeneity"], theory["corrected"], "--", color=BLACK, label=r"Eq 5, $2\beta$")
    axes.plot(theory["heterogeneity"], theory["printed"], ":", color=RED, label="as printed")
    axes.set(xlabel="heterogeneity $g$", ylabel=r"$\tau_\mathrm{eff}/\tau$")
    axes.legend(loc="upper left")


def _turns(axes: Axes, turns: pd.DataFrame, cue: float) -> None:
    levels = list(turns.groupby("heterogeneity"))
    for color, (level, turn) in zip(graded_colours(len(levels)), levels, strict=True):
        axes.plot(turn["time"], turn["angle"], color=color, label=f"$g = {level:g}$")
    start = turns["angle"].iloc[0]
    axes.axhline(start + float(wrap(cue - start)), color=BLACK, linestyle=":", linewidth=0.7)
    guide(axes, x=turns["onset"].iloc[0])
    axes.set(xlim=(0, turns["time"].max()), xlabel=panels.TIME, ylabel=panels.ANGLE)
    axes.legend(loc="lower right", handlelength=1)

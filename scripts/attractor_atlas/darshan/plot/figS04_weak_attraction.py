"""Fig S4: inputs to manifolds that attract weakly."""

from functools import partial

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.darshan.plot import driven
from attractor_atlas.drawing.panels import band_rows, letter, panel_name
from attractor_atlas.drawing.style import TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import lookup, rows


def run(
    profiles: pd.DataFrame,
    runs: pd.DataFrame,
    cues: pd.DataFrame,
    predictions: pd.DataFrame,
    attraction: pd.DataFrame,
) -> Figure:
    count = profiles["curve"].nunique()
    heights = [1.9 * count + 0.25, 1.7]
    figure = new_figure(TWO_COLUMNS, sum(heights))
    top, bottom = band_rows(figure, heights)
    grid = top.subplots(count, 3, squeeze=False, width_ratios=[1, 1.7, 1.1])
    (loops,) = bottom.subplots(1, count, squeeze=False)
    for curve, (plane, speeds, traces) in enumerate(grid):
        profile, its_runs, its_cues = (rows(table, curve=curve) for table in (profiles, runs, cues))
        driven.paths(plane, profile, its_runs, its_cues, is_nested=True)
        driven.velocities(speeds, its_runs, its_cues, rows(predictions, curve=curve), whole_turn=False)
        slowest = lookup(attraction, "eigenvalue", curve=curve, fit="drawn")
        speeds.set_title(rf"largest $\Lambda_\rho = {slowest:.2g}$")
        driven.traces(traces, its_runs, its_cues)
        driven.timescale_loop(loops[curve], profile, profile["timescale"])
        for index, (axes, keys) in enumerate(zip(grid[curve], driven.keys_by_panel(), strict=True)):
            title = ", ".join(dict.fromkeys(filter(None, [plane.get_title(), axes.get_title()])))
            letter(axes, panel_name(3 * curve + index), legend=keys, alone=partial(axes.set_title, title))
    top.legend(handles=driven.legend_keys(), loc="outside upper center", ncols=4)
    letter(loops[0], panel_name(grid.size))
    return figure

"""Fig S4: inputs to manifolds that attract weakly."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.darshan.plot import driven
from attractor_atlas.drawing.panels import letter, panel_name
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
    figure = new_figure(TWO_COLUMNS, 1.7 * count + 0.25)
    columns = figure.subplots(count, 4, squeeze=False, width_ratios=[1, 1.3, 1, 1])
    grid, loops = columns[:, :3], columns[:, 3]
    for curve, (plane, speeds, traces) in enumerate(grid):
        profile, its_runs, its_cues = (rows(table, curve=curve) for table in (profiles, runs, cues))
        driven.paths(plane, profile, its_runs, its_cues)
        driven.velocities(speeds, its_runs, its_cues, rows(predictions, curve=curve), whole_turn=False)
        slowest = lookup(attraction, "eigenvalue", curve=curve, fit="drawn")
        speeds.set_title(rf"largest $\Lambda_\rho = {slowest:.2g}$")
        driven.traces(traces, its_runs, its_cues)
        driven.timescale_loop(loops[curve], profile, profile["timescale"])
    figure.legend(handles=driven.legend_keys(), loc="outside upper center", ncols=4)
    for index, axes in enumerate([*grid.flat, loops[0]]):
        letter(axes, panel_name(index))
    return figure

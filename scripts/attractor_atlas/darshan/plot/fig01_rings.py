"""Fig 1: the symmetric ring and the trained one."""

from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure

from attractor_atlas.darshan.plot import cartoons, panels
from attractor_atlas.drawing.panels import band_rows, letter
from attractor_atlas.drawing.style import BLACK, BLUE, ORANGE, RED, TWO_COLUMNS, new_figure
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.selection import rows


def run(
    weights: pd.DataFrame,
    manifolds: pd.DataFrame,
    tuning: pd.DataFrame,
    held: pd.DataFrame,
    cued: pd.DataFrame,
    periods: pd.DataFrame,
    selectivities: pd.DataFrame,
    diversity: pd.DataFrame,
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 7.9)
    bands = band_rows(figure, [1.2, 0.95, 1.2, 0.95, 1.15])
    for model, letters, (upper, lower) in [("symmetric", "AB", bands[:2]), ("trained", "CD", bands[2:4])]:
        is_trained = model == "trained"
        row = upper.subplots(1, 4, width_ratios=[1, 1, 1.25, 1])
        cartoons.ring_network(row[0], is_random=is_trained, is_trained=is_trained)
        row[0].set_title(f"{model} ring")
        panels.weight_profiles(
            row[1], rows(weights, model=model), "$W_{ij} + gJ_{ij}$" if is_trained else "$W_{ij}$"
        )
        row[1].set_title("onto three neurons")
        panels.manifold(row[2], rows(manifolds, model=model))
        panels.tuning_curves(row[3], rows(tuning, model=model))
        letter(row[0], letters[0], 16, also=row[1:])
        for index, left in enumerate((5, 34, 0, 26)):
            panels.numeral(row[index], index, left)
        left_axes, right_axes = lower.subplots(1, 2, width_ratios=[1.6, 1])
        _cued(left_axes, rows(cued, model=model), rows(periods, model=model))
        panels.angle_traces(right_axes, rows(held, model=model), RED)
        right_axes.set_title("no input, many starts")
        letter(left_axes, letters[1], alone=partial(left_axes.set_ylabel, f"{model} ring\n{panels.ANGLE}"))
    _selectivity(bands[4], selectivities, diversity)
    return figure


def _cued(axes: Axes, cued: pd.DataFrame, periods: pd.DataFrame) -> None:
    for period in periods.itertuples():
        axes.axvspan(period.onset, period.offset, color=ORANGE, alpha=0.2, linewidth=0)
    axes.hlines(wrap(periods["angle"]), periods["onset"], periods["offset"], ORANGE, "--", linewidth=0.9)
    panels.angle_traces(axes, cued.assign(run=0), BLACK, linewidth=1.1)
    axes.set_title("inputs (shaded) towards the dashed angles")


def _selectivity(band: SubFigure, selectivities: pd.DataFrame, diversity: pd.DataFrame) -> None:
    examples = list(selectivities.groupby("heterogeneity"))
    *histograms, summary = band.subplots(1, len(examples) + 1, squeeze=False)[0]
    edges = np.linspace(0, 2 / np.pi, 41)  # a square wave has the largest first harmonic
    for axes, (level, table) in zip(histograms, examples, strict=True):
        axes.hist(table["selectivity"], edges, density=True, color=BLUE, histtype="stepfilled")
        axes.set(
            xlabel="selectivity index, SI", ylabel="density", title=f"$g = {level:g}$", xlim=edges[[0, -1]]
        )
    summary.plot(diversity["heterogeneity"], diversity["theory"], color=BLUE, label="theory (Eq 53)")
    panels.network_means(summary, diversity)
    summary.set(xlabel="heterogeneity $g$", ylabel="SD of SI")
    summary.legend(loc="lower right")
    letter(band.axes[0], "E", also=band.axes[1:])
    for index, axes in enumerate([*histograms, summary]):
        panels.numeral(axes, index, 26 if index else 16)

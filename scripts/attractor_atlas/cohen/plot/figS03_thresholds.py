"""Fig S3: storing dense patterns at several thresholds."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.cohen.plot.dense_curves import CurvePanels, add_legend
from attractor_atlas.cohen.plot.labels import stating
from attractor_atlas.drawing.panels import letter
from attractor_atlas.drawing.style import TWO_COLUMNS, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows


def run(
    weights: pd.DataFrame, solver_rows: pd.DataFrame, stability: pd.DataFrame, activations: pd.DataFrame
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.7)
    grid = figure.add_gridspec(1, 5, width_ratios=[1, 1, 1, 1.45, 1.3], wspace=0.04)
    thresholds = weights["threshold"].unique()
    curves = [
        ({"threshold": at}, colour)
        for at, colour in zip(thresholds, graded_colours(len(thresholds)), strict=True)
    ]
    axes = figure.add_subplot(grid[0])
    for where, colour in curves:
        function = rows(activations, **where)
        axes.plot(
            function["voltage"] + where["threshold"], function["rate"], color=colour, label=stating(**where)
        )
    axes.set(
        xlabel="$v$",
        ylabel=r"$g(v-\theta)$",
        xlim=(thresholds.min() - 2, thresholds.max() + 5),
        ylim=(-0.1, 5),
    )
    letter(axes, "a", legend=axes.lines[:])
    figure.legend(*axes.get_legend_handles_labels(), loc="outside upper center", ncols=len(curves))
    panels = CurvePanels(figure, [grid[column] for column in range(1, 5)], "bcde", curves)
    panels.draw(weights, solver_rows, stability)
    panels.name_coinciding(stability, "threshold")
    add_legend(figure)
    return figure

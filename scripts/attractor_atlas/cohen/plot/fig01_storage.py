"""Fig 1: storing dense patterns."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.gridspec import SubplotSpec

from attractor_atlas.cohen.plot.dense_curves import Curve, CurvePanels, add_legend
from attractor_atlas.cohen.plot.densities import draw_densities
from attractor_atlas.cohen.plot.labels import AXES
from attractor_atlas.drawing.panels import letter, log_ticks, split
from attractor_atlas.drawing.style import TWO_COLUMNS, distinct_colour, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows


def run(
    weights: pd.DataFrame,
    solver_rows: pd.DataFrame,
    stability: pd.DataFrame,
    activations: pd.DataFrame,
    densities: pd.DataFrame,
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.6)
    grid = figure.add_gridspec(2, 5, width_ratios=[1.15, 1, 1, 1.45, 1.2], wspace=0.04)
    shapes = rows(weights, family="activation")[["family", "exponent", "smoothness"]].drop_duplicates()
    by_shape = [(shape, distinct_colour(at)) for at, shape in enumerate(shapes.to_dict("records"))]
    variations = densities["variation"].unique()
    by_variation = [
        ({"family": "variation", "variation": variation}, colour)
        for variation, colour in zip(variations, graded_colours(len(variations)), strict=True)
    ]
    _draw_key(grid[0, 0], by_shape, activations)
    axes = figure.add_subplot(grid[1, 0])
    draw_densities(axes, densities)
    letter(axes, "f", legend=[])
    for row, (curves, letters) in enumerate([(by_shape, "bcde"), (by_variation, "ghij")]):
        panels = CurvePanels(figure, [grid[row, column] for column in range(1, 5)], letters, curves)
        panels.draw(weights, solver_rows, stability)
    add_legend(figure)
    return figure


def _draw_key(cell: SubplotSpec, curves: list[Curve], activations: pd.DataFrame) -> None:
    functions, key = split(cell, 2, 1)
    for shape, colour in curves:
        function = rows(activations, **shape)
        functions.plot(function["voltage"], function["rate"], color=colour, linewidth=0.9)
        key.plot(shape["exponent"], shape["smoothness"], "o", color=colour, markersize=4.5)
    functions.set(xlabel="$v$", ylabel="$g(v)$", xlim=(-2, 3), ylim=(-0.1, 3))
    key.set(xlabel=AXES["exponent"], ylabel=r"$\sigma$")
    log_ticks(key, "y", sorted({shape["smoothness"] for shape, _ in curves}))
    key.margins(0.12, 0.22)
    letter(functions, "a", legend=[])

"""Fig 1: storing dense patterns."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.gridspec import SubplotSpec

from attractor_atlas.cohen.plot.dense_curves import Curve, CurvePanels, add_legend
from attractor_atlas.cohen.plot.densities import draw_densities
from attractor_atlas.cohen.plot.labels import AXES, LOAD, stating
from attractor_atlas.drawing.panels import band_rows, guide, letter, log_ticks, split
from attractor_atlas.drawing.style import RED, TWO_COLUMNS, distinct_colour, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows


def run(
    weights: pd.DataFrame,
    solver_rows: pd.DataFrame,
    stability: pd.DataFrame,
    activations: pd.DataFrame,
    densities: pd.DataFrame,
    by_size: pd.DataFrame,
    convergence: pd.DataFrame,
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 6.4)
    paper, ours = band_rows(figure, [4.5, 1.9])
    grid = paper.add_gridspec(2, 5, width_ratios=[1.15, 1, 1, 1.45, 1.2], wspace=0.04)
    shapes = rows(weights, family="activation")[["family", "exponent", "smoothness"]].drop_duplicates()
    by_shape = [(shape, distinct_colour(at)) for at, shape in enumerate(shapes.to_dict("records"))]
    variations = densities["variation"].unique()
    by_variation = [
        ({"family": "variation", "variation": variation}, colour)
        for variation, colour in zip(variations, graded_colours(len(variations)), strict=True)
    ]
    _draw_key(grid[0, 0], by_shape, activations)
    axes = paper.add_subplot(grid[1, 0])
    draw_densities(axes, densities)
    letter(axes, "f")
    for row, (curves, letters) in enumerate([(by_shape, "bcde"), (by_variation, "ghij")]):
        panels = CurvePanels(paper, [grid[row, column] for column in range(1, 5)], letters)
        panels.draw(curves, weights, solver_rows, stability)
    add_legend(paper)
    usual, marginal, norms = ours.subplots(1, 3)
    for axes, system, text in [(usual, "usual", "k"), (marginal, "marginal", "l")]:
        _draw_sizes(axes, rows(by_size, system=system))
        letter(axes, text)
    marginal.legend(title="$N$", loc="upper right")
    rivals = []
    for system, style, label in [("mixed", "x--", "mixed CVs"), ("control", "+:", "larger $W$")]:
        rival = rows(by_size, system=system)
        rivals += usual.plot(rival["load"], rival["stable"], style, color=RED, linewidth=0.8, label=label)
    usual.legend(handles=rivals, loc="lower left")
    _draw_convergence(norms, convergence)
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
    letter(functions, "a")


def _draw_sizes(axes: Axes, shares: pd.DataFrame) -> None:
    groups = shares.groupby("neurons")
    for (neurons, curve), colour in zip(groups, graded_colours(len(groups)), strict=True):
        mean, error = curve["stable"], curve["stable_error"].fillna(0)
        axes.fill_between(curve["load"], mean - error, mean + error, color=colour, alpha=0.2, linewidth=0)
        axes.plot(curve["load"], mean, color=colour, label=f"{neurons}")
    axes.set(xlabel=LOAD, ylabel="fraction stable", xlim=(0, None), ylim=(-0.04, 1.04), yticks=[0, 0.5, 1])
    axes.set_title(f"Our addition: {stating(exponent=shares['exponent'].iloc[0])}")


def _draw_convergence(axes: Axes, convergence: pd.DataFrame) -> None:
    groups = convergence.groupby("variation")
    for (variation, curve), colour in zip(groups, graded_colours(len(groups)), strict=True):
        points = curve["neurons"], curve["row_norm"], curve["row_norm_error"]
        axes.errorbar(*points, fmt="o-", color=colour, markersize=2.5, label=f"{variation:g}")
    guide(axes, y=1)
    log_ticks(axes, "x", convergence["neurons"].unique())
    axes.set(xlabel="neurons $N$", ylabel="row norm / Eq 6", title=r"Our addition: $\alpha=0.5$")
    axes.legend(title="CV", loc="upper right", ncols=2, handlelength=1)
    letter(axes, "m")

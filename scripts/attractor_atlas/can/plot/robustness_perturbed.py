"""Section IV A: perturbations of J."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import guide, letter, log_ticks
from attractor_atlas.drawing.style import BLACK, BLUE, GREEN, GREY, ORANGE, RED, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows


def run(held: pd.DataFrame, gains: pd.DataFrame, outliers: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.4)
    panels = figure.subplot_mosaic("abc", width_ratios=[1.25, 1, 1])
    _held(panels["a"], held)
    _gains(panels["b"], gains)
    _outliers(panels["c"], outliers)
    for name, axes in panels.items():
        letter(axes, name, left=30)
    return figure


def _held(axes: Axes, held: pd.DataFrame) -> None:
    for column, label, colour in ("gated", "gRNN", BLUE), ("tuned", "tuned linear network", GREY):
        error = np.sqrt(held[column] * (1 - held[column]) / held["networks"])
        axes.errorbar(
            held["perturbation"], held[column], error, marker="o", color=colour, label=label, elinewidth=0.6
        )
    log_ticks(axes, "x", held["perturbation"].tolist())
    axes.set(xlabel=r"perturbation $\delta$", ylabel="share that hold a pulse", ylim=(-0.04, 1.05))
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)


def _gains(axes: Axes, gains: pd.DataFrame) -> None:
    sizes = np.linspace(0, 1.05 * gains["perturbation"].max())
    axes.plot(sizes, 1 + sizes**2, "--", color=RED, label=r"$1 + \delta^2$, as printed")
    axes.plot(sizes, np.sqrt(1 + sizes**2), color=GREEN, label=r"$\sqrt{1 + \delta^2}$")
    axes.errorbar(
        gains["perturbation"],
        gains["mean"],
        gains["deviation"],
        fmt="o",
        color=BLACK,
        elinewidth=0.6,
        label="measured",
    )
    axes.set(xlabel=r"perturbation $\delta$", ylabel="growth of the spectral radius")
    axes.legend(loc="upper left")


def _outliers(axes: Axes, outliers: pd.DataFrame) -> None:
    guide(axes, y=0)
    for kind, colour in ("rank one", ORANGE), ("independent", BLUE):
        own = rows(outliers, kind=kind)
        axes.errorbar(
            own["norm"], own["mean"], own["deviation"], marker="o", color=colour, label=kind, elinewidth=0.6
        )
    axes.set(xlabel="perturbation, Frobenius norm", ylabel="spectral abscissa of the bulk")
    axes.legend(loc="upper left")

"""The figure of one `Report`."""

import textwrap
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import guide
from attractor_atlas.drawing.sheet import Sheet, freeze_layout
from attractor_atlas.drawing.style import BLACK, BLUE, CYCLIC, TWO_COLUMNS, house_style, new_figure
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.recall.report import Report

_UNITS_SHOWN = 6


def report_figure(report: Report) -> Figure:
    """With no memory there is nothing to draw, and it holds only the sentence."""
    with house_style():
        rates = report.tuning_curves
        figure = new_figure(TWO_COLUMNS, 0.5 if rates is None else 2.8)
        figure.suptitle(textwrap.fill(str(report), 120))
        if rates is not None:
            angles = np.degrees(np.asarray(report.cues if report.angles is None else report.angles))
            curve, flow, tuning = figure.subplots(1, 3)
            _states(curve, angles, rates)
            _flow(flow, angles, report)
            depths = np.ptp(rates, axis=0)
            tuned = np.flatnonzero(depths >= np.median(depths[depths > 0]))
            tuned = tuned[np.argsort(rates[:, tuned].argmax(axis=0))]
            tuning.plot(angles, rates[:, tuned[:: -(-len(tuned) // _UNITS_SHOWN)]])
            tuning.set(ylabel="rate", title="Tuning curves")
            for axes in flow, tuning:
                label = "cued angle" if report.angles is None else "angle"
                axes.set(xlabel=f"{label} (degrees)", xlim=(0, 360), xticks=range(0, 361, 90))
        else:
            figure.add_subplot().set_axis_off()
        freeze_layout(figure)
        return Sheet.of(figure, None, str(report))


def _states(axes: Axes, angles: Array, rates: Array) -> None:
    left, sizes, _ = np.linalg.svd(rates - rates.mean(axis=0), full_matrices=False)
    components = np.pad(left[:, :2] * sizes[:2], [(0, 0), (0, 2 - min(len(sizes), 2))])
    axes.scatter(components[:, 0], components[:, 1], c=angles, cmap=CYCLIC, s=6, vmin=0, vmax=360)
    axes.set(
        xlabel="principal component 1",
        ylabel="principal component 2",
        title="Relaxed rates, coloured by angle",
    )
    axes.set_aspect("equal", "datalim")


def _flow(axes: Axes, angles: Array, report: Report) -> None:
    guide(axes, y=0)
    if report.drift is None:
        axes.plot(angles, np.degrees(np.asarray(report.shifts)), color=BLUE)
        axes.set(ylabel="shift (degrees)", title="Where each cue ends")
    else:
        axes.plot(angles, np.degrees(report.drift), color=BLUE)
        axes.set(ylabel="drift (degrees per τ)", title="Flow along the ring")
    for is_stable, points in report.fixed_points.groupby("stable"):
        look: dict[str, Any] = (
            {"label": "stable"} if is_stable else {"label": "unstable", "markerfacecolor": "white"}
        )
        axes.plot(np.degrees(points["angle"]), np.zeros(len(points)), "o", color=BLACK, zorder=3, **look)
    if len(report.fixed_points):
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.25), ncols=2)

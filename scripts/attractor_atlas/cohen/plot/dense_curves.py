"""The panels that Figs 1 and S3 share: weights, non-normality and stability against the load."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.gridspec import SubplotSpec
from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

from attractor_atlas.cohen.plot.labels import LOAD, ROW_NORM, ROW_SUM
from attractor_atlas.drawing.panels import key, letter, split
from attractor_atlas.drawing.style import BLACK
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.selection import rows

Curve = tuple[dict[str, Any], Any]
"""The column values that pick a curve, and its colour."""

_COINCIDING = 0.1


class CurvePanels:
    """Four panels, drawn into four cells of a figure's grid."""

    def __init__(self, figure: Figure | SubFigure, cells: Sequence[SubplotSpec], letters: str) -> None:
        self.sums, self.norms, self.shares = (figure.add_subplot(cells[at]) for at in (0, 1, 3))
        self.asymmetry, self.non_normality = split(cells[2], 2, 1)
        for axes, text in zip([self.sums, self.norms, self.asymmetry, self.shares], letters, strict=True):
            letter(axes, text)
        for axes in (self.sums, self.norms, self.non_normality, self.shares):
            axes.set(xlabel=LOAD, xlim=(0, 1), xticks=[0, 0.5, 1])
        self.sums.set_ylabel(ROW_SUM)
        self.norms.set(ylabel=ROW_NORM, yscale="log")
        self.norms.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        self.norms.yaxis.set(major_formatter=FormatStrFormatter("%g"), minor_formatter=NullFormatter())
        self.asymmetry.set(
            ylabel="asymmetry", xlim=(0, 1), xticks=[0, 0.5, 1], xticklabels=[], ylim=(0, 0.52)
        )
        self.non_normality.set(ylabel="non-normality", ylim=(0, 1))
        self.shares.set(ylabel="fraction of patterns", xlim=(0, 1.08), ylim=(-0.04, 1.04))
        self.shares.axvline(1, color=BLACK, linestyle=":", zorder=5)

    def draw(
        self, curves: list[Curve], weights: pd.DataFrame, solver_rows: pd.DataFrame, stability: pd.DataFrame
    ) -> None:
        """Adds these curves to all four."""
        by_curve = [rows(stability, **where) for where, _ in curves]
        dashes = _interleaved([shares["stable"].to_numpy() for shares in by_curve])
        for at, ((where, colour), shares) in enumerate(zip(curves, by_curve, strict=True)):
            line, solved = rows(weights, **where), rows(solver_rows, **where)
            _moment(self.sums, "row_sum", line, solved, colour)
            _moment(self.norms, "row_norm", line, solved, colour)
            self.asymmetry.plot(line["load"], line["asymmetry"], color=colour)
            measured = shares.dropna(subset="non_normality")
            self.non_normality.plot(measured["load"], measured["non_normality"], color=colour)
            # The curves of stored patterns coincide; each is thinner than the last so that all show.
            self.shares.plot(
                shares["load"], shares["stored"], color=colour, linewidth=4.5 - 3 * at / len(curves)
            )
            self.shares.plot(shares["load"], shares["stable"], color=colour, linestyle=dashes[at], zorder=3)


def _interleaved(curves: list[Array]) -> list[Any]:
    """Line styles with which curves that coincide take turns."""
    styles: list[Any] = []
    for at, curve in enumerate(curves):
        alike = [other for other, values in enumerate(curves) if np.abs(values - curve).max() < _COINCIDING]
        styles.append("-" if len(alike) == 1 else (3 * alike.index(at), (3, 3 * len(alike) - 3)))
    return styles


def add_legend(figure: Figure | SubFigure) -> None:
    """Says what the line styles mean."""
    handles = [
        key("simulation (Eq 19)"),
        key("theory", linestyle=":"),
        key("rows solved by Clarabel", marker="o", markersize=1.8, linestyle=""),
        key("fraction stored", linewidth=3),
        key("fraction stable"),
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=len(handles))


def _moment(axes: Axes, column: str, line: pd.DataFrame, solved: pd.DataFrame, colour: Any) -> None:
    mean, error = line[column], line[f"{column}_error"].fillna(0)
    axes.fill_between(line["load"], mean - error, mean + error, color=colour, alpha=0.25, linewidth=0)
    axes.plot(line["load"], mean, color=colour)
    axes.plot(line["load"], line[f"theory_{column}"], ":", color=colour)
    axes.plot(solved["load"], solved[column], "o", color=colour, markersize=1.8, markeredgewidth=0, zorder=1)

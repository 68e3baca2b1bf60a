"""The panels that Figs 1 and S3 share: weights, non-normality and stability against the load."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.gridspec import SubplotSpec
from matplotlib.lines import Line2D
from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

from attractor_atlas.cohen.plot.labels import LOAD, ROW_NORM, ROW_SUM, stating
from attractor_atlas.drawing.panels import key, letter, split
from attractor_atlas.drawing.style import BLACK, LIGHT_GREY, SMALL
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.selection import rows

Curve = tuple[dict[str, Any], Any]
"""The column values that pick a curve, and its colour."""

_COINCIDING = 0.1
_ONE_THEORY = 1.25  # predictions within this factor could not be told apart by colour, and are black
_STORED: dict[str, Any] = {"color": LIGHT_GREY, "linewidth": 3.5}


class CurvePanels:
    """Four panels, drawn into four cells of a figure's grid."""

    def __init__(
        self, figure: Figure, cells: Sequence[SubplotSpec], letters: str, curves: list[Curve]
    ) -> None:
        self.curves = curves
        self.sums, self.norms, self.shares = (figure.add_subplot(cells[at]) for at in (0, 1, 3))
        self.asymmetry, self.non_normality = split(cells[2], 2, 1)
        colours = [
            key(stating(**{name: value for name, value in where.items() if name != "family"}), color=colour)
            for where, colour in curves
        ]
        styles = _styles()
        panels = {self.sums: styles[:3], self.norms: styles[:3], self.asymmetry: [], self.shares: styles[3:]}
        for (axes, own), text in zip(panels.items(), letters, strict=True):
            letter(axes, text, legend=[*colours, *own])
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

    def draw(self, weights: pd.DataFrame, solver_rows: pd.DataFrame, stability: pd.DataFrame) -> None:
        """Adds the curves to all four."""
        by_curve = [rows(stability, **where) for where, _ in self.curves]
        dashes = _interleaved([shares["stable"].to_numpy() for shares in by_curve])
        lines = [rows(weights, **where) for where, _ in self.curves]
        norms = np.array([line["theory_row_norm"] for line in lines])
        is_one_theory = (norms.max(axis=0) < _ONE_THEORY * norms.min(axis=0)).all()
        for at, ((where, colour), shares, line) in enumerate(zip(self.curves, by_curve, lines, strict=True)):
            solved = rows(solver_rows, **where)
            _moment(self.sums, "row_sum", line, solved, colour, colour)
            _moment(self.norms, "row_norm", line, solved, colour, BLACK if is_one_theory else colour)
            self.asymmetry.plot(line["load"], line["asymmetry"], color=colour)
            measured = shares.dropna(subset="non_normality")
            self.non_normality.plot(measured["load"], measured["non_normality"], color=colour)
            self.shares.plot(shares["load"], shares["stored"], **_STORED)
            self.shares.plot(shares["load"], shares["stable"], color=colour, linestyle=dashes[at], zorder=3)

    def name_coinciding(self, stability: pd.DataFrame, name: str) -> None:
        """Lists the values of this parameter beside each group of stability curves that coincide."""
        by_curve = [rows(stability, **where) for where, _ in self.curves]
        for group in dict.fromkeys(_alike([shares["stable"].to_numpy() for shares in by_curve])):
            shares = by_curve[group[0]]
            middle = shares.iloc[(shares["stable"] - shares["stable"].max() / 2).abs().argmin()]
            values = "\n".join(stating(**{name: self.curves[at][0][name]}) for at in group)
            place = middle["load"], middle["stable"]
            self.shares.annotate(
                values, place, (5 * (place[1] > 0), 4), textcoords="offset points", size=SMALL
            )


def _alike(curves: list[Array]) -> list[tuple[int, ...]]:
    """For each curve, those that coincide with it."""
    return [
        tuple(at for at, other in enumerate(curves) if np.abs(other - curve).max() < _COINCIDING)
        for curve in curves
    ]


def _interleaved(curves: list[Array]) -> list[Any]:
    """Line styles with which curves that coincide take turns."""
    return [
        "-" if len(alike) == 1 else (3 * alike.index(at), (3, 3 * len(alike) - 3))
        for at, alike in enumerate(_alike(curves))
    ]


def _styles() -> list[Line2D]:
    return [
        key("simulation (Eq 19)"),
        key("theory", linestyle=":"),
        key("rows solved by Clarabel", marker="o", markersize=1.8, linestyle=""),
        key("fraction stored", **_STORED),
        key("fraction stable"),
    ]


def add_legend(figure: Figure) -> None:
    """Says what the line styles mean."""
    figure.legend(handles=_styles(), loc="outside lower center", ncols=5)


def _moment(
    axes: Axes, column: str, line: pd.DataFrame, solved: pd.DataFrame, colour: Any, theory: Any
) -> None:
    mean, error = line[column], line[f"{column}_error"].fillna(0)
    axes.fill_between(line["load"], mean - error, mean + error, color=colour, alpha=0.25, linewidth=0)
    axes.plot(line["load"], mean, color=colour)
    axes.plot(line["load"], line[f"theory_{column}"], ":", color=theory, zorder=3)
    axes.plot(solved["load"], solved[column], "o", color=colour, markersize=1.8, markeredgewidth=0, zorder=1)

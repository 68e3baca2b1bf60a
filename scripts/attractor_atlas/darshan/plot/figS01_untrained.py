"""Fig S1: the failures of an untrained ring."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.darshan.plot import cartoons, panels
from attractor_atlas.drawing.panels import band_rows, letter
from attractor_atlas.drawing.style import (
    BLACK,
    BLUE,
    GREEN,
    ORANGE,
    RED,
    SMALL,
    TWO_COLUMNS,
    graded_colours,
    new_figure,
)
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.selection import rows


def run(
    weights: pd.DataFrame, errors: pd.DataFrame, runs: pd.DataFrame, speeds: pd.DataFrame, means: pd.DataFrame
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 5.7)
    top, middle, bottom = band_rows(figure, [1, 1, 1.4])
    profile, sketch = top.subplots(1, 2, width_ratios=[1.6, 1])
    panels.weight_profiles(profile, weights, "$W_{ij} + gJ_{ij}$")
    cartoons.ring_network(sketch, is_random=True, is_trained=False)
    row = middle.subplots(1, 4)
    for (left, right), (strength, table) in zip(row.reshape(2, 2), errors.groupby("strength"), strict=True):
        panels.error_curve(left, table)
        panels.angle_traces(right, rows(runs, strength=strength), BLUE, linewidth=0.6)
        right.set_title(rf"$\epsilon = {strength:g}$")
        if strength:
            cue = float(wrap(table["cue_angle"].iloc[0]))
            left.axvline(cue, color=ORANGE, linestyle="--", linewidth=0.9)
            right.axhline(cue, color=ORANGE, linestyle="--", linewidth=0.9)
            right.annotate(
                "input", (1, cue), (2, 0), ("axes fraction", "data"), "offset points", va="center", size=SMALL
            )
    scatter, growth = bottom.subplots(1, 2)
    _speeds(scatter, speeds)
    _errors(growth, means)
    for axes, text in zip([profile, row[0], row[2], scatter, growth], "ABCDE", strict=True):
        letter(axes, text, left=34)
    return figure


def _speeds(axes: Axes, speeds: pd.DataFrame) -> None:
    levels = list(speeds.groupby("heterogeneity"))
    for color, (level, table) in zip(graded_colours(len(levels)), levels, strict=True):
        style = {"color": color, "markerfacecolor": "none", "label": f"$g = {level:g}$"}
        axes.loglog(table["squared_error"], table["squared_velocity"], "o", **style)
    ends = speeds["squared_error"].agg(["min", "max"])
    axes.plot(ends, ends, color=BLACK, linewidth=0.7, label="equality", zorder=1)
    axes.set(xlabel=r"$\langle \Delta^2 \rangle$", ylabel=r"$\langle (\tau\, d\psi/dt)^2 \rangle$")
    axes.legend(loc="upper left")


def _errors(axes: Axes, means: pd.DataFrame) -> None:
    scaled = means.copy()
    for column in ("mean", "standard_error", "solved", "solved_as_printed"):
        scaled[column] *= means["neurons"]
    theory = scaled.drop_duplicates("heterogeneity").sort_values("heterogeneity")
    axes.plot(theory["heterogeneity"], theory["solved"], color=BLACK, label="Eq 107, with $m_2^{-2}$")
    axes.plot(theory["heterogeneity"], theory["solved_as_printed"], ":", color=RED, label="Eq 107 as printed")
    for ensemble, color, marker in [("large", BLUE, "o"), ("many", GREEN, "s")]:
        table = rows(scaled, ensemble=ensemble)
        axes.errorbar(
            table["heterogeneity"],
            table["mean"],
            table["standard_error"].fillna(0),
            fmt=marker,
            color=color,
            markerfacecolor="white",
            linewidth=0.7,
            label=f"{table['networks'].max()} networks, $N = {table['neurons'].max()}$, ± SEM",
        )
    axes.set(xlabel="heterogeneity $g$", ylabel=r"$N \langle \Delta^2 \rangle$", xscale="log", yscale="log")
    axes.legend(loc="upper left")

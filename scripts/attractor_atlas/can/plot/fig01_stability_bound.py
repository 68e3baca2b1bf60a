"""Fig 1: frozen stabilisation in the gRNN."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import letter
from attractor_atlas.drawing.schematics import arrow, box, canvas, note
from attractor_atlas.drawing.style import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    SMALL,
    new_figure,
)

_CRIMSON = "#B2182B"  # the palette's red is too near its orange, and the caption names both


def run(biases: pd.DataFrame, landmarks: pd.DataFrame) -> Figure:
    figure = new_figure(6, 2.5)
    panels = figure.subplot_mosaic("ab")
    _schematic(panels["a"])
    _biases(panels["b"], biases, landmarks.iloc[0])
    letter(panels["a"], "a", 0)
    letter(panels["b"], "b", 30)
    return figure


def _schematic(axes: Axes) -> None:
    canvas(axes, (0, 10), (0, 9), anchor="N")
    box(axes, (1.6, 4.6), 2.6, 5.6, BLUE)
    box(axes, (7.5, 4.6), 4.6, 5.6, GREEN)
    note(axes, (1.6, 8.3), "frozen $\\mathbf{h}^\\mathrm{f}$\n$\\sigma_i = 0$", color=BLUE)
    note(axes, (7.5, 8.3), "active $\\mathbf{h}^\\mathrm{a}$\n$\\sigma_i = 1$", color=GREEN)
    frozen = [(1.2, 6.6), (2.1, 5.6), (1.1, 4.6), (2.1, 3.6), (1.2, 2.6)]
    active = [(6.4, 6.4), (8.7, 6.1), (6.1, 4.6), (8.9, 3.7), (6.6, 2.8)]
    for units, colour in (frozen, BLUE), (active, GREEN):
        axes.plot(*zip(*units, strict=True), "o", color=colour, markersize=8, markeredgecolor="white")
    for source, target in (0, 1), (1, 3), (3, 4), (4, 2), (2, 0), (1, 2), (3, 0):
        arrow(axes, active[source], active[target], bend=-0.15, gap=4.5, color=GREY, linewidth=0.7)
    for height, name in (6.2, "1"), (4.9, "2"), (2.9, "M"):
        arrow(axes, (3.0, height), (5.15, height), color=BLUE)
        note(axes, (4.0, height + 0.45), rf"$\beta_{name}$")
    note(axes, (4.0, 4.25), r"$\vdots$")
    note(
        axes,
        (5, 0.8),
        "static biases bring the active units\nto rest if $\\sigma_\\beta > \\sigma_\\beta^*(g)$",
    )


def _biases(axes: Axes, biases: pd.DataFrame, landmarks: pd.Series) -> None:
    gain, typical, critical = (biases[name] for name in ("gain", "typical", "critical"))
    axes.fill_between(gain, critical, typical, where=typical >= critical, color=GREY, alpha=0.12, linewidth=0)
    axes.axhline(landmarks["saturated_bias"], color=GREEN, label=r"saturated, $\sigma_\beta^\mathrm{max}$")
    axes.plot(gain, typical, color=BLACK, label=r"typical, $\sigma_\beta^\mathrm{DMFT}$")
    axes.plot(gain, critical, color=_CRIMSON, label=r"critical, $\sigma_\beta^*$")
    _bound(axes, landmarks["crossing"], height=0.03)
    axes.set(xlabel="gain $g$", ylabel=r"s.d. of the biases $\sigma_\beta$", xlim=(gain.min(), gain.max()))
    axes.set_ylim(-0.01, 1.48 * landmarks["saturated_bias"])
    axes.legend(loc="upper left")


def _bound(axes: Axes, gain: float, height: float) -> None:
    axes.axvline(gain, color=ORANGE)
    axes.annotate(f"$g = {gain:.2f}$", (gain, height), (3, 0), textcoords="offset points", size=SMALL)

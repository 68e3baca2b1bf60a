"""Fig 2: frozen stabilisation seen in the Jacobian."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.notes import missing, ours
from attractor_atlas.can.plot.spectra import draw_edge, draw_spectrum
from attractor_atlas.drawing.panels import guide, key, letter
from attractor_atlas.drawing.schematics import arrow, box, canvas, note
from attractor_atlas.drawing.style import BLACK, BLUE, GREEN, GREY, RED, SMALL, TWO_COLUMNS, new_figure


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame, beyond: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.5)
    panels = figure.subplots(1, 3, width_ratios=[1.15, 1.15, 0.8])
    _schematic(panels[0])
    _spectrum(panels[1], eigenvalues, networks.iloc[0])
    _beyond(panels[2], beyond, networks["radius"])
    handles = [
        key("simulation", marker="o", linestyle="", markersize=3),
        key("zero modes", color=BLUE, marker="o", markerfacecolor="none", markersize=6, linestyle=""),
        key(r"edge of the bulk, radius $\rho$ (Eq A9)", color=GREEN),
        key(r"Eq A4 as printed, radius $\rho^2$", color=RED, linestyle="--"),
    ]
    letter(panels[0], "a", 0, legend=[])
    letter(panels[1], "b", 28, legend=handles)
    letter(panels[2], "c", 30)
    figure.legend(handles=handles, loc="outside lower right", ncols=4)
    return figure


def _schematic(axes: Axes) -> None:
    canvas(axes, (0, 10), (0, 8.6), anchor="N")
    box(axes, (5.2, 7.2), 5.4, 1.9, GREY, "freezing function\n$F(\\mathbf{h}(t))$")
    box(axes, (1.55, 2.2), 2.8, 3, BLUE, "frozen\n$\\partial_t \\mathbf{h}^\\mathrm{f} = 0$")
    box(
        axes,
        (7.8, 2.2),
        4.3,
        3,
        GREEN,
        "active\n$\\partial_t \\mathbf{h}^\\mathrm{a} = G(\\mathbf{h}^\\mathrm{a}, \\mathbf{h}^\\mathrm{f})$",
    )
    arrow(axes, (2.45, 7.2), (0.9, 3.75), bend=0.35, color=BLUE)
    note(axes, (0.7, 7.3), "freezes", color=BLUE, size=SMALL)
    arrow(axes, (2.3, 3.75), (4.2, 6.2), color=GREY)
    arrow(axes, (7.5, 3.75), (5.8, 6.2), color=GREY)
    note(axes, (5, 4.6), "whole\nstate", color=GREY, size=SMALL)
    arrow(axes, (3, 2.2), (5.6, 2.2), linewidth=1.4, mutation_scale=9)
    note(axes, (4.3, 2.85), r"$S(\mathbf{h}^\mathrm{f})$")
    note(axes, (4.3, 1.6), "stabilises", size=SMALL)


def _spectrum(axes: Axes, eigenvalues: pd.DataFrame, network: pd.Series) -> None:
    radius = network["radius"]
    draw_spectrum(axes, eigenvalues, network["frozen_units"], network["settled"], size=2.6)
    draw_edge(axes, radius, radius)
    draw_edge(axes, radius**2, radius**2, color=RED, linestyle="--", linewidth=0.9)
    reach = max(1, 1.1 * radius, 1.1 * radius**2)
    axes.set(xlim=(-1 - reach, reach - 0.65), ylim=(-reach, reach), anchor="N")
    axes.locator_params(nbins=5)


def _beyond(axes: Axes, beyond: pd.DataFrame, radii: pd.Series) -> None:
    for edges, colour, style in (radii, GREEN, "-"), (radii**2, RED, "--"):
        axes.axvspan(edges.min(), edges.max(), color=colour, alpha=0.15, linewidth=0)
        axes.axvline(edges.mean(), color=colour, linestyle=style)
    axes.plot(beyond["radius"], beyond["share"], color=BLACK)
    guide(axes, y=0)
    if not beyond["share"].any():
        missing(axes, "no bulk")
    axes.set(xlabel=r"distance $|\lambda + 1|$", ylabel="share of the bulk beyond it")
    axes.margins(x=0)
    ours(axes, f"{len(radii)} networks")

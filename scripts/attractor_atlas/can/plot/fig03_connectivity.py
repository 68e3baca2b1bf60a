"""Fig 3: the ssRNN's spectrum under other ensembles of J and W."""

import math

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.can.plot.spectra import draw_edge, draw_spectrum
from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.style import BLUE, GREEN, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame) -> Figure:
    drawn = rows(networks, network=0)
    columns = min(4, len(drawn))
    lines = math.ceil(len(drawn) / columns)
    figure = new_figure(TWO_COLUMNS, 1.75 * lines + 0.3)
    reach = max(1, 1.08 * drawn[["half_width", "half_height", "predicted_half_height"]].max(axis=None))
    for index, network in enumerate(drawn.itertuples()):
        axes = figure.add_subplot(lines, columns, index + 1)
        draw_spectrum(
            axes, rows(eigenvalues, panel=network.panel), network.frozen_units, network.settled, size=2.2
        )
        draw_edge(axes, network.predicted_half_width, network.predicted_half_height, linewidth=0.8)
        axes.set(xlim=(-1 - reach, reach - 0.6), ylim=(-reach, reach))
        axes.set_title(
            rf"$\eta = {network.symmetry:g}$" + (", diagonal $W$" * (network.gating == "diagonal"))
        )
        axes.locator_params(nbins=3)
        letter(axes, network.panel, left=14)
        if index % columns:
            axes.set_ylabel("")
    handles = [
        key("non-zero eigenvalues", marker=".", linestyle=""),
        key("zero modes", color=BLUE, marker="o", markerfacecolor="none", markersize=6, linestyle=""),
        key(r"elliptic law, half-axes $\rho\,(1 \pm \eta)$ (ours)", color=GREEN),
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=3)
    return figure

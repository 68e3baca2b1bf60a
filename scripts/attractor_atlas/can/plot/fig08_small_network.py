"""Fig 8: the spectrum of a small ssRNN."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.spectra import draw_edge, draw_spectrum
from attractor_atlas.drawing.panels import guide, key, letter
from attractor_atlas.drawing.style import BLACK, BLUE, GREEN, ORANGE, new_figure


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame) -> Figure:
    figure = new_figure(6, 2.4)
    spectrum, ensemble = figure.subplots(1, 2, width_ratios=[1.3, 1])
    first = networks.iloc[0]
    draw_spectrum(spectrum, eigenvalues, first["frozen_units"], size=5)
    draw_edge(spectrum, first["radius"], first["radius"], linewidth=0.8)
    reach = max(0.6, 1.3 * first["radius"])
    spectrum.set(
        xlim=(-1 - reach, max(0.25, reach - 1)), ylim=(-reach, reach), title=f"$N = {first['neurons']}$"
    )
    _abscissae(ensemble, networks.dropna(subset="abscissa"))
    letter(spectrum, "a", left=30)
    letter(ensemble, "b")
    handles = [
        key("non-zero eigenvalues", marker=".", linestyle=""),
        key("zero modes", color=BLUE, marker="o", markerfacecolor="none", markersize=6, linestyle=""),
        key("Eq A9", color=GREEN),
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=3)
    return figure


def _abscissae(axes: Axes, networks: pd.DataFrame) -> None:
    bins = np.histogram_bin_edges([*networks["abscissa"], -1, 0], 40).tolist()
    for (neurons, size), colour in zip(
        networks.groupby("neurons", sort=False), (BLACK, ORANGE), strict=False
    ):
        axes.hist(
            size["abscissa"], bins, histtype="step", color=colour, linewidth=1, label=f"$N = {neurons}$"
        )
    guide(axes, x=0)
    axes.set(xlabel="spectral abscissa of the bulk", ylabel="networks")
    if len(networks):
        axes.legend(loc="upper right", bbox_to_anchor=(0.93, 1))

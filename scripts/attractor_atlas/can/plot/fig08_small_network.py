"""Fig 8: the spectrum of a small ssRNN."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.notes import missing, ours
from attractor_atlas.can.plot.spectra import draw_edge, draw_spectrum
from attractor_atlas.drawing.panels import guide, key, letter
from attractor_atlas.drawing.style import BLACK, BLUE, GREEN, GREY, ORANGE, TWO_COLUMNS, new_figure


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame, dimensions: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.4)
    spectrum, ensemble, tuning = figure.subplots(1, 3, width_ratios=[1.35, 1.15, 0.85])
    first = networks.iloc[0]
    draw_spectrum(spectrum, eigenvalues, first["frozen_units"], first["settled"], size=5)
    draw_edge(spectrum, first["radius"], first["radius"], linewidth=0.8)
    reach = max(0.6, 1.3 * first["radius"])
    spectrum.set_anchor("N")
    spectrum.set(
        xlim=(-1 - reach, max(0.25, reach - 1)),
        ylim=(-reach, reach),
        title=f"$N = {first['neurons']}$, $g = {first['gain']:g}$",
    )
    _abscissae(ensemble, networks)
    for axes in spectrum, ensemble:
        axes.locator_params(nbins=5)
    _dimensions(tuning, dimensions, first["neurons"])
    letter(spectrum, "a", left=30)
    letter(ensemble, "b")
    letter(tuning, "c")
    handles = [
        key("bulk", marker=".", linestyle=""),
        key("zero modes", color=BLUE, marker="o", markerfacecolor="none", markersize=6, linestyle=""),
        key("Eq A9", color=GREEN),
    ]
    spectrum.legend(
        handles=handles, loc="upper center", bbox_to_anchor=(0.45, -0.24), ncols=3, handlelength=1
    )
    return figure


def _abscissae(axes: Axes, networks: pd.DataFrame) -> None:
    known = networks.dropna(subset="abscissa")
    colours = dict(zip(networks["neurons"].unique(), (BLACK, ORANGE), strict=False))
    styles = dict(zip(networks["gain"].unique(), ("-", "--"), strict=False))
    for _, own in known.groupby(["gain", "neurons"], sort=False):
        gain, neurons = own["gain"].iloc[0], own["neurons"].iloc[0]
        axes.ecdf(own["abscissa"], color=colours[neurons], linestyle=styles[gain], linewidth=1)
    handles = [key(f"$N = {neurons}$", color=colour) for neurons, colour in colours.items()]
    handles += [key(f"$g = {gain:g}$", color=GREY, linestyle=style) for gain, style in styles.items()]
    axes.legend(handles=handles, loc="lower right")
    guide(axes, x=0)
    if absent := len(networks) - len(known):
        missing(axes, f"{absent} of {len(networks)} networks have\nno active unit, and so no bulk")
    axes.set(xlabel="spectral abscissa of the bulk", ylabel="cumulative share of networks", ylim=(0, 1.02))
    axes.set_xlim(-1, max([0.6, *known["abscissa"]]))
    ours(axes, "all networks")


def _dimensions(axes: Axes, dimensions: pd.DataFrame, neurons: int) -> None:
    axes.errorbar(
        dimensions["bias"],
        dimensions["mean"],
        dimensions["deviation"],
        marker="o",
        color=BLUE,
        elinewidth=0.6,
    )
    if unsettled := dimensions["bias"][dimensions["networks"] == 0].tolist():
        missing(axes, "none at rest at\n$b$ = " + ", ".join(f"{bias:g}" for bias in unsettled), height=0.12)
    axes.set(xlabel="bias $b$", ylabel="dimension: frozen units at rest", ylim=(0, neurons))
    ours(axes, f"$g = {dimensions['gain'].iloc[0]:g}$")

"""Appendix B: the geometry of a sheet."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.notes import log_axis, missing
from attractor_atlas.drawing.panels import key, letter, log_ticks
from attractor_atlas.drawing.style import BLACK, GREEN, GREY, RED, TWO_COLUMNS, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows


def run(
    networks: pd.DataFrame, tangent: pd.DataFrame, spectra: pd.DataFrame, flattening: pd.DataFrame
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.5)
    panels = figure.subplot_mosaic("abc;def")
    _tangent(panels["a"], rows(tangent, network=tangent["network"].iloc[0]))
    _densities(panels["b"], np.log10(spectra["metric"]), spectra["neurons"])
    panels["b"].set_xlabel(r"$\log_{10}$ eigenvalue of the metric $g_{\mu\nu}$")
    _metric_trace(panels["c"], networks)
    _curvatures(panels["d"], spectra)
    _second_moment(panels["e"], rows(networks, neurons=networks["neurons"].max()))
    _flattening(panels["f"], flattening)
    for name, axes in panels.items():
        letter(axes, name, left=30)
    return figure


def _identity(axes: Axes, through: pd.Series) -> None:
    ends = [through.min(axis=None), through.max(axis=None)]
    axes.plot(ends, ends, color=GREY, linewidth=0.6, zorder=0)


def _tangent(axes: Axes, tangent: pd.DataFrame) -> None:
    _identity(axes, tangent["difference"])
    axes.plot(tangent["difference"], tangent["solved"], "o", color=GREEN, markersize=2, label="Eq B5")
    axes.plot(
        tangent["difference"], tangent["printed"], "x", color=RED, markersize=2.5, label="Eq B6 as printed"
    )
    axes.set(
        xlabel=r"$\mathrm{d}a^i/\mathrm{d}f^\mu$ by finite difference", ylabel=r"tangent $t^i_\mu$ by formula"
    )
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, markerscale=1.5)


def _densities(axes: Axes, values: pd.Series, sizes: pd.Series) -> None:
    bins = np.histogram_bin_edges(values.clip(*values.quantile([0.002, 0.998])), 41).tolist()
    for (neurons, own), colour in zip(values.groupby(sizes), graded_colours(sizes.nunique()), strict=True):
        weights = np.full(len(own), 1 / (len(own) * (bins[1] - bins[0])))
        axes.hist(own, bins, weights=weights, histtype="step", color=colour, lw=0.9, label=f"$N = {neurons}$")
    log_axis(axes, "y")
    axes.set_ylabel("density")
    axes.legend(loc="upper right", handlelength=1)


def _curvatures(axes: Axes, spectra: pd.DataFrame) -> None:
    sizes, shares = spectra.groupby("neurons")["curvature"], np.geomspace(0.01, 0.9)
    for (neurons, own), colour in zip(sizes, graded_colours(len(sizes)), strict=True):
        axes.plot(np.quantile(own.abs(), 1 - shares), shares, color=colour, label=f"$N = {neurons}$")
    log_axis(axes, "y")
    axes.set(xlabel=r"size of a principal curvature", ylabel="share that are larger")
    axes.set_xlim(left=0)
    axes.legend(loc="upper right", handlelength=1)


def _metric_trace(axes: Axes, networks: pd.DataFrame) -> None:
    _identity(axes, networks[["metric_trace", "predicted_metric_trace"]])
    sizes = networks.groupby("neurons")
    for (neurons, own), colour in zip(sizes, graded_colours(len(sizes)), strict=True):
        axes.plot(
            own["predicted_metric_trace"], own["metric_trace"], "o", color=colour, label=f"$N = {neurons}$"
        )
    axes.set(xlabel=r"$\mu_\sigma \tau$ (Eq B9)", ylabel=r"$\mathrm{Tr}\,\Gamma / N_\mathrm{f}$")
    if (networks["predicted_metric_trace"] <= 0).any():
        missing(axes, r"left of 0: $\rho > 1$, where Eq B9 does not apply", height=0.95)
    else:
        for which in "xy":
            log_axis(axes, which, steps=(1, 2, 3, 5))
    axes.legend(loc="lower right")


def _second_moment(axes: Axes, networks: pd.DataFrame) -> None:
    _identity(axes, networks[["curvature", "corrected_curvature"]])
    axes.plot(networks["curvature"], networks["corrected_curvature"], "o", color=GREEN, label="corrected")
    axes.plot(networks["curvature"], networks["printed_curvature"], "x", color=RED, label="as printed")
    measured = rf"measured $\langle \mathrm{{Tr}}\,K^2 \rangle$, $N = {networks['neurons'].iloc[0]}$"
    axes.set(xlabel=measured, ylabel="Eqs B32–B33")
    axes.legend(loc="upper left")


def _flattening(axes: Axes, flattening: pd.DataFrame) -> None:
    sizes, median = flattening["neurons"], flattening["median"]
    spread = [median - flattening["lower"], flattening["upper"] - median]
    axes.errorbar(sizes, median, spread, fmt="o", color=BLACK, linewidth=0.7)
    level = np.exp(np.log(median * np.sqrt(sizes)).mean())
    axes.plot(sizes, level / np.sqrt(sizes), color=GREEN, zorder=0)
    log_ticks(axes, "x", sizes)
    axes.set(xlabel="neurons $N$", ylabel="rms principal curvature")
    log_axis(axes, "y", steps=(1, 1.5, 2, 3, 5, 7))
    axes.legend(
        handles=[key("simulation", marker="o", linestyle=""), key(r"$\propto N^{-1/2}$", color=GREEN)],
        loc="lower left",
    )

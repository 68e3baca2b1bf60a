"""Fig 2: Jacobian spectra, and the errors of the three predicted eigenvalues."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.cohen.plot.labels import EIGENVALUES, stating
from attractor_atlas.drawing.panels import guide, key, letter, split
from attractor_atlas.drawing.style import BLACK, GREY, SMALL, TWO_COLUMNS, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows

_DOT_SIZES = {"bulk": 4, "average": 6, "memory": 3.4}  # the last two may be the same eigenvalue


def run(
    examples: pd.DataFrame, eigenvalues: pd.DataFrame, drive: pd.DataFrame, densities: pd.DataFrame
) -> Figure:
    depth = max(2, int(examples["place"].max()) + 1)
    figure = new_figure(TWO_COLUMNS, 2.3 + 1.55 * depth)
    bands = figure.add_gridspec(2, 1, height_ratios=[1.55 * depth, 1.5], hspace=0.06)
    grid = bands[0].subgridspec(depth, 4, width_ratios=[1.3, 1, 1, 1])
    for example in examples.itertuples():
        spectrum = rows(eigenvalues, example=example.example)
        if example.group == "main":
            axes = figure.add_subplot(grid[0, 0])
            _draw_spectrum(axes, example, spectrum)
            _draw_drive(figure.add_subplot(grid[1, 0]), drive, example.memory_correlation)
            axes.set(xlabel=r"Re $\lambda$", ylabel=r"Im $\lambda$")
            letter(axes, "a", up=14)
            continue
        column = 1 + list(EIGENVALUES).index(example.group)
        axes = figure.add_subplot(grid[example.place, column])
        _draw_spectrum(axes, example, spectrum)
        axes.set(
            xlabel=r"Re $\lambda$" * (example.place == depth - 1), ylabel=r"Im $\lambda$" * (column == 1)
        )
        if (example.place, column) == (0, 1):
            letter(axes, "b", up=14)

    for axes, name, text in zip(split(bands[1], 1, 3), EIGENVALUES, "cde", strict=True):
        _draw_errors(axes, densities, name)
        letter(axes, text)
    handles = [key(f"${symbol}$, theory", color=colour) for symbol, colour in EIGENVALUES.values()]
    handles.append(key("empirical", marker="o", markerfacecolor="white", linestyle=""))
    handles.append(key("eigenvalues of all Jacobians", color=GREY, marker=".", linestyle=""))
    figure.legend(handles=handles, loc="outside upper center", ncols=len(handles))
    return figure


def _draw_spectrum(axes: Axes, example: Any, spectrum: pd.DataFrame) -> None:
    real, imag = np.tile(spectrum["real"], 2), np.concatenate([spectrum["imag"], -spectrum["imag"]])
    axes.plot(real, imag, ".", color=GREY, markersize=1.3, markeredgewidth=0, alpha=0.6, rasterized=True)
    marks = [0.0]
    for name, (_, colour) in EIGENVALUES.items():
        marks += [getattr(example, f"theory_{name}"), getattr(example, f"{name}_real")]
        axes.axvline(marks[-2], color=colour, linewidth=1)
        height = getattr(example, f"{name}_imag")
        axes.plot(
            marks[-1], height, "o", color=colour, markeredgecolor=BLACK, markersize=_DOT_SIZES[name], zorder=4
        )
    left, right = min(np.quantile(real, 0.002), *marks), max(np.quantile(real, 0.9995), *marks)
    reach = 1.2 * max(np.quantile(imag, 0.9995), example.average_imag, example.memory_imag, 0.01)
    margin = 0.06 * (right - left)
    axes.set(xlim=(left - margin, right + margin), ylim=(-reach, reach))
    axes.locator_params(nbins=4)
    guide(axes, x=0)
    shape = stating(exponent=example.exponent, smoothness=example.smoothness, threshold=example.threshold)
    axes.set_title(f"{shape}\n{stating(variation=example.variation, load=example.load)}", fontsize=SMALL)


def _draw_drive(axes: Axes, drive: pd.DataFrame, correlation: float) -> None:
    axes.plot(drive["rate"], drive["drive"], ".", color=EIGENVALUES["memory"][1], markersize=2.5)
    axes.set(xlabel="rate $r$", ylabel=r"$\phi(r)$")
    axes.text(0.05, 0.92, rf"$\tau_\mathrm{{mem}}={correlation:.3f}$", size=SMALL, transform=axes.transAxes)


def _draw_errors(axes: Axes, densities: pd.DataFrame, name: str) -> None:
    variations, shown = sorted(densities["variation"].unique()), rows(densities, eigenvalue=name)
    for variation, colour in zip(variations, graded_colours(len(variations)), strict=True):
        curve = rows(shown, variation=variation)
        axes.plot(curve["error"], curve["density"], color=colour, label=f"{variation:g}")
    guide(axes, x=0)
    axes.set(
        xlabel=f"${EIGENVALUES[name][0]}$, empirical − theory", ylabel="probability density", ylim=(0, None)
    )
    axes.margins(x=0)
    if len(shown):
        axes.set_title(f"{shown['share_shown'].iloc[0]:.0%} of cases in view", fontsize=SMALL)
    if name == "bulk":
        axes.legend(title="CV", loc="upper right")

"""Fig 2: Jacobian spectra, and the errors of the three predicted eigenvalues."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Patch

from attractor_atlas.cohen.plot.labels import EIGENVALUES, stating
from attractor_atlas.drawing.panels import band_rows, guide, key, letter
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, SMALL, TWO_COLUMNS, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows

_DOT_SIZES = {"bulk": 4, "average": 6, "memory": 3.4}  # the last two may be the same eigenvalue
_DISC: dict[str, Any] = {"color": BLUE, "alpha": 0.15, "linewidth": 0}


def run(
    examples: pd.DataFrame, eigenvalues: pd.DataFrame, drive: pd.DataFrame, densities: pd.DataFrame
) -> Figure:
    depth = int(examples["place"].max()) + 1
    figure = new_figure(TWO_COLUMNS, 3.7 + 1.1 * depth)
    top, middle, bottom = band_rows(figure, [1.75, 0.2 + 1.1 * depth, 1.6])
    main = next(rows(examples, group="main").itertuples())
    whole, near_zero, drives = top.subplots(1, 3, width_ratios=[2.7, 1.15, 1.1])
    for axes in (whole, near_zero):
        _draw_spectrum(axes, main, eigenvalues)
        axes.set(xlabel=r"Re $\lambda$", ylabel=r"Im $\lambda$")
    reach = 1.3 * max(abs(main.theory_bulk), abs(main.theory_memory), abs(main.bulk_real))
    near_zero.set(xlim=(-1.4 * reach, 0.6 * reach), ylim=(-reach, reach), title="near zero")
    _draw_drive(drives, drive, main.memory_correlation)
    letter(whole, "a", also=[near_zero, drives], legend=_keys())

    grid = middle.subplots(depth, 3, squeeze=False)
    for example in examples[examples["group"] != "main"].itertuples():
        column = list(EIGENVALUES).index(example.group)
        axes = grid[example.place, column]
        _draw_spectrum(axes, example, eigenvalues)
        axes.set(
            xlabel=r"Re $\lambda$" * (example.place == depth - 1), ylabel=r"Im $\lambda$" * (column == 0)
        )
    for axes in grid.flat:
        axes.set_visible(axes.has_data())
    letter(grid[0, 0], "b", legend=_keys())

    densities_axes = bottom.subplots(1, 3)
    for axes, name, text in zip(densities_axes, EIGENVALUES, "cde", strict=True):
        _draw_errors(axes, densities, name)
        letter(axes, text, legend=[] if name == "bulk" else [densities_axes[0]])
    figure.legend(handles=_keys(), loc="outside upper center", ncols=6)
    return figure


def _keys() -> list[Artist]:
    return [
        *(key(f"${symbol}$, theory", color=colour) for symbol, colour in EIGENVALUES.values()),
        Patch(label="predicted bulk", **_DISC),
        key("empirical", marker="o", markerfacecolor="white", linestyle=""),
        key("eigenvalues of all Jacobians", color=GREY, marker=".", linestyle=""),
    ]


def _draw_spectrum(axes: Axes, example: Any, eigenvalues: pd.DataFrame) -> None:
    """On equal scales, so that the shape of the bulk can be compared with the disc."""
    spectrum, radius = rows(eigenvalues, example=example.example), example.theory_radius
    real, imag = np.tile(spectrum["real"], 2), np.concatenate([spectrum["imag"], -spectrum["imag"]])
    axes.add_patch(Circle((example.theory_bulk - radius, 0), radius, **_DISC))
    axes.plot(real, imag, ".", color=GREY, markersize=1.3, markeredgewidth=0, alpha=0.6, rasterized=True)
    marks = [0.0]
    for name, (_, colour) in EIGENVALUES.items():
        marks += [getattr(example, f"theory_{name}"), getattr(example, f"{name}_real")]
        axes.axvline(marks[-2], color=colour, linewidth=1)
        height = getattr(example, f"{name}_imag")
        axes.plot(
            marks[-1], height, "o", color=colour, markeredgecolor=BLACK, markersize=_DOT_SIZES[name], zorder=4
        )
    left, right = min(np.quantile(real, 0.002), *marks) - 0.15, max(np.quantile(real, 0.9995), *marks) + 0.15
    reach = (right - left) / 6
    axes.set(xlim=(left, right), ylim=(-reach, reach), aspect="equal", anchor="N")
    axes.locator_params(nbins=4)
    guide(axes, x=0)
    names = ("exponent", "smoothness", "threshold", "variation", "load")
    axes.set_title(stating(**{name: getattr(example, name) for name in names}), fontsize=SMALL - 0.5)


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

"""Fig 5: mutual information against the cutoff distance."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import BLACK, BLUE, GREEN, GREY, LIGHT_GREY, ORANGE, PURPLE, RED, SMALL
from attractor_atlas.natale.plot.sweeps import draw_curve, silent_key, sweep_figure
from attractor_atlas.pipeline.selection import rows


def run(
    information: pd.DataFrame,
    distances: pd.DataFrame,
    tiling: pd.DataFrame,
    setup: pd.DataFrame,
    mean: pd.DataFrame,
    ends: pd.DataFrame,
    printed: pd.DataFrame,
) -> Figure:
    usual = rows(information, threshold=setup["threshold"].item())
    figure, main, strip = sweep_figure(distances, usual, "cutoff")
    spacing = setup["spacing"].item()
    for threshold, curve in information.groupby("threshold"):
        style: dict[str, Any] = {"color": ORANGE, "marker": "s", "linestyle": "--"}
        if threshold == setup["threshold"].item():
            style = {"color": BLUE, "marker": "o", "zorder": 3}
        draw_curve(main, curve, "cutoff", label=f"active above ${threshold:g}a$", **style)
    label = r"tiling, $\log_2(L^2/\pi R_\mathrm{eff}^2)$" + ("" if len(tiling) else ": no bump to fit")
    main.plot(tiling["cutoff"], tiling["bits"], color=BLACK, marker="." * (len(tiling) == 1), label=label)
    main.plot(mean["cutoff"], mean["bits"], color=GREY, linewidth=0.9, label="ours: mean over networks")
    _draw_printed(main, printed.iloc[0])
    for axes in (main, strip):
        axes.axvspan(0, spacing, color=LIGHT_GREY, linewidth=0, zorder=0, label=r"$\xi < \lambda$")
    main.set_ylim(bottom=-0.3)
    figure.legend(
        handles=[*main.get_legend_handles_labels()[0], silent_key()], loc="outside lower center", ncols=3
    )
    top = main.secondary_xaxis("top", (lambda cutoff: cutoff / spacing, lambda ratio: ratio * spacing))
    top.set_xlabel(r"$\xi/\lambda$")
    _draw_amplitudes(strip, ends)
    strip.set(xlim=(0, None), xlabel=r"cutoff distance $\xi/L$")
    strip.locator_params(axis="x", nbins=5)
    return figure


def _draw_printed(axes: Axes, printed: pd.Series) -> None:
    start, end = printed["plateau_start"], printed["plateau_end"]
    levels = printed["lowest_bits"], printed["highest_bits"]
    axes.fill_between([start, end], *levels, color=RED, alpha=0.14, linewidth=0, label="red: as printed")
    marks = {
        start: "best",
        printed["strict_end"]: "fall at\n$50a$",
        end: "fall at\n$10a$",
        printed["last_memory"]: "no\nmemory",
    }
    for cutoff, text in marks.items():
        axes.axvline(cutoff, color=RED, linestyle=":", linewidth=0.8, zorder=0)
        place = axes.get_xaxis_transform()
        axes.annotate(
            text,
            (cutoff, 0.98),
            (2, 0),
            place,
            "offset points",
            va="top",
            color=RED,
            size=SMALL,
        )


def _draw_amplitudes(strip: Axes, ends: pd.DataFrame) -> None:
    styles = [(PURPLE, "v"), (GREEN, "^")]
    lines = []
    for (amplitude, curve), (colour, marker) in zip(ends.groupby("amplitude"), styles, strict=False):
        style: dict[str, Any] = {"color": colour, "marker": marker, "markersize": 2.5, "linewidth": 0.7}
        lines += strip.plot(curve["cutoff"], curve["median"], label=f"$A = {amplitude:g}$", **style)
    if lines:
        strip.legend(handles=lines, loc="center left", bbox_to_anchor=(0.1, 0.48))

"""Fig 5: mutual information against the cutoff distance."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import BLACK, BLUE, GREY, LIGHT_GREY, ORANGE, RED, SMALL, new_figure
from attractor_atlas.natale.plot.sweeps import INFORMATION_LABEL, draw_curve, silent_key


def run(
    information: pd.DataFrame,
    tiling: pd.DataFrame,
    setup: pd.DataFrame,
    mean: pd.DataFrame,
    printed: pd.DataFrame,
) -> Figure:
    figure = new_figure(5.0, 4.0)
    axes = figure.subplots()
    spacing = setup["spacing"].item()
    for threshold, curve in information.groupby("threshold"):
        style: dict[str, Any] = {"color": ORANGE, "marker": "s", "linestyle": "--"}
        if threshold == setup["threshold"].item():
            style = {"color": BLUE, "marker": "o", "zorder": 3}
        draw_curve(axes, curve, "cutoff", label=f"active above ${threshold:g}a$", **style)
    label = r"tiling, $\log_2(L^2/\pi R_\mathrm{eff}^2)$" + ("" if len(tiling) else ": no bump to fit")
    axes.plot(tiling["cutoff"], tiling["bits"], color=BLACK, marker="." * (len(tiling) == 1), label=label)
    axes.plot(mean["cutoff"], mean["bits"], color=GREY, linewidth=0.9, label="ours: mean over networks")
    _draw_printed(axes, printed.iloc[0])
    axes.axvspan(0, spacing, color=LIGHT_GREY, linewidth=0, zorder=0)
    place = axes.get_xaxis_transform()
    axes.text(
        spacing / 2, 0.98, r"$\xi < \lambda$", transform=place, rotation=90, ha="center", va="top", size=SMALL
    )
    axes.set(xlim=(0, None), ylim=(-0.3, None), xlabel=r"cutoff distance $\xi/L$", ylabel=INFORMATION_LABEL)
    axes.locator_params(axis="x", nbins=5)
    figure.legend(
        handles=[*axes.get_legend_handles_labels()[0], silent_key()], loc="outside lower center", ncols=2
    )
    top = axes.secondary_xaxis("top", (lambda cutoff: cutoff / spacing, lambda ratio: ratio * spacing))
    top.set_xlabel(r"$\xi/\lambda$")
    return figure


def _draw_printed(axes: Axes, printed: pd.Series) -> None:
    start, end = printed["plateau_start"], printed["plateau_end"]
    levels = printed["lowest_bits"], printed["highest_bits"]
    axes.fill_between(
        [start, end], *levels, color=RED, alpha=0.14, linewidth=0, label="printed plateau and landmarks"
    )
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

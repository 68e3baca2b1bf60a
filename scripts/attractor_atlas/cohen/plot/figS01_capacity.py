"""Fig S1: the capacity transition for sparse patterns."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator

from attractor_atlas.cohen.plot.densities import draw_densities
from attractor_atlas.cohen.plot.labels import LOAD, ROW_NORM, ROW_SUM, SYMBOLS, plain_number
from attractor_atlas.drawing.panels import inset, key, letter, split
from attractor_atlas.drawing.style import (
    BLACK,
    GREY,
    SMALL,
    TWO_COLUMNS,
    distinct_colour,
    graded_colours,
    new_figure,
)
from attractor_atlas.pipeline.selection import rows

_CAPACITY = r"capacity $\alpha_\mathrm{C}$"


def run(
    densities: pd.DataFrame,
    activations: pd.DataFrame,
    moments: pd.DataFrame,
    stored: pd.DataFrame,
    capacity: pd.DataFrame,
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.5)
    bands = figure.add_gridspec(2, 1, hspace=0.05)
    a, b, c, d = split(bands[0], 1, 4, width_ratios=[1.2, 1, 1, 1])
    e, f, g = split(bands[1], 1, 3, width_ratios=[1.15, 1.6, 1])
    for axes, text in zip([a, b, c, d, e, f, g], "abcdefg", strict=True):
        letter(axes, text)

    draw_densities(a, densities)
    a.set_xlim(-1, 4)
    a.annotate(
        "", (0, 2.35), (0, 0), arrowprops={"arrowstyle": "-|>", "color": BLACK, "shrinkB": 0, "shrinkA": 0}
    )
    a.text(-0.1, 1.9, "$1-f$", ha="right", size=SMALL)
    _draw_activations(b, activations)
    sparsenesses = sorted(rows(stored, family="sparseness")["value"].unique())
    colours = {value: distinct_colour(at) for at, value in enumerate(sparsenesses)}
    for axes, column, label in [(c, "row_sum", ROW_SUM), (d, "row_norm", ROW_NORM)]:
        for sparseness, curve in moments.groupby("sparseness"):
            style = {"color": colours[sparseness], "elinewidth": 0.5, "capsize": 0}
            axes.errorbar(curve["load"], curve[column], curve[f"{column}_error"], **style)
            axes.plot(curve["load"], curve[f"theory_{column}"], ":", color=colours[sparseness])
        axes.set(xlabel=LOAD, ylabel=label, xlim=(0, None))
    c.set_yscale("symlog", linthresh=1, linscale=0.5)
    c.autoscale_view()
    d.set_yscale("log")
    for axes, ticks in [(c, [0.0, -1, -3, -10, -30, -100]), (d, [0.3, 1, 3, 10, 30])]:
        axes.yaxis.set_major_locator(FixedLocator(ticks))
        axes.yaxis.set_major_formatter(plain_number)
        axes.minorticks_off()
    _draw_stored(e, rows(stored, family="sparseness"), list(colours.values()))
    e.set(xlabel=LOAD, ylabel="fraction stored")
    _draw_controls(f, stored)
    _draw_capacity(g, capacity, rows(stored, family="sparseness").drop_duplicates("value"), colours)

    handles = [key(f"$f={value:g}$", color=colour) for value, colour in colours.items()]
    handles += [key("simulation (Clarabel)"), key("theory", linestyle=":")]
    figure.legend(handles=handles, loc="outside lower center", ncols=len(handles))
    return figure


def _draw_activations(axes: Axes, activations: pd.DataFrame) -> None:
    groups = activations.groupby("exponent")
    for (exponent, curve), colour in zip(groups, graded_colours(len(groups)), strict=True):
        axes.plot(curve["voltage"], curve["rate"], color=colour, label=f"{exponent:g}")
    threshold = activations["voltage"].median()
    axes.set(xlabel="$v$", ylabel=r"$g(v-\theta)$", ylim=(-0.05, 2.5), xlim=(threshold - 1.2, threshold + 2))
    axes.set_xticks([threshold, threshold + 1, threshold + 2], [r"$\theta$", r"$\theta+1$", r"$\theta+2$"])
    axes.legend(title="$n$", loc="upper left", handlelength=1)


def _draw_stored(axes: Axes, family: pd.DataFrame, colours: list | None = None) -> None:
    groups = family.groupby("value")
    for (value, curve), colour in zip(groups, colours or graded_colours(len(groups)), strict=True):
        axes.plot(curve["load"], curve["stored"], color=colour, label=f"{value:g}")
        axes.axvline(
            curve["capacity"].iloc[0], color=colour if colours else BLACK, linestyle=":", linewidth=0.9
        )
    axes.set_ylim(-0.04, 1.04)


def _draw_controls(axes: Axes, stored: pd.DataFrame) -> None:
    sizes = rows(stored, family="neurons")
    _draw_stored(axes, sizes)
    low, high = sizes["load"].min(), sizes["load"].max()
    axes.set(xlabel=LOAD, ylabel="fraction stored", xlim=(low, high + 0.55 * (high - low)))
    axes.legend(title="$N$", loc="lower left")
    for family, bottom in [("exponent", 0.66), ("variation", 0.18)]:
        small = inset(axes, (0.6, bottom, 0.4, 0.34))
        _draw_stored(small, rows(stored, family=family))
        small.set_yticks([0, 1])
        for at, line in enumerate(small.lines[::2]):  # the curves all but coincide
            line.set_linewidth(2.8 * 0.55**at)
        if small.lines:
            sizing = {
                "fontsize": SMALL - 1,
                "title_fontsize": SMALL - 1,
                "handlelength": 0.8,
                "labelspacing": 0.1,
            }
            small.legend(
                title=f"${SYMBOLS[family]}$", loc="upper right", borderpad=0, borderaxespad=0, **sizing
            )


def _draw_capacity(axes: Axes, capacity: pd.DataFrame, simulated: pd.DataFrame, colours: dict) -> None:
    small = inset(axes, (0.42, 0.5, 0.56, 0.48))
    simulated = simulated[simulated["half_stored"] > 0]  # else the fall lies outside the loads tried
    dots = [colours[sparseness] for sparseness in simulated["value"]]
    for panel, size in [(axes, 12), (small, 5)]:
        panel.plot(capacity["sparseness"], capacity["capacity"], ":", color=BLACK)
        panel.scatter(simulated["value"], simulated["half_stored"], size, dots, zorder=3)
    sparse = capacity["sparseness"][capacity["sparseness"] < 0.1]
    small.loglog(sparse, -1 / (sparse * np.log(sparse)), color=GREY, linewidth=0.7)
    small.text(0.3, 0.85, r"$1/(f\,\ln\,\frac{1}{f})$", color=GREY, size=SMALL, transform=small.transAxes)
    axes.set(xlabel="sparseness $f$", ylabel=_CAPACITY, xlim=(0, 1.04), ylim=(0, 10))
    small.set(xlabel="$f$", ylabel=r"$\alpha_\mathrm{C}$")
    small.minorticks_off()

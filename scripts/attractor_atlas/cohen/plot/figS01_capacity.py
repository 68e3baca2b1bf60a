"""Fig S1: the capacity transition for sparse patterns."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator

from attractor_atlas.cohen.plot.densities import draw_densities
from attractor_atlas.cohen.plot.labels import LOAD, ROW_NORM, ROW_SUM, SYMBOLS, plain_number
from attractor_atlas.drawing.panels import guide, inset, key, letter, split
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
    figure = new_figure(TWO_COLUMNS, 4.7)
    bands = figure.add_gridspec(2, 1, hspace=0.05)
    top = bands[0].subgridspec(1, 4, width_ratios=[1.2, 1, 1, 1])
    a, b, c = (figure.add_subplot(top[at]) for at in range(3))
    d, ratios = split(top[3], 2, 1, height_ratios=[2, 1])
    e, f, g = split(bands[1], 1, 3, width_ratios=[1.15, 1.6, 1])
    draw_densities(a, densities)
    a.set_xlim(-1.1, 4)
    a.arrow(-0.12, 0, 0, 2.1, width=0.16, head_width=0.4, head_length=0.2, color=GREY, linewidth=0, zorder=1)
    a.text(-0.3, 1.5, "$1-f$", ha="right", size=SMALL)
    _draw_activations(b, activations)
    sparsenesses = sorted(rows(stored, family="sparseness")["value"].unique())
    colours = {value: distinct_colour(at) for at, value in enumerate(sparsenesses)}
    for axes, column, label in [(c, "row_sum", ROW_SUM), (d, "row_norm", ROW_NORM)]:
        for sparseness, curve in moments.groupby("sparseness"):
            style: dict[str, Any] = {"color": colours[sparseness], "elinewidth": 0.5, "capsize": 0}
            axes.errorbar(curve["load"], curve[column], curve[f"{column}_error"], **style)
            axes.plot(curve["load"], curve[f"theory_{column}"], ":", color=colours[sparseness])
        axes.set(xlabel=LOAD, ylabel=label, xlim=(0, None))
    for sparseness, curve in moments.groupby("sparseness"):
        ratio, error = (curve[column] / curve["theory_row_norm"] for column in ("row_norm", "row_norm_error"))
        ratios.errorbar(curve["load"], ratio, error, color=colours[sparseness], elinewidth=0.5, capsize=0)
    guide(ratios, y=1)
    ratios.set(xlabel=LOAD, ylabel="over theory", xlim=d.get_xlim())
    d.set(xlabel="", ylabel="row norm")
    d.tick_params(labelbottom=False)
    c.set_yscale("symlog", linthresh=1, linscale=0.5)
    c.autoscale_view()
    d.set_yscale("log")
    for axes, ticks in [(c, [0.0, -1, -3, -10, -30, -100]), (d, [0.3, 1, 3, 10, 30])]:
        axes.yaxis.set_major_locator(FixedLocator(ticks))
        axes.yaxis.set_major_formatter(plain_number)
        axes.minorticks_off()
    _draw_stored(e, rows(stored, family="sparseness"), list(colours.values()))
    for sparseness, curve in rows(stored, family="sparseness").groupby("value"):
        if curve["stored"].iloc[0] == 1:  # the patterns are nested, so fewer can be stored too
            e.plot([0, curve["load"].iloc[0]], [1, 1], color=colours[sparseness], zorder=2 + sparseness)
    e.set(xlabel=LOAD, ylabel="fraction stored", xlim=(0, None))
    _draw_controls(f, stored)
    _draw_capacity(g, capacity, rows(stored, family="sparseness").drop_duplicates("value"), colours)

    handles = [key(f"$f={value:g}$", color=colour) for value, colour in colours.items()]
    handles += [key("simulation (Clarabel)"), key("theory", linestyle=":")]
    figure.legend(handles=handles, loc="outside lower center", ncols=len(handles))
    legends = [[], [], handles, handles, handles, handles[-2:], [*handles[:-2], handles[-1]]]
    for axes, text, legend in zip([a, b, c, d, e, f, g], "abcdefg", legends, strict=True):
        letter(axes, text, legend=legend, also=[ratios] * (axes is d))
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

"""Fig S2: the stability transition for sparse patterns."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.gridspec import SubplotSpec
from matplotlib.patches import Patch

from attractor_atlas.cohen.plot.labels import AXES, CRITICAL_LOAD, LOAD, plain_number, stating
from attractor_atlas.drawing.panels import guide, key, letter
from attractor_atlas.drawing.style import (
    LIGHT_GREY,
    SMALL,
    TWO_COLUMNS,
    distinct_colour,
    graded_colours,
    new_figure,
)


def run(by_sparseness: pd.DataFrame, by_size: pd.DataFrame, exponents: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.6)
    bands = figure.add_gridspec(2, 1, hspace=0.05, height_ratios=[1.2, 1])
    top = bands[0].subgridspec(1, 4)
    a, b, d = (figure.add_subplot(top[at]) for at in (0, 1, 3))
    sparsenesses = sorted({*by_sparseness["sparseness"], *exponents["sparseness"]})
    colours = {value: distinct_colour(at) for at, value in enumerate(sparsenesses)}

    for (sparseness, _), curve in by_sparseness.groupby(["sparseness", "curve"]):
        _draw_transition(a, curve, colours[sparseness])
        d.plot(curve["load"], curve["mean_abscissa"], "o-", color=colours[sparseness], markersize=2.2)
    sizes = by_size.groupby(["neurons", "curve"])
    for (_, curve), colour in zip(sizes, graded_colours(len(sizes)), strict=True):
        _draw_transition(b, curve, colour)
    b.legend(title="$N$", loc="upper right", handlelength=0.9, borderaxespad=0, borderpad=0)
    b.set_title(stating(sparseness=by_size["sparseness"].iloc[0]))
    c = _draw_thresholds(top[2], by_sparseness, colours)
    d.set_ylabel(r"mean abscissa $\lambda^*$")
    for axes in (a, b, c[-1], d):
        axes.set_xlabel(LOAD)
    guide(d, y=0)

    groups = exponents.groupby("variation")
    row = bands[1].subgridspec(1, len(groups)).subplots(sharey=True, squeeze=False)[0]
    for axes, (variation, curves) in zip(row, groups, strict=True):
        for sparseness, curve in curves.groupby("sparseness"):
            _draw_exponents(axes, curve, colours[sparseness])
        axes.set(xlabel=AXES["exponent"], title=stating(variation=variation))
    row[0].set_ylabel(CRITICAL_LOAD)

    handles = [
        *(key(stating(sparseness=value), color=colour) for value, colour in colours.items()),
        key(r"$\alpha_\mathrm{S}$", linestyle=":"),
        key("to below the least load tested", linestyle="--"),
        Patch(color=LIGHT_GREY, label="nearly as good"),
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=len(handles))
    *fs, critical, dashed, band = handles
    legends = [[*fs, critical], [critical], [band], fs, [*fs, dashed]]
    for axes, text, legend in zip([a, b, c[0], d, row[0]], "abcde", legends, strict=True):
        letter(axes, text, legend=legend, also=c[1:] if text == "c" else ())
    return figure


def _draw_thresholds(cell: SubplotSpec, curves: pd.DataFrame, colours: dict[float, str]) -> list[Axes]:
    """One strip for each f that has a best threshold."""
    groups = curves.dropna(subset="threshold_low").groupby("sparseness")
    strips = cell.subgridspec(max(len(groups), 1), 1).subplots(sharex=True, sharey=True, squeeze=False)[:, 0]
    for axes, (sparseness, curve) in zip(strips, groups, strict=False):
        colour, band = colours[sparseness], (curve["threshold_low"], curve["threshold_high"])
        axes.fill_between(curve["load"], *band, color=colour, alpha=0.22, linewidth=0)
        axes.plot(curve["load"], curve["threshold"], "o-", color=colour, markersize=2.2)
        axes.text(1, 0.08, stating(sparseness=sparseness), ha="right", size=SMALL, transform=axes.transAxes)
        axes.yaxis.set_major_formatter(plain_number)
        axes.locator_params("y", nbins=3)
        guide(axes, y=0)
    strips[len(strips) // 2].set_ylabel(r"best threshold $\theta$")
    return list(strips)


def _draw_transition(axes: Axes, curve: pd.DataFrame, colour: Any) -> None:
    axes.plot(
        curve["load"],
        curve["stable"],
        "o-",
        color=colour,
        markersize=2.2,
        label=f"{curve['neurons'].iloc[0]}",
    )
    axes.errorbar(
        curve["load"], curve["stable"], curve["stable_error"], fmt="none", color=colour, elinewidth=0.5
    )
    if curve["critical_load"].iloc[0] > 0:
        axes.axvline(curve["critical_load"].iloc[0], color=colour, linestyle=":", linewidth=0.9)
    axes.set(ylabel="fraction stable", ylim=(-0.04, 1.04))


def _draw_exponents(axes: Axes, curve: pd.DataFrame, colour: Any) -> None:
    identified = np.where(curve["critical_load"] >= curve["least_load"], curve["critical_load"], np.nan)
    axes.plot(curve["exponent"], curve["critical_load"], "--", color=colour, linewidth=0.8)
    axes.plot(curve["exponent"], identified, "o-", color=colour, markersize=2.5)
    censored = curve[curve["censored"]]  # still stable at the largest load tried
    axes.plot(censored["exponent"], censored["critical_load"], "^", color=colour, markersize=5)

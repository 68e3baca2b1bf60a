"""Fig 4: speed and shape against asymmetry, and speed against sparsity."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.style import (
    BLACK,
    BLUE,
    GREY,
    RED,
    SMALL,
    TWO_COLUMNS,
    graded_colours,
    new_figure,
)
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import ASYMMETRY


def run(theory: pd.DataFrame, speeds: pd.DataFrame, by_sparsity: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.7)
    speed, shape, sparsity = figure.subplots(1, 3)
    asymmetry = theory["asymmetry"]
    speed.plot(asymmetry, theory["speed"], color=BLACK, label="Eq 13 at fixed sparsity")
    speed.vlines(speeds["asymmetry"], speeds["network"], speeds["theory"], color=GREY, linewidth=0.5)
    speed.plot(
        speeds["asymmetry"],
        speeds["network"],
        "o",
        color=BLUE,
        markersize=4.5,
        label="added: network",
        clip_on=False,
    )
    speed.margins(y=0.1)
    speed.set_ylim(top=1.35 * theory["speed"].max())
    speed.set_ylabel(r"shift per step $|\Delta x|$")
    shape.plot(asymmetry, theory["printed_peak_position"], color=BLACK, label=r"as printed: $\arctan k_r$")
    shape.plot(
        asymmetry, theory["peak_position"], "--", color=BLUE, label=r"corrected: $\arctan(k_r/k_i)\,/\,k_i$"
    )
    shape.plot(asymmetry, theory["half_width"], ":", color=GREY, label="edge of the bump, $R$")
    shape.set_title("in the preprint only")
    shape.set_ylabel(r"position of the maximum $|x_{\max}|$")
    shape.set_ylim(top=1.4 * max(theory["printed_peak_position"].max(), theory["half_width"].max()))
    _by_sparsity(sparsity, by_sparsity)
    for axes, name in [(speed, "a"), (shape, "b")]:
        axes.set(xscale="log", xlabel=ASYMMETRY)
        axes.legend(loc="upper left")
        letter(axes, name, left=30)
    return figure


def _by_sparsity(axes: Axes, motions: pd.DataFrame) -> None:
    curves = rows(motions, system="map").groupby("asymmetry")
    for (asymmetry, curve), colour in zip(curves, graded_colours(len(curves)), strict=True):
        axes.plot(curve["sparsity"], curve["speed"], "o-", color=colour, markersize=3)
        end = curve["sparsity"].iloc[-1], curve["speed"].iloc[-1]
        axes.annotate(
            rf"$\gamma = {asymmetry:g}$", end, (4, 0), textcoords="offset points", va="center", size=SMALL
        )
    continuous = rows(motions, system="continuous")
    label = rf"Eq 2 in continuous time, $\gamma = {continuous['asymmetry'].iloc[0]:g}$"
    (line,) = axes.plot(
        continuous["sparsity"], continuous["speed"], "s--", color=RED, markersize=2.6, label=label
    )
    axes.set(
        xlabel="share of active units $f$",
        ylabel=r"speed, per step or per $\tau$",
        title="added: speed against sparsity",
    )
    axes.set(xlim=(0, 1.27 * motions["sparsity"].max()), ylim=(0, 1.25 * axes.get_ylim()[1]))
    axes.legend(handles=[key("discrete map", marker="o", markersize=3, color=GREY), line], loc="upper left")
    letter(axes, "c", left=30)

"""Fig 5: the ssRNN as an integrator."""

from itertools import cycle
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.notes import log_axis, ours
from attractor_atlas.drawing.panels import guide, key, letter
from attractor_atlas.drawing.style import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PALETTE,
    PURPLE,
    RED,
    TWO_COLUMNS,
    new_figure,
)
from attractor_atlas.pipeline.selection import rows

_INPUTS = {
    "aligned": ("along a zero mode", BLUE),
    "random": ("random", PURPLE),
    "normal": ("normal to the sheet", ORANGE),
    "active": ("to the active units", GREEN),
}
_DOTS: dict[str, Any] = {"marker": ".", "linestyle": "", "markersize": 3.5, "markeredgewidth": 0}
_SHARES = -0.75, 1.75


def run(channels: pd.DataFrame, decays: pd.DataFrame, traces: pd.DataFrame, pulses: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.9)
    panels = figure.subplot_mosaic("aa;bc", height_ratios=[1.5, 1])
    _example(panels["a"], traces, pulses)
    _ensemble(panels["b"], channels)
    _decays(panels["c"], decays)
    for name, axes in panels.items():
        letter(axes, name, left=36)
    return figure


def _example(axes: Axes, traces: pd.DataFrame, pulses: pd.DataFrame) -> None:
    end = traces["time"].max()
    for pulse, colour in zip(pulses.itertuples(), cycle(PALETTE), strict=False):
        trace = rows(traces, channel=pulse.channel)
        axes.axvline(pulse.onset, color=GREY, linestyle="--", linewidth=0.6, zorder=0)
        dashes = (4, 2) if pulse.channel % 2 else ()  # so that neighbours of like area do not hide each other
        label, layer = f"mode {pulse.channel + 1}", 2 + bool(dashes)
        axes.plot(
            trace["time"], trace["projection"], c=colour, lw=1.3, dashes=dashes, label=label, zorder=layer
        )
        axes.plot(1.015 * end, pulse.area, "<", color=colour)
    handles = [*axes.get_legend_handles_labels()[0][:8], key("pulse area", marker="<", linestyle="")]
    axes.legend(handles=handles, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=6, columnspacing=0.9)
    axes.set(xlabel="time $t$", xlim=(-0.03 * end, 1.03 * end))
    axes.set_ylabel(r"excess projection $\mathbf{u}_k \cdot (\mathbf{h} - \mathbf{h}^*)$")


def _ensemble(axes: Axes, channels: pd.DataFrame) -> None:
    axes.axhspan(0.9, 1.1, color=GREY, alpha=0.15, linewidth=0)
    guide(axes, y=0)
    for area, stored, label, colour in [
        ("area", "stored", "weak", BLACK),
        ("strong_area", "strong_stored", "strong", RED),
        ("area", "stored_inside_gate", "inside the gate", PURPLE),
    ]:
        sizes, shares = channels[area].abs(), channels[stored] / channels[area]
        inside, beyond = shares.between(*_SHARES), (shares < _SHARES[0]) | (shares > _SHARES[1])
        axes.plot(sizes[inside], shares[inside], color=colour, label=label, **_DOTS)
        if beyond.any():  # the layout would make room for an empty line that is not clipped
            edges = shares[beyond].clip(*_SHARES)
            axes.plot(sizes[beyond], edges, "x", color=colour, ms=2.5, mew=0.5, clip_on=False)
    log_axis(axes, "x", steps=(1, 2, 5))
    axes.set(xlabel="size of the pulse's area", ylabel="share of it held", ylim=_SHARES)
    axes.legend(loc="lower center", markerscale=2, handlelength=0.8)
    ours(axes, "every channel")


def _decays(axes: Axes, decays: pd.DataFrame) -> None:
    for name, (label, colour) in _INPUTS.items():
        course = rows(decays, input=name)
        lower, median, upper = (course[f"distance_{level}"] for level in ("lower", "median", "upper"))
        axes.fill_between(course["time"], lower, upper, color=colour, alpha=0.2, linewidth=0)
        axes.plot(course["time"], median, "--" if name == "random" else "-", color=colour, label=label)
    axes.set(xlabel="time since the pulse", ylabel="displacement left")
    axes.set_ylim(bottom=-0.03)
    axes.margins(x=0)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 0.08))
    ours(axes, "direction of the input")

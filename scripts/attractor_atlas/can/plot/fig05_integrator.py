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
    SMALL,
    TWO_COLUMNS,
    new_figure,
)
from attractor_atlas.pipeline.selection import rows

_INPUTS = {
    "aligned": ("along a zero mode", BLUE),
    "normal": ("normal to the sheet", ORANGE),
    "active": ("to the active units", GREEN),
}
_DOTS: dict[str, Any] = {"marker": ".", "linestyle": "", "markersize": 3.5, "markeredgewidth": 0}
_FLOOR = 1e-4


def run(channels: pd.DataFrame, decays: pd.DataFrame, traces: pd.DataFrame, pulses: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.6)
    panels = figure.subplot_mosaic("aaa;bcd")
    _example(panels["a"], traces, pulses)
    _ensemble(panels["b"], channels["area"], channels["stored"], "weak pulses")
    panels["b"].plot(
        "area", "stored_inside_gate", data=channels, color=PURPLE, label="input inside the gate", **_DOTS
    )
    panels["b"].legend(loc="lower right", markerscale=2, handlelength=0.8)
    _ensemble(panels["c"], channels["strong_area"], channels["strong_stored"], "strong pulses")
    _decays(panels["d"], decays)
    for name, axes in panels.items():
        letter(axes, name, left=36)
    return figure


def _example(axes: Axes, traces: pd.DataFrame, pulses: pd.DataFrame) -> None:
    end = traces["time"].max()
    for pulse, colour in zip(pulses.itertuples(), cycle(PALETTE), strict=False):
        trace = rows(traces, channel=pulse.channel)
        axes.axvline(pulse.onset, color=GREY, linestyle="--", linewidth=0.6, zorder=0)
        width = 2.2 - 1.5 * pulse.channel / len(pulses)  # so that a later curve does not hide an earlier one
        axes.plot(trace["time"], trace["projection"], c=colour, lw=width, label=f"mode {pulse.channel + 1}")
        axes.plot(1.015 * end, pulse.area, "<", color=colour)
    handles = [*axes.get_legend_handles_labels()[0][:8], key("pulse area", marker="<", linestyle="")]
    axes.legend(handles=handles, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=6, columnspacing=0.9)
    axes.set(xlabel="time $t$", xlim=(-0.03 * end, 1.03 * end))
    axes.set_ylabel(r"excess projection $\mathbf{u}_k \cdot (\mathbf{h} - \mathbf{h}^*)$")


def _ensemble(axes: Axes, areas: pd.Series, stored: pd.Series, title: str) -> None:
    guide(axes, y=0)
    axes.axline((0, 0), slope=1, color=GREY, linewidth=0.5, zorder=0)
    axes.plot(areas, stored, color=BLACK, **_DOTS)
    reach = 2 * areas.abs().max()
    axes.set(xlabel="pulse area", ylabel="final excess projection", ylim=(-reach, reach))
    if beyond := (stored.abs() > reach).sum():
        note = f"{beyond} of {len(stored)}\noff the scale"
        axes.text(0.03, 0.98, note, transform=axes.transAxes, va="top", size=SMALL, color=GREY)
    axes.locator_params(nbins=5)
    ours(axes, title)


def _decays(axes: Axes, decays: pd.DataFrame) -> None:
    for name, (label, colour) in _INPUTS.items():
        course = rows(decays, input=name)
        axes.fill_between(
            course["time"], course["lower"], course["upper"], color=colour, alpha=0.2, linewidth=0
        )
        axes.plot(course["time"], course["median"], color=colour, label=label)
    log_axis(axes, "y")
    axes.set(xlabel="time since the pulse", ylabel="share of the projection left", ylim=(_FLOOR, 2))
    axes.margins(x=0)
    axes.legend(loc="upper right", bbox_to_anchor=(1, 0.88))
    ours(axes, "direction of the input")

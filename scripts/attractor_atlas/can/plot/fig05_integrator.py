"""Fig 5: the ssRNN as an integrator."""

from itertools import cycle
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import guide, key, letter
from attractor_atlas.drawing.style import BLACK, GREY, PALETTE, SMALL, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows


def run(channels: pd.DataFrame, traces: pd.DataFrame, pulses: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.7)
    example, ensemble = figure.subplots(1, 2, width_ratios=[1.9, 1])
    _example(example, traces, pulses)
    _ensemble(ensemble, channels)
    letter(example, "a", left=36)
    letter(ensemble, "b", left=36)
    return figure


def _example(axes: Axes, traces: pd.DataFrame, pulses: pd.DataFrame) -> None:
    end = traces["time"].max()
    for pulse, colour in zip(pulses.itertuples(), cycle(PALETTE), strict=False):
        trace = rows(traces, channel=pulse.channel)
        axes.axvline(pulse.onset, color=GREY, linestyle="--", linewidth=0.6, zorder=0)
        axes.plot(trace["time"], trace["projection"], color=colour, label=rf"$\mu = {pulse.channel + 1}$")
        axes.plot(1.015 * end, pulse.area, "<", color=colour)
    handles = [*axes.get_legend_handles_labels()[0][:8], key("pulse area", marker="<", linestyle="")]
    axes.legend(handles=handles, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=6, columnspacing=0.9)
    axes.set(xlabel="time $t$", xlim=(-0.03 * end, 1.03 * end))
    axes.set_ylabel(r"excess projection $\mathbf{u}_\mu \cdot (\mathbf{h} - \mathbf{h}^*)$")


def _ensemble(axes: Axes, channels: pd.DataFrame) -> None:
    guide(axes, x=0)
    axes.axline((0, 0), slope=1, color=GREY, linewidth=0.5, zorder=0)
    dots: dict[str, Any] = {"marker": ".", "linestyle": "", "markersize": 3.5, "markeredgewidth": 0}
    axes.plot("area", "stored_inside_gate", data=channels, color="#B8B8B8", label="inside", **dots)
    axes.plot("area", "stored", data=channels, color=BLACK, label="input outside the gate", **dots)
    axes.set(xlabel="pulse area", ylabel="final excess projection")
    reach = 2 * channels["area"].abs().max()
    axes.set_ylim(-reach, reach)
    if beyond := (channels["stored"].abs() > reach).sum():
        note = f"{beyond} of {len(channels)}\noff the scale"
        axes.text(0.03, 0.98, note, transform=axes.transAxes, va="top", size=SMALL, color=GREY)
    axes.locator_params(nbins=5)
    handles = axes.get_legend_handles_labels()[0][::-1]
    axes.legend(handles=handles, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, markerscale=2)

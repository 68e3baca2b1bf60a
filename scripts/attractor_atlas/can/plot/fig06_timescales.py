"""Fig 6: long timescales with a logistic gate."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.can.plot.notes import log_axis, ours
from attractor_atlas.drawing.panels import letter, split
from attractor_atlas.drawing.style import BLACK, BLUE, PURPLE, RED, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows

_QUANTITIES = {
    "state": ("$h_i$", BLACK),
    "gate": (r"$\sigma_i$", BLUE),
    "speed": (r"$|\partial_t h_i|$", RED),
}


def run(traces: pd.DataFrame, population: pd.DataFrame, speeds: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.4)
    bands = figure.add_gridspec(2, 1, height_ratios=[1.1, 1])
    (slow, fast), (means, deviations, ensemble) = split(bands[0], 1, 2), split(bands[1], 1, 3)
    gain = population["gain"].iloc[0]
    fast.sharey(slow)
    _traces(slow, rows(traces, gain=gain), "")
    _traces(fast, traces[traces["gain"] != gain], "the same network, ")
    _moments(means, population, "mean", "population mean")
    _moments(deviations, population, "deviation", "population s.d.")
    _speeds(ensemble, speeds, gain)
    for axes, name in zip((slow, means, deviations, ensemble), "abcd", strict=True):
        letter(axes, name)
    return figure


def _traces(axes: Axes, traces: pd.DataFrame, title: str) -> None:
    states = traces.pivot(index="time", columns="unit", values="state")
    axes.plot(states.index, states.to_numpy(), linewidth=0.8)
    axes.set(xlabel="time $t$", ylabel="$h_i(t)$", xlim=(0, states.index[-1]))
    axes.set_title(f"{title}$g = {traces['gain'].iloc[0]:g}$")


def _moments(axes: Axes, population: pd.DataFrame, moment: str, name: str) -> None:
    for quantity, (symbol, colour) in _QUANTITIES.items():
        axes.plot(population["time"], population[f"{quantity}_{moment}"], color=colour, label=symbol)
    _time_axis(axes, population["time"])
    axes.set_ylabel(name)
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3)


def _speeds(axes: Axes, speeds: pd.DataFrame, first_gain: float) -> None:
    for gain, speed in speeds.groupby("gain"):
        colour = RED if gain == first_gain else PURPLE
        axes.fill_between(speed["time"], speed["least"], speed["most"], color=colour, alpha=0.25, linewidth=0)
        axes.plot(speed["time"], speed["median"], color=colour, label=f"$g = {gain:g}$")
    _time_axis(axes, speeds["time"])
    log_axis(axes, "y")
    axes.set_ylabel(r"mean $|\partial_t h_i|$")
    axes.legend(loc="lower left")
    ours(axes, "all networks")


def _time_axis(axes: Axes, times: pd.Series) -> None:
    axes.set_xscale("symlog", linthresh=1, linscale=0.4)
    axes.set(xlabel="time $t$", xlim=(0, times.max()))
    axes.xaxis.set_major_formatter("{x:g}")

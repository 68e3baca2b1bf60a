"""Fig 6: long timescales with a logistic gate."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import inset, letter
from attractor_atlas.drawing.style import BLACK, BLUE, PURPLE, RED, SMALL, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows

_QUANTITIES = {
    "state": ("$h_i$", BLACK),
    "gate": (r"$\sigma_i$", BLUE),
    "speed": (r"$|\partial_t h_i|$", RED),
}


def run(traces: pd.DataFrame, population: pd.DataFrame, speeds: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.7)
    panels = figure.subplot_mosaic("aaa;bcd", height_ratios=[1.4, 1])
    gain = population["gain"].iloc[0]
    _traces(panels["a"], rows(traces, gain=gain), traces[traces["gain"] != gain])
    _moments(panels["b"], population, "mean", "population mean")
    _moments(panels["c"], population, "deviation", "population s.d.")
    _speeds(panels["d"], speeds, gain)
    for name, axes in panels.items():
        letter(axes, name)
    return figure


def _traces(axes: Axes, slow: pd.DataFrame, fast: pd.DataFrame) -> None:
    small = inset(axes, (0.62, 0.73, 0.37, 0.27))
    for target, traces, width in (axes, slow, 1.0), (small, fast, 0.6):
        states = traces.pivot(index="time", columns="unit", values="state")
        target.plot(states.index, states.to_numpy(), linewidth=width)
        target.set(xlabel="time $t$", ylabel="$h_i(t)$", xlim=(0, states.index[-1]))
    low, high = slow["state"].min(), slow["state"].max()
    axes.set_ylim(low - 0.05 * (high - low), high + 0.62 * (high - low))
    axes.text(0.02, 0.95, f"$g = {slow['gain'].iloc[0]:g}$", transform=axes.transAxes, va="top")
    small.set_title(f"$g = {fast['gain'].iloc[0]:g}$", size=SMALL, pad=1)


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
    axes.set(yscale="log", ylabel=r"mean $|\partial_t h_i|$, all networks")
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)


def _time_axis(axes: Axes, times: pd.Series) -> None:
    axes.set_xscale("symlog", linthresh=1, linscale=0.4)
    axes.set(xlabel="time $t$", xlim=(0, times.max()))
    axes.xaxis.set_major_formatter("{x:g}")

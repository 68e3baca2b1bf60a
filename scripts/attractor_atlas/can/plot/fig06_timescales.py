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


def run(
    traces: pd.DataFrame,
    population: pd.DataFrame,
    speeds: pd.DataFrame,
    biases: pd.DataFrame,
    fast_run: pd.DataFrame,
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 4.4)
    bands = figure.add_gridspec(2, 1, height_ratios=[1.1, 1])
    (slow, fast), (means, deviations, ensemble) = split(bands[0], 1, 2), split(bands[1], 1, 3)
    gain = population["gain"].iloc[0]
    fast.sharey(slow)
    _traces(slow, rows(traces, gain=gain), "")
    _traces(fast, traces[traces["gain"] != gain], "the same network, ")
    _frozen_spells(fast, fast_run)
    band = means.fill_between(biases["time"], biases["least"], biases["most"], color=BLACK, alpha=0.12, lw=0)
    means.add_artist(means.legend([band], ["all\nnetworks"], loc="lower left", handlelength=1))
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


def _frozen_spells(axes: Axes, fast_run: pd.DataFrame) -> None:
    if fast_run["frozen"].any():
        span, frozen = axes.get_xaxis_transform(), fast_run["frozen"] > 0
        spells = axes.fill_between(
            fast_run["time"], 0, 1, where=frozen, color=BLUE, alpha=0.12, lw=0, transform=span
        )
        axes.legend([spells], ["frozen"], loc="lower right")


def _moments(axes: Axes, population: pd.DataFrame, moment: str, name: str) -> None:
    """The speed falls by orders of magnitude, so it has a logarithmic axis of its own."""
    speeds, lines = axes.twinx(), []
    for quantity, (symbol, colour) in _QUANTITIES.items():
        own = speeds if quantity == "speed" else axes
        lines += own.plot(population["time"], population[f"{quantity}_{moment}"], color=colour, label=symbol)
    speeds.set_yscale("log")
    speeds.minorticks_off()
    speeds.set_ylabel(_QUANTITIES["speed"][0], color=RED, labelpad=0)
    speeds.tick_params(axis="y", colors=RED)
    speeds.spines["right"].set(visible=True, color=RED)
    _time_axis(axes, population["time"])
    axes.set_ylim(bottom=min(0, axes.get_ylim()[0]))
    axes.set_ylabel(name)
    axes.legend(
        handles=lines, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, columnspacing=0.8, handlelength=1
    )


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

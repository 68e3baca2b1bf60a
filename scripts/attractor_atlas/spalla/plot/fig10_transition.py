"""Fig 10: the probability of retrieval against load."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.style import BLUE, GREY, ORANGE, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import ASYMMETRY, AUTHORS, BOUNDS, draw_half_loads, note

_PROTOCOLS = {
    "cued": (BLUE, "from a cue", "as in the authors' code"),
    "random": (ORANGE, "from random rates", "as in the text"),
}
_HEIGHT = 0.8  # of a curve, in rows
_BEYOND = {"above": "retrieval holds at the highest load", "below": "retrieval fails at the lowest load"}


def run(probabilities: pd.DataFrame, transitions: pd.DataFrame, authors: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 3.3)
    *panels, summary = figure.subplots(1, 3, width_ratios=[1, 1, 0.95])
    for axes, name, (protocol, (colour, start, source)) in zip(panels, "ab", _PROTOCOLS.items(), strict=True):
        middles = rows(transitions, protocol=protocol)
        _curves(axes, rows(probabilities, protocol=protocol), middles, colour)
        axes.set_title(f"{start}, {source}")
        letter(axes, name)
        draw_half_loads(summary, middles, colour, start)
    if len(authors):
        summary.plot(authors["asymmetry"], authors["half_load"], **AUTHORS)
    if (transitions["beyond"] != "").all():
        note(summary, "no transition lies within\nthe simulated loads")
    summary.set(xlabel=ASYMMETRY, ylabel="half-load, in maps", title="added: the middle of each transition")
    summary.set_ylim(0, 1.05 * summary.get_ylim()[1])
    summary.legend(loc="lower right")
    letter(summary, "c")
    bounds = [
        key(f"only a bound: {_BEYOND[side]}", marker=marker, markerfacecolor="white", linestyle="")
        for side, marker in BOUNDS.items()
        if (transitions["beyond"] == side).any()
    ]
    if bounds:
        figure.legend(handles=bounds, loc="outside lower center", ncols=2)
    return figure


def _curves(axes: Axes, probabilities: pd.DataFrame, middles: pd.DataFrame, colour: str) -> None:
    """Each γ has a row of its own, in which p_r runs from 0 to 1."""
    for row, middle in enumerate(middles.itertuples()):
        curve = rows(probabilities, asymmetry=middle.asymmetry)
        heights = row + _HEIGHT * curve["probability"]
        axes.axhline(row, color=GREY, linewidth=0.3, zorder=0)
        axes.fill_between(curve["load"], row, heights, color=colour, alpha=0.2, linewidth=0)
        axes.plot(curve["load"], heights, "o-", color=colour, markersize=1.6, linewidth=0.9)
    axes.set_yticks(range(len(middles)), [f"{asymmetry:g}" for asymmetry in middles["asymmetry"]])
    axes.set(xlabel="stored maps $p$", ylabel=f"{ASYMMETRY}, with $p_r$ from 0 to 1 in each row")
    axes.set_ylim(-0.2, len(middles))
    axes.xaxis.set_major_locator(MaxNLocator(7, integer=True, steps=[1, 2, 5, 10]))

"""Fig 10: integration with notched gates."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, ORANGE, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows

_SYSTEMS = {
    "recurrent": ("network", BLUE),
    "uncoupled": ("control: the network with $J = 0$", ORANGE),
    "isolated": ("isolated unit", BLACK),
}


def run(networks: pd.DataFrame, traces: pd.DataFrame, pulse: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.8)
    course, outcome = figure.subplots(1, 2, width_ratios=[1.7, 1])
    for system, (_, colour) in _SYSTEMS.items():
        trace, shares = rows(traces, system=system), rows(networks, system=system)["share"].dropna()
        course.fill_between(
            trace["time"], trace["lower"], trace["upper"], color=colour, alpha=0.2, linewidth=0
        )
        course.plot(trace["time"], trace["median"], color=colour)
        if system == "isolated":
            outcome.axvline(shares.iloc[0], color=colour)
        else:
            total = len(rows(networks, system=system))
            outcome.ecdf(shares, color=colour, label=f"{len(shares)} of {total}")
    for time in 0, pulse["duration"].iloc[0]:
        course.axvline(time, color=GREY, linestyle="--", linewidth=0.6, zorder=0)
    course.axhline(pulse["area"].iloc[0], color=BLACK, linestyle=":", linewidth=0.7)
    outcome.axvline(1, color=BLACK, linestyle=":", linewidth=0.7)
    course.set(xlabel="time $t$", ylabel=r"excess projection $\mathbf{u} \cdot (\mathbf{h} - \mathbf{h}^*)$")
    course.margins(x=0.02)
    outcome.set(xlabel="share of the pulse area held at the end", ylabel="cumulative share of networks")
    outcome.set_xlim(-0.75, 1.75)  # the curves still count the few networks beyond
    outcome.legend(loc="upper left", title="usable", alignment="left", handlelength=1)
    letter(course, "a", left=32)
    letter(outcome, "b", left=28)
    handles = [key(name, color=colour) for name, colour in _SYSTEMS.values()]
    handles.append(key("perfect integrator", linestyle=":", linewidth=0.7))
    figure.legend(handles=handles, loc="outside upper center", ncols=4)
    return figure

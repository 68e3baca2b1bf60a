"""Fig 13: solutions of Eq 39 at three shifts."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import BLACK, new_figure
from attractor_atlas.spalla.plot.panels import draw_shots, note


def run(shots: pd.DataFrame, outcomes: pd.DataFrame, ring: pd.DataFrame) -> Figure:
    figure = new_figure(4.4, 3.0)
    axes = figure.subplots()
    labels = [
        rf"$\Delta x{'^*' if shot.case == 'critical' else ''} = {shot.shift:.5g}$"
        for shot in outcomes.itertuples()
    ]
    draw_shots(axes, shots, outcomes, labels)
    if ring.empty:
        note(axes, "the critical shot has no peak in this range")
    label = rf"added, Eq 38 on a ring: $\Delta x = {ring['shift'].mean():.5g}$"
    axes.plot(
        ring["x"],
        ring["field"],
        "o",
        color=BLACK,
        markerfacecolor="none",
        markersize=3,
        zorder=4,
        label=label if len(ring) else None,
    )
    figure.legend(loc="outside upper center", ncols=2)
    return figure

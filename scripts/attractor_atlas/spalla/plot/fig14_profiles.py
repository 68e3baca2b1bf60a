"""Fig 14: the profile of the bump at several asymmetries."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import BLACK, BLUE, ONE_COLUMN, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import note


def run(profiles: pd.DataFrame, bumps: pd.DataFrame) -> Figure:
    figure = new_figure(min(TWO_COLUMNS, max(ONE_COLUMN, 2.4 * len(bumps))), 2.3)
    (row,) = figure.subplots(1, len(bumps), sharey=True, squeeze=False)
    for axes, bump in zip(row, bumps.itertuples(), strict=True):
        profile = rows(profiles, asymmetry=bump.asymmetry)
        axes.fill_between(profile["x"], profile["rate"], color=BLUE, alpha=0.18, linewidth=0)
        axes.plot(profile["x"], profile["rate"], color=BLUE, label="Eq 38 on a ring")
        circles = {"color": BLACK, "markerfacecolor": "none", "markersize": 2.8, "label": "Eq 39 by shooting"}
        axes.plot(profile["x"][::10], profile["shot_rate"][::10], "o", **circles)
        if profile["shot_rate"].isna().any():
            note(axes, "the shot ends within this range")
        title = rf"$\gamma = {bump.asymmetry:g}$,  $\Delta x = {round(bump.shift, 3) + 0:g}$"
        axes.set(xlabel="position $x$", title=title)
        axes.margins(x=0.01)
    row[0].set(ylabel="rescaled rate $v$", ylim=(0, 1.06 * profiles["rate"].max()))
    figure.legend(handles=row[0].lines, loc="outside upper center", ncols=2)
    return figure

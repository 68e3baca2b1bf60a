"""Fig S6: the slowest decay across the manifold, along three curves."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from attractor_atlas.darshan.plot import panels
from attractor_atlas.drawing.panels import key, letter, panel_name
from attractor_atlas.drawing.style import BLACK, GREY, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows

_LABEL = r"second largest Re $\lambda$"


def run(eigenvalues: pd.DataFrame, outlines: pd.DataFrame) -> Figure:
    cases = list(eigenvalues.groupby("case"))
    figure = new_figure(TWO_COLUMNS, 3.9)
    grid = figure.subplots(2, len(cases), squeeze=False, height_ratios=[1.15, 1])
    for (above, below), (case, table) in zip(grid.T, cases, strict=True):
        first, outline = table.iloc[0], rows(outlines, case=case).iloc[:-1]
        values = np.interp(outline["phase"], table["phase"], table["eigenvalue"], period=2 * np.pi)
        lines = panels.coloured_loop(above, outline[panels.PLANE].to_numpy(), values, width=3)
        panels.plane(above, panels.reach_of(outline))
        above.set_title(f"{panels.shape_title(first)}, $g = {first.heterogeneity:g}$")
        panels.colour_bar(above, lines, r"Re $\lambda$", ticks=MaxNLocator(4, steps=[1, 2, 5]))
        for mirror in np.linspace(-np.pi, np.pi, 2 * int(first.symmetry) + 1):
            below.axvline(mirror, color=GREY, linestyle=":", linewidth=0.6)
        along = table.rename(columns={"phase": "angle"})
        below.plot(*panels.periodic(along, "eigenvalue"), "o-", color=BLACK, markersize=2, linewidth=0.8)
        panels.angle_axis(below, "x", r"phase $\gamma$ (rad)")
        below.set_ylabel(_LABEL)
        letter(above, panel_name(case))
    handles = [
        key(f"{_LABEL} (colour above)", marker="o", markersize=2),
        key("reflection points", color=GREY, linestyle=":"),
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=2)
    return figure

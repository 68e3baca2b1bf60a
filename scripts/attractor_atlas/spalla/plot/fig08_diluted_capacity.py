"""Fig 8: the diluted capacity against asymmetry, beside the authors' values."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import letter
from attractor_atlas.drawing.style import BLUE, RED, SMALL, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import ASYMMETRY, AUTHORS, CAPACITY


def run(capacities: pd.DataFrame, authors: pd.DataFrame, authors_point: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 3.0)
    plain, rescaled = figure.subplots(1, 2)
    asymmetry = np.linspace(0, capacities["asymmetry"].max(), 200)
    law = capacities["capacity"].iloc[0] / (1 + asymmetry**2)
    panels = [
        (plain, "a", "capacity", CAPACITY, law),
        (rescaled, "b", "rescaled", r"$\alpha_c\,(1 + \gamma^2)$", law * (1 + asymmetry**2)),
    ]
    for axes, name, column, label, by_law in panels:
        if len(authors):
            axes.plot(authors["asymmetry"], authors[column], **AUTHORS)
        solved = "solved here: Eqs 26 and 28, maximised over $g$ and $w$"
        axes.plot(capacities["asymmetry"], capacities[column], "o", color=BLUE, label=solved)
        axes.plot(asymmetry, by_law, "--", color=BLUE, linewidth=0.9, label=r"Eq 30, from our $\alpha_c(0)$")
        axes.set(xlabel=ASYMMETRY, ylabel=label, ylim=(0, 1.08 * axes.get_ylim()[1]))
        letter(axes, name, left=34)
    unmaximised = rows(authors_point, method="equations")["load"]
    for load in unmaximised:
        plain.plot(0, load, "s", color=RED, markersize=3.5, label="Eqs 26 and 28 at their $g$ and $w$")
    for first in [*authors["capacity"].head(1), *unmaximised, capacities["capacity"].iloc[0]]:
        plain.annotate(f"{first:.3f}", (0, first), (-4, 5), textcoords="offset points", size=SMALL)
    figure.legend(handles=plain.lines, loc="outside upper center", ncols=2, handlelength=2.2)
    return figure

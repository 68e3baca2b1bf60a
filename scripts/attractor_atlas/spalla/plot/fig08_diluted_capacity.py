"""Fig 8: the diluted capacity against asymmetry, beside the authors' values."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import letter
from attractor_atlas.drawing.style import BLUE, SMALL, TWO_COLUMNS, new_figure
from attractor_atlas.spalla.plot.panels import ASYMMETRY, AUTHORS, CAPACITY


def run(capacities: pd.DataFrame, authors: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.8)
    plain, rescaled = figure.subplots(1, 2)
    asymmetry = np.linspace(0, capacities["asymmetry"].max(), 200)
    law = capacities["capacity"].iloc[0] / (1 + asymmetry**2)
    panels = [
        (plain, "a", "capacity", CAPACITY, law),
        (
            rescaled,
            "b",
            "rescaled",
            r"$\alpha_c\,(1 + \gamma^2)$",
            law * (1 + asymmetry**2),
        ),
    ]
    for axes, name, column, label, by_law in panels:
        if len(authors):
            axes.plot(authors["asymmetry"], authors[column], **AUTHORS)
        solved = "solved here: Eqs 26 and 28, maximised over $g$ and $w$"
        axes.plot(capacities["asymmetry"], capacities[column], "o", color=BLUE, label=solved)
        axes.plot(asymmetry, by_law, "--", color=BLUE, linewidth=0.9, label=r"Eq 30, from our $\alpha_c(0)$")
        axes.set(xlabel=ASYMMETRY, ylabel=label, ylim=(0, 1.08 * axes.get_ylim()[1]))
        letter(axes, name, left=34)
    for first in [*authors["capacity"].head(1), capacities["capacity"].iloc[0]]:
        plain.annotate(f"{first:.3f}", (0, first), (-4, 5), textcoords="offset points", size=SMALL)
    figure.legend(handles=plain.lines, loc="outside upper center", ncols=3, handlelength=2.2)
    return figure

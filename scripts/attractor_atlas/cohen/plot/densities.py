"""The panel of pattern densities in Figs 1 and S1."""

import pandas as pd
from matplotlib.axes import Axes

from attractor_atlas.drawing.panels import inset
from attractor_atlas.drawing.style import graded_colours


def draw_densities(axes: Axes, densities: pd.DataFrame) -> None:
    """One curve per CV, with the same on a logarithmic axis in an inset."""
    small = inset(axes, (0.5, 0.64, 0.5, 0.34))
    groups = densities.groupby("variation")
    for (variation, curve), colour in zip(groups, graded_colours(len(groups)), strict=True):
        axes.plot(curve["rate"], curve["density"], color=colour, label=f"{variation:g}")
        small.plot(curve["rate"], curve["scaled"], color=colour, linewidth=0.8)
    axes.set(xlabel="rate $r$", ylabel="probability density", xlim=(-0.2, 4), ylim=(0, 2.6))
    small.set(
        xscale="log", xticks=[0.01, 1, 100], xticklabels=["0.01", "1", "100"], yticks=[0, 1], ylim=(0, 1.05)
    )
    small.minorticks_off()
    axes.legend(title="CV", loc="lower right", bbox_to_anchor=(1.02, 0.04), handlelength=1, labelspacing=0.1)

"""Fig S5: the spectrum of the Gaussian pseudo-inverse ensemble."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from attractor_atlas.drawing.panels import key
from attractor_atlas.drawing.style import GREY, ORANGE, new_figure
from attractor_atlas.pipeline.selection import rows


def run(eigenvalues: pd.DataFrame, discs: pd.DataFrame) -> Figure:
    shape = discs["load"].nunique(), discs["correlation"].nunique()
    figure = new_figure(max(3.5, 1.9 * shape[1]), 1.85 * shape[0] + 0.3)
    grid = figure.subplots(*shape, squeeze=False)
    for axes, disc in zip(grid.flat, discs.itertuples(), strict=True):
        spectrum = rows(eigenvalues, load=disc.load, correlation=disc.correlation)
        axes.plot(spectrum["real"], spectrum["imag"], ".", color=GREY, markersize=2)
        axes.add_patch(Circle((disc.centre, 0), disc.radius, fill=False, color=ORANGE, linewidth=1.3))
        reach = max(1.2, 1.05 * disc.reach) * disc.radius
        axes.set(xlim=(disc.centre - reach, disc.centre + reach), ylim=(-reach, reach), aspect="equal")
        axes.set_title(rf"$\alpha = {disc.load:g}$,  $\tau = {disc.correlation:g}$")
        axes.locator_params(nbins=4)
    for axes in grid[-1]:
        axes.set_xlabel(r"Re $\lambda$")
    for axes in grid[:, 0]:
        axes.set_ylabel(r"Im $\lambda$")
    handles = [
        key(r"non-zero eigenvalues of $XY^{\dagger}$", color=GREY, marker=".", linestyle=""),
        key("predicted support (Eq 20)", color=ORANGE),
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=2)
    return figure

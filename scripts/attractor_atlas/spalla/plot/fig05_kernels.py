"""Fig 5: three antisymmetric kernels, and the bump that each moves."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import guide, letter
from attractor_atlas.drawing.style import BLACK, TWO_COLUMNS, graded_colours, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import RATE, draw_profile

_TITLES = {
    "gaussian_derivative": r"Gaussian derivative, $d\,e^{-d^2}$",
    "sine": r"sinusoidal, $\sin d$",
    "step": r"step, $\mathrm{sign}(d)\,\theta(1 - |d|)$",
}


def run(kernels: pd.DataFrame, snapshots: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 3.6)
    grid = figure.subplots(2, 3, sharey="row", height_ratios=[1, 1.25])
    for (top, bottom), name, (profile, title) in zip(grid.T, "abc", _TITLES.items(), strict=True):
        kernel = rows(kernels, profile=profile).iloc[1:]  # the antipode holds 0, whatever the profile
        top.plot(kernel["displacement"], kernel["weight"], color=BLACK)
        guide(top, x=0, y=0)
        top.set(xlabel="displacement $d$", title=title)
        letter(top, name, left=10)
        times = rows(snapshots, profile=profile).groupby("step")
        for (step, snapshot), colour in zip(times, graded_colours(3), strict=True):
            draw_profile(bottom, snapshot, colour, f"$t = {step}$")
        bottom.set(xlabel="position $x$", ylim=(0, 1.22 * snapshots["rate"].max()))
        bottom.legend(loc="upper center", ncols=3, handlelength=1.1, columnspacing=0.9)
    grid[0, 0].set_ylabel("kernel $K_A$")
    grid[1, 0].set_ylabel(RATE)
    return figure

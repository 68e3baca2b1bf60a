"""Fig 3: the graphical solution of the characteristic equation."""

import pandas as pd
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import key
from attractor_atlas.drawing.style import BLACK, BLUE, RED, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import draw_profile, note


def run(contours: pd.DataFrame, roots: pd.DataFrame, shapes: pd.DataFrame) -> Figure:
    figure = new_figure(min(TWO_COLUMNS, max(4.6, 2.4 * len(roots))), 4.0)
    grid = figure.subplots(2, len(roots), squeeze=False, sharey="row", height_ratios=[1.35, 1])
    for (plane, profile), root in zip(grid.T, roots.itertuples(), strict=True):
        for part, colour in [("real", BLACK), ("imaginary", RED)]:
            zeros = rows(contours, asymmetry=root.asymmetry, part=part).groupby("line")
            lines = [line[["real", "imag"]].to_numpy() for _, line in zeros]
            plane.add_collection(LineCollection(lines, colors=colour, linewidths=0.9))
        plane.axhline(root.wavenumber, color=BLUE, linewidth=0.9)
        plane.plot(root.growth, root.wavenumber, "o", color=BLUE, markerfacecolor="none", markersize=7)
        plane.update_datalim(contours[["real", "imag"]].to_numpy())
        plane.margins(0)
        plane.set(
            xlabel="Re $k$", title=rf"$\gamma = {root.asymmetry:g}$,  $\Delta x = {root.shift + 0:.3g}$"
        )
        if not (contours["real"].min() <= root.growth and root.wavenumber <= contours["imag"].max()):
            note(plane, "the solution lies outside\nthe part of the plane that was searched")
        shape = rows(shapes, asymmetry=root.asymmetry)
        draw_profile(profile, shape.assign(rate=shape["rate"] / shape["rate"].max()), BLUE)
        profile.set(xlabel="position $x$", xlim=(shape["x"].min(), shape["x"].max()), ylim=(0, 1.05))
    grid[0, 0].set_ylabel("Im $k$")
    grid[1, 0].set_ylabel(r"shape $V / V_{\max}$")
    handles = [
        key("Re $C(k) = 0$"),
        key("Im $C(k) = 0$", color=RED),
        key("fixed sparsity, $k_i = k_i^S$", color=BLUE),
        key("solution", color=BLUE, marker="o", markerfacecolor="none", markersize=7, linestyle=""),
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=4)
    return figure

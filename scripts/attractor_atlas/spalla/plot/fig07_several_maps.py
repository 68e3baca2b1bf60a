"""Fig 7: the same activity laid out in each stored map."""

from itertools import product

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import letter
from attractor_atlas.drawing.style import BLUE, GREY, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import RATE, draw_sheet, period


def run(snapshots: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 3.3)
    blocks = figure.subfigures(1, 2, width_ratios=[1, 1.1], squeeze=False).flat
    for dimensions, (block, name) in enumerate(zip(blocks, "ab", strict=True), start=1):
        table = rows(snapshots, dimensions=dimensions)
        steps, maps = table["step"].unique(), table["map"].unique()
        grid = block.subplots(len(steps), len(maps), sharex=True, sharey=True)
        for axes, (step, index) in zip(grid.flat, product(steps, maps), strict=True):
            snapshot = rows(table, step=step, map=index)
            if dimensions == 1:
                colour = BLUE if index == 1 else GREY
                axes.plot(snapshot["x"], snapshot["rate"], ".", color=colour, markersize=1.3, rasterized=True)
            else:
                image = draw_sheet(axes, snapshot, table["rate"].max())
        grid[0, 0].set_xticks([0, period(table) / 2, period(table)])
        for top, bottom, index in zip(grid[0], grid[-1], maps, strict=True):
            top.set_title(f"map {index}" + (" (cued)" if index == 1 else ""))
            bottom.set_xlabel(f"$x^{index}$")
        for axes, step in zip(grid[:, 0], steps, strict=True):
            axes.set_ylabel(f"$t = {step}$\n" + (RATE if dimensions == 1 else r"$y^\mu$"))
        if dimensions == 2:
            grid[0, 0].set_yticks(grid[0, 0].get_xticks())
            block.colorbar(image, ax=grid, label=RATE, shrink=0.6, pad=0.03, aspect=25)
        letter(grid[0, 0], name, left=32)
    return figure

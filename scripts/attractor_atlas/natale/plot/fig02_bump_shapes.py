"""Fig 2: pixel images of sample bumps, beside their Gaussian fits."""

from string import ascii_lowercase

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.image import AxesImage
from matplotlib.patches import Circle

from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.style import GREY, new_figure
from attractor_atlas.natale.plot.colours import RATE_COLOURS
from attractor_atlas.pipeline.selection import rows

_RED = "#D7191C"  # as in the paper; the palette's red is nearer to orange
_VIEW = 1.6  # half the side of a panel, in radii of the largest circle


def run(examples: pd.DataFrame, pixels: pd.DataFrame) -> Figure:
    figure = new_figure(5.4, 2.3 * len(examples) + 0.3)
    grid = figure.subplots(len(examples), 2, squeeze=False)
    half_side = min(0.5, _VIEW * examples["enclosing_radius"].max()) or 0.5
    for (measured, fitted), (_, example) in zip(grid, examples.iterrows(), strict=True):
        image = rows(pixels, example=example["example"])
        shown = _draw(measured, image["rate_percent"].where(image["neurons"] > 0), example, half_side)
        _draw(fitted, image["fit_percent"], example, half_side)
        is_bump = example["outcome"] == "bump"
        measured.set_title("firing rates" if is_bump else "firing rates: no neuron is active")
        radius = rf"$R_\mathrm{{eff}} = {example['radius']:.3f}\,L$"
        fitted.set_title(f"Gaussian fit, {radius}" if is_bump else "no bump to fit")
    figure.colorbar(shown, ax=grid, shrink=0.6, aspect=28, label="rate (% of the panel's peak)")
    handles = [
        key("circle about the centre that holds all active neurons", color=_RED),
        key(
            "pixel with no neuron",
            color=GREY,
            markerfacecolor="white",
            marker="s",
            markersize=5,
            linestyle="",
        ),
    ]
    for axes, name in zip(grid.flat, ascii_lowercase, strict=False):
        letter(axes, name, legend=handles if axes in grid[:, 0] else handles[:1])
    figure.legend(handles=handles, loc="outside lower center", ncols=2)
    return figure


def _draw(axes: Axes, values: pd.Series, example: pd.Series, half_side: float) -> AxesImage:
    side = round(len(values) ** 0.5)
    periodic = np.tile(values.to_numpy().reshape(side, side).T, (3, 3))
    colours = RATE_COLOURS.with_extremes(bad="white")
    shown = axes.imshow(periodic, extent=(-1, 2, -1, 2), cmap=colours, vmin=0, vmax=100)
    if example["outcome"] == "bump":
        x, y = example["x"], example["y"]
        axes.add_patch(Circle((x, y), example["enclosing_radius"], fill=False, color=_RED, linewidth=1.3))
        axes.plot(x, y, "+", color=_RED, markersize=6, markeredgewidth=1.1)
    else:
        x = y = half_side = 0.5
    axes.set(xlim=(x - half_side, x + half_side), ylim=(y - half_side, y + half_side))
    axes.set(xlabel="$x/L$", ylabel="$y/L$")
    axes.locator_params(nbins=4)
    axes.spines[:].set_visible(True)
    return shown

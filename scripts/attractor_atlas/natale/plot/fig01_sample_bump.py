"""Fig 1: a sample bump on the plane, with every rate through time."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle

from attractor_atlas.drawing.panels import inset, key
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, LIGHT_GREY, ORANGE, RED, SMALL, new_figure
from attractor_atlas.natale.plot.colours import RATE_COLOURS


def run(neurons: pd.DataFrame, traces: pd.DataFrame, setup: pd.DataFrame) -> Figure:
    trial = setup.iloc[0]
    figure = new_figure(5.2, 4.6)
    axes = figure.subplots()
    ranked = neurons.sort_values("rate", kind="stable")
    size = min(8.0, 32000 / len(neurons))
    dots = axes.scatter(
        ranked["x"],
        ranked["y"],
        size,
        ranked["rate"],
        cmap=RATE_COLOURS,
        vmin=0,
        linewidths=0,
        rasterized=True,
    )
    figure.colorbar(dots, shrink=0.6, aspect=25, label=rf"rate $r_i$ at $T = {traces['time'].max():g}\tau$")
    site = trial["site_x"], trial["site_y"]
    axes.add_patch(Circle(site, trial["patch_radius"], fill=False, color=RED, linestyle="--", linewidth=0.9))
    patch = key("stimulated patch", color=RED, linestyle="--", linewidth=0.9)
    axes.legend(handles=[patch], loc="lower right", frameon=True, framealpha=1, edgecolor="none")
    axes.plot([0.05, 0.05 + trial["cutoff"]], [0.05, 0.05], color=BLACK, linewidth=2, solid_capstyle="butt")
    axes.text(0.05 + trial["cutoff"] / 2, 0.065, r"$\xi$", ha="center", va="bottom", size=9)
    axes.set(xlim=(0, 1), ylim=(0, 1), aspect="equal", xlabel="$x/L$", ylabel="$y/L$")
    axes.spines[:].set_visible(True)
    axes.add_patch(
        Rectangle((0.42, 0.59), 0.565, 0.395, facecolor="white", edgecolor=GREY, linewidth=0.5, zorder=4)
    )
    _draw_traces(inset(axes, (0.5, 0.665, 0.46, 0.3)), neurons, traces, trial)
    return figure


def _draw_traces(axes: Axes, neurons: pd.DataFrame, traces: pd.DataFrame, trial: pd.Series) -> None:
    lines = traces[["time", "rate"]].to_numpy().reshape(len(neurons), -1, 2)
    is_new = neurons["rate"].to_numpy() > trial["active_rate"]
    is_old = (neurons["start_rate"].to_numpy() > trial["active_rate"]) & ~is_new
    groups = {"new bump": (is_new, BLUE), "old bump": (is_old, ORANGE), "others": (~is_new & ~is_old, GREY)}
    axes.axvspan(0, trial["stimulus_duration"], color=LIGHT_GREY, linewidth=0)
    for members, colour in reversed(groups.values()):
        axes.add_collection(
            LineCollection(list(lines[members]), colors=colour, linewidths=0.3, rasterized=True)
        )
    top = 1.2 * np.max(lines[..., 1])
    axes.set(xlim=(0, lines[0, -1, 0]), ylim=(0, top), xlabel=r"time $t/\tau$", ylabel="$r_i(t)$")
    handles = [key(label, color=colour) for label, (_, colour) in groups.items()]
    axes.legend(
        handles=handles,
        loc="upper right",
        ncols=3,
        fontsize=SMALL - 1,
        handlelength=0.9,
        columnspacing=0.7,
        borderpad=0,
    )

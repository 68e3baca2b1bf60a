"""Panels that several figures share."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.image import AxesImage

from attractor_atlas.drawing.panels import guide
from attractor_atlas.drawing.style import BLACK, BLUE, ORANGE, RED, SMALL
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.selection import rows

ASYMMETRY = r"asymmetry $\gamma$"
CAPACITY = r"capacity $\alpha_c$"
RATE = "rate $V$"
AUTHORS: dict[str, Any] = {
    "color": BLACK,
    "marker": "D",
    "markersize": 3.2,
    "markerfacecolor": "none",
    "linestyle": "",
    "zorder": 5,
    "label": "Spalla et al., stored results",
}
BOUNDS = {"above": "^", "below": "v"}


def note(axes: Axes, text: str) -> None:
    """Says on the panel what is missing from it."""
    box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1.5}
    axes.annotate(
        text,
        (0.5, 0.5),
        xycoords="axes fraction",
        ha="center",
        va="center",
        color=RED,
        size=SMALL,
        bbox=box,
        zorder=9,
    )


def draw_half_loads(
    axes: Axes, middles: pd.DataFrame, colour: str, label: str, along: str = "asymmetry"
) -> None:
    """The middle of the transition against a column. One that lies beyond the loads is a triangle."""
    found = middles["half_load"].where(middles["beyond"] == "")
    axes.plot(middles[along], found, "o-", color=colour, markersize=2.8, label=label)
    axes.plot(middles[along], middles["half_load"], color=colour, linewidth=0.7, zorder=1)
    if "half_load_error" in middles:
        errors = middles["half_load_error"]
        axes.vlines(middles[along], found - errors, found + errors, color=colour, linewidth=0.8)
    for side, marker in BOUNDS.items():
        bounds = rows(middles, beyond=side)
        axes.plot(bounds[along], bounds["half_load"], marker, color=colour, markerfacecolor="white")


def period(snapshot: pd.DataFrame) -> float:
    """L, from the positions of the sites."""
    x = np.unique(snapshot["x"])
    return x[-1] + x[1]


def as_sheet(snapshot: pd.DataFrame, column: str = "rate") -> Array:
    """A column of one 2D snapshot as an image, with x across."""
    side = round(len(snapshot) ** 0.5)
    return snapshot[column].to_numpy().reshape(side, side).T


def draw_sheet(axes: Axes, snapshot: pd.DataFrame, top: float) -> AxesImage:
    """One 2D snapshot, coloured by rate from 0 to `top`."""
    length = period(snapshot)
    return axes.imshow(as_sheet(snapshot), extent=(0, length, 0, length), vmin=0, vmax=top)


def draw_profile(axes: Axes, snapshot: pd.DataFrame, colour: Any, label: str = "") -> None:
    """One 1D snapshot as a filled curve."""
    axes.fill_between(snapshot["x"], snapshot["rate"], color=colour, alpha=0.18, linewidth=0)
    axes.plot(snapshot["x"], snapshot["rate"], color=colour, label=label)
    axes.set_xlim(0, period(snapshot))


def draw_shots(axes: Axes, shots: pd.DataFrame, outcomes: pd.DataFrame, labels: list[str]) -> None:
    """The shots of Figs 12 and 13, labelled in the order of `outcomes`."""
    for shot, label in zip(outcomes.itertuples(), labels, strict=True):
        if shot.case == "critical":
            style: dict[str, Any] = {"color": BLUE, "linewidth": 1.5, "zorder": 3}
        else:
            style = {"color": RED, "linestyle": "--"} if shot.diverges else {"color": ORANGE}
        fate = {0: "no peak", 1: "one bump"}.get(shot.peaks, "oscillates")
        path = rows(shots, case=shot.case)
        axes.plot(
            path["x"], path["field"], label=f"{label}: {'diverges' if shot.diverges else fate}", **style
        )
    base = outcomes["background"].iloc[0]
    guide(axes, y=base)
    axes.annotate(
        "$u^*$", (1, base), (2, 0), ("axes fraction", "data"), "offset points", va="center", size=SMALL
    )
    limits = min(-5, base - 3), max(5, 1.1 * outcomes["highest_field"].max())
    axes.set(xlabel="position $x$", ylabel="field $u$", xlim=(0, shots["x"].max()), ylim=limits)

"""Panels that several figures share."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colorbar import Colorbar
from matplotlib.colors import Normalize

from attractor_atlas.drawing.panels import guide
from attractor_atlas.drawing.style import BLACK, CYCLIC, GREY, LIGHT_GREY, SMALL, distinct_colour
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.periodic import wrap

COMPONENTS = ["component_1", "component_2", "component_3"]
PLANE = ["z_1", "z_2"]
ANGLE, TIME, ERROR = r"$\psi$ (rad)", r"time $t/\tau$", r"error $\Delta$ (rad)"
DIFFERENCE = r"$\theta_i - \theta_j$ (rad)"
_TICKS = (np.pi * np.array([-1, 0, 1]), [r"$-\pi$", "0", r"$\pi$"])
_TURN = Normalize(-np.pi, np.pi)
_FLOOR = -1.45
_VIEW = np.array([[0.87, -0.5, 0.0], [0.27, 0.47, 0.85]]).T  # an oblique look at three components


def shape_title(row: Any) -> str:
    """The a and h of a table's row."""
    return "ring" if row.deformation == 0 else rf"$a = {row.symmetry:g}$, $h = {row.deformation:g}$"


def numeral(axes: Axes, index: int, left: float = 26) -> None:
    """Numbers a part of a lettered panel, from 0."""
    text = ("i", "ii", "iii", "iv")[index] if index < 4 else str(index + 1)
    axes.annotate(text, (0, 1), (-left, 5), "axes fraction", "offset points", size=9.5, weight="bold")


def angle_axis(axes: Axes, which: str, label: str = ANGLE) -> None:
    """Makes the `x` or `y` axis one turn."""
    axis = axes.xaxis if which == "x" else axes.yaxis
    axis.set_ticks(*_TICKS)
    axes.set(**{f"{which}lim": (-np.pi, np.pi), f"{which}label": label})


def periodic(table: pd.DataFrame, column: str) -> tuple[Array, Array]:
    """A column against `angle`, in order and running past both ends of the turn."""
    angles = wrap(table["angle"])
    order = np.argsort(angles)
    angles, values = angles[order], table[column].to_numpy()[order]
    return np.r_[angles[-1] - 2 * np.pi, angles, angles[0] + 2 * np.pi], np.r_[values[-1], values, values[0]]


def broken(angles: pd.Series) -> Array:
    """Wrapped angles, with a gap where they jump."""
    wrapped = wrap(angles)
    return np.where(np.abs(np.diff(wrapped, prepend=wrapped[:1])) > np.pi, np.nan, wrapped)


def angle_traces(axes: Axes, runs: pd.DataFrame, color: str | None = None, linewidth: float = 0.8) -> None:
    """ψ(t) of each run, in one colour or in the palette's."""
    for index, run in runs.groupby("run"):
        axes.plot(
            run["time"], broken(run["angle"]), color=color or distinct_colour(index), linewidth=linewidth
        )
    angle_axis(axes, "y")
    axes.set(xlim=(0, runs["time"].max()), xlabel=TIME)


def error_curve(axes: Axes, errors: pd.DataFrame, color: str = BLACK) -> None:
    """Δ(ψ)."""
    guide(axes, y=0)
    axes.plot(*periodic(errors, "error"), color=color, linewidth=0.9)
    angle_axis(axes, "x")
    axes.set_ylabel(ERROR)
    axes.ticklabel_format(axis="y", scilimits=(-2, 2))
    axes.yaxis.get_offset_text().set_fontsize(SMALL)


def tuning_curves(axes: Axes, tuning: pd.DataFrame) -> None:
    """φ(ψ) of each neuron."""
    for index, (_, neuron) in enumerate(tuning.groupby("neuron")):
        axes.plot(*periodic(neuron, "rate"), color=distinct_colour(index), linewidth=0.9)
    angle_axis(axes, "x")
    axes.set(ylim=(-1.05, 1.05), yticks=[-1, 0, 1], ylabel=r"rate $\phi(x_i)$")


def weight_profiles(axes: Axes, weights: pd.DataFrame, label: str) -> None:
    """The weights onto each of a few neurons."""
    for index, (_, row) in enumerate(weights.groupby("neuron")):
        axes.plot(
            row["difference"],
            row["weight"],
            ".",
            color=distinct_colour(index),
            markersize=1.2,
            rasterized=True,
        )
    angle_axis(axes, "x", DIFFERENCE)
    axes.set_ylabel(label)


def network_means(axes: Axes, table: pd.DataFrame) -> None:
    """The mean and SD over networks against g."""
    style: dict[str, Any] = {"color": BLACK, "markerfacecolor": "white", "linewidth": 0.7, "fmt": "o"}
    spread = table["deviation"].fillna(0)
    axes.errorbar(table["heterogeneity"], table["mean"], spread, label="simulation ± SD", **style)


def plane(axes: Axes, reach: float) -> None:
    """Square axes for the decoder plane."""
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach), aspect="equal", xlabel="$z_1$", ylabel="$z_2$")
    axes.locator_params(nbins=4)


def reach_of(*tables: pd.DataFrame) -> float:
    """The half-width of a plane that holds all these points."""
    return 1.15 * max(table[PLANE].abs().to_numpy().max() for table in tables)


def closed(points: Array) -> Array:
    """The rows, and the first again."""
    return np.concatenate([points, points[:1]])


def coloured_loop(
    axes: Axes, points: Array, values: Any, width: float = 2.6, **colouring: Any
) -> LineCollection:
    """A closed curve whose colour changes at the midpoints between the given points."""
    before, after = ((points + np.roll(points, shift, axis=0)) / 2 for shift in (1, -1))
    lines = LineCollection(
        list(np.stack([before, points, after], axis=1)), array=np.asarray(values), **colouring
    )
    lines.set(linewidth=width, capstyle="round", zorder=3)
    axes.plot(*closed(points).T, color=GREY, linewidth=width + 0.6, solid_capstyle="round", zorder=2)
    axes.add_collection(lines)
    return lines


def angle_loop(axes: Axes, points: Array, angles: Any) -> None:
    """A closed curve coloured by ψ."""
    coloured_loop(axes, points, wrap(angles), cmap=CYCLIC, norm=_TURN)


def colour_bar(
    axes: Axes,
    colours: ScalarMappable,
    title: str,
    bounds: tuple[float, float, float, float] = (1.05, 0.05, 0.05, 0.8),
    **options: Any,
) -> Colorbar:
    """A slim bar under its title, at (left, bottom, width, height) in fractions of the panel."""
    bar = axes.figure.colorbar(colours, cax=axes.inset_axes(bounds), **options)
    bar.ax.set_title(title, size=SMALL, loc="left")
    bar.outline.set_linewidth(0.4)
    return bar


def angle_bar(axes: Axes, title: str = r"$\psi$") -> None:
    """The colour bar of `angle_loop`, beside the panel."""
    bar = colour_bar(axes, ScalarMappable(_TURN, CYCLIC), title, (1.04, 0.2, 0.05, 0.6))
    bar.set_ticks(list(_TICKS[0]), labels=_TICKS[1])


class Space:
    """Three principal components seen obliquely, above a floor. The third is stretched to be visible."""

    def __init__(self, axes: Axes, scores: Array) -> None:
        self._axes = axes
        across, up = np.abs(scores[:, :2]).max(), np.abs(scores[:, 2]).max()
        self._scale = np.array([1 / across, 1 / across, 0.22 / max(up, 1e-9 * across)])
        corner = np.array([1.2, 1.2, _FLOOR])
        floor = np.array([[1, 1, 1], [-1, 1, 1], [-1, -1, 1], [1, -1, 1]]) * corner @ _VIEW
        axes.fill(*floor.T, facecolor="#F5F5F5", edgecolor=LIGHT_GREY, zorder=0)
        top = floor[1] + [0, 1.5]
        axes.plot(*np.array([top, floor[1], floor[2], floor[3]]).T, color=BLACK, linewidth=0.6, zorder=1)
        for place, text, turn in [
            ((floor[2] + floor[3]) / 2 + [0.12, -0.2], "PC 1", 17),
            ((floor[1] + floor[2]) / 2 + [-0.14, -0.17], "PC 2", -43),
            ((floor[1] + top) / 2 + [-0.2, 0], "PC 3", 90),
        ]:
            axes.text(place[0], place[1], text, size=SMALL, rotation=turn, ha="center", va="center")
        axes.set(xlim=(-2.0, 1.7), ylim=(-2.2, 0.8), aspect="equal")
        axes.set_axis_off()

    def project(self, scores: Array) -> Array:
        """Where these points are drawn."""
        return scores * self._scale @ _VIEW

    def shadow(self, scores: Array) -> None:
        """Draws a closed curve's projection on the first two components, on the floor."""
        flat = (scores * self._scale * [1, 1, 0] + [0, 0, _FLOOR]) @ _VIEW
        self._axes.plot(*closed(flat).T, color="#AAAAAA", linewidth=1.4, zorder=1)


def manifold(axes: Axes, table: pd.DataFrame) -> None:
    """A manifold on three components, coloured by ψ, above its shadow."""
    scores = table[COMPONENTS].to_numpy()
    space = Space(axes, scores)
    space.shadow(scores)
    angle_loop(axes, space.project(scores), table["angle"])
    angle_bar(axes)

"""The panels of a manifold under an input (Figs 3 and S4)."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from attractor_atlas.darshan.plot import panels
from attractor_atlas.drawing.panels import guide, key
from attractor_atlas.drawing.style import BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY
from attractor_atlas.numerics.periodic import wrap

_RUN_COLOURS = (GREEN, ORANGE, BLUE, PURPLE, SKY)  # red is kept for an input that all runs share
_VELOCITY_SCALE = 1e3
_MARGIN = 0.2  # rad


def legend_keys() -> list[Line2D]:
    """What the marks of these panels mean."""
    return [
        key("simulation", color=GREY, linewidth=3, alpha=0.6),
        key("input", marker="o", markerfacecolor="white", markersize=5, linestyle=""),
        key(r"tangential error $\Delta$", color=GREY, linestyle=":", linewidth=0.9),
        key(
            r"$\Delta / \tau_\mathrm{eff}$ (Eq 4), in its input's colour",
            color=GREY,
            linestyle="--",
            linewidth=0.9,
        ),
    ]


def keys_by_panel() -> list[list[Line2D]]:
    """Those that `paths`, `velocities` and `traces` each need when drawn alone."""
    runs = key("simulation, a colour for each run", color=GREY)
    return [[runs, legend_keys()[1]], legend_keys(), [runs, key("its input", color=GREY, linestyle=":")]]


def _colour(run: int) -> str:
    return _RUN_COLOURS[run % len(_RUN_COLOURS)]


def _cue_colour(cues: pd.DataFrame, run: int) -> str:
    return RED if len(cues) > 1 and cues["angle"].nunique() == 1 else _colour(run)


def _mark_cues(axes: Axes, cues: pd.DataFrame, across: Sequence[float], up: Sequence[float]) -> None:
    colours = [_cue_colour(cues, run) for run in cues["run"]]
    axes.scatter(
        across, up, s=24, facecolors="white", edgecolors=colours, linewidths=1.2, zorder=6, clip_on=False
    )


def paths(
    axes: Axes,
    profile: pd.DataFrame,
    runs: pd.DataFrame,
    cues: pd.DataFrame,
    spread: float = 0,
    *,
    is_nested: bool = False,
) -> None:
    """The runs in the decoder plane, each scaled by `spread` more than the last so that they show.

    Where the distance from the curve matters, `is_nested` instead draws each thinner than the last.
    """
    axes.plot(*panels.closed(profile[panels.PLANE].to_numpy()).T, color=GREY, linewidth=0.7)
    for index, run in runs.groupby("run"):
        points = run[panels.PLANE].to_numpy() * (1 + spread * (index % 3 - 1))
        width = 3.4 - 1.2 * (index % 3) if is_nested else 1.4
        axes.plot(*points.T, color=_colour(index), linewidth=width, marker="o", markevery=[0], markersize=2.5)
    _mark_cues(axes, cues, cues["z_1"], cues["z_2"])
    panels.plane(axes, (1 + spread) * panels.reach_of(profile, runs))
    axes.set_title(panels.shape_title(profile.iloc[0]))


def velocities(
    axes: Axes, runs: pd.DataFrame, cues: pd.DataFrame, predictions: pd.DataFrame, *, whole_turn: bool = True
) -> None:
    """dψ/dt against ψ, over Δ and Eq 4: for a whole turn, or only where each run passes."""
    guide(axes, y=0)
    for index, run in runs[runs["settled"]].groupby("run"):
        speeds = _VELOCITY_SCALE * run["velocity"]
        axes.plot(panels.broken(run["angle"]), speeds, color=_colour(index), linewidth=3, alpha=0.6)
    for index in cues.drop_duplicates("angle")["run"]:
        theory = predictions[predictions["run"] == index]
        color = _cue_colour(cues, index)
        for column, dashes in [("error", ":"), ("velocity", "--")]:
            angles, values = panels.periodic(theory, column)
            if not whole_turn:
                passed = runs.loc[runs["run"] == index, "angle"]
                beyond = np.abs(wrap(angles - (passed.min() + passed.max()) / 2)) - np.ptp(passed) / 2
                values = np.where(beyond < _MARGIN, values, np.nan)
            axes.plot(angles, _VELOCITY_SCALE * values, color=color, linestyle=dashes, linewidth=0.9)
    panels.angle_axis(axes, "x")
    nudges = [-1e-9, 1e-9]  # an input at π belongs at both ends of the axis
    if not whole_turn and runs["angle"].between(-_MARGIN, np.pi + _MARGIN).all():
        axes.set_xlim(left=-_MARGIN)
        nudges = nudges[:1]
    for nudge in nudges:
        _mark_cues(axes, cues, list(wrap(cues["angle"] + nudge)), [0.0] * len(cues))
    axes.set_ylabel(r"$d\psi/dt$ ($10^{-3}$ rad$/\tau$)")


def traces(axes: Axes, runs: pd.DataFrame, cues: pd.DataFrame) -> None:
    """ψ(t), unwrapped, with the angle of each input dotted."""
    for (index, run), cue in zip(runs.groupby("run"), cues["angle"], strict=True):
        axes.plot(run["time"], run["angle"], color=_colour(index))
        end = run["angle"].iloc[-1]
        axes.axhline(end + float(wrap(cue - end)), color=_colour(index), linestyle=":", linewidth=0.7)
    axes.set(xlim=(0, runs["time"].max()), xlabel=panels.TIME, ylabel=panels.ANGLE)


def timescale_loop(axes: Axes, profile: pd.DataFrame, timescales: pd.Series) -> None:
    """τ_eff as colour along the curve, on a scale that spans `timescales`."""
    lines = panels.coloured_loop(
        axes,
        profile[panels.PLANE].to_numpy(),
        profile["timescale"],
        width=3.2,
        clim=(timescales.min(), timescales.max()),
    )
    panels.plane(axes, panels.reach_of(profile))
    panels.colour_bar(axes, lines, r"$\tau_\mathrm{eff}/\tau$")
    axes.set_title(panels.shape_title(profile.iloc[0]))

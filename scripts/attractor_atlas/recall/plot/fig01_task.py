"""Fig 1: the task, and each mechanism at work."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Wedge

from attractor_atlas.drawing.panels import band_rows, letter
from attractor_atlas.drawing.schematics import arrow, box, canvas, note
from attractor_atlas.drawing.style import BLACK, DIVERGING, GREY, LIGHT_GREY, SMALL, TWO_COLUMNS, new_figure
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.recall.plot.models import looks_of

_CUE, _RECALLED = 62, 22  # degrees, in the sketch
_DAMAGES = {
    "noise": "at each step, every rate\n× (1 + ε ξ / √dt)",
    "jitter": "once, every weight\n× (1 + s ξ)",
    "lesion": "once, each unit is lost\nwith probability p",
}


def run(activity: pd.DataFrame, decoded: pd.DataFrame) -> Figure:
    looks = looks_of(activity)
    figure = new_figure(TWO_COLUMNS * (1 + len(looks)) / 7, 5.3)
    upper, lower = band_rows(figure, [1, 3.1])
    _draw_task(upper.subplots())
    panels = lower.subplots(2, len(looks), sharex=True, sharey="row", height_ratios=[1, 1.25])
    for (above, below), (name, look) in zip(panels.T, looks.items(), strict=True):
        own = rows(activity, model=name)
        image = _draw_activity(above, own)
        above.set_title(look.mechanism, color=look.colour, fontweight="bold", pad=22)
        details = f"{look.authors}\nN = {own['neurons'].iloc[0]}"
        above.text(0.5, 1.03, details, fontsize=SMALL, ha="center", va="bottom", transform=above.transAxes)
        _draw_decoded(below, rows(decoded, model=name), look.colour)
    lower.colorbar(image, ax=panels[0], ticks=[-1, 0, 1], label="relative rate", pad=0.01, aspect=18)
    panels[1, list(looks).index("spalla_moving")].set_title("motion subtracted", fontsize=SMALL)
    panels[0, 0].set(ylabel="units, by preferred angle", yticks=[])
    panels[1, 0].set(ylabel="decoded angle (degrees)", yticks=range(0, 361, 90), ylim=(0, 360))
    letter(panels[0, 0], "B", up=22)

    def name_models() -> None:
        for axes, look in zip(panels[1], looks.values(), strict=True):
            axes.set_title(f"{look.mechanism}\n{axes.get_title()}", color=look.colour, fontsize=SMALL)

    letter(panels[1, 0], "C", alone=name_models)
    return figure


def _draw_task(axes: Axes) -> None:
    canvas(axes, (0, 36), (-3.4, 2.9))
    letter(axes, "A", left=6, up=-8)
    for centre, title in {3.2: "Cue", 18: "Delay, with no input", 32.8: "Recall"}.items():
        note(axes, (centre, 2.4), title, fontweight="bold")
    for centre, text in {
        3.2: "set the state\nthat holds ψ",
        32.8: "the best match among\n360 cued states",
    }.items():
        axes.add_patch(Circle((centre, -0.1), 1.6, fill=False, edgecolor=GREY))
        note(axes, (centre, -2.7), text, fontsize=SMALL)
    arrow(axes, (3.2, -0.1), _on_dial(3.2, _CUE, 1.6))
    note(axes, _on_dial(3.2, _CUE + 35, 1), "ψ")
    axes.add_patch(Wedge((32.8, -0.1), 1.6, _RECALLED, _CUE, color=LIGHT_GREY))
    arrow(axes, (32.8, -0.1), _on_dial(32.8, _CUE, 1.6), GREY)
    arrow(axes, (32.8, -0.1), _on_dial(32.8, _RECALLED, 1.6))
    note(axes, _on_dial(33.2, (_CUE + _RECALLED) / 2, 2.2), "error", fontsize=SMALL)
    for centre, (kind, text) in zip((10.8, 18, 25.2), _DAMAGES.items(), strict=True):
        box(axes, (centre, -0.1), 6.8, 3.2, GREY)
        note(axes, (centre, 0.8), kind.capitalize())
        note(axes, (centre, -0.6), text, fontsize=SMALL)
    note(axes, (18, -2.5), "one kind of damage at a time; ξ is standard normal", GREY, fontsize=SMALL)
    arrow(axes, (5.3, -0.1), (7, -0.1), BLACK)
    arrow(axes, (29, -0.1), (30.7, -0.1), BLACK)


def _on_dial(centre: float, degrees: float, radius: float) -> Array:
    return np.array([centre, -0.1]) + radius * np.array(
        [np.cos(np.radians(degrees)), np.sin(np.radians(degrees))]
    )


def _draw_activity(axes: Axes, activity: pd.DataFrame) -> ScalarMappable:
    grid = activity.pivot(index="rank", columns="time", values="deviation")
    extent = 0, grid.columns.max(), 0, 1
    return axes.imshow(grid, cmap=DIVERGING, vmin=-1, vmax=1, extent=extent, aspect="auto")


def _draw_decoded(axes: Axes, decoded: pd.DataFrame, colour: str) -> None:
    """Each trial is drawn a turn above and below too, so that one which crosses 0 comes back at 360."""
    errors = decoded.pivot(index="cue_degrees", columns="time", values="error_degrees")
    times, cues = errors.columns.to_numpy(), errors.index.to_numpy()
    lines = [
        np.column_stack([np.append(0, times), cue + turn + np.append(0, course)])
        for cue, course in zip(cues, errors.to_numpy(), strict=True)
        for turn in (-360, 0, 360)
    ]
    axes.add_collection(LineCollection(lines, colors=colour, linewidths=0.6), autolim=False)
    axes.plot(
        np.full(len(cues), -0.04 * times[-1]), cues, "_", color=GREY, markersize=2.5, markeredgewidth=0.5
    )
    axes.set(xlabel="time (τ)", xlim=(-0.08 * times[-1], times[-1]))
    if lost := errors.isna().any(axis=1).sum():
        axes.set_xlabel(f"time (τ)\n{lost} of {len(cues)} trials lost")

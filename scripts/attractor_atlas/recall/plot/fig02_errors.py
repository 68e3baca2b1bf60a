"""Fig 2: the six models' error against the delay, noise, jitter and lesions."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import letter, log_ticks
from attractor_atlas.drawing.style import TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.recall.plot.models import (
    DAMAGE_LABELS,
    Look,
    draw_curve,
    error_axis,
    looks_of,
    model_keys,
    name_bounds,
    name_losses,
    style,
)

_TITLES = {"noise": "Noise in the rates", "jitter": "Jitter in the weights", "lesion": "Loss of units"}
_GAP = 0.2  # between the intact networks and the lowest level, as a share of the levels' span


def run(curves: pd.DataFrame, setup: pd.DataFrame) -> Figure:
    figure, looks = new_figure(TWO_COLUMNS, 5.3), looks_of(curves)
    delay, weak_noise = setup.loc[0, ["delay", "weak_noise"]]
    panels = figure.subplots(2, 2, gridspec_kw={"wspace": 0.05, "hspace": 0.05}).ravel()
    for index, axes in enumerate(panels):
        error_axis(axes)
        axes.set_ylabel("mean error (degrees)")
        letter(axes, "ABCD"[index])
    name_bounds(panels[0])

    waited = rows(curves, varied="delay")
    for name, look in looks.items():
        draw_curve(panels[0], look, rows(waited, model=name), "value")
    log_ticks(panels[0], "x", waited["value"].unique())
    panels[0].set_xlabel("delay (τ)")
    panels[0].set_title(f"Time, under weak noise (ε = {weak_noise:g})", loc="left")

    for axes, (kind, title) in zip(panels[1:], _TITLES.items(), strict=True):
        _draw_damage(axes, rows(curves, varied=kind), looks)
        axes.set_xlabel(DAMAGE_LABELS[kind])
        axes.set_title(f"{title}, after {delay:g} τ", loc="left")
    name_losses(panels[1], curves)
    sizes = curves.groupby("model")["neurons"].first()
    usual = sizes.mode().iloc[0]
    notes = {
        name: look.authors + f", N = {sizes[name]}" * bool(sizes[name] != usual)
        for name, look in looks.items()
    }
    notes["spalla_moving"] += "; exact clock"
    title = f"N = {usual} unless stated"
    figure.legend(handles=model_keys(looks, notes), loc="outside upper center", ncols=3, title=title)
    return figure


def _draw_damage(axes: Axes, curves: pd.DataFrame, looks: dict[str, Look]) -> None:
    """The intact networks stand apart, since a logarithmic axis has no zero."""
    levels = np.unique(curves["value"])[1:]
    zero = levels[0] * (levels[0] / levels[-1]) ** _GAP
    for name, look in looks.items():
        curve = rows(curves, model=name)
        draw_curve(axes, look, curve.iloc[1:], "value")
        axes.plot(
            [zero, levels[0]], curve["error"].iloc[:2], ":", linewidth=0.8, markevery=[0], **style(look)
        )
    log_ticks(axes, "x", list(levels))
    axes.set_xticks([zero, *levels], ["intact", *(f"{level:g}" for level in levels)])

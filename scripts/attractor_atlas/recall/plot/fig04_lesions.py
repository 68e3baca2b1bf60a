"""Fig 4: what the moving bump's lead under lesions rests on."""

from itertools import cycle

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import band_rows, letter, log_ticks
from attractor_atlas.drawing.style import TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.recall.plot.models import (
    DAMAGE_LABELS,
    LOOKS,
    draw_curve,
    error_axis,
    looks_of,
    model_keys,
    name_bounds,
    name_losses,
)

_RULES = {"compete": "compete", "silent": "are silent", "removed": "are removed"}
_DASHES = ["-", "--", ":"]


def run(delays: pd.DataFrame, clocks: pd.DataFrame, choices: pd.DataFrame) -> Figure:
    figure, looks = new_figure(TWO_COLUMNS, 5.6), looks_of(delays)
    upper, lower = band_rows(figure, [1.25, 1])
    *waited, clock = upper.subplots(1, 3, sharey=True)
    for axes, level in zip(waited, [delays["level"].min(), delays["level"].max()], strict=True):
        for name, look in looks.items():
            draw_curve(axes, look, rows(delays, model=name, level=level), "delay")
        log_ticks(axes, "x", delays["delay"].unique())
        axes.set_xlabel("delay (τ)")
        axes.set_title(f"Lesion, p = {level:g}", loc="left")
    in_percent = clocks.assign(clock_error=100 * clocks["clock_error"])
    for name, look in looks.items():
        draw_curve(clock, look, rows(in_percent, model=name), "clock_error")
    log_ticks(clock, "x", in_percent["clock_error"].unique())
    clock.set_xlabel("error of the reader's clock (%)")
    clock.set_title(
        f"p = {clocks['level'].iloc[0]:g}, after {(delay := clocks['delay'].iloc[0]):g} τ", loc="left"
    )
    upper.legend(handles=model_keys(looks), loc="outside upper center", ncols=3, columnspacing=1.6)

    rule, asymmetry = lower.subplots(1, 2, sharey=True)
    by_rule = {
        _RULES[name]: table
        for name, table in rows(choices, varied="dead_units").groupby("dead_units", sort=False)
    }
    _moving_bump(rule, by_rule, "level", "lost units")
    by_level = {
        f"p = {level:g}": table for level, table in rows(choices, varied="asymmetry").groupby("level")
    }
    _moving_bump(asymmetry, by_level, "asymmetry", "lesion")
    rule.set_xlabel(DAMAGE_LABELS["lesion"])
    rule.set_title(f"The moving bump after {delay:g} τ, by our rule for lost units", loc="left")
    asymmetry.set_xlabel("asymmetry γ, which sets its speed")
    asymmetry.set_title(f"The moving bump after {delay:g} τ, by its asymmetry", loc="left")
    for axes, name in zip([*waited, clock, rule, asymmetry], "ABCDE", strict=True):
        error_axis(axes)
        letter(axes, name, left=26 if name in "AD" else 11)
    for axes in waited[0], rule:
        axes.set_ylabel("mean error (degrees)")
    name_bounds(asymmetry)
    name_losses(waited[1], delays)
    return figure


def _moving_bump(axes: Axes, curves: dict[str, pd.DataFrame], across: str, title: str) -> None:
    for (label, curve), dashes in zip(curves.items(), cycle(_DASHES), strict=False):
        draw_curve(axes, LOOKS["spalla_moving"], curve, across, linestyle=dashes, label=label)
    log_ticks(axes, "x", curve[across].unique())
    if across == "level":
        axes.legend(title=title, loc="upper left", bbox_to_anchor=(0, 0.92), handlelength=3.2)
    else:
        axes.legend(title=title, loc="upper right", bbox_to_anchor=(1, 0.92), handlelength=3.2)

"""Fig 3: the error against N."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import key, letter, log_ticks
from attractor_atlas.drawing.style import GREY, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.recall.plot.models import (
    draw_curve,
    error_axis,
    looks_of,
    model_keys,
    name_bounds,
    name_losses,
)

_RING: dict[str, Any] = {"marker": "o", "linestyle": "", "fillstyle": "none", "markersize": 7.5, "mew": 0.5}
_TITLES = {
    "none": "Intact",
    "noise": "Noise, ε = {:g}",
    "jitter": "Jitter, s = {:g}",
    "lesion": "Lesion, p = {:g}",
}


def run(curves: pd.DataFrame, setup: pd.DataFrame) -> Figure:
    figure, looks = new_figure(TWO_COLUMNS, 3), looks_of(curves)
    panels = figure.subplots(1, 4, sharey=True)
    for axes, panel, (kind, title) in zip(panels, "ABCD", _TITLES.items(), strict=True):
        chosen = rows(curves, kind=kind)
        for name, look in looks.items():
            draw_curve(axes, look, curve := rows(chosen, model=name), "neurons")
            own = curve[curve["is_own_size"]]
            axes.plot(own["neurons"], own["error"], color=look.colour, **_RING)
        axes.set_xlabel("neurons N")
        _round_ticks(axes, "x", chosen["neurons"].min() / 1.35, chosen["neurons"].max() * 1.35)
        error_axis(axes)
        axes.set_title(title.format(chosen["level"].iloc[0]), loc="left")
        letter(axes, panel, left=26 if panel == "A" else 11)
    panels[0].set_ylabel(f"mean error after {setup.loc[0, 'delay']:g} τ (degrees)")
    name_bounds(panels[1])
    name_losses(panels[3], curves)
    handles = [*model_keys(looks), key(" the size in Fig 2", color=GREY, **_RING)]
    figure.legend(handles=handles, loc="outside upper center", ncols=4, columnspacing=1)
    return figure


def _round_ticks(axes: Axes, which: str, low: float, high: float) -> None:
    ticks = [step * 10.0**power for power in range(-6, 7) for step in (1, 3)]
    log_ticks(axes, which, [tick for tick in ticks if low <= tick <= high])
    axes.set(**{f"{which}lim": (low, high)})

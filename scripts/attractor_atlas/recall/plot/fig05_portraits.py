"""Fig 5: each model's attractor, and the errors that it predicts against those of the task."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import band_rows, guide, key, letter, log_ticks
from attractor_atlas.drawing.style import GREY, SMALL, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.recall.plot.models import Look, looks_of, model_keys, style

_KINDS = {"none": "Intact", "noise": "Noise", "jitter": "Jitter", "lesion": "Lesion"}
_TICKS = [0.3, 1, 3, 10, 30, 90]


def run(attractors: pd.DataFrame, flows: pd.DataFrame, predictions: pd.DataFrame) -> Figure:
    looks = looks_of(attractors)
    rows_of_portraits = -(-len(looks) // 3)
    figure = new_figure(TWO_COLUMNS, 2.5 + 1.65 * rows_of_portraits)
    upper, lower = band_rows(figure, [1.65 * rows_of_portraits, 2.5])
    for index, (name, look) in enumerate(looks.items()):
        axes = upper.add_subplot(rows_of_portraits, 3, index + 1)
        _portrait(axes, look, rows(attractors, model=name).set_index("kind"), rows(flows, model=name))
    lesion = rows(predictions, kind="lesion")["level"].iloc[0]
    handles = [
        key("intact, in the model's colour", linewidth=1.5),
        key(f"lesion, p = {lesion:g}", color=GREY, linewidth=0.7),
    ]
    upper.legend(handles=handles, loc="outside upper center", ncols=2)
    letter(upper.axes[0], "A", left=34, up=14)

    panels = lower.subplots(1, 4, sharey=True)
    for axes, name, (kind, title) in zip(panels, "BCDE", _KINDS.items(), strict=True):
        cases = rows(predictions, kind=kind)
        axes.plot([0.1, 150], [0.1, 150], color=GREY, linewidth=0.5, zorder=0)
        for model, look in looks.items():
            own = rows(cases, model=model)
            axes.errorbar(
                own["predicted"], own["measured"], own["standard_error"], lw=0.6, capsize=0, **style(look)
            )
            if len(unforeseen := own.loc[own["predicted"].isna(), "measured"]):
                axes.plot(np.full(len(unforeseen), 0.17), unforeseen, ls="", mfc="white", **style(look))
                axes.text(0.23, unforeseen.iloc[0], "no prediction", size=SMALL, color=GREY, va="center")
        for which in "xy":
            log_ticks(axes, which, _TICKS)
        axes.set(xlim=(0.13, 150), ylim=(0.13, 150), xlabel="predicted error (degrees)", aspect="equal")
        levels = " and ".join(f"{level:g}" for level in cases["level"].unique())
        axes.set_title(title if kind == "none" else f"{title}, {levels}", loc="left")
        letter(axes, name, left=26 if name == "B" else 11)
    panels[0].set_ylabel("error in the task (degrees)")
    lower.legend(handles=model_keys(looks), loc="outside lower center", ncols=3)
    return figure


def _portrait(axes: Axes, look: Look, attractors: pd.DataFrame, flows: pd.DataFrame) -> None:
    """A lesioned network is drawn beside the intact one if the two have the same quantity to show."""
    intact = attractors.loc["none"]
    is_ring = intact["attractor"] == "ring"
    guide(axes, y=0)
    for kind, colour, width in ("lesion", GREY, 0.7), ("none", look.colour, 1.3):
        if (attractors.loc[kind, "attractor"] == "ring") == is_ring:
            look_of_flow: dict[str, Any] = (
                {"linewidth": width} if is_ring else {"ls": "", "marker": ".", "ms": 2.4, "mew": 0}
            )
            axes.plot("angle", "flow", data=rows(flows, kind=kind), color=colour, **look_of_flow)
    found = {
        "ring": f"a ring; gap {intact['gap']:.2f} per τ",
        "sheet": "a sheet",
        "separate": f"{intact['stable_points']:.0f} separate stable states",
    }.get(intact["attractor"], f"no memory: {intact['attractor']}")
    axes.set_title(look.mechanism, color=look.colour, fontweight="bold", pad=12)
    axes.text(0.5, 1.03, found, size=SMALL, ha="center", va="bottom", transform=axes.transAxes)
    axes.set(xlim=(0, 360), xticks=range(0, 361, 90), xlabel=f"{'' if is_ring else 'cued '}angle (degrees)")
    axes.set_ylabel("drift (° per τ)" if is_ring else "shift (°)")

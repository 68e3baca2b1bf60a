"""Fig 3: the error against N, and precision against tolerated damage."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import band_rows, guide, letter, log_ticks
from attractor_atlas.drawing.style import GREY, SMALL, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.recall.plot.models import (
    DAMAGE_LABELS,
    LOOKS,
    draw_curve,
    error_axis,
    model_keys,
    name_bounds,
    name_losses,
    style,
)

_TITLES = {
    "none": "Intact",
    "noise": "Noise, ε = {:g}",
    "jitter": "Jitter, s = {:g}",
    "lesion": "Lesion, p = {:g}",
}


def run(curves: pd.DataFrame, tolerance: pd.DataFrame, setup: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 5.2)
    delay, added_error = setup.loc[0, ["delay", "added_error"]]
    upper, lower = band_rows(figure, [1.2, 1])
    panels = upper.subplots(1, 4, sharey=True)
    for axes, panel, (kind, title) in zip(panels, "ABCD", _TITLES.items(), strict=True):
        chosen = rows(curves, kind=kind)
        _draw_sizes(axes, chosen)
        error_axis(axes)
        axes.set_title(title.format(chosen["level"].iloc[0]), loc="left")
        letter(axes, panel, left=26 if panel == "A" else 11)
    panels[0].set_ylabel(f"mean error after {delay:g} τ (degrees)")
    name_bounds(panels[1])
    name_losses(panels[3], curves)
    upper.legend(handles=model_keys(), loc="outside upper center", ncols=3, columnspacing=2)

    for axes, panel, (kind, label) in zip(lower.subplots(1, 3), "EFG", DAMAGE_LABELS.items(), strict=True):
        _draw_tolerance(axes, rows(tolerance, kind=kind))
        axes.set_ylabel(label)
        axes.set_title(f"{kind.capitalize()} that adds {added_error:g}°", loc="left")
        letter(axes, panel)
    return figure


def _draw_sizes(axes: Axes, curves: pd.DataFrame) -> None:
    for name, look in LOOKS.items():
        curve = rows(curves, model=name)
        draw_curve(axes, name, curve, "neurons")
        own = curve[curve["is_own_size"]]
        axes.plot(
            own["neurons"], own["error"], "o", color=look.colour, fillstyle="none", markersize=7.5, mew=0.5
        )
    axes.set_xlabel("neurons N")
    _round_ticks(axes, "x", curves["neurons"].min() / 1.35, curves["neurons"].max() * 1.35)


def _draw_tolerance(axes: Axes, networks: pd.DataFrame) -> None:
    """Each network, and their median. An arrow marks a median that is only a lower bound."""
    for name, look in LOOKS.items():
        own = rows(networks, model=name)
        axes.plot(own["intact_error"], own["level"], "o", color=look.colour, alpha=0.45, ms=2.5, mew=0)
        median = own["intact_error"].median(), own["level"].median()
        axes.plot(*median, markersize=6.5, mec="white", mew=0.5, zorder=3, **style(name))
        if own["is_reached"].mean() <= 0.5:
            arrow = {"arrowstyle": "<-", "color": look.colour, "linewidth": 0.8, "shrinkA": 0, "shrinkB": 3}
            axes.annotate("", median, (0, 14), textcoords="offset points", arrowprops=arrow)
    if not networks["is_reached"].all():
        top = networks["level"].max()
        guide(axes, y=top)
        words = "the most tried"
        axes.text(0.19, 1.06 * top, words, color=GREY, fontsize=SMALL, transform=axes.get_yaxis_transform())
    axes.set_xlabel("error when intact (degrees)")
    _round_ticks(axes, "x", networks["intact_error"].min() / 1.3, 1.5 * networks["intact_error"].max())
    _round_ticks(axes, "y", networks["level"].min() / 1.5, 2.2 * networks["level"].max())


def _round_ticks(axes: Axes, which: str, low: float, high: float) -> None:
    ticks = [step * 10.0**power for power in range(-6, 7) for step in (1, 3)]
    log_ticks(axes, which, [tick for tick in ticks if low <= tick <= high])
    axes.set(**{f"{which}lim": (low, high)})

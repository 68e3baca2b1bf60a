"""How every figure names and draws the six models."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from attractor_atlas.drawing.panels import key, log_ticks
from attractor_atlas.drawing.style import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED, SKY, SMALL
from attractor_atlas.recall.decoder import RESOLUTION


class Look(NamedTuple):
    mechanism: str
    authors: str
    colour: str
    marker: str


LOOKS = {
    "darshan": Look("Trained ring", "Darshan & Rivkind", BLUE, "o"),
    "spalla_static": Look("Static bump", "Spalla et al.", ORANGE, "s"),
    "spalla_moving": Look("Moving bump", "Spalla et al.", RED, ">"),
    "cohen": Look("Stored patterns", "Cohen & Lengyel", GREEN, "D"),
    "can": Look("Gated sheet", "Can & Krishnamurthy", PURPLE, "v"),
    "natale": Look("Local network", "Natale et al.", BLACK, "p"),
}
_RETRAINED = {"darshan_retrained": Look("Ring trained after the lesion", "ours", SKY, "h")}
_USERS = ["#882255", "#999933", "#332288", "#44AA99"]  # of Tol's muted scheme
DAMAGE_LABELS = {"noise": "rate noise ε", "jitter": "weight jitter s", "lesion": "share of units silenced p"}


def looks_of(table: pd.DataFrame) -> dict[str, Look]:
    """Of the models in a table: ours in their order, and then the user's."""
    names, known = list(table["model"].unique()), LOOKS | _RETRAINED
    theirs = {
        name: Look(
            name.replace("$", r"\$"), "yours", _USERS[index % len(_USERS)], "*XP^"[index // len(_USERS) % 4]
        )
        for index, name in enumerate(name for name in names if name not in known)
    }
    return {name: look for name, look in known.items() if name in names} | theirs


def style(look: Look) -> dict[str, Any]:
    """The model's colour and marker."""
    return {"color": look.colour, "marker": look.marker}


def model_keys(looks: dict[str, Look], notes: dict[str, str] | None = None) -> list[Line2D]:
    """A legend entry for each model, with its note or else its authors."""
    return [
        key(f" {look.mechanism} ({(notes or {}).get(name, look.authors)})", **style(look))
        for name, look in looks.items()
    ]


def draw_curve(axes: Axes, look: Look, curve: pd.DataFrame, across: str, **line: Any) -> None:
    """The mean error within its band. A marker is hollow if any of its trials was lost."""
    axes.fill_between(curve[across], curve["low"], curve["high"], color=look.colour, alpha=0.13, lw=0)
    axes.plot(curve[across], curve["error"], linewidth=1.3, **style(look) | line)
    lost = curve[curve["lost"] > 0]
    axes.plot(lost[across], lost["error"], linestyle="", markerfacecolor="white", zorder=3, **style(look))


def error_axis(axes: Axes) -> None:
    """A logarithmic axis of errors, from the decoder's floor to chance."""
    log_ticks(axes, "y", [0.3, 1, 3, 10, 30, 90])
    axes.set_ylim(0.13, 150)
    for level in (90, np.degrees(RESOLUTION)):
        axes.axhline(level, color=GREY, linewidth=0.6, linestyle=(0, (4, 3)), zorder=0)


def name_bounds(axes: Axes) -> None:
    """Says what the two dashed lines are."""
    words: dict[str, Any] = {"color": GREY, "fontsize": SMALL, "transform": axes.get_yaxis_transform()}
    axes.text(0.02, 95, "chance", va="bottom", **words)
    axes.text(0.99, 0.88 * np.degrees(RESOLUTION), "decoder's floor", va="top", ha="right", **words)


def name_losses(axes: Axes, curves: pd.DataFrame) -> None:
    """Says what a hollow marker is, if there is one."""
    if curves["lost"].any():
        hollow = key("some trials lost", marker="o", mfc="white", linestyle="", color=GREY)
        axes.legend(handles=[hollow], loc="lower right", labelcolor=GREY, borderpad=0, handletextpad=0)

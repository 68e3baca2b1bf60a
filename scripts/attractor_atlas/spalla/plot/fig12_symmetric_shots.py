"""Fig 12: solutions of Eq 39 without asymmetry, from three starting values."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import new_figure
from attractor_atlas.spalla.plot.panels import draw_shots


def run(shots: pd.DataFrame, outcomes: pd.DataFrame) -> Figure:
    figure = new_figure(4.4, 3.0)
    labels = [f"$u_0 = u^* {_signed(excess)}$" for excess in outcomes["excess"]]
    draw_shots(figure.subplots(), shots, outcomes, labels)
    figure.legend(loc="outside upper center", ncols=2)
    return figure


def _signed(value: float) -> str:
    digits, _, power = f"{value:+g}".partition("e")
    return rf"{digits} \times 10^{{{int(power)}}}".replace(r"+1 \times", "+") if power else digits

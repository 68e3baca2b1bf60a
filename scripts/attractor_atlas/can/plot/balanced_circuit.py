"""Appendix E: a balanced circuit as a gated unit."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import key, letter
from attractor_atlas.drawing.schematics import arrow, box, canvas, note
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, ORANGE, RED, TWO_COLUMNS, new_figure

_CURVES = {
    "circuit": key("balanced circuit (Eqs E3–E5)", color=BLACK),
    "gated": key("one gated unit (Eq E8)", color=ORANGE, linestyle="--"),
    "constant": key("fixed time constant", color=GREY, linestyle=":"),
}


def run(time_constants: pd.DataFrame, decays: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.4)
    schematic, slowness, decay = figure.subplots(1, 3, width_ratios=[0.9, 1, 1])
    _schematic(schematic)
    for axes, table, along in (slowness, time_constants, "rate"), (decay, decays, "time"):
        for name, line in _CURVES.items():
            if name in table:
                axes.plot(table[along], table[name], color=line.get_color(), linestyle=line.get_linestyle())
        axes.margins(x=0)
    slowness.set(yscale="log", xlabel="rate $r$", ylabel="slowest time constant")
    decay.set(xlabel="time $t$", ylabel="rate $r(t)$")
    for axes, name, left in (schematic, "a", 0), (slowness, "b", 28), (decay, "c", 28):
        letter(axes, name, left, legend=[] if axes is schematic else None)
    figure.legend(handles=list(_CURVES.values()), loc="outside lower right", ncols=3)
    return figure


def _schematic(axes: Axes) -> None:
    canvas(axes, (0, 10), (0, 9), anchor="N")
    box(axes, (3.4, 4.5), 2.4, 2.4, GREY, "$r$\n$\\tau$")
    arrow(axes, (0.3, 4.5), (2.15, 4.5))
    note(axes, (1, 5.1), "$I$")
    for side, colour, name, speed, sign in (1, RED, "E", "slow", "+"), (-1, BLUE, "I", "fast", "-"):
        box(axes, (8.1, 4.5 + 2.9 * side), 3.4, 2.4, colour, f"$s_{name}$\n{speed}, $\\tau_{name}$")
        arrow(axes, (4.65, 4.5 + 0.45 * side), (8.1, 4.5 + 1.65 * side), bend=0.3 * side, color=GREY)
        arrow(axes, (6.35, 4.5 + 3.2 * side), (3.4, 4.5 + 1.25 * side), bend=0.35 * side, color=colour)
        note(axes, (3.6, 4.5 + 3.2 * side), f"${sign}J$", color=colour)
    note(axes, (8.5, 4.5), r"$\phi(r)$")

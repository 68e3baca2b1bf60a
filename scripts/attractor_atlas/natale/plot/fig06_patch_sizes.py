"""Fig 6: mutual information against the radius of the input patch."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import BLACK, BLUE, GREY, RED, SMALL, new_figure
from attractor_atlas.natale.plot.sweeps import INFORMATION_LABEL, draw_curve, radius_axis, silent_key
from attractor_atlas.pipeline.selection import rows

_RADIUS = "radius_in_spacings"
_PRINTED_END = 50


def run(information: pd.DataFrame, setup: pd.DataFrame, variants: pd.DataFrame) -> Figure:
    figure = new_figure(4.6, 3.6)
    axes = figure.subplots()
    cut_off = rows(variants, patch="cut off")
    draw_curve(
        axes, cut_off, _RADIUS, color=BLUE, marker="o", label="patch is cut off at the edges", zorder=3
    )
    draw_curve(axes, information, _RADIUS, color=GREY, marker="s", label="patch wraps round the edges")
    for radius, text, colour in [
        (setup["cutoff_in_spacings"].item(), r"$\rho = \xi$", BLACK),
        (_PRINTED_END, "printed end\nof the decline", RED),
    ]:
        axes.axvline(radius, color=colour, linestyle=":", linewidth=0.8, zorder=0)
        place = axes.get_xaxis_transform()
        axes.annotate(
            text,
            (radius, 0.98),
            (-3, 0),
            place,
            "offset points",
            ha="right",
            va="top",
            color=colour,
            size=SMALL,
        )
    top = max(information["bits"].max(), cut_off["bits"].max()) + 1
    axes.set(ylim=(-0.3, top), ylabel=INFORMATION_LABEL)
    radius_axis(axes)
    figure.legend(
        handles=[*axes.get_legend_handles_labels()[0], silent_key()], loc="outside lower center", ncols=2
    )
    return figure

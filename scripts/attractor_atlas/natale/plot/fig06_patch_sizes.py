"""Fig 6: mutual information against the radius of the input patch."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

from attractor_atlas.drawing.style import BLACK, BLUE, ORANGE, RED
from attractor_atlas.natale.plot.sweeps import draw_curve, silent_key, sweep_figure
from attractor_atlas.pipeline.selection import rows

_RADIUS = "radius_in_spacings"
_PRINTED_END = 50


def run(
    information: pd.DataFrame, distances: pd.DataFrame, setup: pd.DataFrame, variants: pd.DataFrame
) -> Figure:
    figure, main, strip = sweep_figure(distances, information, _RADIUS)
    draw_curve(
        main, information, _RADIUS, color=BLUE, marker="o", label="patch wraps round the edges", zorder=3
    )
    cut_off = rows(variants, patch="cut off")
    draw_curve(main, cut_off, _RADIUS, color=ORANGE, marker="s", label="patch is cut off at the edges")
    for axes in (main, strip):
        usual = setup["cutoff_in_spacings"].item()
        axes.axvline(usual, color=BLACK, linestyle=":", linewidth=0.8, label=r"$\rho = \xi$")
    main.axvline(_PRINTED_END, color=RED, linestyle=":", linewidth=0.8, label="printed end of the decline")
    main.set_ylim(-0.3, max(information["bits"].max(), variants["bits"].max()) + 0.7)
    figure.legend(
        handles=[*main.get_legend_handles_labels()[0], silent_key()], loc="outside lower center", ncols=2
    )
    strip.set(xscale="log", xlabel=r"radius of the input patch $\rho/\lambda$")
    strip.xaxis.set(
        major_locator=LogLocator(subs=(1, 2, 5)),
        major_formatter=FormatStrFormatter("%g"),
        minor_formatter=NullFormatter(),
    )
    return figure

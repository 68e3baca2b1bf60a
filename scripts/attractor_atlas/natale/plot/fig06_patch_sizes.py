"""Fig 6: mutual information against the radius of the input patch."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

from attractor_atlas.drawing.style import BLACK, BLUE
from attractor_atlas.natale.plot.sweeps import sweep_figure

_RADIUS = "radius_in_spacings"


def run(information: pd.DataFrame, distances: pd.DataFrame, setup: pd.DataFrame) -> Figure:
    figure, main, strip = sweep_figure(distances, _RADIUS)
    main.plot(information[_RADIUS], information["bits"], "o-", color=BLUE, label="simulation")
    silent = information[information["share_without_bump"] > 0.5]
    if len(silent):
        label = "most trials leave\nno active neuron"
        main.plot(silent[_RADIUS], silent["bits"], "o", color=BLUE, markerfacecolor="white", label=label)
    for axes in (main, strip):
        axes.axvline(
            setup["cutoff_in_spacings"].item(),
            color=BLACK,
            linestyle=":",
            linewidth=0.8,
            label=r"$\rho = \xi$",
        )
    main.set_ylim(-0.3, information["bits"].max() + 0.7)
    main.legend(loc="upper right")
    strip.set(xscale="log", xlabel=r"radius of the input patch $\rho/\lambda$")
    strip.xaxis.set(
        major_locator=LogLocator(subs=(1, 2, 5)),
        major_formatter=FormatStrFormatter("%g"),
        minor_formatter=NullFormatter(),
    )
    return figure

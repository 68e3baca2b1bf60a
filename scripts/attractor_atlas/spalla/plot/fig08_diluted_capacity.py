"""Fig 8: the diluted capacity against asymmetry, beside what the paper says it is."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import BLACK, BLUE, ORANGE, new_figure
from attractor_atlas.spalla.plot.panels import ASYMMETRY, CAPACITY


def run(capacities: pd.DataFrame) -> Figure:
    figure = new_figure(4.2, 3.1)
    axes = figure.subplots()
    asymmetry, law = capacities["asymmetry"], capacities["approximation"]
    axes.plot(
        asymmetry,
        capacities["rescaled"],
        "o",
        color=ORANGE,
        label=r"solved: $\alpha_c(\gamma)\,(1 + \gamma^2)$",
    )
    level = np.full(len(law), law.iloc[0])
    axes.plot(asymmetry, level, ":", color=BLACK, label="the paper: that product is constant")
    crosses: dict[str, Any] = {"color": BLUE, "markersize": 5, "markeredgewidth": 1.1, "zorder": 3}
    axes.plot(
        asymmetry, capacities["capacity"], "x", label=r"solved: $\alpha_c(\gamma)$, Eqs 26 and 28", **crosses
    )
    axes.plot(asymmetry, law, "--", color=BLACK, label=r"the paper: $\alpha_c(0)\,/\,(1 + \gamma^2)$, Eq 30")
    axes.set(xlabel=ASYMMETRY, ylabel=CAPACITY, ylim=(0, None))
    axes.legend(loc="upper left", handlelength=2.2)
    return figure

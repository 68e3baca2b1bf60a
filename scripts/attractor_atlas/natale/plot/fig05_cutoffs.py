"""Fig 5: mutual information against the cutoff distance."""

from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.style import BLACK, BLUE, LIGHT_GREY, ORANGE
from attractor_atlas.natale.plot.sweeps import sweep_figure


def run(
    information: pd.DataFrame, distances: pd.DataFrame, tiling: pd.DataFrame, setup: pd.DataFrame
) -> Figure:
    figure, main, strip = sweep_figure(distances, "cutoff")
    spacing = setup["spacing"].item()
    styles: list[dict[str, Any]] = [
        {"color": BLUE, "marker": "o", "zorder": 3},
        {"color": ORANGE, "marker": "s", "linestyle": "--"},
    ]
    for (threshold, curve), style in zip(information.groupby("threshold"), styles, strict=False):
        main.plot(curve["cutoff"], curve["bits"], label=f"active above ${threshold:g}a$", **style)
    main.plot(
        tiling["cutoff"], tiling["bits"], color=BLACK, label=r"tiling, $\log_2(L^2/\pi R_\mathrm{eff}^2)$"
    )
    for axes in (main, strip):
        axes.axvspan(0, spacing, color=LIGHT_GREY, linewidth=0, zorder=0, label=r"$\xi < \lambda$")
    main.set_ylim(bottom=-0.3)
    main.legend(loc="upper right")
    top = main.secondary_xaxis("top", (lambda cutoff: cutoff / spacing, lambda ratio: ratio * spacing))
    top.set_xlabel(r"$\xi/\lambda$")
    strip.set(xlim=(0, None), xlabel=r"cutoff distance $\xi/L$")
    strip.locator_params(axis="x", nbins=5)
    return figure

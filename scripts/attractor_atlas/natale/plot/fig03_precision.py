"""Fig 3: mutual information against the decimals kept of the centre of excitation."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import guide
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, ORANGE, SMALL, new_figure
from attractor_atlas.natale.plot.sweeps import INFORMATION_LABEL
from attractor_atlas.pipeline.selection import rows

_CURVES = {
    "unweighted": ("unweighted centre", "o-", BLUE),
    "published": ("rate-weighted centre, as printed", "^-", ORANGE),
    "long": ("ours: rate-weighted", "s--", GREY),
}


def run(information: pd.DataFrame, printed: pd.DataFrame) -> Figure:
    figure = new_figure(4.2, 3.2)
    axes = figure.subplots()
    for protocol, (name, style, colour) in _CURVES.items():
        curve = rows(information, protocol=protocol)
        label = rf"{name}, $T = {curve['duration'].iloc[0]:g}\tau$"
        axes.plot(curve["decimals"], curve["bits"], style, color=colour, label=label, clip_on=False)
    axes.plot(
        printed["decimals"],
        printed["bits"],
        "D",
        color=BLACK,
        markerfacecolor="none",
        markersize=5,
        label="from the printed 6.25 bits and 87.5%",
    )
    saturated = printed.iloc[-1]
    last = max(information["decimals"].max(), saturated["decimals"])
    axes.plot(
        [saturated["decimals"], last],
        [saturated["bits"]] * 2,
        ":",
        color=BLACK,
        label="saturation that they imply",
    )
    ceiling = information["site_bits"].max()
    guide(axes, y=ceiling)
    axes.text(
        0.02,
        ceiling + 0.15,
        "every site told apart",
        transform=axes.get_yaxis_transform(),
        color=GREY,
        size=SMALL,
    )
    axes.set(
        xticks=range(int(last) + 1), ylim=(0, max(ceiling, saturated["bits"]) + 1), ylabel=INFORMATION_LABEL
    )
    axes.set_xlabel(r"decimals kept of $\vec{x}_\mathrm{COE}(T)$")
    axes.legend(loc="lower right")
    return figure

"""Fig 4: speed and shape against asymmetry."""

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import letter
from attractor_atlas.drawing.style import BLACK, BLUE, GREY, TWO_COLUMNS, new_figure
from attractor_atlas.spalla.plot.panels import ASYMMETRY


def run(theory: pd.DataFrame, speeds: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 2.7)
    speed, shape = figure.subplots(1, 2)
    asymmetry = theory["asymmetry"]
    speed.plot(asymmetry, theory["speed"], color=BLACK, label="Eq 13 at fixed sparsity")
    speed.vlines(speeds["asymmetry"], speeds["network"], speeds["theory"], color=GREY, linewidth=0.5)
    speed.plot(
        speeds["asymmetry"],
        speeds["network"],
        "o",
        color=BLUE,
        markersize=4.5,
        label="added: network",
        clip_on=False,
    )
    speed.set_title("speed")
    speed.margins(y=0.1)
    speed.set_ylim(top=1.35 * theory["speed"].max())
    speed.set_ylabel(r"shift per step $|\Delta x|$")
    shape.plot(asymmetry, theory["printed_peak_position"], color=BLACK, label=r"as printed: $\arctan k_r$")
    shape.plot(
        asymmetry, theory["peak_position"], "--", color=BLUE, label=r"corrected: $\arctan(k_r/k_i)\,/\,k_i$"
    )
    shape.plot(asymmetry, theory["half_width"], ":", color=GREY, label="edge of the bump, $R$")
    shape.set_title("shape (in the preprint only)")
    shape.set_ylabel(r"position of the maximum $|x_{\max}|$")
    shape.set_ylim(top=1.4 * max(theory["printed_peak_position"].max(), theory["half_width"].max()))
    for axes, name in [(speed, "a"), (shape, "b")]:
        axes.set(xscale="log", xlabel=ASYMMETRY)
        axes.legend(loc="upper left")
        letter(axes, name, left=30)
    return figure

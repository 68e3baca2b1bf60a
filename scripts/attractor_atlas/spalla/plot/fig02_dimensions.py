"""Fig 2: three snapshots of the bump in one, two and three dimensions."""

from typing import Any

import pandas as pd
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

from attractor_atlas.drawing.panels import band_rows, letter
from attractor_atlas.drawing.style import BLUE, SEQUENTIAL, TWO_COLUMNS, new_figure
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import RATE, as_sheet, draw_profile, period

_SILENT = 1e-9


def run(snapshots: pd.DataFrame) -> Figure:
    figure = new_figure(TWO_COLUMNS, 5.9)
    bands = band_rows(figure, [0.68, 1, 1])
    for dimensions, (band, name) in enumerate(zip(bands, "abc", strict=True), start=1):
        table = rows(snapshots, dimensions=dimensions)
        if dimensions == 3:
            table = _whole_bumps(table)
        scale = Normalize(0, table["rate"].max())
        row = band.subplots(1, 3, subplot_kw={"projection": "3d"} if dimensions > 1 else None)
        for index, (axes, (step, snapshot)) in enumerate(zip(row, table.groupby("step"), strict=True)):
            drawn = (_line, _sheet, _volume)[dimensions - 1](axes, snapshot, scale)
            axes.set_title(f"$t_{index + 1} = {step}$", **({"y": 0.97} if dimensions > 1 else {}))
        letter(row[0], name, left=26 if dimensions == 1 else 8, up=5 if dimensions == 1 else -2)
        if drawn is None:
            row[0].set_ylabel(RATE)
        else:
            band.colorbar(drawn, ax=row, label=RATE, shrink=0.65, pad=0.05)
    return figure


def _whole_bumps(table: pd.DataFrame) -> pd.DataFrame:
    """Adds the image of x that is nearest the peak, so that the periodic edge cuts no bump in two."""
    peaks = table.sort_values("rate").groupby("step")["x"].last()[table["step"]].to_numpy()
    return table.assign(unwrapped_x=peaks + wrap(table["x"] - peaks, period(table)))


def _line(axes: Any, snapshot: pd.DataFrame, scale: Normalize) -> Any:
    draw_profile(axes, snapshot, BLUE)
    axes.set(xlabel="position $x$", ylim=(0, 1.08 * (scale.vmax or 1)))


def _sheet(axes: Any, snapshot: pd.DataFrame, scale: Normalize) -> Any:
    x, y, rate = (as_sheet(snapshot, column) for column in ("x", "y", "rate"))
    _frame(axes, period(snapshot), scale.vmax or 1, "", 0.6)
    style = {"cmap": SEQUENTIAL, "norm": scale, "linewidth": 0, "antialiased": False, "rasterized": True}
    return axes.plot_surface(x, y, rate, rcount=80, ccount=80, **style)


def _volume(axes: Any, snapshot: pd.DataFrame, scale: Normalize) -> Any:
    active, length = snapshot[snapshot["rate"] > _SILENT], period(snapshot)
    _frame(axes, length, length, "$z$", 0.9)
    axes.set_xlim(-0.15 * length, 1.15 * length)
    style = {"cmap": "coolwarm", "norm": scale, "s": 13, "linewidth": 0, "depthshade": False, "alpha": 0.8}
    return axes.scatter(active["unwrapped_x"], active["y"], active["z"], c=active["rate"], **style)


def _frame(axes: Any, length: float, top: float, upward: str, height: float) -> None:
    axes.set(xlim=(0, length), ylim=(0, length), zlim=(0, top))
    axes.view_init(elev=22, azim=-72)
    axes.set_box_aspect((1, 1, height), zoom=0.95)
    axes.tick_params(pad=-3)
    for axis, label in [(axes.xaxis, "$x$"), (axes.yaxis, "$y$"), (axes.zaxis, upward)]:
        axis.set_label_text(label)
        axis.labelpad = -7
        axis.set_pane_color("white")
        axis.get_major_locator().set_params(nbins=3)
    axes.yaxis.get_major_locator().set_params(prune="lower")  # its 0 would touch the last tick of x

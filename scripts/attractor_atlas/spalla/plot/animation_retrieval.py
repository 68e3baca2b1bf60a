"""The animation: random rates fall onto the attractor, then move along it."""

import pandas as pd

from attractor_atlas.drawing.output import Film
from attractor_atlas.drawing.style import BLUE, new_figure
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.plot.panels import RATE, as_sheet, draw_sheet, period


def run(frames: pd.DataFrame) -> Film:
    line, sheet = rows(frames, dimensions=1), rows(frames, dimensions=2)
    lines, sheets = ([snapshot for _, snapshot in table.groupby("step")] for table in (line, sheet))
    figure = new_figure(6.4, 2.5)
    left, right = figure.subplots(1, 2, width_ratios=[1.55, 1])
    (curve,) = left.plot(lines[0]["x"], lines[0]["rate"], color=BLUE)
    left.set(xlim=(0, period(line)), ylim=(0, 1.08 * line["rate"].max()), xlabel="position $x$", ylabel=RATE)
    left.set_title("one dimension")
    image = draw_sheet(right, sheets[0], sheet["rate"].max())
    right.set(xlabel="$x$", ylabel="$y$", title="two dimensions")
    figure.colorbar(image, label=RATE)
    clock = figure.suptitle("")

    def show(frame: int) -> None:
        curve.set_ydata(lines[frame]["rate"])
        image.set_data(as_sheet(sheets[frame]))
        clock.set_text(f"step {frame}")

    moving = [curve, image, clock, *left.spines.values(), *right.spines.values()]
    return Film(figure, len(lines), show, frames_per_second=8, moving=moving)

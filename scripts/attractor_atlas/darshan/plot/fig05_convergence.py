"""Fig 5: convergence towards the ring."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from attractor_atlas.darshan.plot import panels
from attractor_atlas.darshan.plot.cartoons import unit_circle
from attractor_atlas.darshan.plot.spectra import complex_plane, eigenvalue_dots
from attractor_atlas.drawing.panels import band_rows, letter
from attractor_atlas.drawing.schematics import arrow, note
from attractor_atlas.drawing.style import (
    BLACK,
    GREEN,
    GREY,
    PURPLE,
    RED,
    TWO_COLUMNS,
    graded_colours,
    new_figure,
)


def run(
    amplitudes: pd.DataFrame, spectra: pd.DataFrame, eigenvalues: pd.DataFrame, theory: pd.DataFrame
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 5.7)
    top, middle, bottom = band_rows(figure, [1, 0.9, 1.15])
    sketches = top.subplots(1, 3)
    for axes, draw, text in zip(sketches, (_state_space, _decoder_plane, _spectrum), "ABC", strict=True):
        draw(axes)
        letter(axes, text, left=14)
    pulsed, noisy = middle.subplots(1, 2)
    _perturbations(pulsed, noisy, amplitudes)
    examples = list(spectra.groupby("heterogeneity"))
    summary, *planes = bottom.subplots(1, len(examples) + 1)
    _second_eigenvalue(summary, eigenvalues, theory)
    reach = 1.12 * max(0.3, spectra["radius"].max(), spectra["imag"].max())
    for axes, (level, table) in zip(planes, examples, strict=True):
        radius = table["radius"].iloc[0]
        complex_plane(axes, radius, -1 - reach, max(0.2, table["real"].max() + 0.1), reach)
        eigenvalue_dots(axes, table, radius)
        axes.set_title(f"$g = {level:g}$")
    letter(pulsed, "D", left=36)
    letter(summary, "E", left=36)
    return figure


def _state_space(axes: Axes) -> None:
    circle = unit_circle(120)
    loop = np.column_stack([circle, 0.1 * np.sin(3 * np.arctan2(circle[:, 1], circle[:, 0]))])
    space = panels.Space(axes, loop * [1, 1, 2])
    space.shadow(loop)
    axes.plot(*panels.closed(space.project(loop)).T, color=BLACK, linewidth=1.4)
    here = np.array([1.0, 0.0, 0.0])
    for step, color, text, shift in [
        ((0, 0.9, 0.25), RED, "manifold", (-0.62, 0.1)),
        ((0.75, 0, 0), GREEN, "amplitude", (0.25, -0.3)),
        ((0, 0, 0.7), PURPLE, "population", (0.85, -0.02)),
    ]:
        start, end = space.project(np.array([here, here + step]))
        arrow(axes, start, end, color, linewidth=1.5, clip_on=False)
        note(axes, end + shift, text, color)
    axes.set(xlim=(-2.0, 2.3), ylim=(-2.2, 1.2), title="state space")


def _decoder_plane(axes: Axes) -> None:
    axes.add_patch(Circle((0, 0), 1, fill=False, color=BLACK, linewidth=1.4))
    arrow(axes, (1, 0), (1, 0.95), RED, linewidth=1.5)
    arrow(axes, (1, 0), (1.9, 0), GREEN, linewidth=1.5)
    axes.plot(1, 0, "o", color=BLACK, zorder=5)
    note(axes, (1.35, 1.15), r"$\Lambda_\psi \approx 0$", RED)
    note(axes, (1.6, -0.3), r"$\Lambda_\rho < 0$", GREEN)
    axes.set(xlim=(-1.3, 2.2), ylim=(-1.25, 1.4), aspect="equal", xticks=[], yticks=[])
    axes.set(xlabel="$z_1$", ylabel="$z_2$", title="decoder plane")


def _spectrum(axes: Axes) -> None:
    complex_plane(axes, 0.38, -1.5, 0.35, 0.68)
    order = np.arange(150)
    bulk = 0.36 * np.sqrt((order + 0.5) / len(order)) * np.exp(2.39996j * order)
    axes.plot(bulk.real - 1, bulk.imag, ".", color=PURPLE, markersize=1.8)
    for place, color, text, shift in [
        (-0.62, PURPLE, r"$\Lambda_\mathrm{pop}$", (0.14, -0.2)),
        (-0.33, GREEN, r"$\Lambda_\rho$", (0, 0.16)),
        (0.0, RED, r"$\Lambda_\psi$", (0.14, 0.16)),
    ]:
        axes.plot(place, 0, "o", color=color, markersize=5)
        note(axes, np.add((place, 0), shift), text, color, size=8)
    axes.text(0.22, -0.33, "unstable", rotation=90, color=GREY, ha="center", va="center")
    axes.set(xticks=[-1, 0], yticks=[0], title="spectrum")


def _perturbations(pulsed: Axes, noisy: Axes, amplitudes: pd.DataFrame) -> None:
    levels = list(amplitudes.groupby("heterogeneity"))
    for color, (level, trace) in zip(graded_colours(len(levels)), levels, strict=True):
        pulsed.plot(trace["time"], trace["pulsed"], color=color, label=f"$g = {level:g}$")
        noisy.plot(trace["time"], trace["noisy"], color=color, linewidth=0.6)
    onset, end = amplitudes["pulse_time"].iloc[0], amplitudes["time"].max()
    pulsed.set(xlim=(max(0, onset - 5), min(end, onset + 20)), title="pulse")
    noisy.set(xlim=(0, end), title="noise")
    for axes in (pulsed, noisy):
        axes.set(xlabel=panels.TIME, ylabel=r"amplitude $|\mathbf{z}|$")
        axes.ticklabel_format(axis="y", useOffset=False)
    pulsed.legend(loc="upper right")


def _second_eigenvalue(axes: Axes, eigenvalues: pd.DataFrame, theory: pd.DataFrame) -> None:
    axes.plot(theory["heterogeneity"], theory["amplitude"], color=GREEN, label=r"$\Lambda_\rho$")
    axes.plot(theory["heterogeneity"], theory["population"], color=PURPLE, label=r"$\Lambda_\mathrm{pop}$")
    panels.network_means(axes, eigenvalues)
    axes.set(xlabel="heterogeneity $g$", ylabel=r"second largest Re $\lambda$")
    axes.legend(loc="lower right")

"""Fig 7: geometry controls the complexity of the dynamics near the manifold."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LinearSegmentedColormap, Normalize, to_rgb
from matplotlib.figure import Figure

from attractor_atlas.darshan.plot import panels
from attractor_atlas.darshan.plot.spectra import complex_plane, eigenvalue_dots
from attractor_atlas.drawing.panels import key, letter, panel_name
from attractor_atlas.drawing.style import BLACK, GREEN, PURPLE, RED, TWO_COLUMNS, new_figure
from attractor_atlas.pipeline.selection import rows

_DIRECTIONS = {"amplitude": (GREEN, "o"), "manifold": (RED, "s")}


def run(
    cases: pd.DataFrame,
    manifolds: pd.DataFrame,
    outlines: pd.DataFrame,
    spectra: pd.DataFrame,
    reduced: pd.DataFrame,
) -> Figure:
    figure = new_figure(TWO_COLUMNS, 1.75 * len(cases) + 0.3)
    grid = figure.subplots(len(cases), 3, squeeze=False, width_ratios=[1.15, 0.85, 1.6])
    counts = Normalize(0, reduced["components"].max())
    for (space, plane, spectrum), case in zip(grid, cases.itertuples(), strict=True):
        panels.manifold(space, rows(manifolds, case=case.case))
        outline = rows(outlines, case=case.case)
        plane.plot(outline["z_1"], outline["z_2"], color=BLACK, marker="o", markevery=[0])
        panels.plane(plane, panels.reach_of(outline))
        plane.set_title(panels.shape_title(case))
        spectrum.set_title(f"$A = {case.amplitude:g}$, $g = {case.heterogeneity:g}$")
        values = rows(spectra, case=case.case)
        height = max(0.55, 1.1 * values["imag"].max())
        complex_plane(
            spectrum,
            case.radius,
            min(-1.55, values["real"].min() - 0.1),
            max(0.2, values["real"].max() + 0.1),
            height,
        )
        eigenvalue_dots(spectrum, values, case.radius)
        _predictions(spectrum, rows(reduced, case=case.case), counts)
        letter(space, f"{panel_name(case.case)} i", left=0)
        letter(plane, "ii", left=32)
        letter(spectrum, "iii")
    handles = [
        key("eigenvalues of $H$", marker=".", linestyle=""),
        key("bulk (Eq 14)", color=PURPLE),
        *(
            key(
                f"Eq 93, {name}",
                color=color,
                marker=marker,
                markerfacecolor="none",
                linestyle="",
                markersize=5,
            )
            for name, (color, marker) in _DIRECTIONS.items()
        ),
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=4)
    return figure


def _predictions(axes: Axes, reduced: pd.DataFrame, counts: Normalize) -> None:
    """The rightmost eigenvalue of each reduced matrix, darker as K grows."""
    for place, (direction, (color, marker)) in enumerate(_DIRECTIONS.items()):
        table = rows(reduced, direction=direction)
        leading = table[table["real"] >= table.groupby("components")["real"].transform("max") - 1e-9]
        strong = np.array(to_rgb(color))
        shades = LinearSegmentedColormap.from_list(direction, [0.7 + 0.3 * strong, strong, 0.55 * strong])
        colours = ScalarMappable(counts, shades)
        sizes = 75 - 55 * counts(leading["components"].to_numpy(float))
        edges = colours.to_rgba(leading["components"].to_numpy()).tolist()
        axes.scatter(
            leading["real"],
            leading["imag"],
            sizes,
            facecolors="none",
            marker=marker,
            edgecolors=edges,
            linewidths=0.7,
            zorder=5,
        )
        bar = panels.colour_bar(axes, colours, "$K$" if place else "", (1.03 + 0.035 * place, 0.1, 0.03, 0.7))
        if not place:
            bar.set_ticks([])

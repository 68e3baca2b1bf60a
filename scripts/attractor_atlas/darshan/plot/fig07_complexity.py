"""Fig 7: geometry controls the complexity of the dynamics near the manifold."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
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
    figure = new_figure(TWO_COLUMNS, 1.5 * len(cases) + 0.3)
    grid = figure.subplots(len(cases), 4, squeeze=False, width_ratios=[1.25, 0.8, 1.45, 1])
    for (space, plane, spectrum, convergence), case in zip(grid, cases.itertuples(), strict=True):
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
        _predictions(spectrum, convergence, rows(reduced, case=case.case), case)
        letter(space, panel_name(case.case), left=0, also=[plane, spectrum, convergence])
        for index, (axes, left) in enumerate([(space, -11), (plane, 32), (spectrum, 26), (convergence, 26)]):
            panels.numeral(axes, index, left)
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
        key("full matrix (iv)", linestyle="--", linewidth=0.7),
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=5)
    return figure


def _predictions(spectrum: Axes, convergence: Axes, reduced: pd.DataFrame, case: Any) -> None:
    """The rightmost eigenvalue of the largest reduced matrix on the spectrum, and its real part against K."""
    for direction, (color, marker) in _DIRECTIONS.items():
        table = rows(reduced, direction=direction)
        leading = table[table["real"] >= table.groupby("components")["real"].transform("max") - 1e-9]
        style: dict[str, Any] = {"color": color, "marker": marker, "markerfacecolor": "none"}
        best = rows(leading, components=leading["components"].max())
        spectrum.plot(best["real"], best["imag"], linestyle="", markersize=6, zorder=5, **style)
        convergence.plot(leading["components"], leading["real"], linewidth=0.7, markersize=3, **style)
        convergence.axhline(
            getattr(case, f"{direction}_eigenvalue"), color=color, linestyle="--", linewidth=0.7
        )
    convergence.set(xlabel="components $K$", ylabel=r"rightmost Re $\lambda$", xlim=(0, None))
    convergence.locator_params(nbins=4)
    convergence.locator_params(axis="x", integer=True)

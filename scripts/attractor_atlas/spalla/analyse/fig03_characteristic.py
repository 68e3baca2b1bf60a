"""Fig 3: the zeros of the characteristic function, and the bumps that they give."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from contourpy import contour_generator

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.spalla.characteristic import characteristic, solve
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings


@explained(NoBumpError, "spalla.fig03")
def run(settings: Settings) -> Analysis:
    plane = settings.fig03
    real = np.linspace(-plane.real_reach, plane.real_reach, plane.points)
    imag = np.linspace(-plane.imaginary_reach, plane.imaginary_reach, plane.points)
    contours, shapes, records = [], [], []
    for asymmetry in plane.asymmetries:
        root = solve(plane.gain, asymmetry)
        parameters = {"gain": plane.gain, "asymmetry": asymmetry, "shift": root.shift}
        values = characteristic(real + 1j * imag[:, None], **parameters)
        for part, surface in [("real", values.real), ("imaginary", values.imag)]:
            contours.append(_zero_lines(real, imag, surface).assign(part=part, asymmetry=asymmetry))
        x = np.linspace(-1, 1, 801) * max(2, 1.2 * root.half_width)
        shapes.append(pd.DataFrame({"asymmetry": asymmetry, "x": x, "rate": root.shape(x)}))
        residual = abs(characteristic(complex(root.growth, root.wavenumber), **parameters)) / (1 + asymmetry)
        records.append({"asymmetry": asymmetry, **root._asdict(), "residual": float(residual)})
    roots = pd.DataFrame(records)
    tables = {"contours": pd.concat(contours), "roots": roots, "shapes": pd.concat(shapes)}
    return Analysis(tables, _claims(roots), {"contours": Tolerance(1e-6, 1e-6)})


def _zero_lines(real: Array, imag: Array, surface: Array) -> pd.DataFrame:
    lines = [np.asarray(line) for line in contour_generator(real, imag, surface).lines(0)]
    table = pd.DataFrame(np.concatenate([np.empty((0, 2)), *lines]), columns=["real", "imag"])
    return table.assign(line=np.repeat(np.arange(len(lines)), [len(line) for line in lines]))


def _claims(roots: pd.DataFrame) -> Iterator[Claim]:
    about = ["fig03.gain", "fig03.asymmetries"]
    yield Claim(
        "roots",
        statement="At each γ, one shift puts a zero of C(k) on the line of fixed sparsity",
        quantity="largest |C(k)| / (1 + γ) at the roots",
        paper_value="0",
        measured=roots["residual"].max(),
        criterion=below(1e-9),
        about=about,
    )
    for root in roots[roots["asymmetry"] > 0].itertuples():
        for symbol, meaning, value in [("k_r", "real part", root.growth), ("Δx", "shift", root.shift)]:
            yield Claim(
                "roots",
                statement=f"The {meaning} of that zero at γ = {root.asymmetry:g}",
                quantity=f"{symbol} at γ = {root.asymmetry:.12g}",
                measured=value,
                about=about,
            )

"""Fig 3: the zeros of the characteristic function, and the bumps that they give."""

import numpy as np
import pandas as pd
from contourpy import contour_generator

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.spalla.characteristic import characteristic, solve
from attractor_atlas.spalla.claims.fig03_characteristic import statements
from attractor_atlas.spalla.claims.tolerances import CONTOURS
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings


@explained(NoBumpError, "spalla.fig03")
def run(settings: Settings) -> Analysis:
    plane = settings.fig03
    real = np.linspace(-plane.real_reach, plane.real_reach, plane.points)
    imag = np.linspace(-plane.imaginary_reach, plane.imaginary_reach, plane.points)
    contours, shapes, records, zeros = [], [], [], {}
    for asymmetry in plane.asymmetries:
        root = solve(plane.gain, asymmetry)
        parameters = {"gain": plane.gain, "asymmetry": asymmetry, "shift": root.shift}
        values = characteristic(real + 1j * imag[:, None], **parameters)
        for part, surface in [("real", values.real), ("imaginary", values.imag)]:
            contours.append(_zero_lines(real, imag, surface).assign(part=part, asymmetry=asymmetry))
        zeros[asymmetry] = _zeros(real, imag, values)
        x = np.linspace(-1, 1, 801) * max(2, 1.2 * root.half_width)
        shapes.append(pd.DataFrame({"asymmetry": asymmetry, "x": x, "rate": root.shape(x)}))
        residual = abs(characteristic(complex(root.growth, root.wavenumber), **parameters)) / (1 + asymmetry)
        records.append({"asymmetry": asymmetry, **root._asdict(), "residual": float(residual)})
    roots = pd.DataFrame(records)
    tables = {"contours": pd.concat(contours), "roots": roots, "shapes": pd.concat(shapes)}
    return Analysis(tables, statements(zeros, plane.gain), {"contours": CONTOURS})


def _zero_lines(real: Array, imag: Array, surface: Array) -> pd.DataFrame:
    lines = [np.asarray(line) for line in contour_generator(real, imag, surface).lines(0)]
    table = pd.DataFrame(np.concatenate([np.empty((0, 2)), *lines]), columns=["real", "imag"])
    return table.assign(line=np.repeat(np.arange(len(lines)), [len(line) for line in lines]))


def _zeros(real: Array, imag: Array, values: Array) -> Array:
    """The centres of the cells off the real axis round which the phase of C winds. No solver is involved."""
    across, up = (wrap(np.diff(np.angle(values), axis=axis)) for axis in (1, 0))
    row, column = np.nonzero(np.abs(np.diff(up, axis=1) - np.diff(across, axis=0)) > np.pi)
    centres = (real[column] + real[column + 1] + 1j * (imag[row] + imag[row + 1])) / 2
    return centres[imag[row] * imag[row + 1] > 0]

"""Fig S6: the amplitude is least stable where the curve has a mirror axis."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.standards import ONE_NETWORK
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import at_most
from attractor_atlas.pipeline.selection import at_largest


def run(eigenvalues: pd.DataFrame, outlines: pd.DataFrame) -> Analysis:
    tolerances = {"eigenvalues.eigenvalue": Tolerance(relative=0.02)}  # singular values down to 1e-11 count
    return Analysis({"eigenvalues": eigenvalues, "outlines": outlines}, _claims(eigenvalues), tolerances)


def _claims(eigenvalues: pd.DataFrame) -> Iterator[Claim]:
    for (case, symmetry), table in eigenvalues.groupby(["case", "symmetry"]):
        peak = np.degrees(at_largest(table, "phase", of="eigenvalue"))
        yield Claim(
            "reflection",
            statement=f"For a = {symmetry} the amplitude is least stable at a reflection point",
            quantity=f"degrees from the peak to the nearest multiple of 180°/a, curve {case + 1}",
            paper_value="0",
            measured=round(float(abs(wrap(peak, 180 / symmetry))), 6),
            criterion=at_most(9),
            caveat=f"{ONE_NETWORK} Needs the M of the authors' code. The points are 9° apart.",
        )

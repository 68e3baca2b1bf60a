"""Fig S6: the amplitude is least stable where the curve has a mirror axis."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.selection import rows

_FITS = {"drawn": "with the M of the authors' code", "usual samples": "with the printed M"}
_SMALLER = "Judged on several networks of the printed N; the one drawn has the N of the authors' code."
_NEAR_CUTOFF = Tolerance(relative=0.02)  # the readout uses singular values near its cutoff


def run(eigenvalues: pd.DataFrame, outlines: pd.DataFrame, tested: pd.DataFrame) -> Analysis:
    claims = [*_reflection(tested, eigenvalues), *_activity(rows(tested, fit="drawn"))]
    tables = {"eigenvalues": eigenvalues, "outlines": outlines}
    return Analysis(tables, claims, {"eigenvalues.eigenvalue": _NEAR_CUTOFF})


def _offsets(table: pd.DataFrame, keys: list[str]) -> np.ndarray:
    """From each group's least stable point to the nearest mirror axis, as a share of the most it can be."""
    table = table.reset_index(drop=True)
    peaks = table.loc[table.groupby(keys)["eigenvalue"].idxmax()]
    return np.abs(wrap(2 * peaks["symmetry"] * peaks["phase"])) / np.pi


def _reflection(tested: pd.DataFrame, drawn: pd.DataFrame) -> Iterator[Claim]:
    for fit, reading in _FITS.items():
        yield Claim(
            "reflection",
            statement="A manifold tends to be least stable where it has a mirror axis",
            where="Section 2.3; Fig S6",
            reading=reading,
            corrected=fit == "drawn",
            reason="It does with the 80 trained points of the authors' code, whose M = 40 counts half of the"
            " curve, but not with 40 in all.",
            quantity=f"mean offset of the least stable point from an axis (0.5 by chance), {reading}",
            paper_value="tends to 0",
            measured=_offsets(rows(tested, fit=fit), ["case", "network"]).mean(),
            criterion=at_most(0.25),
            caveat=_SMALLER,
            tolerance=Tolerance(absolute=0.03),
        )
    yield Claim(
        "reflection",
        statement="How far from a mirror axis the curves that are drawn are least stable",
        quantity="largest offset among the three curves",
        measured=_offsets(drawn, ["case"]).max(),
    )


def _activity(tested: pd.DataFrame) -> Iterator[Claim]:
    for (case, symmetry), table in tested.groupby(["case", "symmetry"]):
        correlations = [one["eigenvalue"].corr(one["population_rate"]) for _, one in table.groupby("network")]
        yield Claim(
            "prone_where_active",
            statement="Places where the population fires more are more prone to perturbation",
            where="Section 3.2; Fig S6",
            reading=f"curve {case + 1}",
            reason="The paper suggests it, and it holds on the two pointed curves of Fig S6; on the ellipse"
            " the most active places are the most stable.",
            quantity=f"median correlation of second eigenvalue and rate, curve {case + 1} (a = {symmetry})",
            paper_value="positive",
            measured=pd.Series(correlations).median(),
            criterion=above(0),
            caveat=_SMALLER,
            tolerance=Tolerance(absolute=0.02),
        )

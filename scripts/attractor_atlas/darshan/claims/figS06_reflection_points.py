"""What the paper says of Fig S6."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.measures import median_correlation
from attractor_atlas.darshan.claims.tolerances import CORRELATION
from attractor_atlas.darshan.claims.words import CODE_M, GOES_WITH, PRINTED_M
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import at_most
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_SMALLER = "Judged on several networks of the printed N; the one drawn has the N of the authors' code."


def statements(drawn: pd.DataFrame, tested: pd.DataFrame) -> Iterator[Statement]:
    fits = {PRINTED_M: rows(tested, fit="usual samples"), CODE_M: rows(tested, fit="drawn")}
    yield Statement(
        "reflection",
        "A manifold tends to be least stable where it has a mirror axis",
        [measurement for reading, table in fits.items() for measurement in _reflection(table, reading)],
        where="Section 2.3; Fig S6",
        reason="It does over the three curves together with the 80 trained points of the authors' code, but"
        " not on each curve, and not with the printed 40.",
    )
    yield Statement(
        "reflection-2",
        "How far from a mirror axis the curves that are drawn are least stable",
        [Measurement("largest offset among the three curves", _offsets(drawn, ["case"]).max())],
    )
    yield Statement(
        "reflection-3",
        "How many of the networks with a ≥ 4 are unstable somewhere along their curve",
        [
            Measurement(
                f"share with a positive second eigenvalue, {reading}",
                (table[table["symmetry"] >= 4].groupby(["case", "network"])["eigenvalue"].max() > 0).mean(),
                tolerance=Tolerance(absolute=0.08),
            )
            for reading, table in fits.items()
        ],
    )
    yield Statement(
        "prone_where_active",
        "Places where the population fires more are more prone to perturbation",
        [
            Measurement(
                f"median correlation of second eigenvalue and rate, curve {case + 1} (a = {symmetry}),"
                f" {reading}",
                median_correlation(curve, "eigenvalue", "population_rate"),
                GOES_WITH,
                paper_value="positive",
                reading=reading,
                caveat=_SMALLER,
                tolerance=CORRELATION,
            )
            for reading, table in fits.items()
            for (case, symmetry), curve in table.groupby(["case", "symmetry"])
        ],
        where="Section 3.2; Fig S6",
        reason="The paper only suggests it. It is so on the most pointed curve of Fig S6, but on the"
        " ellipse the most active places are the most stable.",
    )


def _offsets(table: pd.DataFrame, keys: list[str]) -> np.ndarray:
    """From each group's least stable point to the nearest mirror axis, as a share of the most it can be."""
    table = table.reset_index(drop=True)
    peaks = table.loc[table.groupby(keys)["eigenvalue"].idxmax()]
    return np.abs(wrap(2 * peaks["symmetry"] * peaks["phase"])) / np.pi


def _reflection(table: pd.DataFrame, fit: str) -> Iterator[Measurement]:
    groups = [("all curves", "the curves together", table)]
    groups += [(f"curve {case + 1}", "each curve", curve) for case, curve in table.groupby("case")]
    for name, reading, group in groups:
        yield Measurement(
            f"mean offset of the least stable point from an axis (0.5 by chance), {name}, {fit}",
            _offsets(group, ["case", "network"]).mean(),
            at_most(0.25),
            paper_value="tends to 0",
            reading=f"{reading}, {fit}",
            caveat=_SMALLER,
            tolerance=Tolerance(
                absolute=0.03 if group is table else 0.09
            ),  # one peak may move to a neighbour
        )

"""Fig 2: the zero modes and the stable bulk of the gRNN's Jacobian."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import below, exactly, near


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame) -> Analysis:
    networks = networks.assign(
        printed_abscissa=networks["radius"] ** 2 - 1, corrected_abscissa=networks["radius"] - 1
    )
    tables = {"eigenvalues": eigenvalues, "networks": networks}
    return Analysis(tables, _claims(networks), dict.fromkeys(tables, SWITCHING))


def _claims(networks: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "zero_modes",
        statement="The Jacobian has a zero eigenvalue for each frozen unit",
        quantity="largest difference between the two counts",
        paper_value="0",
        measured=(networks["zero_eigenvalues"] - networks["frozen_units"]).abs().max(),
        criterion=exactly(0),
    )
    yield Claim(
        "zero_modes",
        statement="About half the units are frozen",
        quantity="mean share of frozen units",
        paper_value="1/2",
        measured=(networks["frozen_units"] / networks["neurons"]).mean(),
        criterion=near(0.5, 0.05),
        tolerance=SWITCHING,
    )
    yield Claim(
        "abscissa",
        statement="All other eigenvalues lie in the left half-plane",
        quantity="largest spectral abscissa of the active block",
        paper_value="below 0",
        measured=networks["abscissa"].max(),
        criterion=below(0),
        tolerance=SWITCHING,
    )
    yield Claim(
        "abscissa",
        statement="The spectral abscissa is ρ² − 1, as Eq A4 prints it",
        quantity="mean of the abscissa minus Eq A4",
        paper_value="0",
        measured=(networks["abscissa"] - networks["printed_abscissa"]).mean(),
        criterion=near(0, 0.05),
        caveat="Eq A4 lacks a square root. Its zero, and so the bound of 3.27, is not affected.",
        tolerance=SWITCHING,
    )
    yield Claim(
        "abscissa",
        statement="With the square root restored, Eq A4 gives the edge of the disc, ρ − 1",
        quantity="mean of the abscissa minus (ρ − 1)",
        measured=(networks["abscissa"] - networks["corrected_abscissa"]).mean(),
        tolerance=SWITCHING,
    )

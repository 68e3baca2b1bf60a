"""Fig 8: frozen stabilisation in small ssRNNs."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import below


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame) -> Analysis:
    tables = {"eigenvalues": eigenvalues, "networks": networks}
    return Analysis(tables, _claims(networks), dict.fromkeys(tables, SWITCHING))


def _claims(networks: pd.DataFrame) -> Iterator[Claim]:
    for neurons, abscissae in networks.groupby("neurons", sort=False)["abscissa"]:
        yield Claim(
            "stable",
            statement=f"An ssRNN of {neurons} units is stabilised",
            quantity=f"largest spectral abscissa, N = {neurons}",
            paper_value="below 0",
            measured=abscissae.max(),
            criterion=below(0),
            caveat="At this gain, below the edge of Eq A16, the state is a remnant of the initial one.",
            tolerance=SWITCHING,
        )
        yield Claim(
            "stable",
            statement="Its bulk typically ends far from the imaginary axis",
            quantity=f"mean spectral abscissa, N = {neurons}",
            measured=abscissae.mean(),
            tolerance=SWITCHING,
        )

"""Fig 8: frozen stabilisation in small ssRNNs, and the dimension that the bias sets."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING, TYPICALLY
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.aggregates import over_networks, smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.selection import rows


def run(
    settings: Settings, eigenvalues: pd.DataFrame, networks: pd.DataFrame, dimensions: pd.DataFrame
) -> Analysis:
    gain, high_gain = settings.fig08.gain, settings.fig08.high_gain
    at_rest = dimensions.assign(frozen_units=dimensions["frozen_units"].where(dimensions["settled"]))
    tuning = over_networks(at_rest, ["bias"], "frozen_units").assign(gain=high_gain)
    tables = {"eigenvalues": eigenvalues, "networks": networks, "dimensions": tuning}
    claims = [*_stability(networks, gain, high_gain), _tuning(tuning)]
    return Analysis(tables, claims, dict.fromkeys(tables, SWITCHING))


def _stability(networks: pd.DataFrame, gain: float, high_gain: float) -> Iterator[Claim]:
    for neurons, size in networks.groupby("neurons", sort=False):
        stable = partial(
            Claim,
            "stable",
            statement=f"An ssRNN of {neurons} units shows frozen stabilisation",
            where="Section III A; Fig 8",
            reason="The paper shows one network, and others of this size do not all come to rest.",
        )
        yield stable(
            quantity=f"largest spectral abscissa at the printed gain, N = {neurons}",
            paper_value="below 0",
            measured=rows(size, gain=gain)["abscissa"].max(),
            criterion=below(0),
            caveat="At this gain, below the edge of Eq A16, the bulk is stable even with no frozen input.",
            tolerance=SWITCHING,
        )
        high = rows(size, gain=high_gain)
        yield stable(
            quantity=f"share that rest with zero modes and a stable bulk at g = {high_gain:g}, N = {neurons}",
            paper_value="robust",
            measured=(high["settled"] & (high["frozen_units"] > 0) & (high["abscissa"] < 0)).mean(),
            criterion=TYPICALLY,
            tolerance=Tolerance(absolute=0.03),
        )


def _tuning(tuning: pd.DataFrame) -> Claim:
    return Claim(
        "dimension",
        statement="The bias b tunes the dimension of the ssRNN's manifold",
        where="Sections III A and IV C 1",
        quantity="least fall in the mean number of frozen units at rest, between neighbouring b",
        paper_value="above 0",
        measured=smallest_step(-tuning["mean"]),
        criterion=above(0),
        tolerance=Tolerance(absolute=0.5),
    )

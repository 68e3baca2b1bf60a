"""Section III A: frozen stabilisation in small ssRNNs, and the dimension of their manifold."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.claims.tolerances import SWITCHING
from attractor_atlas.can.claims.words import STABLE, TYPICALLY
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement


def statements(
    printed: pd.DataFrame, high: pd.DataFrame, selected: pd.DataFrame, tuning: pd.DataFrame
) -> Iterator[Statement]:
    """The first three tables have a row for each network, at the printed, high and selecting gain."""
    for name, neurons in zip(["stable", "stable-2"], printed["neurons"].unique(), strict=False):
        yield _stability(name, neurons, rows(printed, neurons=neurons), rows(high, neurons=neurons))
    fall = Measurement(
        "least fall in the mean number of frozen units at rest, between neighbouring b",
        smallest_step(-tuning["mean"]),
        above(0),
        paper_value="above 0",
        tolerance=Tolerance(absolute=0.5),
    )
    text = "The bias b tunes the dimension of the ssRNN's manifold"
    yield Statement("dimension", text, [fall], where="Sections III A and IV C 1")
    gains = {"printed gain": printed, "high gain": high, "above the bound": selected}
    yield Statement(
        "seeks_active",
        "The ssRNN is attracted to regions with fewer frozen units",
        [_active_share(*case) for case in gains.items()],
        where="Section III A, after Eq 8",
        reason="From a random state, in which half the units are frozen, it comes to rest with slightly more"
        " of them frozen, as the gRNN does. Only the size of Fig 8 is tried; a larger network may differ.",
        open_choice=True,
    )


def _stability(name: str, neurons: int, printed: pd.DataFrame, high: pd.DataFrame) -> Statement:
    abscissa = Measurement(
        f"largest spectral abscissa at the printed gain, N = {neurons}",
        printed["abscissa"].max(),
        STABLE,
        paper_value="below 0",
        reading="printed gain",
        caveat="At this gain, below the edge of Eq A16, the bulk is stable even with no frozen input.",
        tolerance=SWITCHING,
    )
    rests = Measurement(
        f"share that rest with zero modes and a stable bulk at the high gain, N = {neurons}",
        (high["settled"] & (high["frozen_units"] > 0) & (high["abscissa"] < 0)).mean(),
        TYPICALLY,
        paper_value="robust",
        reading="high gain",
        tolerance=Tolerance(absolute=0.03),
    )
    return Statement(
        name,
        f"An ssRNN of {neurons} units shows frozen stabilisation",
        [abscissa, rests],
        where="Section III A; Fig 8",
        reason="The paper shows one network, and others of this size do not all come to rest.",
    )


def _active_share(reading: str, networks: pd.DataFrame) -> Measurement:
    neurons = networks["neurons"].max()
    return Measurement(
        f"mean share of active units at rest, N = {neurons}, {reading}",
        1 - rows(networks[networks["settled"]], neurons=neurons)["frozen_units"].mean() / neurons,
        above(0.5),
        paper_value="above that of a random state",
        reading=reading,
        tolerance=Tolerance(absolute=0.01),
    )

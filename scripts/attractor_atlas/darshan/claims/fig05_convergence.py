"""What the paper says of Fig 5."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.darshan.claims.tolerances import SENSITIVE
from attractor_atlas.darshan.claims.words import ONE_NETWORK, PREDICTS
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.statements import Measurement, Statement

DELAY = 5.0  # after the pulse, in τ
_NETWORK = ["neurons", "amplitude", "samples", "solver"]
_PULSE = [f"fig05.perturbation.{key}" for key in ("heterogeneities", "time_step", "pulse", "pulse_time")]
_of_networks = partial(
    Measurement,
    about=[*_NETWORK, "fig05.heterogeneities", "fig05.networks", "fig05.effort"],
    tolerance=SENSITIVE,
)


def statements(
    responses: pd.DataFrame, means: pd.DataFrame, networks: pd.DataFrame, eq101: float
) -> Iterator[Statement]:
    yield from _damping(responses)
    yield from _second_eigenvalue(means, networks)
    symmetric = _of_networks(
        "distance of Eq 101's λ from the mean second eigenvalue at the least g",
        abs(means["mean"].iloc[0] - eq101),
        at_most(PREDICTS),
        paper_value="0",
    )
    text = "Eq 101 gives the rate at which the amplitude relaxes without heterogeneity"
    yield Statement("eq101", text, [symmetric], where="Section 5.9, Eq 101")


def _damping(responses: pd.DataFrame) -> Iterator[Statement]:
    measure = partial(Measurement, caveat=ONE_NETWORK, tolerance=SENSITIVE)
    for name, subject, quantity, column, about in [
        ("damping", "a pulse to", f"the share of the pulse left after {DELAY:g} τ", "remainder", _PULSE),
        ("damping-2", "fluctuations of", "the SD of |z| under noise", "deviation", ["fig05.perturbation"]),
    ]:
        fall = measure(
            f"least fall between neighbouring g of {quantity}",
            smallest_step(-responses[column]),
            above(0),
            paper_value="positive",
            about=[*_NETWORK, *about],
        )
        text = f"Heterogeneity damps {subject} the bump's amplitude"
        yield Statement(name, text, [fall], where="Section 2.3; Fig 5D")
    miss = measure(
        f"largest distance of Λ_ρ from the pulse's rate of decay over {DELAY:g} τ",
        (responses["rate"] - responses["theory"]).abs().max(skipna=False),
        at_most(PREDICTS),
        paper_value="good agreement",
        about=[*_NETWORK, *_PULSE],
    )
    text = "The mean field predicts how fast a pulse to the amplitude decays"
    yield Statement("damping-3", text, [miss], where="Section 2.3; Fig 5D-E")


def _second_eigenvalue(means: pd.DataFrame, networks: pd.DataFrame) -> Iterator[Statement]:
    miss = _of_networks(
        "largest distance of the mean over networks from the theory",
        (means["mean"] - means["theory"]).abs().max(),
        at_most(PREDICTS),
        paper_value="0",
    )
    text = "The mean field predicts the slowest decay towards the ring, at any heterogeneity"
    yield Statement("second_eigenvalue", text, [miss], where="Section 2.3; Fig 5E")
    best = means.dropna(subset="mean").sort_values("mean")["heterogeneity"].head(1).mean()
    yield Statement(
        "second_eigenvalue-2",
        "The ring attracts most strongly at an intermediate g",
        [_of_networks("g with the lowest mean second eigenvalue", best)],
    )
    yield Statement(
        "second_eigenvalue-3",
        "Near chaos the open loop of a finite network can fail to settle",
        [_of_networks("pairs of network and g left out", (~networks["settled"]).sum())],
    )
    rise = _of_networks(
        "least rise of the mean second eigenvalue between neighbouring g, where Eq 14 puts it in the bulk",
        smallest_step(means.loc[means["is_bulk"], "mean"]),
        above(0),
        paper_value="positive",
    )
    text = "Heterogeneity makes the dynamics that the decoder cannot see less stable"
    yield Statement("bulk", text, [rise], where="Section 2.3; Fig 5E")

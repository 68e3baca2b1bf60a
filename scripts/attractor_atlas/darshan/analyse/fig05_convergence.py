"""Fig 5: heterogeneity damps the amplitude, until the bulk becomes the slowest direction."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, RESIDUAL, SENSITIVE, SINGLE
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import amplitude_eigenvalue, bulk_radius
from attractor_atlas.pipeline.aggregates import over_networks, smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above, at_most

_DELAY = 5.0  # after the pulse, in τ


def run(
    settings: Settings, amplitudes: pd.DataFrame, spectra: pd.DataFrame, second_eigenvalues: pd.DataFrame
) -> Analysis:
    means = over_networks(second_eigenvalues, ["heterogeneity"], "eigenvalue")
    residuals = second_eigenvalues[second_eigenvalues["settled"]].groupby("heterogeneity")["residual"].max()
    means["residual"] = means["heterogeneity"].map(residuals)
    predicted = _theory(means["heterogeneity"].to_numpy(), settings.amplitude)
    means["theory"] = predicted[["amplitude", "population"]].max(axis=1)
    tables = {
        "amplitudes": amplitudes.assign(pulse_time=settings.fig05.perturbation.pulse_time),
        "spectra": spectra,
        "eigenvalues": means,
        "theory": _theory(ring_theory.fine_grid(means["heterogeneity"]), settings.amplitude),
    }
    claims = [
        *_damping(amplitudes, settings.fig05.perturbation.pulse_time),
        *_second_eigenvalue(means, second_eigenvalues),
    ]
    tolerances = {"amplitudes": SINGLE, "spectra": SENSITIVE, "eigenvalues": SENSITIVE}
    return Analysis(tables, claims, tolerances | {"eigenvalues.residual": RESIDUAL})


def _theory(levels: np.ndarray, amplitude: float) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "heterogeneity": levels,
            "amplitude": ring_theory.over(levels, amplitude_eigenvalue, amplitude),
            "population": [bulk_radius(level, amplitude) - 1 for level in levels],
        }
    )


def _damping(amplitudes: pd.DataFrame, pulse_time: float) -> Iterator[Claim]:
    remainders, deviations = [], []
    for _, trace in amplitudes.groupby("heterogeneity"):
        rest, peak, later = np.interp([0, pulse_time, pulse_time + _DELAY], trace["time"], trace["pulsed"])
        remainders.append((later - rest) / (peak - rest))
        deviations.append(trace["noisy"].std())
    for statement, quantity, values in [
        ("a pulse to the bump's amplitude", f"the share of the pulse left after {_DELAY:g} τ", remainders),
        ("fluctuations of the bump's amplitude", "the SD of |z| under noise", deviations),
    ]:
        yield Claim(
            "damping",
            statement=f"Heterogeneity damps {statement}",
            where="Section 2.3; Fig 5D",
            quantity=f"least fall between neighbouring g of {quantity}",
            paper_value="positive",
            measured=smallest_step(np.negative(values)),
            criterion=above(0),
            caveat=ONE_NETWORK,
            tolerance=SENSITIVE,
        )


def _second_eigenvalue(means: pd.DataFrame, networks: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "second_eigenvalue",
        statement="The mean field predicts the slowest decay towards the ring, at any heterogeneity",
        where="Section 2.3; Fig 5E",
        quantity="largest distance of the mean over networks from the theory",
        paper_value="0",
        measured=(means["mean"] - means["theory"]).abs().max(),
        criterion=at_most(0.05),
        tolerance=SENSITIVE,
    )
    known = means.dropna(subset="mean").sort_values("mean")
    yield Claim(
        "second_eigenvalue",
        statement="The ring attracts most strongly at an intermediate g",
        quantity="g with the lowest mean second eigenvalue",
        measured=known["heterogeneity"].head(1).mean(),
    )
    yield Claim(
        "second_eigenvalue",
        statement="Near chaos the open loop of a finite network can fail to settle",
        quantity="pairs of network and g left out",
        measured=(~networks["settled"]).sum(),
    )

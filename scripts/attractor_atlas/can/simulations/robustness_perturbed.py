"""gRNNs at rest whose J is then perturbed, beside linear integrators that are tuned to the same manifold."""

from dataclasses import replace

import numpy as np
import pandas as pd

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.integrator import channels, pulse_response
from attractor_atlas.can.linearisation import bulk_eigenvalues, jacobian
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Pulsed, Robustness, Settings
from attractor_atlas.can.simulations.networks import gated_network, settle_from_noise
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.simulation import step_count
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.robustness
    sizes = sorted(
        {*ensemble.perturbations[-2:], *(ensemble.gain_perturbation * at for at in (0.5, 0.75, 1))}
    )
    parts = []
    for index in progress(range(ensemble.networks), "can robustness"):
        rng = streams.own(index)
        network = gated_network(rng, ensemble.neurons, ensemble.gain)
        end = settle_from_noise(rng, network, settings.initial_deviation, ensemble.settling)
        if end.settled and end.active.any() and not end.active.all():
            jitter = gaussian_matrix(rng, ensemble.neurons)
            tables = {
                "pulses": _pulses(rng, network, end.state, jitter, ensemble),
                "gains": _gains(network, jitter, sizes),
                "outliers": _outliers(rng, network, end.state, jitter, ensemble.outer_norms),
            }
            parts.append(labelled(tables, network=index))
    if not parts:
        raise AtlasError(
            "can.robustness: no network settled on a sheet."
            " Raise robustness.networks or robustness.settling.duration, or lower robustness.gain."
        )
    return joined(parts)


def _pulses(
    rng: np.random.Generator, network: GatedNetwork, rest: Array, jitter: Array, ensemble: Robustness
) -> pd.DataFrame:
    """The share of a pulse that is held. It is missing where the network does not return to a sheet."""
    direction = channels(network, rest, [rng.choice(np.flatnonzero(~network.active(rest)))])[1][:, 0]
    tuned = jacobian(network, rest)
    records = []
    for size in sorted({*ensemble.perturbations, *ensemble.tested_perturbations}):
        perturbed = replace(network, coupling=network.coupling + size * jitter)
        end = settle(perturbed, rest, **vars(ensemble.settling))
        frozen, share = np.flatnonzero(~perturbed.active(end.state)), np.nan
        if end.settled and len(frozen):
            response = pulse_response(
                perturbed,
                end.state,
                [rng.choice(frozen)],
                [ensemble.amplitude],
                pulse_duration=ensemble.pulse_duration,
                rest_duration=ensemble.rest_duration,
                time_step=ensemble.settling.time_step,
            )
            share = response.projections[-1, 0] / response.areas[0]
        records.append((size, share, linear_share(tuned + size * jitter, direction, ensemble)))
    return pd.DataFrame(records, columns=["perturbation", "gated", "tuned"])


def linear_share(matrix: Array, direction: Array, ensemble: Pulsed) -> float:
    """The share of a pulse along `direction` that dh/dt = matrix h + I holds after the same steps."""
    time_step, state = ensemble.settling.time_step, np.zeros(len(direction))
    pulse, rest = (step_count(span, time_step) for span in (ensemble.pulse_duration, ensemble.rest_duration))
    with np.errstate(over="ignore", invalid="ignore"):
        for step in range(pulse + rest):
            state += time_step * (matrix @ state + (step < pulse) * direction)
        share = direction @ state / (pulse * time_step)
    return float(share) if np.isfinite(share) else np.inf


def _gains(network: GatedNetwork, jitter: Array, sizes: list[float]) -> pd.DataFrame:
    """The factor by which the spectrum of J widens, as that of gJ would with the gain."""
    plain, *radii = (np.abs(np.linalg.eigvals(network.coupling + at * jitter)).max() for at in [0, *sizes])
    return pd.DataFrame({"perturbation": sizes, "factor": np.array(radii) / plain})


def _outliers(
    rng: np.random.Generator, network: GatedNetwork, rest: Array, jitter: Array, norms: list[float]
) -> pd.DataFrame:
    """The abscissa under perturbations of equal Frobenius norm. Blind to φ, they keep the fixed point."""
    rates = network.rates(rest)
    blind = np.eye(network.neurons) - np.outer(rates, rates) / (rates @ rates)
    vector = blind @ rng.standard_normal(network.neurons)
    records = []
    for kind, change in {"rank one": np.outer(vector, vector), "independent": jitter @ blind}.items():
        for norm in norms:
            perturbed = replace(network, coupling=network.coupling + norm * change / np.linalg.norm(change))
            records.append((kind, norm, bulk_eigenvalues(perturbed, rest).real.max()))
    return pd.DataFrame(records, columns=["kind", "norm", "abscissa"])

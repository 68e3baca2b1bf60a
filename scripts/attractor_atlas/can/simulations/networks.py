"""What the simulations share: drawing a network, letting it settle, and describing where it stopped."""

import math

import numpy as np
import pandas as pd

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.dynamics import Run, settle
from attractor_atlas.can.linearisation import bulk_eigenvalues, empirical_radius
from attractor_atlas.can.model import GatedNetwork, SelfStabilisedNetwork
from attractor_atlas.can.settings import SelfStabilised, Settling


def gated_network(rng: np.random.Generator, neurons: int, gain: float) -> GatedNetwork:
    """A gRNN with Gaussian J and W."""
    return GatedNetwork(gaussian_matrix(rng, neurons), gaussian_matrix(rng, neurons), gain=gain)


def self_stabilised_network(
    rng: np.random.Generator, neurons: int, gain: float, shared: SelfStabilised
) -> SelfStabilisedNetwork:
    """An ssRNN with Gaussian J and W."""
    coupling, gating = gaussian_matrix(rng, neurons), gaussian_matrix(rng, neurons)
    return SelfStabilisedNetwork(coupling, gating, gain=gain, **vars(shared))


def settle_from_noise(
    rng: np.random.Generator, network: GatedNetwork, deviation: float, settling: Settling
) -> Run:
    """A run from a Gaussian state."""
    return settle(network, rng.normal(0, deviation, network.neurons), **vars(settling))


def spectrum(network: GatedNetwork, end: Run) -> tuple[pd.DataFrame, dict[str, float]]:
    """The eigenvalues of the active block where a run stopped, and the numbers that describe them."""
    values = bulk_eigenvalues(network, end.state)
    extent = values if len(values) else np.array([complex(math.nan, math.nan)])
    facts = {
        "settled": end.settled,
        "frozen_units": network.neurons - len(values),
        "radius": empirical_radius(network, end.state),
        "abscissa": extent.real.max(),
        "half_width": np.ptp(extent.real) / 2,
        "half_height": extent.imag.max(),
    }
    return pd.DataFrame({"real": values.real, "imag": values.imag}), facts

"""What the simulations share: drawing a network, letting it settle, and describing where it stopped."""

import math

import numpy as np
import pandas as pd

from attractor_atlas.can import theory
from attractor_atlas.can.dynamics import Run, settle
from attractor_atlas.can.linearisation import bulk_eigenvalues, empirical_radius
from attractor_atlas.can.model import GatedNetwork, SelfStabilisedNetwork
from attractor_atlas.can.settings import SelfStabilised, Settling
from attractor_atlas.numerics.arrays import Array


def gated_network(rng: np.random.Generator, neurons: int, gain: float) -> GatedNetwork:
    """A gRNN with Gaussian J and W."""
    return GatedNetwork.random(rng, neurons, gain=gain)


def self_stabilised_network(
    rng: np.random.Generator, neurons: int, gain: float, shared: SelfStabilised
) -> SelfStabilisedNetwork:
    """An ssRNN with Gaussian J and W."""
    return SelfStabilisedNetwork.random(rng, neurons, gain=gain, **vars(shared))


def with_bias_shifted(shared: SelfStabilised, shift: float) -> SelfStabilised:
    """For the figures whose caption omits b."""
    return SelfStabilised(**vars(shared) | {"bias": shared.bias + shift})


def ungated(coupling: Array, gain: float) -> GatedNetwork:
    """The plain RNN, in which every gate is always open."""
    return GatedNetwork(coupling, np.zeros(coupling.shape), gain=gain, bias=1.0)


def typical_start(
    rng: np.random.Generator, active: Array, gain: float, couplings: theory.Couplings, deviation: float
) -> Array:
    """A Gaussian state whose frozen units have the mean-field variance, as the theory assumes."""
    return rng.normal(0, np.where(active, deviation, math.sqrt(theory.fixed_point_variance(gain, couplings))))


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

"""Natale, Hentschel & Nemenman: bumps that an untuned local network pins, cued along one line."""

import math

import numpy as np

from attractor_atlas.natale.model import Dynamics, firing_rate
from attractor_atlas.natale.network import random_network
from attractor_atlas.natale.protocol import Trial, stimulus_current
from attractor_atlas.numerics.arrays import Array, require_count
from attractor_atlas.recall._kernels.products import checked_weights, product_with
from attractor_atlas.recall.mechanisms.leaky_units import LeakyUnits

FEWEST_NEURONS = 1000
"""Below this, a bump is no longer small beside the plane."""
_PUBLISHED_NEURONS, _PUBLISHED_CUTOFF = 4096, 0.06
_LINE = 0.5
_NEGLIGIBLE = 12.0  # this far below γ and below the largest input, f has fallen by e⁸ or more
_TRICKLE = 1e-20  # keeps an input that decays out of the slow, subnormal numbers


class LocalNetwork(LeakyUnits):
    """The published constants. The angle is 2πx, and a cue is the paper's stimulus at (x, 0.5).

    At another N, the cutoff ξ and the patch radius ρ scale with the neurons' spacing, and aN stays fixed.
    """

    def __init__(
        self, rng: np.random.Generator, neurons: int = _PUBLISHED_NEURONS, *, time_step: float = 0.5
    ) -> None:
        super().__init__(time_step)
        require_count("neurons", neurons, at_least=FEWEST_NEURONS)
        shrinkage = _PUBLISHED_NEURONS / neurons
        self.network = random_network(rng, neurons, cutoff=_PUBLISHED_CUTOFF * math.sqrt(shrinkage))
        self.dynamics = Dynamics(mean_rate=Dynamics().mean_rate * shrinkage)
        self.trial = Trial(patch_radius=Trial().patch_radius * math.sqrt(shrinkage))
        self.weights = checked_weights(self.network.weights.astype(np.float32))
        self._total_rate = self.dynamics.mean_rate * neurons

    def cue(self, angles: Array) -> Array:
        sites = [(angle / (2 * np.pi) % 1, _LINE) for angle in angles]
        currents = np.array([stimulus_current(self.network.positions, at, self.trial) for at in sites], "f4")
        states = np.tile(self.dynamics.mean_rate * self.weights.sum(axis=1), (len(sites), 1))
        product = product_with(self.weights)
        for _ in range(round(self.trial.stimulus_duration / self.time_step)):
            states = self.step(states, product(self.rates(states + currents)))
        return states

    def rates(self, states: Array) -> Array:
        """aN f(v) / Σ f(v), with the negligible rates, those of nearly all units, set to zero."""
        floors = np.minimum(states.max(axis=1, keepdims=True), self.dynamics.threshold) - _NEGLIGIBLE
        senders = np.flatnonzero(states > floors)
        trials, activations = senders // states.shape[1], firing_rate(states.take(senders), self.dynamics)
        rates = np.zeros(states.shape, states.dtype)
        rates.put(senders, self._total_rate * activations / np.bincount(trials, activations)[trials])
        return rates

    def plain_rates(self, states: Array) -> Array:
        activations = firing_rate(states, self.dynamics)
        return self._total_rate * activations / activations.sum(axis=1, keepdims=True)

    def step(self, states: Array, field: Array) -> Array:
        following = super().step(states, field)
        following += _TRICKLE
        return following

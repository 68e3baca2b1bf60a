"""Darshan & Rivkind: a ring of fixed points, trained into a random network."""

import copy

import numpy as np
from numpy.polynomial.polynomial import polyfit

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.network import Reservoir, draw_disorder
from attractor_atlas.darshan.open_loop import open_loop_states
from attractor_atlas.darshan.training import fit_readout, train
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.recall.mechanisms.leaky_units import LeakyUnits

_CUE_TOLERANCE = 1e-5
_SATURATED = 5.2  # φ is within 2e-7 of 1


def _fitted_series() -> Array:
    """P, such that φ(x) = tanh(x P(x²)) to single precision. That is five times as fast as erf."""
    inputs = np.linspace(0.01, _SATURATED, 200)
    rates = rate(inputs)
    return polyfit(inputs**2, np.arctanh(rates) / inputs, 5, w=inputs * (1 - rates**2)).astype(np.float32)


_SERIES = _fitted_series()


class TrainedRing(LeakyUnits):
    """A ring of amplitude A, trained at M `samples` at heterogeneity g. A cue is the open loop's state."""

    def __init__(
        self,
        rng: np.random.Generator,
        neurons: int = 1000,
        *,
        time_step: float = 0.5,
        heterogeneity: float = 1.0,
        amplitude: float = 1.2,
        samples: int = 40,
    ) -> None:
        super().__init__(time_step)
        self._ring = Curve(amplitude)
        reservoir = Reservoir(draw_disorder(rng, neurons), heterogeneity)
        self._targets = self._ring.points(half_phases(samples))
        self.network = train(reservoir, self._targets).network
        self.weights = self.network.weights().astype(np.float32)

    def retrained(self, survivors: Array) -> "TrainedRing":
        """The ring that the same training gives after all other units are lost."""
        other, network = copy.copy(self), self.network
        reservoir = Reservoir(network.disorder * survivors, network.heterogeneity)
        readout = np.zeros_like(network.readout)
        readout[survivors] = fit_readout(
            open_loop_states(reservoir, self._targets)[:, survivors], self._targets
        )
        other.network = reservoir.closed(readout)
        other.weights = other.network.weights().astype(np.float32)
        return other

    def cue(self, angles: Array) -> Array:
        states = open_loop_states(self.network, self._ring.points(angles), tolerance=_CUE_TOLERANCE)
        return states.astype(np.float32)

    def rates(self, states: Array) -> Array:
        inputs = np.clip(states, -_SATURATED, _SATURATED)
        squares, series = inputs**2, np.full_like(inputs, _SERIES[-1])
        for coefficient in _SERIES[-2::-1]:
            series *= squares
            series += coefficient
        return np.tanh(inputs * series)

    def plain_rates(self, states: Array) -> Array:
        return rate(states)

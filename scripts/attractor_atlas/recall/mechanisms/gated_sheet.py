"""Can & Krishnamurthy: a circle drawn on the sheet of fixed points that frozen units give."""

import numpy as np

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.numerics.arrays import Array, require_count, require_number
from attractor_atlas.recall._kernels.products import dense_product
from attractor_atlas.recall.mechanisms.leaky_units import LeakyUnits

_STARTS, _SETTLING_STEPS = 20, 800
_SETTLING_STEP = 0.25  # whatever the task's is, so that a change of that keeps the sheet
_AT_REST = 1e-5


class GatedSheet(LeakyUnits):
    """The gRNN at gain g, at rest. `weights` is J, so the gating matrix suffers no damage.

    A cue adds a point of a circle that lies in two random directions of the frozen units. Its `radius` is
    the root mean square change of such a unit, in standard deviations of the resting state.
    """

    def __init__(
        self,
        rng: np.random.Generator,
        neurons: int = 1000,
        *,
        time_step: float = 0.25,
        gain: float = 2.0,
        radius: float = 0.5,
    ) -> None:
        super().__init__(time_step)
        require_count("neurons", neurons, at_least=16)
        require_number("radius", radius, above=0)
        self.network = GatedNetwork(gaussian_matrix(rng, neurons), gaussian_matrix(rng, neurons), gain=gain)
        self.weights = self.network.coupling.astype(np.float32)
        self._gating = self.network.gating.astype(np.float32)
        self.rest = _resting_state(self.network, rng)
        frozen = ~self.network.active(self.rest)
        self._axes = radius * self.rest.std() * frozen * rng.standard_normal((2, neurons))

    def cue(self, angles: Array) -> Array:
        return (self.rest + np.column_stack([np.cos(angles), np.sin(angles)]) @ self._axes).astype(np.float32)

    def rates(self, states: Array) -> Array:
        return np.tanh(float(self.network.gain) * states)

    def plain_rates(self, states: Array) -> Array:
        return self.rates(states)

    def step(self, states: Array, field: Array) -> Array:
        """One Euler step of the units whose gate is open."""
        following = field - states
        following *= dense_product(self._gating, states) > 0
        following *= self.time_step
        following += states
        return following


def _resting_state(network: GatedNetwork, rng: np.random.Generator) -> Array:
    """In double precision, so that every CPU finds the same. One run does not repay compiling `settle`."""
    for _ in range(_STARTS):
        state = rng.standard_normal(network.neurons)
        for _ in range(_SETTLING_STEPS):
            velocity = network.velocity(state)
            if np.abs(velocity).max() < _AT_REST:
                return state
            state += _SETTLING_STEP * velocity
    raise ValueError(
        f"at gain {network.gain:g} the network came to rest from none of {_STARTS} random starts"
    )

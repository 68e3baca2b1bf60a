"""Spalla, Cornacchia & Treves: a bump on one stored map, which an asymmetric kernel keeps moving."""

import numpy as np
from scipy.linalg import circulant

from attractor_atlas.numerics.arrays import Array, require_count
from attractor_atlas.recall.mechanisms.leaky_units import LeakyUnits
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.measures import centres, velocities
from attractor_atlas.spalla.network import evolve

DEAD_UNIT_RULES = ("compete", "silent", "removed")
"""Whether lost units still count, with their inputs, among the fN above threshold; or count as silent, so
that fN survivors are active; or are removed, so that a share f of the survivors is. The paper has none."""
_SETTLING_STEPS, _TIMED_STEPS = 20, 500


class RingMap(LeakyUnits):
    """A ring of `length` L, with a share f (`sparsity`) active. A step is a whole τ, and nothing is random.

    A cue is the settled bump, turned to the angle. `speed` is measured on the intact network.
    """

    def __init__(
        self,
        rng: np.random.Generator,
        neurons: int = 1000,
        *,
        asymmetry: float,
        length: float = 10.0,
        sparsity: float = 0.2,
        dead_units: str = "compete",
    ) -> None:
        super().__init__(time_step=1)
        require_count("neurons", neurons, at_least=3)
        if dead_units not in DEAD_UNIT_RULES:
            raise ValueError(f"dead_units must be one of {', '.join(DEAD_UNIT_RULES)}, not {dead_units!r}")
        self._dead_units = dead_units
        ring, self._sparsity = Lattice(neurons, length), sparsity
        kernel, radians = interaction_kernel(ring, asymmetry), 2 * np.pi / length
        self.weights = circulant(kernel.astype(np.float32))
        run = evolve(kernel, ring.cue(), sparsity=sparsity, steps=_SETTLING_STEPS + _TIMED_STEPS)
        self._profile = self.weights @ run[_SETTLING_STEPS - 1].astype(np.float32)
        settled = run[_SETTLING_STEPS:]
        self._offsets = radians * (ring.coordinates()[:, 0] - centres(ring, settled[:1]).item())
        self.speed = radians * float(velocities(ring, settled).mean()) if asymmetry else 0.0

    def cue(self, angles: Array) -> Array:
        places = np.linspace(0, 2 * np.pi, len(self._profile), endpoint=False) - np.asarray(angles)[:, None]
        return np.interp(places, self._offsets, self._profile, period=2 * np.pi).astype(np.float32)

    def rates(self, states: Array) -> Array:
        rank, share = divmod((1 - self._sparsity) * (states.shape[1] - 1), 1)
        ordered = np.partition(states, int(rank))
        lower, upper = ordered[:, int(rank)].clip(0), ordered[:, int(rank) + 1 :].min(axis=1).clip(0)
        return _at_unit_mean(states - (lower + share * (upper - lower))[:, None])

    def lesioned_rates(self, states: Array, survivors: Array) -> Array:
        """See `DEAD_UNIT_RULES`."""
        if self._dead_units == "compete":
            return self.rates(states)
        if self._dead_units == "silent":
            return self.rates(states * survivors)
        rates = np.zeros_like(states)
        if survivors.sum() > 2:
            rates[:, survivors] = self.rates(states[:, survivors])
        return rates

    def plain_rates(self, states: Array) -> Array:
        return _at_unit_mean(states - np.quantile(states.clip(0), 1 - self._sparsity, axis=1, keepdims=True))


def _at_unit_mean(excess: Array) -> Array:
    rates = np.maximum(excess, 0)
    return rates / rates.mean(axis=1, keepdims=True)

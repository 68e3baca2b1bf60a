"""A model's dynamics under lasting damage, with the measurements that need only its steps."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.recall._kernels.products import product_with
from attractor_atlas.recall.damage import Damage
from attractor_atlas.recall.decoder import Decoder
from attractor_atlas.recall.task import Task

_JUMP = 10  # a perturbation that grows by this in one step has flipped a gate
_SPECTRUM_TIME = 40  # τ, of which the first half only aligns the perturbations


class Flow:
    """It has the jitter and the lesion that the task draws."""

    def __init__(self, task: Task, damage: Damage) -> None:
        self.task, self.time_step = task, task.model.time_step
        self._weights = task.draws.jittered(task.weights, damage.jitter)
        self._product = product_with(self._weights)
        self._survivors = task.draws.survivors(task.neurons, damage.lesion)[None]
        self.templates = task.templates * self._survivors
        self.decoder = Decoder(self.templates)

    def rates(self, states: Array) -> Array:
        """What the surviving units send."""
        with np.errstate(all="ignore"):
            return self.task.sent(states, self._survivors)[0]

    def angles(self, states: Array) -> Array:
        """As the task's decoder would read them, but between its templates too."""
        return self.decoder.fine_angles(self.rates(states))

    def step(self, states: Array, factors: Array | float = 1.0) -> Array:
        """One step on, with the sent rates multiplied by `factors`."""
        sent = self.rates(states) * factors
        product = self._product if sent.dtype == self._weights.dtype else self._precise_product
        with np.errstate(all="ignore"):
            return self.task.stepped(states.copy(), product(sent))

    def run(self, states: Array, duration: float) -> Array:
        """The states after about this many τ."""
        for _ in range(self.steps_in(duration)):
            states = self.step(states)
        return states

    def steps_in(self, duration: float) -> int:
        """At least one."""
        return max(1, round(duration / self.time_step))

    def drift(self, states: Array) -> tuple[Array, Array]:
        """Each state's angle, and its change over one step in radians per τ, beyond the model's `speed`."""
        before, after = self.angles(states), self.angles(self.step(states))
        return before, wrap(after - before - self.task.model.speed * self.time_step) / self.time_step

    def growth_rates(self, states: Array, directions: int, rng: np.random.Generator) -> Array:
        """For each state, its largest rates of growth per τ, in falling order: its Lyapunov spectrum.

        Small perturbations are carried along and kept orthogonal, so a moving memory is no obstacle.
        A factor μ per step is given as (μ - 1)/dt, which for Euler steps is the eigenvalue at any dt.
        """
        count, shape = len(states), states.shape[1:]
        bases = states.reshape(count, 1, -1).astype(float)
        vectors = np.linalg.qr(
            rng.standard_normal((count, bases.shape[2], min(directions, bases.shape[2])))
        ).Q
        is_double = self.step(bases.reshape(states.shape)).dtype == np.float64
        size = (1e-6 if is_double else 1e-3) * np.linalg.norm(bases, axis=2).mean()
        logs, steps = [], max(self.steps_in(_SPECTRUM_TIME), 40)
        for _ in range(steps):
            batch = np.concatenate([bases, bases + size * vectors.mT], axis=1)
            moved = self.step(batch.reshape(-1, *shape)).reshape(batch.shape).astype(float)
            bases, images = moved[:, :1], (moved[:, 1:] - moved[:, :1]).mT / size
            is_smooth = np.linalg.norm(images, axis=1).max(axis=1) < _JUMP
            turned, triangles = np.linalg.qr(np.where(is_smooth[:, None, None], images, vectors))
            factors = np.abs(np.diagonal(triangles, axis1=1, axis2=2))
            logs.append(np.ma.array(np.log(factors + 1e-300), mask=~is_smooth[:, None] | (factors < 0)))
            vectors = turned
        factors = np.exp(np.ma.array(logs[steps // 2 :]).mean(axis=0).filled(np.log(_JUMP)))
        return -np.sort((1 - factors) / self.time_step, axis=1)

    def spread(self, states: Array, duration: float, kicks: int, rng: np.random.Generator) -> Array:
        """For each state, the variance that noise adds to its angle per τ and per ε², from `kicks` samples.

        One step of weak noise is followed for `duration`, so that only its part along the memory is left.
        """
        strength = 0.02 / self.time_step**0.5
        plain = self.angles(self.run(self.step(states), duration))
        squares = np.zeros(len(states))
        for _ in range(kicks):
            noise = rng.standard_normal((len(states), self.task.neurons), np.float32)
            kicked = self.angles(self.run(self.step(states, 1 + strength * noise), duration))
            squares += wrap(kicked - plain) ** 2
        return squares / (kicks * strength**2 * self.time_step**2)

    def sustained_spread(self, states: Array, rng: np.random.Generator) -> float:
        """The mean of `spread` where a single kick will not do: at a gate, a small one has a large effect.

        It is the growth of the variance under lasting noise of ε = 0.1, from 5 τ to 20 τ.
        """
        start, strength, variances = self.angles(states), 0.1 / self.time_step**0.5, []
        for step in range(1, (last := self.steps_in(20)) + 1):
            noise = rng.standard_normal((len(states), self.task.neurons), np.float32)
            states = self.step(states, 1 + strength * noise)
            if step in (first := last // 4, last):
                turned = self.task.model.speed * self.time_step * step
                variances.append(np.nanmean(wrap(self.angles(states) - start - turned) ** 2))
        return float(np.diff([0, *variances])[-1] / (0.1**2 * (last - first) * self.time_step))

    @cached_property
    def _precise_product(self) -> Callable[[Array], Array]:
        return product_with(self._weights.astype(float))

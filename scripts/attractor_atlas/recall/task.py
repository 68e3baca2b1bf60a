"""The task: cue an angle, let the network run through a delay, and decode what is left."""

import math
import warnings
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, Seed, checked_array, require_count, require_number
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.recall._kernels.products import checked_weights, product_with
from attractor_atlas.recall.damage import Damage, Draws
from attractor_atlas.recall.decoder import TEMPLATE_ANGLES, Decoder

CHANCE = math.pi / 2
"""The mean absolute error of a guess, in radians."""
_MEMBERS = ("weights", "time_step", "speed", "cue", "rates", "step")


class MemoryModel(Protocol):
    """What the task asks of a model. A batch of states has a row for each trial, and rows do not interact.

    A model in which the loss of units changes what the others send, as through a shared threshold, may also
    have `lesioned_rates(states, survivors)`, where `survivors` is true for each unit that is left.
    """

    weights: Any
    """Dense or sparse, with a column for each of the N units and a row for each input that they feed."""
    time_step: float
    """dt, in units of τ."""
    speed: float
    """Radians per τ at which an intact memory moves by design; 0 for most models."""

    def cue(self, angles: Array) -> Array:
        """The states that hold these angles, which are in radians from 0 to 2π."""

    def rates(self, states: Array) -> Array:
        """What the N units send."""

    def step(self, states: Array, field: Array) -> Array:
        """The states one step on, given the recurrent input `rates @ weights.T`."""


class Recall(NamedTuple):
    """The outcome of each trial, by damage, delay and trial."""

    errors: Array
    """Signed, in radians. A lost trial has ±`CHANCE`, with the sign alternating from trial to trial."""
    lost: Array
    """Whether the rates had diverged, fallen silent or faded."""


class Task:
    """One network's trials, to be run under any damage. Their cued `angles` are spread round the circle."""

    def __init__(self, model: MemoryModel, rng: Seed | Draws, trials: int = 24) -> None:
        if missing := [member for member in _MEMBERS if not hasattr(model, member)]:
            raise ValueError(f"model must have {', '.join(_MEMBERS)}, but lacks {', '.join(missing)}")
        require_count("trials", trials)
        require_number("time_step", model.time_step, above=0)
        require_number("speed", model.speed)
        self.model, self.weights = model, checked_weights(model.weights)
        self.draws = rng if isinstance(rng, Draws) else Draws(rng)
        self.neurons = self.weights.shape[1]
        self.angles = self.draws.angles(trials)
        self._cues = self.cued(self.angles)
        self.template_states = self.cued(TEMPLATE_ANGLES)
        rates = model.rates(self.template_states.copy())
        self.templates = checked_array("rates(states)", rates, (len(TEMPLATE_ANGLES), self.neurons))
        if (self.templates == self.templates[0]).all():
            raise ValueError("cue(angles) must give rates that depend on the angle")

    def of(self, model: MemoryModel) -> "Task":
        """The same trials, noise, jitter and lesions for another model."""
        return Task(model, self.draws, len(self.angles))

    def run(self, damages: Sequence[Damage], delays: ArrayLike) -> Recall:
        """Every trial under every damage, read at every delay (in τ).

        Each damage gives what it would alone; those with one jitter share their matrix products.
        """
        if not (isinstance(damages, Sequence) and all(isinstance(damage, Damage) for damage in damages)):
            raise ValueError(f"damages must be a list of Damage, not {damages!r}")
        steps = self._steps(delays)
        decoders = {
            lesion: Decoder(self.templates * self.draws.survivors(self.neurons, lesion))
            for lesion in {damage.lesion for damage in damages}
        }
        decoded = np.empty((len(damages), len(steps), len(self.angles)))
        for jitter in {damage.jitter for damage in damages}:
            batch = {index: damage for index, damage in enumerate(damages) if damage.jitter == jitter}
            for step, rates in self._course(list(batch.values()), steps):
                for (index, damage), block in zip(batch.items(), rates, strict=True):
                    decoded[index, steps == step] = decoders[damage.lesion].angles(block)
        expected = self.angles + self.model.speed * self.model.time_step * steps[:, None]
        lost, guesses = np.isnan(decoded), CHANCE * (-1) ** np.arange(len(self.angles))
        return Recall(np.where(lost, guesses, wrap(decoded - expected)), lost)

    def activity(self, damage: Damage, delays: ArrayLike) -> Array:
        """The rates that the decoder sees, by delay, trial and unit."""
        steps = self._steps(delays)
        seen = {step: rates[0] for step, rates in self._course([damage], steps)}
        return np.array([seen[step] for step in steps])

    def sent(self, states: Array, survivors: Array) -> Array:
        """The rates by damage, trial and unit. `survivors` has a row for each damage."""
        lesioned = getattr(self.model, "lesioned_rates", None)
        rates: Any
        if lesioned and not survivors.all():
            rates = [
                lesioned(*pair) for pair in zip(np.split(states, len(survivors)), survivors, strict=True)
            ]
        else:
            rates = self.model.rates(states)
        spared = survivors[:, None].astype(self.weights.dtype)
        return np.reshape(rates, (len(survivors), -1, self.neurons)) * spared

    def _course(self, damages: list[Damage], steps: Array) -> Iterator[tuple[int, Array]]:
        """At each of these steps, the rates by damage, trial and unit. The damages have one jitter."""
        model, trials = self.model, len(self.angles)
        product = product_with(self.draws.jittered(self.weights, damages[0].jitter))
        survivors = np.array([self.draws.survivors(self.neurons, damage.lesion) for damage in damages])
        deviations = {at: each.noise / model.time_step**0.5 for at, each in enumerate(damages) if each.noise}
        noise = self.draws.noise(trials, self.neurons)
        states, wanted = np.concatenate([self._cues] * len(damages)), set(steps)
        for step in range(steps.max() + 1):
            with np.errstate(all="ignore"):  # a trial may diverge, and the decoder will say so
                sent = self.sent(states, survivors)
            if step in wanted:
                yield step, sent.copy()
            with np.errstate(all="ignore"):
                if deviations:
                    draws = next(noise)
                    for index, deviation in deviations.items():
                        sent[index] *= 1 + deviation * draws
                states = self.stepped(states, product(sent.reshape(len(states), -1)))

    def stepped(self, states: Array, field: Array) -> Array:
        """The model's `step`, checked."""
        following = np.asarray(self.model.step(states, field))
        if following.shape != states.shape:
            raise ValueError(f"step(states, field) must have shape {states.shape}, not {following.shape}")
        return following

    def cued(self, angles: Array) -> Array:
        """The model's `cue`, checked."""
        states = checked_array("cue(angles)", self.model.cue(angles.copy()))
        if states.ndim < 2 or len(states) != len(angles):
            raise ValueError(
                f"cue(angles) must have a row for each of {len(angles)} angles, not {states.shape}"
            )
        return states.copy()

    def _steps(self, delays: ArrayLike) -> Array:
        counts = checked_array("delays", np.atleast_1d(delays), (None,)) / self.model.time_step
        steps = counts.round().astype(int)
        if counts.min() < 0 or not np.allclose(counts, steps, rtol=1e-6, atol=0):
            raise ValueError(
                f"delays must be whole numbers of steps of {self.model.time_step:g}, and none negative"
            )
        return steps


def recall_errors(
    model: MemoryModel,
    rng: Seed,
    *,
    delays: ArrayLike,
    trials: int = 24,
    noise: float = 0.0,
    jitter: float = 0.0,
    lesion: float = 0.0,
) -> Array:
    """Signed errors in radians, with a row for each delay (in τ) and a column for each trial.

    `Damage` defines `noise`, `jitter` and `lesion`. A trial that diverges or falls silent is scored at
    ±`CHANCE`, and a RuntimeWarning counts such trials.
    """
    damage = Damage(noise=noise, jitter=jitter, lesion=lesion)
    errors, lost = Task(model, rng, trials).run([damage], delays)
    if count := lost[0].any(axis=0).sum():
        message = f"{count} of {trials} trials diverged or fell silent, and are scored at chance"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    return errors[0]

"""The task in plain numpy and double precision: what the fast path is tested and timed against."""

import copy

import numpy as np

from attractor_atlas.numerics.arrays import Array, Seed
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.recall.damage import Damage, Draws
from attractor_atlas.recall.decoder import TEMPLATE_ANGLES, Decoder
from attractor_atlas.recall.mechanisms.leaky_units import LeakyUnits


def plain_errors(model: LeakyUnits, rng: Seed, damages: list[Damage], delay: float, trials: int) -> Array:
    """Errors by damage and trial, from the random numbers that `Task` would draw. A lost trial has NaN."""
    draws, neurons = Draws(rng), model.weights.shape[0]
    angles = draws.angles(trials)
    cues, templates = model.cue(angles).astype(float), model.plain_rates(model.cue(TEMPLATE_ANGLES))
    model, errors = _in_double(model), []
    for damage in damages:
        weights = draws.jittered(model.weights, damage.jitter)
        survivors = draws.survivors(neurons, damage.lesion)
        states, noise = cues, draws.noise(trials, neurons)
        for _ in range(round(delay / model.time_step)):
            sent = model.plain_rates(states) * survivors
            if damage.noise:
                sent *= 1 + damage.noise * next(noise) / np.sqrt(model.time_step)
            states = model.step(states, sent @ weights.T)
        decoded = Decoder(templates * survivors).angles(model.plain_rates(states) * survivors)
        errors.append(wrap(decoded - angles - model.speed * delay))
    return np.array(errors)


def _in_double(model: LeakyUnits) -> LeakyUnits:
    precise = copy.copy(model)
    for name, value in vars(model).items():
        if getattr(value, "dtype", None) == np.float32:
            setattr(precise, name, value.astype(float))
    return precise

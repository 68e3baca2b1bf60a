"""The network. It takes and returns arrays, and knows nothing of files, settings or figures."""

import numpy as np


def store(memories: np.ndarray) -> np.ndarray:
    """The weights T of Eq 2, for memories of 0s and 1s in rows."""
    weights = (2 * memories - 1).T @ (2 * memories - 1)
    np.fill_diagonal(weights, 0)
    return weights


def settle(weights: np.ndarray, start: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """Updates one neuron at a time by Eq 1, with thresholds of 0, until none would change.

    With symmetric weights each change lowers the energy, so this ends.
    """
    state, field = start.copy(), weights @ start
    while len(unstable := np.flatnonzero((2 * state - 1) * field < 0)):
        neuron = rng.choice(unstable)
        field += weights[:, neuron] * (1 - 2 * state[neuron])
        state[neuron] = 1 - state[neuron]
    return state

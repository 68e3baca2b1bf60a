"""Euler steps of Eq 2, compiled."""

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel


@kernel()
def advance(
    weights: Array,
    rates: Array,
    inputs: Array,
    exponent: float,
    smoothness: float,
    thresholds: Array,
    time_step: float,
) -> Array:
    """The rates after each row of inputs."""
    passed, width = np.empty(inputs.shape), smoothness / np.pi
    for step in range(len(inputs)):
        voltages = weights @ rates
        for i in range(len(rates)):
            voltage = voltages[i] + inputs[step, i] - thresholds[i]
            target = max(voltage, 0.0)
            if width > 0:
                target += width * np.log1p(np.exp(-abs(voltage) / width))
            if exponent != 1:
                target **= exponent
            passed[step, i] = rates[i] + time_step * (target - rates[i])
        rates = passed[step]
    return passed


@kernel()
def low_pass(inputs: Array, filtered: Array, time_step: float) -> Array:
    """u before each row of inputs, where du/dt = -u + input. `filtered` is u, and moves on in place."""
    passed = np.empty(inputs.shape)
    for step in range(len(inputs)):
        for i in range(len(filtered)):
            passed[step, i] = filtered[i]
            filtered[i] += time_step * (inputs[step, i] - filtered[i])
    return passed

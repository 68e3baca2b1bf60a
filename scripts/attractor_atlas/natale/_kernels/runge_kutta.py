"""Exponential Runge-Kutta steps of Eqs 2 and 3, compiled, with f from a table."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from attractor_atlas.natale.model import EXPONENTIAL_TAIL, Dynamics
from attractor_atlas.natale.network import Network
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel

_NEGLECTED = 1e-4  # the most by which all neurons too quiet to send could together change an ln h
_TABLE_END, _NODES_PER_UNIT = 32, 256  # in β(x - γ), either side of 0


class _Model(NamedTuple):
    starts: Array
    """The synapses that leave neuron j are those from starts[j] up to starts[j + 1]."""
    targets: Array
    weights: Array
    table: Array
    steepness: float
    threshold: float
    exponent: float
    total_rate: float
    silent_rate: float


def lay_out(network: Network, dynamics: Dynamics) -> _Model:
    """What the compiled steps need of a network and its dynamics."""
    outgoing = network.weights.tocsc()
    sensitivity = dynamics.steepness * dynamics.exponent * network.weights.sum(axis=1).max()
    return _Model(
        outgoing.indptr.astype(np.uint64),
        outgoing.indices.astype(np.uint32),
        outgoing.data,
        _table(dynamics.exponent),
        steepness=float(dynamics.steepness),
        threshold=float(dynamics.threshold),
        exponent=float(dynamics.exponent),
        total_rate=float(dynamics.mean_rate * network.neurons),
        silent_rate=_NEGLECTED / max(float(sensitivity), 1.0),
    )


@lru_cache(maxsize=4)
def _table(exponent: float) -> Array:
    """f/α against β(x - γ), with a spare node for an argument that rounds up to the end."""
    excess = np.arange(2 * _TABLE_END * _NODES_PER_UNIT + 2) / _NODES_PER_UNIT - _TABLE_END
    return np.log1p(np.logaddexp(0, excess)) ** exponent


@kernel()
def _aim(model: _Model, rates: Array, drive: Array, target: Array) -> None:
    """Fills `target` with aN h / Σh."""
    for neuron in range(len(rates)):
        target[neuron] = drive[neuron] - model.threshold
    for sender in range(len(rates)):
        rate = rates[sender]
        if rate > model.silent_rate:
            for synapse in range(model.starts[sender], model.starts[sender + 1]):
                target[model.targets[synapse]] += model.weights[synapse] * rate
    highest = -math.inf
    for neuron in range(len(rates)):
        highest = max(highest, target[neuron])
    shift, total = max(0.0, EXPONENTIAL_TAIL - model.steepness * highest), 0.0  # as in `rate_of_change`
    for neuron in range(len(rates)):
        excess = model.steepness * target[neuron] + shift
        if abs(excess) < _TABLE_END:
            place = (excess + _TABLE_END) * _NODES_PER_UNIT
            node = np.uint32(place)
            activation = model.table[node] + (place - node) * (model.table[node + 1] - model.table[node])
        else:
            activation = (math.log1p(excess) if excess > 0 else math.exp(excess)) ** model.exponent
        target[neuron] = activation
        total += activation
    gain = model.total_rate / total
    for neuron in range(len(rates)):
        target[neuron] *= gain


@kernel()
def advance(model: _Model, start: Array, inputs: Array, step: float) -> Array:
    """The rates after each row of inputs."""
    constant = -math.expm1(-step)
    linear = 1 - constant / step
    states, early, late = np.empty(inputs.shape), np.empty(len(start)), np.empty(len(start))
    for index in range(len(inputs)):
        before, rates = states[index - 1] if index else start, states[index]
        _aim(model, before, inputs[index], early)
        for neuron in range(len(rates)):
            rates[neuron] = before[neuron] + constant * (early[neuron] - before[neuron])
        _aim(model, rates, inputs[index], late)
        for neuron in range(len(rates)):
            rates[neuron] += linear * (late[neuron] - early[neuron])
    return states

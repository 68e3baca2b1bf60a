"""Forward Euler for binary gates, compiled. It checks nothing: call it through `dynamics`.

The steps are those of the plain loop. Three things make them cheap:

- The active units are kept in the first slots of a permuted copy of J, so a step multiplies by the
  active block alone. What the frozen units supply changes by one row when a gate flips.
- A gate cannot flip until the state has travelled as far as that gate's wall, so each gate is
  evaluated again only when the length of the path says that it may have.
- A gate is first read in single precision, which halves the memory traffic, and in double only near its wall.
"""

import math
from typing import NamedTuple

import numpy as np

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel

NO_NOTCH = -1.0
_SINGLE_ROUNDING = 2.0**-23


class Gates(NamedTuple):
    """Everything that decides which units are active."""

    matrix: Array
    rough_matrix: Array
    """In single precision, with rows of unit length."""
    norms: Array
    bias: Array
    half_notch: float
    read_rates: bool


class Slots(NamedTuple):
    """The units in working order, active ones first."""

    outgoing: Array
    """Jᵀ, with rows and columns in this order."""
    state: Array
    rates: Array
    unit_in: Array
    slot_of: Array
    frozen_input: Array
    """Σ J φ over the frozen units."""


class Plan(NamedTuple):
    """What to run. The loop stops early when every |dh/dt| is below `tolerance`."""

    time_step: float
    steps: int
    tolerance: float
    drive_is_gated: bool


@kernel()
def integrate(
    gain: float,
    scales: Array,
    gates: Gates,
    slots: Slots,
    active: int,
    plan: Plan,
    drive: Array,
    history: Array,
) -> tuple[int, bool, int]:
    """Advances `slots`, of which the first `active` are open, and copies each new state into `history`.

    `drive` has no row, one for all steps, or one for each; `history` has none, or one for each.
    Returns the steps taken, whether the run settled, and the number of active units.
    """
    outgoing, state, rates, unit_in, _, frozen_input = slots
    neurons = len(state)
    source, rough_source = np.zeros(neurons), np.zeros(neurons, np.float32)
    due, velocity, changes = np.zeros(neurons), np.zeros(neurons), np.zeros(neurons)
    for slot in range(neurons):
        rates[slot] = _tanh(gain * state[slot])
        frozen_input[slot] = 0
    _add_outputs(outgoing, rates, 1.0, active, neurons, neurons, frozen_input)
    frozen_units_move = len(drive) > 0 and not plan.drive_is_gated
    stretch = gain if gates.read_rates else 1.0  # φ moves at most g times as far as h
    first = int(np.int64(0))  # a plain 0 would compile each helper twice
    step, moving, travelled, next_due = 0, neurons, 0.0, 0.0
    while True:
        if travelled >= next_due:
            read = rates if gates.read_rates else state
            for slot in range(moving):  # the rest have not moved since they were last read
                unit = np.uint64(unit_in[slot])
                source[unit], rough_source[unit] = read[slot], read[slot]
            active, next_due = _update_gates(gates, slots, source, rough_source, due, travelled, active)

        on_active, on_frozen = scales[active, 0], scales[active, 1]
        for slot in range(active):
            velocity[slot] = on_frozen * frozen_input[slot] - state[slot]
        _add_outputs(outgoing, rates, on_active, first, active, active, velocity)
        moving = neurons if frozen_units_move else active
        if len(drive):
            row = min(step, len(drive) - 1)
            for slot in range(moving):
                velocity[slot] = drive[row, unit_in[slot]] + (velocity[slot] if slot < active else 0.0)

        slow = 0
        for slot in range(moving):
            slow += abs(velocity[slot]) < plan.tolerance
        settled = slow == moving and plan.tolerance > 0
        if settled or step == plan.steps:
            return step, settled, active

        for slot in range(active):
            state[slot] += plan.time_step * velocity[slot]
            rates[slot] = _tanh(gain * state[slot])
        if frozen_units_move:
            for slot in range(np.uint64(active), np.uint64(neurons)):  # unsigned, so that it vectorises
                state[slot] += plan.time_step * velocity[slot]
                rate = _tanh(gain * state[slot])
                changes[slot], rates[slot] = rate - rates[slot], rate
            _add_outputs(outgoing, changes, 1.0, active, neurons, neurons, frozen_input)
        if len(history):
            for slot in range(neurons):
                history[step, np.uint64(unit_in[slot])] = state[slot]
        travelled += stretch * plan.time_step * _length(velocity, moving)
        step += 1


@kernel()
def _tanh(x: float) -> float:
    """tanh to rounding, in arithmetic that vectorises: Lambert's fraction at x/8, doubled three times."""
    y = min(max(x, -20.0), 20.0) / 8
    square = y * y
    top = y * (135135 + square * (17325 + square * (378 + square)))
    bottom = 135135 + square * (62370 + square * (3150 + square * 28))
    for _ in range(3):
        top, bottom = 2 * top * bottom, top * top + bottom * bottom
    return top / bottom


@kernel()
def _add_outputs(
    outgoing: Array, rates: Array, scale: float, first: int, last: int, targets: int, total: Array
) -> None:
    """Adds what the slots from `first` up to `last` send to the first `targets` slots.

    It may also write to the next three entries of `total`, which spares a scalar remainder loop.
    """
    padded = min(len(total), (targets + 3) // 4 * 4)
    grouped = last - (last - first) % 4
    for at in range(first, grouped, 4):
        a, b, c, d = scale * rates[at], scale * rates[at + 1], scale * rates[at + 2], scale * rates[at + 3]
        if a == 0 and b == 0 and c == 0 and d == 0:  # as when few frozen units are driven
            continue
        for target in range(padded):
            pair = a * outgoing[at, target] + b * outgoing[at + 1, target]
            total[target] += pair + (c * outgoing[at + 2, target] + d * outgoing[at + 3, target])
    for at in range(grouped, last):
        a = scale * rates[at]
        for target in range(padded):
            total[target] += a * outgoing[at, target]


@kernel()
def _update_gates(
    gates: Gates, slots: Slots, source: Array, rough_source: Array, due: Array, travelled: float, active: int
) -> tuple[int, float]:
    """Evaluates the gates that are due. Returns the active count, and when the next gate is due."""
    matrix, rough_matrix, norms, bias, half_notch, _ = gates
    outgoing, state, rates, _, slot_of, frozen_input = slots
    neurons = len(state)
    doubt = (neurons + 2) * _SINGLE_ROUNDING * _length(source, neurons) + 1e-30  # bounds the rounding
    for unit in range(neurons):
        if due[unit] <= travelled:
            argument = norms[unit] * _row_product(rough_matrix, unit, rough_source)
            margin = _margin(argument + bias[unit], half_notch)
            distance = abs(margin) / norms[unit] - doubt
            if not 0 < distance < np.inf:
                margin = _margin(_row_product(matrix, unit, source) + bias[unit], half_notch)
                distance = abs(margin) / norms[unit] if norms[unit] > 0 else np.inf
            due[unit] = travelled + 0.999 * distance  # a little early, for rounding
            is_open = margin > 0
            if is_open != (slot_of[unit] < active):
                slot = slot_of[unit]
                change = -rates[slot] if is_open else rates[slot]
                for target in range(neurons):
                    frozen_input[target] += change * outgoing[slot, target]
                _exchange(slots, slot, active if is_open else active - 1)
                active += 1 if is_open else -1
    return active, _least(due)


@kernel(fastmath={"nnan", "nsz", "reassoc"})
def _least(values: Array) -> float:
    least = np.inf
    for at in range(len(values)):
        least = values[at] if values[at] < least else least
    return least


@kernel()
def _margin(argument: float, half_notch: float) -> float:
    """Positive where the gate is open."""
    return argument if half_notch == NO_NOTCH else abs(argument) - half_notch


@kernel(fastmath={"reassoc"}, cached=False)
def _row_product(matrix: Array, row: int, vector: Array) -> np.floating:
    """Summed in the matrix's own precision."""
    total = matrix.dtype.type(0)
    for column in range(len(vector)):
        total += matrix[row, column] * vector[column]
    return total


@kernel(fastmath={"reassoc"})
def _length(vector: Array, entries: int) -> float:
    total = 0.0
    for at in range(entries):
        total += vector[at] * vector[at]
    return math.sqrt(total)


@kernel()
def _exchange(slots: Slots, one: int, other: int) -> None:
    if one == other:
        return
    outgoing, state, rates, unit_in, slot_of, frozen_input = slots
    for at in range(len(state)):
        outgoing[one, at], outgoing[other, at] = outgoing[other, at], outgoing[one, at]
    for at in range(len(state)):
        outgoing[at, one], outgoing[at, other] = outgoing[at, other], outgoing[at, one]
    state[one], state[other] = state[other], state[one]
    rates[one], rates[other] = rates[other], rates[one]
    frozen_input[one], frozen_input[other] = frozen_input[other], frozen_input[one]
    unit_in[one], unit_in[other] = unit_in[other], unit_in[one]
    slot_of[unit_in[one]], slot_of[unit_in[other]] = one, other

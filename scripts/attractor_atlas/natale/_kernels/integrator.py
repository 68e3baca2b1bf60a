"""The compiled active-set integrator: exponential Adams-Bashforth steps of third order, in float32.

With the target G = aN h / Σh, Eq 2 is dr/dt = G - r. A step integrates the decay exactly, and G as the
parabola through its last three values; the next value of G then corrects it, at no further evaluation.
Only leaves that fire or get input are awake. All others have one rate, which an extra leaf, the
background, carries for them. Nothing here checks its arguments: `trials.Simulation` is the way in.
"""

import math
from typing import NamedTuple

import numpy as np

from attractor_atlas.natale._kernels.lanes import (
    WIDTH,
    aligned_rows,
    any_above,
    interpolate,
    load,
    magnitude,
    spread,
    store,
    times_tile,
    total,
)
from attractor_atlas.natale._kernels.schedule import LONGEST_STEP, Schedule
from attractor_atlas.natale._kernels.tiles import Tiles
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.compiled import kernel

# The rows of a leaf. SLOPE and BEND are the first two divided differences of TARGET in time.
_ROWS = 6
_RATE, _INPUT, _STIMULUS, _TARGET, _SLOPE, _BEND = range(_ROWS)
_ERROR_CONSTANT = 2.25  # a step h errs by this times h⁴ times the third divided difference

# Nothing here allocates, and counting references to the arrays would slow every step.
_kernel = kernel(_nrt=False)


class State(NamedTuple):
    """What the kernel changes."""

    rows: Array
    is_awake: Array
    awake: Array
    """The leaves that are awake, after the background leaf."""
    in_use: Array
    """One number: how much of `awake` is in use."""


def initial_state(tiles: Tiles, rates: Array) -> State:
    """Every leaf awake, with these rates."""
    leaves = len(tiles.starts)
    rows = aligned_rows(_ROWS * leaves)
    rows[_INPUT::_ROWS] = rows[_STIMULUS::_ROWS] = tiles.offset
    leaf, lane = np.divmod(np.arange(len(rates)), WIDTH)
    rows[_ROWS * leaf + _RATE, lane] = rates[tiles.neurons]
    return State(
        rows, np.ones(leaves, bool), np.roll(np.arange(leaves, dtype=np.uint32), 1), np.array([leaves])
    )


@_kernel
def _wake(state: State, leaf: int | np.uint32) -> None:
    background = _ROWS * state.awake[0]
    for row in range(_ROWS):
        store(state.rows, _ROWS * leaf + row, load(state.rows, background + row))
    state.is_awake[leaf] = True
    state.awake[state.in_use[0]] = leaf
    state.in_use[0] += 1


@_kernel
def _send(tiles: Tiles, state: State, silent_rate: float, backwards: bool) -> None:
    """Adds J r to the inputs, from the leaves that fire. Turning about each step reuses the cache."""
    rows, silent = state.rows, spread(silent_rate)
    if state.in_use[0] < len(state.awake) and any_above(load(rows, _ROWS * state.awake[0] + _RATE), silent):
        for leaf in range(len(state.awake)):
            if not state.is_awake[leaf]:
                _wake(state, np.uint32(leaf))
    count = state.in_use[0]
    for place in range(1, count):
        sender = state.awake[count - place if backwards else place]
        rates = load(rows, _ROWS * sender + _RATE)
        if any_above(rates, silent):
            for tile in range(tiles.starts[sender], tiles.starts[sender + 1]):
                receiver = tiles.targets[tile]
                if not state.is_awake[receiver]:
                    _wake(state, receiver)
                row = _ROWS * receiver + _INPUT
                store(rows, row, load(rows, row) + times_tile(rates, tiles.weights, WIDTH * tile))


@_kernel
def _activate(tiles: Tiles, state: State, silent_rate: float) -> float:
    """Turns inputs into h, lets idle leaves sleep, and returns Σh."""
    rows, silent, no_input = state.rows, spread(silent_rate), spread(tiles.offset)
    resting = interpolate(no_input, tiles.table)
    store(rows, _ROWS * state.awake[0] + _INPUT, resting)
    excess, kept = spread(0.0), 1
    for place in range(1, state.in_use[0]):
        leaf = state.awake[place]
        inputs = load(rows, _ROWS * leaf + _INPUT)
        if any_above(inputs, no_input) or any_above(load(rows, _ROWS * leaf + _RATE), silent):
            activation = interpolate(inputs, tiles.table)
            store(rows, _ROWS * leaf + _INPUT, activation)
            excess = excess + (activation - resting)
            state.awake[np.uint32(kept)] = leaf
            kept += 1
        else:
            state.is_awake[leaf] = False
    state.in_use[0] = kept
    return total(excess) + total(resting) * len(tiles.neurons) / WIDTH


@_kernel
def _moments(step: float) -> tuple[float, float, float, float]:
    """The integrals over a step of exp(s - step) times 1, s, s² and s³."""
    constant = -math.expm1(-step)
    linear = step - constant
    square = step * step - 2 * linear
    return constant, linear, square, step * step * step - 3 * square


@_kernel
def _correct(
    tiles: Tiles, state: State, gain: float, last: float, second: float, third: float
) -> tuple[float, float]:
    """Turns h into G and its differences, and adds to the last step the term that this G reveals.

    Steps before the phase began are 0. Returns Σ|dr/dt| and the total change of BEND, both over aN.
    """
    _, linear, square, cube = _moments(last)
    per_step, per_two_steps = 1 / last if last else 0.0, 1 / (last + second) if second else 0.0
    by_slope, by_bend = 0.0 if second else linear, square + second * linear if second else 0.0
    if third:
        by_bend = (cube + second * square + (second + third) * by_bend) / (last + second + third)
    rows, speed, jerk = state.rows, spread(0.0), spread(0.0)
    for place in range(state.in_use[0]):
        first = _ROWS * state.awake[place]
        target = spread(gain) * load(rows, first + _INPUT)
        slope = spread(per_step) * (target - load(rows, first + _TARGET))
        bend = spread(per_two_steps) * (slope - load(rows, first + _SLOPE))
        change = bend - load(rows, first + _BEND)
        rates = load(rows, first + _RATE) + spread(by_slope) * slope + spread(by_bend) * change
        # The background counts once for every leaf's worth of neurons that is not counted otherwise.
        weight = spread(1.0 if place else len(tiles.neurons) / WIDTH - state.in_use[0] + 1)
        speed, jerk = speed + weight * magnitude(target - rates), jerk + weight * magnitude(change)
        store(rows, first + _RATE, rates)
        store(rows, first + _TARGET, target)
        store(rows, first + _SLOPE, slope)
        store(rows, first + _BEND, bend)
        store(rows, first + _INPUT, load(rows, first + _STIMULUS))
    return abs(total(speed)) / tiles.total_rate, abs(total(jerk)) / tiles.total_rate


@_kernel
def _advance(state: State, step: float, last: float) -> None:
    constant, linear, square, _ = _moments(step)
    rows, by_bend = state.rows, spread(square + last * linear)
    for place in range(state.in_use[0]):
        first = _ROWS * state.awake[place]
        rates = load(rows, first + _RATE)
        trend = spread(linear) * load(rows, first + _SLOPE) + by_bend * load(rows, first + _BEND)
        store(rows, first + _RATE, rates + (spread(constant) * (load(rows, first + _TARGET) - rates) + trend))


@_kernel
def _is_diffuse(state: State, diffuse_rate: float) -> bool:
    for place in range(state.in_use[0]):
        if any_above(load(state.rows, _ROWS * state.awake[place] + _TARGET), spread(diffuse_rate)):
            return False
    return True


@_kernel
def _integrate(tiles: Tiles, state: State, schedule: Schedule, duration: float) -> float:
    """One phase of constant stimulus. Returns Σ|dr/dt| / aN at its end."""
    left, backwards = duration, False
    last = second = third = 0.0
    while True:
        _send(tiles, state, schedule.silent_rate, backwards)
        gain = tiles.total_rate / _activate(tiles, state, schedule.silent_rate)
        speed, jerk = _correct(tiles, state, gain, last, second, third)
        if not speed * left > schedule.settled_change:
            return speed
        longest = LONGEST_STEP if _is_diffuse(state, schedule.diffuse_rate) else schedule.longest_step
        step = min(schedule.growth * last, longest) if last else schedule.first_step
        if third:
            accurate = (schedule.tolerance * (last + second + third) / (_ERROR_CONSTANT * jerk)) ** 0.25
            step = min(step, max(accurate, 0.1 * schedule.first_step))
        step = min(step, left)
        _advance(state, step, last)
        left, backwards = left - step, not backwards
        last, second, third = step, last, second


@_kernel
def _is_within(x: float, y: float, radius: float, wrap: bool) -> bool:
    across, along = (min(abs(x), 1 - abs(x)), min(abs(y), 1 - abs(y))) if wrap else (x, y)
    return across * across + along * along < radius * radius


@_kernel
def _stimulate(
    tiles: Tiles, state: State, x: float, y: float, radius: float, amplitude: float, wrap: bool
) -> None:
    for leaf in range(len(tiles.reach)):
        first = WIDTH * leaf
        if not _is_within(tiles.x[first] - x, tiles.y[first] - y, radius + tiles.reach[leaf], wrap):
            continue
        for lane in range(min(WIDTH, len(tiles.x) - first)):
            if _is_within(tiles.x[first + lane] - x, tiles.y[first + lane] - y, radius, wrap):
                if not state.is_awake[leaf]:
                    _wake(state, np.uint32(leaf))
                state.rows[_ROWS * leaf + _STIMULUS, lane] = tiles.offset + amplitude
                state.rows[_ROWS * leaf + _INPUT, lane] = tiles.offset + amplitude


@_kernel
def _end_stimulus(tiles: Tiles, state: State) -> None:
    for place in range(state.in_use[0]):
        first = _ROWS * state.awake[place]
        store(state.rows, first + _STIMULUS, spread(tiles.offset))
        store(state.rows, first + _INPUT, spread(tiles.offset))


@_kernel
def _copy_rates(tiles: Tiles, state: State, rates: Array) -> None:
    """A step can undershoot zero by its error, which is clipped here."""
    background = max(state.rows[_ROWS * state.awake[0] + _RATE, 0], np.float32(0))
    for neuron in range(len(rates)):
        rates[neuron] = background
    for place in range(1, state.in_use[0]):
        leaf = state.awake[place]
        for lane in range(min(WIDTH, len(rates) - WIDTH * leaf)):
            rate = state.rows[_ROWS * leaf + _RATE, lane]
            rates[tiles.neurons[WIDTH * leaf + lane]] = max(rate, np.float32(0))


@_kernel
def run_chain(
    tiles: Tiles,
    state: State,
    schedule: Schedule,
    trial: tuple[float, float, float, float],
    sites: Array,
    rates: Array,
    speeds: Array,
    wrap: bool,
) -> None:
    """A trial (A, ρ, Δt, T) at each site in turn. Fills a row of `rates` and one of `speeds` for each."""
    amplitude, radius, stimulus_duration, duration = trial
    for index in range(len(sites)):
        _stimulate(tiles, state, sites[index, 0], sites[index, 1], radius, amplitude, wrap)
        _integrate(tiles, state, schedule, stimulus_duration)
        _end_stimulus(tiles, state)
        speeds[index] = _integrate(tiles, state, schedule, duration - stimulus_duration)
        _copy_rates(tiles, state, rates[index])

"""Training, outliers and simulation beside the paper's recipes, on one ring of the ensemble's size."""

import numpy as np

from attractor_atlas.darshan import reference
from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.gain import open_loop_gains
from attractor_atlas.darshan.network import Network, Reservoir, draw_disorder
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.stability import spectrum
from attractor_atlas.darshan.stepping import simulate
from attractor_atlas.darshan.training import Trained, train
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Comparison, benchmark_table, timed

_TIME_STEP, _STEPS = 0.1, 10_000  # the paper's 1000 τ
_TIMED_STEPS, _SIMULATED_STEPS = 10, 250
_SETTLING_STEPS = 55  # of length τ: enough for the plain method to reach the same fixed points


def run(settings: Settings, streams: Streams) -> Tables:
    reservoir = Reservoir(draw_disorder(streams.own(), settings.ensemble.neurons), settings.heterogeneity)
    targets = Curve(settings.amplitude).points(half_phases(settings.samples))
    trained, seconds = timed(
        lambda: train(reservoir, targets, check=False), repeats=2
    )  # the first one compiles
    network, state = trained.network, trained.states[0]
    comparisons = [
        *_training(trained, targets, seconds),
        _outliers(network, state),
        _simulation(network, state),
    ]
    return benchmark_table("darshan", comparisons)


def _training(trained: Trained, targets: Array, seconds: float) -> list[Comparison]:
    weights, drives = reference.random_weights(trained.network), targets @ trained.network.feedback.T
    _, short = timed(
        lambda: reference.euler(weights, drives, drives, steps=_TIMED_STEPS, time_step=_TIME_STEP)
    )
    plain, settling = timed(
        lambda: reference.euler(weights, drives, drives, steps=_SETTLING_STEPS, time_step=1)
    )
    agreement = float(np.abs(plain - trained.states).max())
    measure = "largest difference from the states that Euler's method settles on"
    size = f"N = {len(weights)}, M = {2 * len(targets)}"
    return [
        Comparison(
            f"training against 1000 τ of Euler steps, {size}",
            short * _STEPS / _TIMED_STEPS,
            seconds,
            agreement,
            measure,
            floor=150,
            extrapolated=True,
        ),
        Comparison(
            f"training against {_SETTLING_STEPS} Euler steps of length τ, {size}",
            settling,
            seconds,
            agreement,
            measure,
            floor=2,
        ),
    ]


def _outliers(network: Network, state: Array) -> Comparison:
    fast, seconds = timed(lambda: open_loop_gains(network, state[None], network.readout)[0].outliers(), 3)
    dense, baseline = timed(lambda: spectrum(network, state))
    return Comparison(
        f"marginal eigenvalue and outliers against a dense spectrum, N = {network.neurons}",
        baseline,
        seconds,
        abs(fast[0] - dense[0]),
        "difference in the rightmost eigenvalue",
        floor=40,
    )


def _simulation(network: Network, state: Array) -> Comparison:
    weights, drive = network.weights(), network.feedback @ [0, 0.01]
    duration = _SIMULATED_STEPS * _TIME_STEP
    fast, seconds = timed(lambda: simulate(network, state, duration, drive=drive, time_step=_TIME_STEP), 2)
    plain, baseline = timed(
        lambda: reference.euler(weights, drive, state, steps=_SIMULATED_STEPS, time_step=_TIME_STEP)
    )
    return Comparison(
        f"simulate against a plain loop, N = {network.neurons}",
        baseline,
        seconds,
        float(np.abs(fast.states[-1] - plain).max()),
        "largest difference in the last state",
        floor=1.2,
    )

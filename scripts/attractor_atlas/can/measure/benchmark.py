"""The compiled Euler loop beside a plain numpy one, on the runs of Fig 7 and on a signal to integrate."""

import math

import numpy as np

from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.linearisation import zero_modes
from attractor_atlas.can.reference import plain_settle, plain_simulate
from attractor_atlas.can.settings import Fig07, Settings
from attractor_atlas.can.simulations.networks import gated_network, settle_from_noise
from attractor_atlas.can.stepping import simulate
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Comparison, benchmark_table, timed

_NETWORKS, _KICKS, _STEPS = 12, 5, 20_000


def run(settings: Settings, streams: Streams) -> Tables:
    comparisons = [
        _relaxation(settings.fig07, gain, settings.initial_deviation, streams.own(gain))
        for gain in settings.fig07.gains
    ]
    comparisons.append(_signal(settings.fig07, settings.initial_deviation, streams.own("signal")))
    return benchmark_table("can", comparisons)


def _relaxation(ensemble: Fig07, gain: float, deviation: float, rng: np.random.Generator) -> Comparison:
    cases = []
    for _ in range(_NETWORKS):
        network = gated_network(rng, ensemble.neurons, gain)
        rest = settle_from_noise(rng, network, deviation, ensemble.settling).state  # also compiles
        kicks = rng.normal(0, math.sqrt(ensemble.kick_variance), (_KICKS, ensemble.neurons))
        cases += [(network, rest + kick) for kick in kicks]
    rule = vars(ensemble.relaxing)
    fast, fast_seconds = timed(lambda: [settle(network, start, **rule).time for network, start in cases], 3)
    plain, plain_seconds = timed(
        lambda: [plain_settle(at.coupling, at.gating, start, gain=gain, **rule)[1] for at, start in cases]
    )
    return Comparison(
        f"{len(cases)} relaxation times, N = {ensemble.neurons}, g = {gain:g}",
        plain_seconds,
        fast_seconds,
        agreement=float(np.mean(np.equal(fast, plain))),
        agreement_measure="share of runs that stop at the same step",
        floor=6,
    )


def _signal(ensemble: Fig07, deviation: float, rng: np.random.Generator) -> Comparison:
    gain, time_step = ensemble.gains[0], ensemble.settling.time_step
    network = gated_network(rng, ensemble.neurons, gain)
    rest = settle_from_noise(rng, network, deviation, ensemble.settling).state
    drive = np.outer(0.01 * np.cos(time_step * np.arange(_STEPS)), zero_modes(network, rest)[:, 0])
    fast, fast_seconds = timed(
        lambda: simulate(network, rest, _STEPS * time_step, drive=drive, time_step=time_step).states, 3
    )
    plain, plain_seconds = timed(
        lambda: plain_simulate(network.coupling, network.gating, rest, drive, gain=gain, time_step=time_step)
    )
    return Comparison(
        f"simulate: {_STEPS} steps of a signal along a zero mode, N = {ensemble.neurons}",
        plain_seconds,
        fast_seconds,
        agreement=np.abs(fast - plain).max(),
        agreement_measure="largest difference in any state",
        floor=2,
    )

"""Halving each Euler step of config.yaml moves little of what is measured with it.

A single run through gates depends on the step, so it is the ensemble that must converge.
"""

from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import pytest

from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.integrator import pulse_response
from attractor_atlas.can.linearisation import empirical_radius
from attractor_atlas.can.model import GatedNetwork, SelfStabilisedNetwork
from attractor_atlas.can.smooth import smooth_samples
from attractor_atlas.pipeline.settings.layers import read_layer
from attractor_atlas.pipeline.settings.trees import value_at

SETTINGS = read_layer(Path(__file__).parents[2] / "config.yaml")["can"]


def at_both_steps(key, measure):
    step = value_at(SETTINGS, key)
    return measure(step), measure(step / 2)


@pytest.mark.parametrize(
    ("section", "kind", "gain"),
    [
        ("fig01.finite.settling", GatedNetwork, 3),
        ("fig02.settling", GatedNetwork, 2),
        ("fig03.settling", SelfStabilisedNetwork, 2),
        ("fig07.settling", GatedNetwork, 2),
        ("fig08.settling", SelfStabilisedNetwork, 4),
        ("geometry.settling", GatedNetwork, 2),
    ],
)
def test_the_states_of_rest(draw, section, kind, gain):
    def measure(step):
        cases = [draw(seed, 60, kind, gain=gain) for seed in range(100)]
        ends = [(network, settle(network, start, time_step=step, duration=300)) for network, start in cases]
        facts = [(end.settled, end.active.mean(), empirical_radius(one, end.state)) for one, end in ends]
        return np.mean(facts, axis=0)

    usual, fine = at_both_steps(f"{section}.time_step", measure)
    assert usual[0] == pytest.approx(fine[0], abs=0.1)
    assert usual[1:] == pytest.approx(fine[1:], abs=0.03)


@pytest.mark.parametrize("section", ["fig01.held", "fig09.spot_check"])
def test_the_fixed_point_with_held_gates(draw, section):
    network, start = draw(0, 200, gain=2)
    held = network.with_partition(np.arange(200) < 100)
    usual, fine = at_both_steps(
        f"{section}.settling.time_step", lambda step: settle(held, start, time_step=step).state
    )
    assert usual == pytest.approx(fine, abs=1e-6)


def test_the_sheets_that_three_units_reach():
    chosen = SETTINGS["fig04"]
    network = GatedNetwork(np.array(chosen["coupling"]), np.array(chosen["gating"]), gain=chosen["gain"])
    starts = list(product(np.linspace(-1, 1, 6), repeat=3))

    def measure(step):
        ends = [settle(network, start, time_step=step, duration=100) for start in starts]
        return np.mean([end.active * (np.linalg.norm(end.state) > 1e-3) for end in ends], axis=0)

    usual, fine = at_both_steps("fig04.settling.time_step", measure)
    assert usual == pytest.approx(fine, abs=0.02)


@pytest.mark.parametrize(
    ("section", "kind", "parameters"),
    [
        ("fig05", SelfStabilisedNetwork, {"gain": 1}),
        ("fig10", GatedNetwork, {"gain": 1.2, "notch_width": 0.1}),
        ("robustness", GatedNetwork, {"gain": 2}),
    ],
)
def test_the_share_of_a_pulse_that_is_held(draw, section, kind, parameters):
    chosen = SETTINGS[section]
    respond = partial(pulse_response, **{key: chosen[key] for key in ("pulse_duration", "rest_duration")})

    def measure(step):
        shares = []
        for seed in range(60):
            network, start = draw(seed, 100, kind, **parameters)
            end = settle(network, start, time_step=step, duration=300)
            if end.settled and len(frozen := np.flatnonzero(~network.active(end.state))):
                response = respond(network, end.state, frozen[:1], [chosen["amplitude"]], time_step=step)
                shares.append(response.projections[-1, 0] / response.areas[0])
        return np.median(shares)

    usual, fine = at_both_steps(f"{section}.settling.time_step", measure)
    assert usual == pytest.approx(fine, abs=0.1)


@pytest.mark.parametrize("key", ["fig07.relaxing.time_step", "fig07.step_check.time_step"])
def test_the_time_to_relax(at_rest, key):
    network, rest = at_rest
    starts = rest + np.random.default_rng(0).normal(0, 0.5, (100, len(rest)))

    def measure(step):
        return np.median([settle(network, start, time_step=step, tolerance=1e-6).time for start in starts])

    usual, fine = at_both_steps(key, measure)
    assert usual == pytest.approx(fine, rel=0.1)


@pytest.mark.parametrize(("key", "wait"), [("time_step", 0), ("late_time_step", 50)])
def test_the_speed_with_a_logistic_gate(draw, key, wait):
    def run(network, states, duration, step):
        matrices = network.coupling, network.gating
        return list(
            smooth_samples(*matrices, states, gains=[2] * 8, steepness=50, duration=duration, time_step=step)
        )

    networks = [draw(seed, 200, gain=2)[0] for seed in range(3)]
    noise = np.random.default_rng(0).normal(0.5, 1, (8, 200))
    starts = [run(network, noise, wait, 0.1)[-1].states for network in networks]

    def measure(step):
        runs = [run(*case, 50, step) for case in zip(networks, starts, strict=True)]
        speeds = [np.abs([one.velocities for one in own[len(own) // 2 :]]).mean(axis=(0, 2)) for own in runs]
        return np.exp(np.log(speeds).mean())

    usual, fine = at_both_steps(f"fig06.{key}", measure)
    assert usual == pytest.approx(fine, rel=0.25)

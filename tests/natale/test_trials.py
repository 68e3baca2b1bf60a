import math

import numpy as np
import pytest

from attractor_atlas.natale import reference
from attractor_atlas.natale._kernels.schedule import choose_schedule
from attractor_atlas.natale.centre import centre_of_excitation, has_centre
from attractor_atlas.natale.model import Dynamics, firing_rate, rate_of_change
from attractor_atlas.natale.network import Network, random_network
from attractor_atlas.natale.protocol import Trial, stimulus_current
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.natale.trials import Simulation

SITES = np.random.default_rng(5).random((10, 2))
SMALL = Dynamics(mean_rate=0.16)  # the published total rate, on 512 neurons


def draw(neurons=509, cutoff=0.15):
    return random_network(np.random.default_rng(2), neurons, cutoff=cutoff)


def end_rates(simulation, sites, trial):
    return np.vstack([ends.rates for ends in simulation.end_states(sites, trial)])


def errors(found, expected):
    return np.abs(found - expected).sum(axis=-1) / expected.sum(axis=-1)


def test_the_published_model_ends_at_the_bumps_of_rk45():
    network = draw(4096, 0.06)
    simulation, coarse = Simulation(network), Simulation(network, tolerance=1e-2)
    coarse.prepare()
    expected = centre_of_excitation(
        reference.end_rates(network, simulation.prepare(), SITES), network.positions
    )
    assert has_centre(expected).all()
    assert torus_distance(simulation.centres(SITES), expected).max() < 1e-3
    assert torus_distance(coarse.centres(SITES), expected).max() < 3e-3


@pytest.mark.parametrize(
    ("neurons", "cutoff", "trial", "dynamics"),
    [
        (509, 0.15, Trial(patch_radius=0.15), SMALL),
        (509, 0.15, Trial(patch_radius=0.15), Dynamics()),
        (509, 0.06, Trial(patch_radius=0.15), SMALL),
        (509, 0.15, Trial(patch_radius=0.45), SMALL),
        (509, 0.15, Trial(patch_radius=0.75, wrap=False), SMALL),
        (509, 0.15, Trial(patch_radius=0.15, amplitude=12), SMALL),
        (509, 0.15, Trial(patch_radius=0.15, amplitude=1e4, stimulus_duration=1, duration=3), SMALL),
        (509, 0.15, Trial(patch_radius=0.15, stimulus_duration=30, duration=150), SMALL),
        (509, 0.15, Trial(patch_radius=0.15, duration=5), SMALL),
        (203, 0.3, Trial(patch_radius=0.2), Dynamics(mean_rate=30)),
        (700, 0.1, Trial(patch_radius=0.1), Dynamics(mean_rate=0.05, steepness=2, threshold=6, exponent=1)),
        (5, 0.5, Trial(patch_radius=0.4), Dynamics(mean_rate=5)),
    ],
)
def test_other_parameters_follow_rk45(neurons, cutoff, trial, dynamics):
    network = draw(neurons, cutoff)
    simulation = Simulation(network, dynamics)
    expected = reference.end_rates(
        network, simulation.prepare(trial), SITES[:4], trial, dynamics, tolerance=1e-5
    )
    assert errors(end_rates(simulation, SITES[:4], trial), expected).max() < 0.02


def test_a_tighter_tolerance_converges_on_the_exact_solution():
    network, trial = draw(), Trial(patch_radius=0.15, duration=8)
    start = Simulation(network, SMALL).prepare(trial)
    exact = reference.end_rates(network, start, SITES[:3], trial, SMALL, tolerance=1e-8)
    loose, tight = (
        errors(
            end_rates(Simulation(network, SMALL, rates=start, tolerance=tolerance), SITES[:3], trial), exact
        ).max()
        for tolerance in (3e-3, 1e-5)
    )
    assert tight < min(1e-4, loose / 10)


def test_unconnected_neurons_follow_the_closed_form():
    network, trial = draw(100, 0), Trial(patch_radius=0.2, amplitude=20, stimulus_duration=2, duration=3)
    activation = firing_rate(stimulus_current(network.positions, SITES[0], trial))
    expected = 0.02 + (2 * activation / activation.sum() - 0.02) * (1 - math.exp(-2)) * math.exp(-1)
    assert Simulation(network).stimulate(SITES[0], trial) == pytest.approx(expected, rel=1e-3)
    times, rates = reference.run_trial(network, np.full(100, 0.02), SITES[0], trial, time_step=0.5)
    assert times == pytest.approx(np.arange(7) / 2)
    assert rates[-1] == pytest.approx(expected, rel=5e-3)


def test_a_network_without_bumps_gives_labelled_outcomes():
    simulation = Simulation(draw(100, 0))
    assert not has_centre(simulation.centres(SITES)).any()
    assert errors(simulation.rates, np.full(100, 0.02)) < 1e-4


def test_the_speed_is_that_of_the_end_state_and_the_total_rate_holds():
    network = draw()
    ends = next(Simulation(network, SMALL).end_states(SITES, Trial(patch_radius=0.15, duration=7)))
    speeds = [np.abs(rate_of_change(rates, network.weights, 0, SMALL)).sum() for rates in ends.rates]
    assert ends.speeds * 0.16 * 509 == pytest.approx(speeds, rel=0.05)
    assert ends.rates.mean(axis=1) == pytest.approx(0.16, rel=2e-3)


def test_each_trial_starts_from_the_end_of_the_one_before():
    together, apart, trial = Simulation(draw(), SMALL), Simulation(draw(), SMALL), Trial(patch_radius=0.15)
    assert (end_rates(together, SITES, trial) == [apart.stimulate(site, trial) for site in SITES]).all()
    before = centre_of_excitation(together.rates, together.network.positions, 1.6)
    assert torus_distance(together.centres(SITES[:1], Trial(amplitude=0)), before) < 0.02


def test_a_patch_over_the_whole_torus_gives_what_running_every_trial_gives():
    network, sites = draw(), np.tile(SITES, (6, 1))
    skipping, running = (
        end_rates(Simulation(network, SMALL), sites, Trial(patch_radius=radius, duration=8))
        for radius in (0.8, 0.7071)
    )
    assert errors(skipping, running).max() < 1e-3


def test_a_trial_too_long_for_one_call_ends_at_the_same_attractor():
    whole, pieces = (
        Simulation(draw(), SMALL).stimulate(SITES[0], Trial(patch_radius=0.15, duration=duration))
        for duration in (900, 2500)
    )
    assert errors(pieces, whole) < 5e-3


def test_assigned_rates_are_the_next_start():
    simulation, start = Simulation(draw(100, 0)), np.linspace(0, 0.04, 100)
    simulation.rates = start.tolist()
    assert simulation.relax(1) == pytest.approx(0.02 + (start - 0.02) / math.e, rel=1e-4)


def test_the_schedule_follows_the_parameters():
    usual = choose_schedule(draw(), SMALL)
    assert choose_schedule(draw(cutoff=0.05), SMALL).longest_step < usual.longest_step
    assert choose_schedule(draw(), Dynamics(steepness=4, threshold=4)).first_step < usual.first_step


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda network: Simulation(network, rates=[1, 2]), "shape"),
        (lambda network: Simulation(network, rates=[-1]), "rates"),
        (lambda network: Simulation(network, tolerance=1), "tolerance"),
        (lambda network: Simulation(network).relax(-1), "duration"),
        (lambda network: Simulation(network).end_states([0.5, 0.5]), "sites"),
        (lambda network: Simulation(network).stimulate([0.5, math.nan]), "finite"),
        (lambda network: reference.integrate(network, [1], 1, time_step=0), "time_step"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call(Network([[0.5, 0.5]], [[0]]))

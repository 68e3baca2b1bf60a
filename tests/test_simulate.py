"""What all five papers' `simulate` share."""

from functools import cache, partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from attractor_atlas import can, cohen, darshan, natale, recall, spalla
from attractor_atlas.numerics.simulation import step_means

PAPERS = ["can", "cohen", "darshan", "natale", "spalla"]
STEP = 0.125


@cache
def system(paper):
    """`simulate` with its model given, a start, and the size of a drive that matters."""
    rng = np.random.default_rng(0)
    if paper == "can":
        return partial(can.simulate, recall.build("can", 0, 24).network), rng.normal(size=24), 0.3
    if paper == "cohen":
        patterns, soft = cohen.random_patterns(0, 24, 3, variation=1), cohen.Activation(1, 1)
        weights = cohen.minimal_norm_weights(patterns, soft, threshold=-2, method="closed_form")
        return partial(cohen.simulate, cohen.Network(weights, soft, -2)), patterns[:, 0], 0.3
    if paper == "darshan":
        network = darshan.Reservoir(darshan.draw_disorder(0, 24), 0.5).closed(rng.normal(size=(24, 2)) / 24)
        return partial(darshan.simulate, network), rng.normal(size=24), 0.3
    if paper == "natale":
        dynamics = natale.Dynamics(mean_rate=0.27)
        return (
            partial(natale.simulate, natale.random_network(0, 60, cutoff=0.2), dynamics=dynamics),
            np.full(60, 0.27),
            5,
        )
    ring = spalla.Lattice(24, 10)
    return partial(spalla.simulate, ring, spalla.interaction_kernel(ring, 0.5), sparsity=0.5), ring.cue(), 3


def end(paper, start, steps, drive):
    return system(paper)[0](start, steps * STEP, drive=drive, time_step=STEP).states[-1]


def drive_for(paper, rows, seed):
    _, start, size = system(paper)
    return size * np.random.default_rng(seed).normal(size=(rows, len(start)))


@pytest.mark.parametrize("paper", PAPERS)
@settings(max_examples=8)
@given(first=st.integers(1, 9), second=st.integers(1, 9), seed=st.integers(0, 99))
def test_a_run_in_two_parts_is_a_run_in_one(paper, first, second, seed):
    start, drive = system(paper)[1], drive_for(paper, first + second, seed)
    in_two = end(paper, end(paper, start, first, drive[:first]), second, drive[first:])
    assert in_two == pytest.approx(end(paper, start, first + second, drive), abs=1e-4)


@given(rows=st.integers(1, 30), more=st.integers(0, 40), seed=st.integers(0, 99))
def test_each_step_gets_the_mean_of_the_drive_over_its_time(rows, more, seed):
    drive, steps = np.random.default_rng(seed).normal(size=(rows, 2)), rows + more
    finely = drive.repeat(steps, axis=0).reshape(steps, rows, 2).mean(axis=1)
    assert step_means(drive, steps, 0, steps) == pytest.approx(finely)


@pytest.mark.parametrize("paper", PAPERS)
def test_a_drives_integral_is_kept_when_its_rows_do_not_divide_the_steps(paper):
    start, drive = system(paper)[1], drive_for(paper, 2, 0)
    stepwise = [drive[0], drive.mean(axis=0), drive[1]]
    assert end(paper, start, 3, drive) == pytest.approx(end(paper, start, 3, stepwise), abs=1e-9)


@pytest.mark.parametrize("paper", PAPERS)
def test_no_row_of_a_drive_and_no_start_is_ignored(paper):
    start, drive = system(paper)[1], drive_for(paper, 3, 1)
    usual = end(paper, start, 4, drive)
    for row in range(3):
        assert np.abs(end(paper, start, 4, drive * (np.arange(3) != row)[:, None]) - usual).max() > 1e-6
    assert np.abs(end(paper, 0.5 * start, 4, drive) - usual).max() > 1e-6


def test_an_integrator_stores_nothing_of_a_signal_whose_integral_is_nothing():
    model = recall.build("can", 0, 24)
    run = can.integrate_signals(model.network, model.rest, 0.01 * (-1.0) ** np.arange(800), 60)
    assert np.abs([run.stored[-1], run.integrals[-1]]).max() < 1e-6


@pytest.mark.parametrize("uniform", [-20, 20])
def test_spallas_threshold_absorbs_a_uniform_drive(uniform):
    start = system("spalla")[1]
    assert end("spalla", start, 8, uniform) == pytest.approx(end("spalla", start, 8, 0))


def test_held_gates_are_not_set_free_in_silence():
    network = recall.build("can", 0, 24).network.with_partition(np.arange(24) % 2)
    with pytest.raises(ValueError, match="with_partition"):
        can.simulate(network, np.ones(24), 1, steepness=5)


@pytest.mark.parametrize(
    "function",
    [
        "can.simulate",
        "cohen.simulate",
        "darshan.simulate",
        "natale.simulate",
        "can.settle",
        "darshan.spectrum",
    ],
)
def test_another_papers_network_is_refused_by_name(function):
    paper, name = function.split(".")
    foreign = system("cohen" if paper != "cohen" else "can")[0].args[0]
    with pytest.raises(ValueError, match=f"network must be a {paper}"):
        getattr(globals()[paper], name)(foreign, np.ones(24), *[1] * (name == "simulate"))

import warnings

import numpy as np
import pandas as pd
import pytest

from attractor_atlas import darshan
from attractor_atlas.darshan import reference

PHASES = np.linspace(0, 2 * np.pi, 40, endpoint=False)
CIRCLE = np.column_stack([np.cos(PHASES), np.sin(PHASES)])


def test_every_listed_name_loads():
    assert all(getattr(darshan, name) is not None for name in darshan.__all__)


def test_a_stable_curve_trains_in_silence_from_a_table_and_an_integer_seed():
    disorder = darshan.draw_disorder(3, 200)
    np.testing.assert_array_equal(disorder, darshan.draw_disorder(np.random.default_rng(3), 200))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        network, states = darshan.train(
            darshan.Reservoir(disorder, 0.5), pd.DataFrame(CIRCLE[:20] * [1.4, 1])
        )
    assert darshan.manifold_stability(network, states.tolist()).is_stable


@pytest.mark.parametrize(
    "targets",
    [1.2 * CIRCLE * (1 + 0.25 * CIRCLE[:, :1]), np.linspace([0.2, 0], [1.5, 0.6], 12)],
    ids=["egg", "segment"],
)
def test_an_unstable_curve_is_reported_as_the_dense_spectrum_finds_it(reservoir, targets):
    with pytest.warns(darshan.ManifoldWarning, match="unstable"):
        network, states = darshan.train(reservoir, targets)
    stability = darshan.manifold_stability(network, states)
    growth = np.maximum(stability.across, stability.along)
    assert not stability.is_stable
    assert growth.max() == pytest.approx(darshan.spectrum(network, states[growth.argmax()])[0].real, abs=1e-3)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        darshan.train(reservoir, targets, check=False)


def test_a_readout_that_misses_its_targets_is_reported(reservoir, targets):
    with pytest.warns(darshan.ManifoldWarning, match="misses"):
        darshan.train(reservoir, targets, cutoff=0.5)


def test_tuning_curves_are_the_rates_that_the_closed_loop_keeps(trained, ellipse):
    rates = darshan.tuning_curves(trained.network, ellipse.points([0.25, 4.0]).tolist())
    start = darshan.open_loop_states(trained.network, ellipse.points([4.0]))[0]
    kept = darshan.simulate(trained.network, start, 20, time_step=1).states[-1]
    np.testing.assert_allclose(rates[1], darshan.rate(kept), atol=1e-3)


@pytest.mark.parametrize("is_compiled", [False, True])
def test_simulate_is_a_plain_loop_under_a_changing_drive(trained, large_disorder, is_compiled):
    large = darshan.untrained_ring(darshan.Reservoir(large_disorder, 0.5), 1.2)
    network, rng = large if is_compiled else trained.network, np.random.default_rng(0)
    start, *drives = rng.normal(0, 0.3, (3, network.neurons))
    course = darshan.simulate(network, start.tolist(), 14, drive=drives, record_every=70)
    np.testing.assert_allclose(course.times, [0, 7, 14])
    for drive, state in zip(drives, course.states[1:], strict=True):
        start = reference.euler(network.weights(), drive, start, steps=70, time_step=0.1)
        np.testing.assert_allclose(state, start, atol=1e-5)


def test_noise_gives_a_lone_neuron_the_variance_of_its_leak():
    silent = darshan.Reservoir(np.zeros((200, 200)), 0).closed(np.zeros((200, 2)))
    first, second = (darshan.simulate(silent, np.zeros(200), 50, noise=0.3, rng=1).states for _ in range(2))
    np.testing.assert_array_equal(first, second)
    assert first[50:].var() == pytest.approx(0.3**2 / (2 - 0.1), rel=0.05)


def test_simulate_names_what_is_wrong(reservoir, trained):
    network, start = trained.network, trained.states[0]
    for call, message in [
        (lambda: darshan.simulate(reservoir, start, 1), "readout"),
        (lambda: darshan.simulate(network, trained.states, 1), "start"),
        (lambda: darshan.simulate(network, start, 1, drive=[0.1, 0]), "drive"),
        (lambda: darshan.simulate(network, start, 1, noise=0.1), "rng"),
        (lambda: darshan.simulate(network, start, 4, time_step=2), "time_step"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas import natale

SMALL = natale.Dynamics(mean_rate=0.27)  # the published total rate, on 300 neurons
NETWORK = natale.random_network(2, 300, cutoff=0.2)
CURRENTS = natale.stimulus_current(
    NETWORK.positions, [(0.3, 0.3), (0.5, 0.4)], natale.Trial(patch_radius=0.2)
)


def test_a_moving_stimulus_converges_on_rk45_at_second_order():
    exact = np.full(300, 0.27)
    for current in CURRENTS:
        exact = natale.integrate(NETWORK, exact, 2, current, SMALL, tolerance=1e-9).rates[-1]
    coarse, fine = (
        natale.simulate(NETWORK, None, 4, drive=CURRENTS, time_step=step, dynamics=SMALL).states[-1] - exact
        for step in (0.1, 0.05)
    )
    assert np.abs(coarse).sum() < 2e-3 * exact.sum()
    assert np.abs(coarse).sum() / np.abs(fine).sum() == pytest.approx(4, rel=0.3)


@pytest.mark.parametrize("drive", [0, -1e4, 500])
def test_noise_is_a_current_as_in_a_plain_loop(drive):
    rates, step, decay = np.full(300, 0.27), 0.1, -np.expm1(-0.1)
    for current in drive + 2 / step**0.5 * np.random.default_rng(7).standard_normal((20, 300)):
        early = natale.rate_of_change(rates, NETWORK.weights, current, SMALL)
        guess = rates + decay * early
        late = natale.rate_of_change(guess, NETWORK.weights, current, SMALL)
        rates = guess + (1 - decay / step) * (guess + late - rates - early)
    found = natale.simulate(NETWORK, None, 2, drive=drive, noise=2, rng=7, dynamics=SMALL).states[-1]
    assert np.abs(found - rates).sum() < 1e-4 * rates.sum()


@given(st.integers(0, 1000), st.floats(0, 30))
def test_the_total_rate_relaxes_to_a_times_n_and_no_rate_is_negative(seed, noise):
    start = pd.Series(np.random.default_rng(seed).random(300))
    times, states = natale.simulate(NETWORK, start, 3, noise=noise, rng=seed, record_every=5, dynamics=SMALL)
    assert states.sum(axis=1) == pytest.approx(81 + (start.sum() - 81) * np.exp(-times))
    assert states.min() >= 0


@pytest.mark.parametrize(
    ("start", "options", "message"),
    [
        ([1, 2], {}, "start"),
        (-np.ones(300), {}, "start"),
        (None, {"time_step": 1}, "time_step"),
        (None, {"noise": 1}, "rng"),
        (None, {"drive": [1, 2]}, "drive"),
    ],
)
def test_bad_input_is_named(start, options, message):
    with pytest.raises(ValueError, match=message):
        natale.simulate(NETWORK, start, 1, **options)

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas import spalla
from attractor_atlas.spalla import reference

RING = spalla.Lattice(500, 10)
KERNEL = spalla.interaction_kernel(RING, 1)


@given(
    st.sampled_from([spalla.Lattice(41, 7), spalla.Lattice(8, 5, 2)]),
    st.sampled_from([1, 0.5, 0.1]),
    st.floats(0, 2),
    st.integers(0, 99),
)
def test_simulate_matches_a_plain_loop(lattice, time_step, noise, seed):
    rng = np.random.default_rng(seed)
    maps, rates = spalla.random_maps(rng, 2, lattice.neurons), rng.random(lattice.neurons)
    drive, kernel = rng.random((4, lattice.neurons)), spalla.interaction_kernel(lattice, 0.7)
    options = {"sparsity": 0.2, "maps": maps, "noise": noise, "rng": seed, "time_step": time_step}
    course = spalla.simulate(
        lattice, kernel, pd.Series(rates), 4 * time_step, drive=drive.tolist(), **options
    )
    weights = reference.connectivity(lattice, maps, 0.7)
    kicks = np.random.default_rng(seed).normal(size=drive.shape)
    for external in drive + noise * kicks / time_step**0.5:
        field = np.maximum(weights @ rates + external, 0)
        target = np.maximum(field - np.quantile(field, 0.8), 0)
        rates = rates + time_step * (target / target.mean() - rates)
    assert course.times == pytest.approx(time_step * np.arange(5))
    assert course.states[-1] == pytest.approx(rates, abs=1e-8)


def test_a_whole_step_is_the_discrete_map():
    course = spalla.simulate(RING, KERNEL, RING.cue(), 12, sparsity=0.2, record_every=4)
    assert np.array_equal(course.states, spalla.evolve(KERNEL, RING.cue(), sparsity=0.2, steps=12)[::4])


@pytest.mark.parametrize(("asymmetry", "sparsity"), [(0.5, 0.2), (1.5, 0.2), (1.5, 0.4)])
def test_in_continuous_time_the_speed_is_gamma(asymmetry, sparsity):
    """K = (1 − γ d/dx) K_S, which undoes the lag 1 − v d/dx of Eq 2 when v = γ."""
    kernel = spalla.interaction_kernel(RING, asymmetry)
    kernel[0] = 1  # the identity needs the whole of K_S
    course = spalla.simulate(
        RING, kernel, RING.cue(), 12, sparsity=sparsity, time_step=0.01, record_every=100
    )
    assert spalla.velocities(RING, course.states[8:]).mean() == pytest.approx(asymmetry, rel=0.02)


def test_a_drive_draws_a_static_bump_to_itself():
    course = spalla.simulate(
        RING, spalla.symmetric_kernel(RING), RING.cue(), 80, sparsity=0.2, drive=50 * RING.cue(6)
    )
    assert spalla.centres(RING, course.states[-1]).item() == pytest.approx(6, abs=0.05)


@pytest.mark.parametrize(
    ("options", "message"),
    [({"time_step": 2}, "time_step"), ({"noise": 1}, "rng"), ({"drive": np.ones(3)}, "drive")],
)
def test_bad_input_is_refused(options, message):
    with pytest.raises(ValueError, match=message):
        spalla.simulate(RING, KERNEL, RING.cue(), 2, sparsity=0.2, **options)

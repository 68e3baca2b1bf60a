from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.spalla import reference
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import (
    PROFILES,
    antisymmetric_kernel,
    interaction_kernel,
    kernel_parts,
    symmetric_kernel,
)
from attractor_atlas.spalla.lattice import Lattice, random_maps, units_by_site
from attractor_atlas.spalla.measures import (
    centres,
    chance_overlap,
    overlaps,
    single_map_overlap,
    skewness,
    velocities,
)
from attractor_atlas.spalla.network import evolve

LATTICES = [Lattice(60, 7), Lattice(61, 9.5), Lattice(10, 6, 2), Lattice(9, 4, 2), Lattice(5, 3, 3)]
RING = Lattice(500, 10)


def speed(lattice, kernel, sparsity):
    history = evolve(kernel, lattice.cue(), sparsity=sparsity, steps=60)
    return velocities(lattice, history[30:]).mean(axis=0)


def mirrored(kernel):
    return np.roll(np.flip(kernel), 1, range(kernel.ndim))


@pytest.mark.parametrize("lattice", LATTICES)
@pytest.mark.parametrize("profile", PROFILES)
def test_kernels_have_their_symmetry_and_no_self_connection(lattice, profile):
    even, odd = symmetric_kernel(lattice), antisymmetric_kernel(lattice, profile, width=1.7)
    assert np.array_equal(even, mirrored(even))
    assert np.array_equal(odd, -mirrored(odd))
    assert even.flat[0] == odd.flat[0] == 0 < np.abs(odd).max()


def test_kernels_follow_their_formulas():
    at_half = {
        "exponential": np.exp(-0.5),
        "gaussian_derivative": np.exp(-0.25) / 2,
        "sine": np.sin(0.5),
        "step": 1,
    }
    for profile, value in at_half.items():
        assert antisymmetric_kernel(RING, profile, width=2)[50] == pytest.approx(value)
    assert antisymmetric_kernel(RING, "step")[[49, 50, -49]].tolist() == [1, 0, -1]
    assert interaction_kernel(Lattice(20, 20, 2), 2)[3, 4] == pytest.approx((1 + 2 * 3 / 5) * np.exp(-5))


@given(
    st.sampled_from(LATTICES), st.integers(1, 4), st.floats(-2, 2), st.floats(0.03, 0.6), st.integers(0, 99)
)
def test_convolution_matches_the_plain_network(lattice, count, asymmetry, sparsity, seed):
    rng = np.random.default_rng(seed)
    maps, start = random_maps(rng, count + 1, lattice.neurons)[1:], rng.random(lattice.neurons)
    final = evolve(interaction_kernel(lattice, asymmetry), start, sparsity=sparsity, steps=5, maps=maps)[-1]
    weights = reference.connectivity(lattice, maps, asymmetry)
    assert final == pytest.approx(reference.final_rates(weights, start, sparsity=sparsity, steps=5), abs=1e-7)
    assert overlaps(lattice, [final], maps)[0] == pytest.approx(reference.overlaps(lattice, final, maps))


def test_every_step_keeps_the_sparsity_and_the_mean():
    history = evolve(interaction_kernel(RING, 0.7), RING.cue(), sparsity=0.24, steps=10)[1:]
    assert history.mean(axis=1) == pytest.approx(1)
    assert ((history > 0).sum(axis=1) == 120).all()


def test_a_weak_asymmetry_is_a_translation_by_gamma():
    fine = Lattice(4000, 10)  # the missing self-connection adds an error of the order of the spacing
    assert speed(fine, interaction_kernel(fine, 0.03), 0.2)[0] == pytest.approx(0.03, rel=0.01)


def test_the_bump_rests_without_asymmetry_and_reverses_with_it():
    sheet = Lattice(24, 8, 2)
    still, ahead, back = (speed(sheet, interaction_kernel(sheet, value), 0.06) for value in (0, 1, -1))
    assert still == pytest.approx([0, 0], abs=1e-9)
    assert ahead[0] > 0.3
    assert back == pytest.approx([-ahead[0], 0], abs=1e-6)


def test_centre_and_velocity_cross_the_seam():
    activity = np.array([np.roll(RING.cue(), sites) for sites in (240, 260)])
    assert centres(RING, activity)[:, 0] == pytest.approx([9.8, 0.2])
    assert velocities(RING, activity).item() == pytest.approx(0.4)


def test_skewness_of_a_ramp_is_that_of_a_right_triangle():
    ramp = np.roll(np.maximum(100 - np.arange(500.0), 0), -30)
    assert skewness(RING, [ramp, ramp[::-1]]) == pytest.approx([0.4 * 2**0.5, -0.4 * 2**0.5], abs=1e-3)
    assert skewness(RING, np.eye(500)[7:8]).item() == 0


def test_single_map_overlap_is_that_of_the_steady_bump():
    lattice, identity = Lattice(200, 10), np.arange(200)[None]
    rates = reference.final_rates(
        reference.connectivity(lattice, identity, 0.5), lattice.cue(), sparsity=0.2, steps=40
    )
    expected = reference.overlaps(lattice, rates, identity).item()
    assert single_map_overlap(lattice, 0.5, sparsity=0.2) == pytest.approx(expected, rel=5e-3)


def test_a_flat_kernel_of_a_sheet_runs_on_the_sheet_or_is_queried():
    sheet = Lattice(20, 10, 2)
    kernel = np.exp(-((sheet.displacements() - [0.5, 0]) ** 2).sum(axis=1))
    history = evolve(kernel, sheet.cue(), sparsity=0.15, steps=40, lattice=sheet)
    assert velocities(sheet, history[20:]).mean(axis=0) == pytest.approx([0.5, 0], abs=1e-3)
    for flat in (kernel, np.exp(-((sheet.displacements()[:, 0] - 0.3) ** 2))):
        with pytest.warns(UserWarning, match="runs as a ring"):
            evolve(flat, sheet.cue(), sparsity=0.15, steps=1)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("profile", PROFILES)
@pytest.mark.parametrize("neurons", [100, 400, 1000])
def test_a_ring_with_a_square_or_cubic_number_of_units_is_not_queried(neurons, profile):
    ring = Lattice(neurons, 10)
    evolve(interaction_kernel(ring, 1, profile), ring.cue(), sparsity=0.2, steps=1)


def test_measures_follow_the_bump_into_the_map_that_holds_it():
    maps, bumps = random_maps(0, 3, 500), np.array([RING.cue(place) for place in (9.5, 0.1, 0.7)])
    assert centres(RING, bumps[:, maps[2]], maps)[:, 0] == pytest.approx([9.5, 0.1, 0.7])
    assert velocities(RING, bumps[:, maps[2]], maps)[:, 0] == pytest.approx([0.6, 0.6])
    assert centres(RING, bumps[0, maps[1]].tolist(), maps[1]).item() == pytest.approx(9.5)


def test_flat_activity_has_no_centre_and_no_skewness():
    assert np.isnan([centres(RING, np.ones(500)).item(), skewness(RING, np.ones(500)).item()]).all()


def test_chance_is_the_mean_overlap_over_all_maps():
    ring, rates = Lattice(5, 3), np.array([0, 1, 3, 0.5, 2])
    every = reference.overlaps(ring, rates, np.array(list(permutations(range(5)))))
    assert chance_overlap(ring, rates).item() == pytest.approx(every.mean())


@pytest.mark.parametrize("lattice", LATTICES)
def test_a_kernel_splits_into_the_parts_that_made_it(lattice):
    even, odd = kernel_parts(lattice, interaction_kernel(lattice, 2).ravel())
    assert even == pytest.approx(symmetric_kernel(lattice))
    assert odd == pytest.approx(2 * antisymmetric_kernel(lattice))


def test_uniform_rates_are_not_passed_off_as_a_bump():
    with pytest.raises(NoBumpError, match="no bump"):
        evolve(interaction_kernel(RING, 1), np.ones(500), sparsity=0.2, steps=3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Lattice(2, 10), "side"),
        (lambda: Lattice(10, -1), "length"),
        (lambda: antisymmetric_kernel(RING, "square"), "profile must be one of"),
        (lambda: interaction_kernel(RING, np.nan), "asymmetry"),
        (lambda: units_by_site([[0, 0, 2]], 3), "permutation"),
        (lambda: units_by_site([[0, 1, 3]], 3), "permutation"),
        (lambda: units_by_site([[0, 1, -1]], 3), "permutation"),
        (lambda: units_by_site([[0, 1.5, 2]], 3), "permutation"),
        (lambda: evolve(np.ones(4), np.ones(5), sparsity=0.5, steps=1), "start must have shape"),
        (lambda: evolve(np.ones(4), np.zeros(4), sparsity=0.5, steps=1), "at least one positive"),
        (lambda: evolve(np.ones(4), np.ones(4), sparsity=1, steps=1), "sparsity"),
        (lambda: centres(RING, np.ones(499)), "activity must have shape"),
        (lambda: skewness(RING, np.zeros((1, 500))), "at least one positive"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()

import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.natale.bump_fit import Bump, fit_bump, pixel_image
from attractor_atlas.natale.centre import NO_CENTRE, centre_of_excitation, has_centre, participation_number
from attractor_atlas.natale.information import (
    NO_LABEL,
    capacity,
    centre_labels,
    mutual_information,
    tiling_information,
)
from attractor_atlas.natale.protocol import site_grid
from attractor_atlas.natale.torus import torus_distance

coordinates = st.floats(0, 1)


@given(coordinates, coordinates)
def test_the_centre_is_the_weighted_mean_of_active_neurons_anywhere_on_the_torus(x, y):
    positions = (np.array([[-0.03, 0.06], [0.01, -0.02], [0.3, 0.3]]) + np.array([x, y])) % 1
    centre = centre_of_excitation([1, 3, 0.1], positions)
    assert torus_distance(centre, (x, y)) < 1e-12
    assert ((centre >= 0) & (centre < 1)).all()


@given(coordinates, coordinates)
def test_the_unweighted_centre_is_the_plain_mean_of_active_neurons(x, y):
    positions = (np.array([[-0.03, 0.06], [0.03, -0.06], [0.3, 0.3]]) + np.array([x, y])) % 1
    assert torus_distance(centre_of_excitation([1, 3, 0.1], positions, weighted=False), (x, y)) < 1e-12


@pytest.mark.parametrize(("threshold", "message"), [(10, "no neuron is"), (1e-4, "most neurons are")])
def test_a_threshold_in_the_wrong_unit_is_questioned(threshold, message):
    with pytest.warns(UserWarning, match=message):
        centre_of_excitation(np.eye(1, 100)[0] + 0.01, site_grid(10), threshold)


def test_a_capacity_from_sites_that_never_repeat_is_questioned():
    labels = centre_labels(np.random.default_rng(0).random((1000, 2)))
    with pytest.warns(UserWarning, match="only once"):
        capacity(np.arange(1000), labels)


def test_a_state_with_no_active_neuron_is_labelled():
    positions = [[0.1, 0.2], [0.5, 0.5]]
    centres = centre_of_excitation([[0.1, 0.2], [1, 0], [0, 0]], positions)
    assert centres.tolist() == [[NO_CENTRE] * 2, [0.1, 0.2], [NO_CENTRE] * 2]
    assert has_centre(centres).tolist() == [False, True, False]
    assert centre_labels(centres).tolist() == [NO_LABEL, 1020, NO_LABEL]
    assert fit_bump([0.1, 0.2], positions) is None


def test_participation_number():
    assert participation_number([2, 2, 2, 0, 0]) == pytest.approx(3)
    assert participation_number([1, 2], power=2) == pytest.approx(25 / 17)
    assert participation_number([0, 0]) == 0


def test_labels_round_and_wrap():
    first, second, third = centre_labels([[0.996, 0.504], [0.004, 0.496], [0.006, 0.5]])
    assert first == second != third


def test_information_of_known_channels():
    sites = np.repeat([0, 1], 10)
    flipped = np.where(np.arange(20) % 10 == 0, 1 - sites, sites)
    assert mutual_information(sites, flipped) == pytest.approx(
        1 + 0.1 * math.log2(0.1) + 0.9 * math.log2(0.9)
    )
    assert mutual_information(sites, np.arange(20) % 2) == pytest.approx(0, abs=1e-12)
    assert capacity(np.arange(20), np.arange(20) % 5, warn=False) == pytest.approx(5)
    assert tiling_information(1 / math.sqrt(8 * math.pi)) == pytest.approx(3)


@given(st.lists(st.tuples(st.integers(-1, 4), st.integers(-1, 9)), min_size=1))
def test_information_is_symmetric_and_merging_labels_never_adds_any(pairs):
    sites, labels = np.array(pairs).T
    bits = mutual_information(sites, labels, warn=False)
    assert bits == pytest.approx(mutual_information(labels, sites, warn=False), abs=1e-12)
    assert mutual_information(sites, labels // 3, warn=False) <= bits + 1e-12


def test_a_pixel_holds_the_mean_rate_of_its_neurons():
    means, counts = pixel_image([1, 3, 5], [[0.1, 0.6], [0.2, 0.7], [1.0, 0.1]], pixels=2)
    assert means.tolist() == [[5, 2], [0, 0]]
    assert counts.tolist() == [[1, 2], [0, 0]]


@given(coordinates, coordinates, st.floats(0.03, 0.09), st.floats(0.03, 0.09))
def test_the_fit_recovers_a_gaussian_from_a_third_of_the_pixels(x, y, x_width, y_width):
    positions = np.random.default_rng(0).permutation(site_grid(60))[:1200] + 0.5 / 60
    offsets = (positions - (x, y) + 0.5) % 1 - 0.5
    rates = 2 * np.exp(-((offsets[:, 0] / x_width) ** 2 + (offsets[:, 1] / y_width) ** 2) / 2)
    bump = fit_bump(rates, positions, pixels=60)
    assert torus_distance((bump.x, bump.y), (x, y)) < 1e-4
    assert (bump.height, bump.x_width, bump.y_width) == pytest.approx((2, x_width, y_width), rel=1e-3)


def test_empty_pixels_that_count_as_silent_lower_the_fit_by_their_share():
    positions = np.array([point for point in site_grid(60) if round(60 * point.sum()) % 2]) + 0.5 / 60
    rates = Bump(height=2, x=0.4, y=0.5, x_width=0.06, y_width=0.06).rates_at(positions)
    bump = fit_bump(rates, positions, pixels=60, skip_empty=False)
    assert (bump.height, bump.x_width) == pytest.approx((1, 0.06), rel=1e-2)


def test_the_radius_is_where_the_gaussian_halves():
    bump = Bump(height=3, x=0.99, y=0.5, x_width=0.04, y_width=0.04)
    assert bump.rates_at([[bump.radius - 0.01, 0.5]]) == pytest.approx([1.5])


@given(st.integers(0, 1000))
def test_a_bump_of_one_neuron_has_a_small_fit(seed):
    positions = np.random.default_rng(seed).random((1000, 2))
    bump = fit_bump(np.eye(1, 1000)[0], positions)
    assert bump.radius < 0.03
    assert torus_distance((bump.x, bump.y), positions[0]) < 0.02


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: centre_of_excitation([1, 2], [[0, 0]]), "rates"),
        (lambda: centre_labels([[0.5, 0.5]], 10), "decimals"),
        (lambda: centre_labels([[0.5, 5]]), "unit square"),
        (lambda: mutual_information([1, 2], [1]), "equally long"),
        (lambda: mutual_information([1], [0.5]), "integers"),
        (lambda: participation_number([-1]), "negative"),
        (lambda: tiling_information(0), "above 0"),
        (lambda: fit_bump([1], [[0, 0]], pixels=0), "pixels"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize(
    "labels", [np.int8([-128, 127, 0, 0]), [-(2**62), 2**62, 0, 0], list("abcc"), pd.Series(list("abcc"))]
)
def test_information_does_not_depend_on_how_labels_are_written(labels):
    assert mutual_information([0, 1, 2, 3], labels, warn=False) == pytest.approx(1.5)

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from attractor_atlas.numerics.gaussian import normal_grid
from attractor_atlas.spalla import symmetric
from attractor_atlas.spalla.characteristic import characteristic, solve
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.mean_field import background, fold, mean_rate, mean_square_rate
from attractor_atlas.spalla.ring import bump_with_offset, bump_with_peak
from attractor_atlas.spalla.shooting import DIVERGED, critical_shift, peaks, shoot
from attractor_atlas.spalla.theory import (
    best_retrieval,
    diluted_capacities,
    diluted_capacity,
    kernel_variance_share,
)


def ring_load(bump, asymmetry):
    return 1 / (bump.gain**2 * (1 + asymmetry**2) * bump.length * mean_square_rate(bump.field).mean())


@given(st.floats(0.55, 6), st.floats(-5, 5))
def test_the_root_solves_the_characteristic_equation(gain, power):
    root = solve(gain, 10**power)
    residual = characteristic(
        root.growth + 1j * root.wavenumber, gain=gain, asymmetry=10**power, shift=root.shift
    )
    assert abs(residual) < 1e-10 * (1 + 10**power)
    assert root.growth < 0 and root.shift < 0


def test_the_root_is_an_eigenfunction_of_the_kernel_of_eq_10():
    gain, asymmetry = 1.3, 0.4
    root = solve(gain, asymmetry)
    k = complex(root.growth, root.wavenumber)
    behind, ahead = (
        quad(lambda d, s=s: np.exp(-d - s * k * d), 0, 80, complex_func=True, limit=400)[0] for s in (1, -1)
    )
    assert gain * ((1 + asymmetry) * behind + (1 - asymmetry) * ahead) == pytest.approx(
        np.exp(k * root.shift)
    )


def test_the_analytic_shape():
    assert solve(2.5, 0) == (0, 2, 0)
    root, x = solve(3, 2), np.linspace(-2, 2, 40001)
    assert x[root.shape(x).argmax()] == pytest.approx(root.peak_position, abs=1e-4)
    assert np.array_equal(root.shape(x) > 0, np.abs(x) < root.half_width)


@given(st.floats(-4, 6))
def test_moments_of_the_noisy_unit(field):
    nodes, weights = normal_grid()
    rates = np.maximum(field + nodes, 0)
    assert [mean_rate(field), mean_square_rate(field)] == pytest.approx(
        [weights @ rates, weights @ rates**2], abs=1e-6
    )


@given(st.floats(0.51, 20), st.floats(1e-3, 25))
def test_the_background_is_the_lower_uniform_solution(gain, depth):
    top, highest = fold(gain)
    base = background(gain, highest - depth)
    assert base < top
    assert base == pytest.approx(2 * gain * mean_rate(base) + highest - depth)


def test_the_ring_solves_eq_38():
    gain, offset, asymmetry = 0.9, -1.5, 1.3
    bump = bump_with_offset(50, asymmetry, gain=gain, offset=offset)
    nodes, weights = np.polynomial.legendre.leggauss(300)
    d, weights = 10 * (nodes + 1), 10 * weights
    for x in (-3, 0, 0.7):
        behind, ahead = (weights @ (np.exp(-d) * mean_rate(bump.field_at(x - side * d))) for side in (1, -1))
        expected = gain * ((1 - asymmetry) * behind + (1 + asymmetry) * ahead) + offset
        assert bump.field_at([x + bump.shift]).item() == pytest.approx(expected, abs=1e-6)


def test_ring_quadrature_and_shot_agree_without_asymmetry():
    unit = {"gain": 1.2, "offset": -1.6}
    bump = bump_with_offset(50, 0, **unit)
    shot = shoot(background(**unit) + 1e-6, **unit, asymmetry=0, shift=0, extent=25, step=0.005)
    assert bump.field[0] == pytest.approx(symmetric.peak_field(**unit), abs=1e-7)
    assert shot.max() == pytest.approx(bump.field[0], abs=1e-3)
    assert ring_load(bump, 0) == pytest.approx(symmetric.load(50, **unit), rel=1e-7)


@pytest.mark.parametrize(("gain", "offset", "asymmetry"), [(1.1, -2, 0.5), (0.7, -1.3, 2), (1, -1.8, 0.01)])
def test_shooting_and_the_ring_find_the_same_shift(gain, offset, asymmetry):
    on_ring = bump_with_offset(60, asymmetry, gain=gain, offset=offset).shift
    assert critical_shift(asymmetry, gain=gain, offset=offset, step=0.02) == pytest.approx(on_ring, rel=2e-3)


def test_shots_diverge_below_the_background_and_oscillate_above():
    unit = {"gain": 0.8, "offset": -1.5}
    below, above = (
        shoot(background(**unit) + excess, **unit, asymmetry=0, shift=0, extent=40, step=0.01)
        for excess in (-0.01, 0.2)
    )
    assert below[-1] < -DIVERGED and len(peaks(below)) == 0
    assert len(peaks(above)) > 1 and len(above) == 4001


def test_the_capacity_is_a_maximum_over_gain_and_offset():
    best = best_retrieval(45, 0.8)
    changes = [(0, 0), (0.05, 0), (-0.05, 0), (0, 0.03), (0, -0.03)]
    bumps = [bump_with_offset(45, 0.8, gain=best.gain + dg, offset=best.offset + dw) for dg, dw in changes]
    loads = [ring_load(bump, 0.8) for bump in bumps]
    assert loads[0] == pytest.approx(best.load)
    assert max(loads[1:]) < loads[0]


def test_the_two_methods_for_the_capacity_meet_on_a_long_map():
    assert diluted_capacity(400, -1e-6) == pytest.approx(diluted_capacity(400, 0), rel=1e-7)


@pytest.mark.parametrize(
    "call",
    [
        lambda: solve(0.5, 1),
        lambda: background(1, -0.5),
        lambda: bump_with_offset(60, 1, gain=0.4, offset=-2),
        lambda: bump_with_offset(60, 1, gain=1, offset=0),
        lambda: bump_with_peak(60, 0.5, gain=1, peak=-1),
        lambda: bump_with_peak(1, 0, gain=1, peak=3),
        lambda: critical_shift(0.2, gain=1, offset=0),
        lambda: diluted_capacity(10, 0),
        lambda: diluted_capacity(10, 1),
    ],
)
def test_no_bump_is_an_error_and_never_a_flat_profile(call):
    with pytest.raises(NoBumpError, match=r"no bump"):
        call()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: diluted_capacity(-60, 1), "length"),
        (lambda: diluted_capacity(60, np.nan), "asymmetry"),
        (lambda: solve(2, -1), "asymmetry"),
        (lambda: shoot(0, gain=1, offset=-2, asymmetry=1, shift=-1, extent=1, step=0.1), "shift"),
        (lambda: critical_shift(1, gain=1, offset=-2, step=0), "step"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_following_the_optimum_along_lengths_finds_each_capacity():
    lengths = [30, 700]
    assert diluted_capacities(lengths, 2) == pytest.approx(
        [diluted_capacity(at, 2) for at in lengths], rel=1e-3
    )


def test_the_variance_share_is_that_of_the_sampled_kernel():
    d = (np.arange(-30000, 30000) + 0.5) / 1000
    kernel = (1 + 0.7 * np.sign(d)) * np.exp(-np.abs(d))
    assert kernel_variance_share(60, 0.7) == pytest.approx(kernel.var() / np.mean(kernel**2), rel=1e-5)

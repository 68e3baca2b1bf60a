import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from attractor_atlas.can import theory
from attractor_atlas.can.balanced import BalancedCircuit
from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.linearisation import empirical_radius
from attractor_atlas.can.model import SelfStabilisedNetwork

fractions = st.floats(0.03, 0.97)


def averages(gain, variance):
    """⟨φ²⟩ and ⟨φ'²⟩ by adaptive quadrature."""
    scale = gain * math.sqrt(variance)

    def mean(function):
        def integrand(x):
            return function(math.tanh(scale * x)) * math.exp(-x * x / 2) * math.sqrt(2 / math.pi)

        return quad(integrand, 0, 12, points=[min(1, 1 / scale), min(6, 10 / scale)], epsabs=1e-13)[0]

    return mean(lambda rate: rate**2), mean(lambda rate: (gain * (1 - rate**2)) ** 2)


def test_the_bound_has_its_printed_value_and_its_ungated_limit():
    assert theory.max_stable_gain(0.5) == pytest.approx(3.27, abs=0.005)
    assert theory.max_stable_gain(1) == 1


@given(fractions, st.floats(0.3, 2), st.floats(0.2, 1))
def test_the_upper_edge_solves_the_mean_field_equations(share, output_gain, active_gain):
    stabilised = theory.self_stabilised_couplings(share, output_gain=output_gain, active_gain=active_gain)
    for couplings in theory.gated_couplings(share), stabilised:
        gain = theory.upper_edge(couplings)
        variance = theory.fixed_point_variance(gain, couplings)
        square, slope = averages(gain, variance)
        assert variance == pytest.approx(sum(couplings) * square, rel=1e-6)
        assert couplings.active * slope == pytest.approx(1, rel=1e-6)
        assert theory.bulk_radius(gain, couplings) == pytest.approx(1)


@given(fractions)
def test_the_typical_and_critical_biases_cross_at_the_bound(share):
    gain = theory.max_stable_gain(share)
    assert theory.typical_bias(gain, share) == pytest.approx(theory.critical_bias(gain, share))
    assert theory.typical_bias(0.9 * gain + 0.1, share) > theory.critical_bias(0.9 * gain + 0.1, share)


def test_the_limits_of_the_variance():
    couplings = theory.gated_couplings(0.3)
    assert theory.fixed_point_variance(1, couplings) == 0
    assert theory.fixed_point_variance(1.0001, couplings) == pytest.approx(1e-4, rel=1e-3)
    assert theory.fixed_point_variance(1e6, couplings) == pytest.approx(1, abs=1e-5)
    assert theory.bulk_radius(0.5, couplings) == pytest.approx(0.5 * math.sqrt(0.3))
    assert theory.critical_bias(1.82, 0.3) == 0 < theory.critical_bias(1.83, 0.3)


def test_a_self_stabilised_network_with_g_on_its_active_units_follows_the_theory(draw):
    scales = {"output_gain": 1.5, "active_gain": 0.5}
    network, noise = draw(0, 800, SelfStabilisedNetwork, gain=4, **scales)
    couplings = theory.self_stabilised_couplings(0.4, **scales)
    variance = theory.fixed_point_variance(4, couplings)
    held = network.with_partition(np.arange(800) < 320)
    state = settle(held, math.sqrt(variance) * noise, time_step=0.2).state
    assert np.mean(state[:320] ** 2) == pytest.approx(variance, rel=0.2)
    assert empirical_radius(held, state) == pytest.approx(theory.bulk_radius(4, couplings), rel=0.1)


def circuit(feedback=300):
    return BalancedCircuit(feedback=feedback, time_constant=2, excitatory_time=4, inhibitory_time=1)


@pytest.mark.parametrize("rate", [0, -0.7, 1.2])
def test_the_circuit_is_slower_than_equation_e8_by_its_synaptic_times(rate):
    assert circuit().slowest_time_constant(rate) - circuit().effective_time_constant(rate) == pytest.approx(
        4 + 1, abs=0.1
    )


def test_a_small_rate_decays_with_those_time_constants():
    full, gated = circuit().decay(1e-3, [100, 600]), circuit().gated_decay(1e-3, [100, 600])
    assert 500 / math.log(full[0] / full[1]) == pytest.approx(circuit().slowest_time_constant(0), rel=1e-4)
    assert 500 / math.log(gated[0] / gated[1]) == pytest.approx(2 + 300 * 3, rel=1e-4)


@pytest.mark.parametrize(
    ("call", "complaint"),
    [
        (lambda: theory.max_stable_gain(0), "active_fraction"),
        (lambda: theory.max_stable_gain(1.5), "active_fraction"),
        (lambda: theory.max_stable_gain(math.nan), "active_fraction"),
        (lambda: theory.max_stable_gain(1e-200), "too extreme"),
        (lambda: theory.self_stabilised_couplings(1), "active_fraction"),
        (lambda: theory.critical_bias(-1, 0.5), "gain"),
        (lambda: theory.upper_edge(theory.Couplings(0, 1)), "couplings.active"),
        (lambda: circuit(feedback=0), "feedback"),
        (lambda: circuit().decay(1, [3, 2]), "times must rise"),
    ],
)
def test_bad_input_is_refused(call, complaint):
    with pytest.raises(ValueError, match=complaint):
        call()

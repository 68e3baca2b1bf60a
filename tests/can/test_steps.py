import math
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from attractor_atlas.can import settings as schema
from attractor_atlas.can.analyse import fig07_relaxation as analysis
from attractor_atlas.can.analyse.three_unit_sheets import AXES, sheet_mesh
from attractor_atlas.can.claims.fig06_timescales import _freezing
from attractor_atlas.can.claims.words import HEAVY_TAIL
from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.simulations import fig01_stability_bound, fig06_timescales, robustness_perturbed
from attractor_atlas.can.simulations import fig07_relaxation as simulation
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.streams import Streams


def relaxation(settling_cap, relaxing_cap):
    section = schema.Fig07(
        neurons=30,
        kick_variance=0.25,
        gains=[2],
        networks=6,
        kicks=5,
        attempts=2,
        control_networks=2,
        settling=schema.Settling(0.1, 1e-8, settling_cap),
        relaxing=schema.Settling(0.1, 1e-6, relaxing_cap),
        step_check=schema.StepCheck(networks=2, time_step=0.1),
    )
    return SimpleNamespace(fig07=section, initial_deviation=1)


def test_capped_runs_stay_in_the_distribution():
    settings = relaxation(1000, 30)
    tables = {
        name: table.assign(gain=2) for name, table in simulation.run(settings, Streams(0, "can"), 2).items()
    }
    runs = tables["runs"]
    capped = 1 - runs["settled"].mean()
    assert len(runs) == 30
    assert 0 < capped < 1
    result = analysis.run(settings, **tables)
    survival = result.tables["survival"].query("sample == 'all'")["share"]
    assert [survival.iloc[0], survival.iloc[-1]] == pytest.approx([1, capped])
    measured = {claim.quantity: claim.measured for statement in result.claims for claim in statement}
    assert measured["share of runs that do not settle, lower gain"] == pytest.approx(capped)
    assert measured["Kolmogorov-Smirnov distance between the same kicks at two steps"] == 0


def test_the_criterion_for_a_heavy_tail_is_the_value_of_an_exponential():
    times = [20 - 7 * math.log(1 - rank / 10_000) for rank in range(10_000)]
    runs = pd.DataFrame({"time": times}).assign(
        gain=2,
        network=0,
        settled=True,
        fine_time=math.nan,
        fine_settled=False,
        linear_time=1,
        leaky_time=1,
        static_bias_time=1,
    )
    networks = pd.DataFrame([{"gain": 2, "attempts": 1, "has_fixed_point": True, "sheets": 1}])
    claims = analysis.run(relaxation(1000, 1000), networks, runs).claims
    tail, *_ = next(statement for statement in claims if statement.name == "heavy_tail").measurements
    assert tail.criterion.holds(1.01 * tail.measured)
    assert not tail.criterion.holds(0.99 * tail.measured)


def test_networks_that_differ_only_in_speed_have_a_heavy_tail_pooled_but_not_within():
    spread = np.linspace(0.9, 1.1, 20)
    times = np.outer(np.linspace(0.01, 1, 100) ** -1, spread).ravel()
    runs = pd.DataFrame({"time": times, "network": np.repeat(np.arange(100), 20)}).assign(
        gain=2, settled=True, linear_time=1, leaky_time=1, static_bias_time=1
    )
    summary = analysis._summary(runs, pd.DataFrame([{"attempts": 1, "has_fixed_point": True, "sheets": 1}]))
    assert HEAVY_TAIL.holds(summary["tail_ratio"])
    assert not HEAVY_TAIL.holds(summary["own_tail_ratio"])
    assert summary["own_range"] == pytest.approx(1.1)


def test_the_control_of_a_kick_relaxes_as_the_network_does_with_its_gates_held(at_rest):
    network, rest = at_rest
    active, relaxing = network.active(rest), schema.Settling(0.1, 1e-6, 1000)
    kick = active * np.random.default_rng(0).normal(0, 0.5, len(rest))
    held = settle(network.with_partition(active), rest + kick, **vars(relaxing))
    assert simulation._static_bias_time(network, rest, kick, relaxing) == pytest.approx(held.time)


def test_a_spell_of_freezing_ends_when_the_network_moves_again():
    fast = pd.DataFrame({"window": ["early window", "late window"]}).assign(network=0, speed=1, first_speed=1)
    *_, longest = _freezing(fast, pd.Series([at == "#" for at in "##..###.#."])).measurements
    assert longest.measured == pytest.approx(0.3)


def test_an_ensemble_with_no_fixed_point_names_the_settings_to_change():
    with pytest.raises(AtlasError, match="attempts"):
        simulation.run(relaxation(1, 30), Streams(0, "can"), 2)


def test_held_gates_rest_far_below_the_bound_and_not_far_above_it():
    settling = schema.Settling(0.5, 1e-4, 100)
    held = schema.HeldNetworks(sizes=[400], gains=[1.8, 12], units=1200, settling=settling)
    runs = fig01_stability_bound._held(held, 0.5, 1, Streams(0, "can"))
    assert runs.groupby("gain")["settled"].mean().tolist() == [1, 0]


def test_the_step_lengthens_after_the_transient_and_no_sample_is_lost_or_doubled():
    timing = {
        "time_step": 0.1,
        "late_time_step": 0.3,
        "sample_interval": 1,
        "window": schema.Window(2.5, 9, 1),
    }
    ensemble = SimpleNamespace(gain=2, inset_gain=4, steepness=50, **timing)
    leaky = np.zeros((1, 1)), np.zeros((1, 1))  # with σ = 1/2
    course = fig06_timescales._course(leaky, np.ones((2, 1)), 0, 4, ensemble)
    assert course.times.tolist() == [0, 1, 2, 3, 4]
    fine, coarse = (1 - 0.1 / 2) ** 10, (1 - 0.25 / 2) ** 4
    assert course.states[:, 0, 0] == pytest.approx(np.cumprod([1, fine, fine, coarse, coarse]))


@pytest.mark.parametrize("rate", [-0.05, 0.02])
def test_a_mistuned_linear_integrator_leaks_or_grows_exponentially(rate):
    pulse = SimpleNamespace(pulse_duration=5, rest_duration=20, settling=schema.Settling(0.01, 1e-8, 1))
    share = robustness_perturbed.linear_share(np.diag([rate, -1]), np.array([1.0, 0]), pulse)
    assert share == pytest.approx(math.expm1(5 * rate) / (5 * rate) * math.exp(20 * rate), rel=2e-3)


def test_the_mesh_of_a_sheet_holds_fixed_points_with_that_sheet_s_gates(draw):
    network = draw(0, 3, gain=2)[0]
    checked = 0
    for unit in range(3):
        for point in sheet_mesh(network, unit, np.linspace(-1, 1, 8)).query("margin > 0")[AXES].to_numpy():
            assert np.flatnonzero(network.active(point)).tolist() == [unit]
            assert np.abs(network.velocity(point)).max() < 1e-7
            checked += 1
    assert checked


@pytest.mark.parametrize(
    ("make", "complaint"),
    [
        (lambda: schema.Settling(time_step=0.5, tolerance=1e-6, duration=0.1), "at most duration"),
        (lambda: schema.Window(start=50, stop=100, lag=50), "two lags"),
        (lambda: schema.Circuit(100, 1, excitatory_time=1, inhibitory_time=2), "above inhibitory_time"),
        (lambda: schema.Fig09(schema.Span(0, 0.5, 3), 10, spot_check=None), "dimensions must lie"),
    ],
)
def test_settings_that_contradict_each_other_are_refused(make, complaint):
    with pytest.raises(ValueError, match=complaint):
        make()

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from attractor_atlas.darshan.analyse.measures import decay_fits, refined, resting_angles, velocity_errors
from attractor_atlas.darshan.curves import half_phases
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.representation import count_clusters
from attractor_atlas.darshan.simulations.networks import Grids, states_at, states_with_effort
from attractor_atlas.pipeline.errors import AtlasError

SOLVER = SimpleNamespace(tolerance=1e-12, max_steps=40)


def test_grids_share_their_common_phases():
    grids = Grids.of([4, 6, 8, 10, 12, 14, 40])
    assert len(grids.phases) == 30
    for count, rows in grids.rows.items():
        np.testing.assert_allclose(grids.phases[rows], half_phases(count))


def test_a_sweep_records_what_a_figure_refuses(reservoir, targets):
    chaotic, effort = Reservoir(reservoir.disorder, 4.0), SimpleNamespace(patience=2, accepted_residual=1e-4)
    assert states_with_effort(reservoir, targets, SOLVER, effort).residuals.max() <= 1e-4
    assert states_with_effort(chaotic, targets, SOLVER, effort).residuals.min() > 1e-4
    with pytest.raises(AtlasError, match="Lower the heterogeneity"):
        states_at(chaotic, targets, SOLVER)


def test_clusters_and_decay_rates():
    assert count_clusters(np.array([[0, 0], [1, 0], [0.05, 0], [1, 0.1], [0, 2]]), 0.2) == 3
    table = pd.DataFrame({"curve": 0, "samples": [4, 6, 10], "size": [-1e-1, 1e-2, 1e-4]})
    assert decay_fits(table, ["curve"], "size").iloc[0].tolist() == pytest.approx([0, -0.5, 1])


def test_bumps_rest_at_the_falling_zeros_of_the_error():
    coarse, fine = (2 * np.pi * np.arange(count) / count for count in (12, 384))
    errors = refined(np.sin(2 * (coarse - 0.3)), 32)
    np.testing.assert_allclose(errors, np.sin(2 * (fine - 0.3)), atol=1e-12)
    flowed = fine.copy()
    for _ in range(200):
        flowed += 0.2 * np.sin(2 * (flowed - 0.3))
    np.testing.assert_allclose(resting_angles(errors), flowed % (2 * np.pi), atol=1e-5)
    assert np.isnan(resting_angles(errors + 2)).all()


def test_velocity_errors_are_relative_and_skip_the_transient():
    angles = np.linspace(0, 6, 61)
    speeds = 2 + np.sin(angles)
    runs = pd.DataFrame({"curve": 0, "run": 0, "time": angles, "angle": angles, "velocity": speeds})
    laws = runs.assign(error=1.5 * speeds, velocity=0.9 * speeds, projected_velocity=speeds)
    runs.loc[:5, "velocity"] = 100
    assert velocity_errors(runs, laws, ["curve"], 1).loc[0].tolist() == pytest.approx([0.5, 0.1, 0])

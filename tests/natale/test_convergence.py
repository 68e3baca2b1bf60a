"""Each tolerance of config.yaml, which sets the time steps, has converged at the published size."""

from pathlib import Path

import numpy as np
import pytest

from attractor_atlas.natale.network import random_network
from attractor_atlas.natale.protocol import Trial
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.natale.trials import Simulation
from attractor_atlas.pipeline.engine.recipe import as_values
from attractor_atlas.pipeline.settings.config import load_config

ROOT = Path(__file__).parents[2]
SETTINGS = as_values(load_config(ROOT, ROOT).papers["natale"])


@pytest.mark.parametrize(
    ("tolerance", "duration", "allowed"),
    [
        (SETTINGS.tolerance, SETTINGS.trial.duration, 5e-4),
        (SETTINGS.sweep_tolerance, SETTINGS.trial.duration, 1e-3),
        (SETTINGS.fig03.long_tolerance, SETTINGS.fig03.long_duration, 1e-5),
    ],
)
def test_halving_the_steps_hardly_moves_a_centre(tolerance, duration, allowed):
    """A step goes as the fourth root of the tolerance. The paper keeps a centre to 0.01."""
    network, sites = random_network(0), np.random.default_rng(1).random((60, 2))
    usual, fine = (
        Simulation(network, tolerance=one).centres(sites, Trial(duration=duration))
        for one in (tolerance, max(tolerance / 16, 1e-5))
    )
    assert np.quantile(torus_distance(usual, fine), 0.75) < allowed

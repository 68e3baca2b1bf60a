import numpy as np
import pytest

from attractor_atlas.darshan.curves import Curve, half_phases
from attractor_atlas.darshan.network import Reservoir, draw_disorder
from attractor_atlas.darshan.training import train


@pytest.fixture(scope="session")
def reservoir():
    return Reservoir(draw_disorder(np.random.default_rng(1), 301), 0.7)


@pytest.fixture(scope="session")
def ellipse():
    return Curve(1.4, 2, 0.3)


@pytest.fixture(scope="session")
def targets(ellipse):
    return ellipse.points(half_phases(32))


@pytest.fixture(scope="session")
def trained(reservoir, targets):
    return train(reservoir, targets)


@pytest.fixture(scope="session")
def large_disorder():
    return draw_disorder(np.random.default_rng(2), 1500)

import numpy as np
import pytest

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.model import GatedNetwork


@pytest.fixture(scope="session")
def draw():
    """Makes a random network and a random state from a seed."""

    def network_and_state(seed, neurons, kind=GatedNetwork, **parameters):
        rng = np.random.default_rng(seed)
        network = kind(gaussian_matrix(rng, neurons), gaussian_matrix(rng, neurons), **parameters)
        return network, rng.standard_normal(neurons)

    return network_and_state


@pytest.fixture(scope="session")
def at_rest(draw):
    """A gRNN and one of its fixed points."""
    network, start = draw(0, 40, gain=1.7)
    end = settle(network, start, tolerance=1e-13)
    assert end.settled
    return network, end.state

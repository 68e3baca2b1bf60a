"""The measures behind the headlines tell a memory from end states that are merely varied."""

import numpy as np
import pandas as pd
import pytest

from attractor_atlas.natale.analyse.fig04_coverage import distinct_centres
from attractor_atlas.natale.analyse.outcomes import information_in, only_near
from attractor_atlas.natale.network import random_network
from attractor_atlas.natale.protocol import site_grid
from attractor_atlas.natale.simulations.controls import _nonlocal
from attractor_atlas.natale.torus import torus_distance

REACH = 0.1


def trials_on_a_lattice(shuffled):
    """Each site ends at the middle of its cell of 64, or of some other site's cell."""
    sites = site_grid(96)
    ends = (np.floor(8 * sites + 1e-9) + 0.5) / 8
    ends = np.random.default_rng(0).permutation(ends) if shuffled else ends
    table = pd.DataFrame(np.hstack([sites, ends]), columns=["site_x", "site_y", "x", "y"])
    return table.assign(site=np.arange(len(sites)), outcome="bump")


def test_only_bumps_near_their_site_carry_bits():
    local, shuffled = trials_on_a_lattice(False), trials_on_a_lattice(True)
    assert information_in(shuffled, 2)["bits"] == pytest.approx(6)
    assert information_in(only_near(local, REACH), 2)["bits"] == pytest.approx(6)
    chance = np.pi * REACH**2
    expected = 6 * chance - chance * np.log2(chance) - (1 - chance) * np.log2(1 - chance)
    assert information_in(only_near(shuffled, REACH), 2)["bits"] == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize(("shuffled", "memories"), [(False, 64), (True, 0)])
def test_a_centre_that_a_few_nearby_sites_evoke_by_chance_is_no_memory(shuffled, memories):
    centres = distinct_centres(trials_on_a_lattice(shuffled), 2, REACH)
    assert (len(centres), centres["is_memory"].sum()) == (64, memories)


def test_the_rewired_network_keeps_its_inputs_and_loses_its_locality():
    network = random_network(0, 2000, cutoff=0.06)
    rewired = _nonlocal(network, np.random.default_rng(1)).weights
    assert np.isclose(rewired.sum(axis=1), network.weights.sum(axis=1)).mean() > 0.97
    lengths = torus_distance(*(network.positions[ends] for ends in rewired.nonzero()))
    assert (lengths < 0.06).mean() == pytest.approx(np.pi * 0.06**2, rel=0.2)

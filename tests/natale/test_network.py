import numpy as np
import pytest
from scipy import sparse

from attractor_atlas.natale.network import Network, random_network
from attractor_atlas.natale.torus import NO_CENTRE, torus_distance


def draw(cutoff, **options):
    return random_network(np.random.default_rng(1), 400, cutoff=cutoff, **options)


def test_distance_is_to_the_nearest_image():
    assert torus_distance([[0.9, 0.1], [0.2, 0.3]], [0.2, 0.7]) == pytest.approx([0.5, 0.4])


def test_a_lost_bump_is_at_no_distance():
    lost, found = torus_distance([[NO_CENTRE, NO_CENTRE], [0, 0]], [0.01, 0])
    assert np.isnan(lost)
    assert found == pytest.approx(0.01)


def test_a_whole_number_is_a_seed():
    assert (random_network(1, 400, cutoff=0.1).weights != draw(0.1).weights).nnz == 0


@pytest.mark.parametrize("cutoff", [0, 0.07, 0.6, 1])
def test_exactly_the_distinct_pairs_within_the_cutoff_are_connected(cutoff):
    network = draw(cutoff)
    is_near = torus_distance(network.positions[:, None], network.positions) < cutoff
    assert ((network.weights.toarray() > 0) == (is_near & ~np.eye(400, dtype=bool))).all()


def test_weights_are_lognormal_and_independent_of_their_reverse():
    weights = draw(1, log_mean=0.3, log_deviation=0.5).weights.toarray()
    upper = np.triu_indices(400, 1)
    logs = np.log([weights[upper], weights.T[upper]])
    assert (logs.mean(), logs.std()) == pytest.approx((0.3, 0.5), abs=0.005)
    assert abs(np.corrcoef(logs)[0, 1]) < 0.015


def test_a_pair_keeps_its_weight_at_every_cutoff():
    thin, full = draw(0.1).weights.toarray(), draw(0.4).weights.toarray()
    assert 0 < (thin > 0).sum() < (full > 0).sum()
    assert (thin[thin > 0] == full[thin > 0]).all()


@pytest.mark.parametrize(
    ("positions", "weights", "message"),
    [
        ([[0, 0], [2, 0]], np.eye(2), "unit square"),
        ([0, 0], np.eye(2), "shape"),
        ([[0, 0]], np.eye(2), "per position"),
        ([[0, 0]], [[-1]], "excitatory"),
        ([[0, 0]], sparse.csr_array([[np.nan]]), "finite"),
    ],
)
def test_bad_networks_are_refused(positions, weights, message):
    with pytest.raises(ValueError, match=message):
        Network(positions, weights)

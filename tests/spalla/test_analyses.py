import numpy as np
import pandas as pd
import pytest

from attractor_atlas import spalla
from attractor_atlas.spalla import reference
from attractor_atlas.spalla.analyse import authors_results
from attractor_atlas.spalla.analyse.authors_point import loads_at_authors_point
from attractor_atlas.spalla.analyse.fig11_capacity import _best_sparsities
from attractor_atlas.spalla.claims.diluted import over_eq30
from attractor_atlas.spalla.simulations.fig11_tuned import _runs


def test_the_authors_point_gives_the_quadrature_and_with_their_sums_their_stored_value():
    loads = loads_at_authors_point().set_index("method")
    exact = spalla.load(60, gain=0.7, offset=loads["offset"].iloc[0])
    assert loads.loc["equations", "load"] == pytest.approx(exact, rel=1e-3)
    assert loads.loc["coarse", "load"] == pytest.approx(authors_results.fig08()["capacity"][0], rel=0.01)


def test_eq_30_is_anchored_at_each_length():
    optima = pd.DataFrame({"length": [10, 10, 20, 20], "asymmetry": [0, 1, 0, 2], "capacity": [4, 2, 1, 0.4]})
    assert over_eq30(optima).tolist() == pytest.approx([1, 1, 1, 2])


def test_the_search_over_sparsity_scores_runs_as_the_plain_network_does():
    ring, loads = spalla.Lattice(200, 10), [1, 2, 20]
    maps = spalla.random_maps(0, loads[-1], ring.neurons)
    yardsticks = {
        f: {at: spalla.single_map_overlap(ring, at, sparsity=f) for at in (0, 1)} for f in (0.2, 0.3)
    }
    runs = _runs(ring, maps, loads, yardsticks, 50, 0.9)
    for run in runs.itertuples():
        weights = reference.connectivity(ring, maps[: run.load], run.asymmetry)
        rates = reference.final_rates(weights, ring.cue(), sparsity=run.sparsity, steps=50)
        overlap = spalla.overlaps(ring, rates, maps[: run.load]).max()
        assert run.retrieved == (overlap > 0.9 * yardsticks[run.sparsity][run.asymmetry])
    assert set(runs["retrieved"]) == {True, False}


def test_each_asymmetry_gets_its_own_best_sparsity():
    axes = {"asymmetry": [0, 1], "sparsity": [0.1, 0.2], "network": [0, 1], "load": np.arange(1, 9)}
    runs = pd.MultiIndex.from_product(axes.values(), names=list(axes)).to_frame(index=False)
    is_best = (runs["sparsity"] == 0.1) == (runs["asymmetry"] == 1)
    best = _best_sparsities(runs.assign(system="model", length=10, retrieved=runs["load"] <= 3 + 2 * is_best))
    assert best[["sparsity", "half_load"]].to_numpy().tolist() == [[0.2, 5.5], [0.1, 5.5]]

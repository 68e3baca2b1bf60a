import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.pipeline.aggregates import interior_lead
from attractor_atlas.spalla import reference
from attractor_atlas.spalla._kernels.active_rows import _order_statistics
from attractor_atlas.spalla.analyse.transitions import transitions
from attractor_atlas.spalla.capacity import GrowingNetwork, leading_overlaps
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.kernels import interaction_kernel
from attractor_atlas.spalla.lattice import Lattice, random_maps
from attractor_atlas.spalla.measures import single_map_overlap
from attractor_atlas.spalla.network import evolve
from attractor_atlas.spalla.retrieval import retrieval_capacity

LATTICES = [Lattice(50, 6), Lattice(73, 11), Lattice(8, 5, 2), Lattice(9, 7, 2), Lattice(4, 3, 3)]
SMALL = Lattice(6, 3)


def plain_overlaps(lattice, maps, asymmetry, sparsity, steps):
    weights = reference.connectivity(lattice, maps, asymmetry)
    rates = reference.final_rates(weights, lattice.cue(), sparsity=sparsity, steps=steps)
    return np.sort(reference.overlaps(lattice, rates, maps))[::-1]


@given(
    st.sampled_from(LATTICES), st.floats(-3, 3), st.floats(0.02, 0.98), st.integers(1, 4), st.integers(0, 99)
)
def test_active_rows_match_the_plain_network(lattice, asymmetry, sparsity, steps, seed):
    rng = np.random.default_rng(seed)
    maps, start = random_maps(rng, 4, lattice.neurons)[1:], rng.random(lattice.neurons)
    network = GrowingNetwork(lattice)
    network.store(maps[:1])
    network.retrieve(start, [5], sparsity=0.5, steps=3)  # must leave nothing behind
    network.store(maps[1:])
    final = network.retrieve(start, [0, asymmetry], sparsity=sparsity, steps=steps)
    for rates, value in zip(final, [0, asymmetry], strict=True):
        weights = reference.connectivity(lattice, maps, value)
        plain = reference.final_rates(weights, start, sparsity=sparsity, steps=steps)
        assert rates == pytest.approx(plain, abs=1e-3 * plain.max())


@given(st.lists(st.integers(-4, 6), min_size=2, max_size=70), st.floats(0, 1), st.floats(0, 9))
def test_threshold_search_copes_with_ties_negatives_and_any_guess(values, share, guess):
    field, edges = np.array(values, np.float32), np.full(2, guess, np.float32)
    wanted = 1 + round(share * (len(field) - 2))
    _order_statistics(field.view(np.int32), wanted, edges.view(np.int32))
    assert edges.tolist() == np.sort(np.maximum(field, 0))[[-wanted - 1, -wanted]].tolist()


@pytest.mark.parametrize("compact", [False, True])
@pytest.mark.parametrize(("lattice", "sparsity"), [(Lattice(250, 10), 0.2), (Lattice(16, 7, 2), 0.06)])
def test_verdicts_match_the_plain_network_away_from_the_transition(lattice, sparsity, compact):
    maps, loads, asymmetries = (
        random_maps(np.random.default_rng(3), 25, lattice.neurons),
        [1, 2, 25],
        [0.8, 1.2],
    )
    (fast,) = leading_overlaps(
        lattice,
        maps,
        [(lattice.cue(), 30)],
        loads=loads,
        asymmetries=asymmetries,
        sparsity=sparsity,
        compact=compact,
    )
    for column, asymmetry in enumerate(asymmetries):
        needed = 0.9 * single_map_overlap(lattice, asymmetry, sparsity=sparsity)
        plain = [plain_overlaps(lattice, maps[:load], asymmetry, sparsity, 30) for load in loads]
        assert [overlap[0] > needed for overlap in plain] == [True, True, False]
        assert (fast[:, column, 0] > needed).tolist() == [True, True, False]
        assert fast[0, column] == pytest.approx([plain[0][0], 0], rel=1e-3)
        assert fast[1, column] == pytest.approx(plain[1], rel=3e-3 if compact else 1e-3)


@given(st.sampled_from(LATTICES), st.booleans(), st.integers(0, 99))
def test_any_kernel_gives_the_rates_of_the_convolution(lattice, compact, seed):
    rng = np.random.default_rng(seed)
    kernel, start = rng.random(lattice.shape) - 0.3, rng.random(lattice.neurons)
    maps = random_maps(rng, 3, lattice.neurons)
    network = GrowingNetwork(lattice, compact=compact)
    network.store(pd.DataFrame(maps), kernel.ravel().tolist())
    (rates,) = network.retrieve(start, [1], sparsity=0.4, steps=2)
    plain = evolve(kernel, start, sparsity=0.4, steps=2, maps=maps, lattice=lattice)[-1]
    assert rates == pytest.approx(plain, abs=2e-3 * plain.max())


@pytest.mark.parametrize("asymmetry", [-3, 0, 1, 1e6])
def test_the_integer_sums_do_not_overflow_when_the_terms_are_at_their_largest(asymmetry):
    ring, finals = Lattice(256, 0.5), []  # so short that every weight is near its bound
    for compact in (False, True):
        network = GrowingNetwork(ring, compact=compact)
        network.store([np.arange(256)] * 2)
        finals.append(network.retrieve(ring.cue(), [asymmetry], sparsity=0.6, steps=2))
    assert finals[1] == pytest.approx(finals[0], abs=0.01 * float(finals[0].max()))


@pytest.mark.parametrize("compact", [False, True])
def test_returning_to_python_within_a_run_changes_nothing(monkeypatch, compact):
    def final():
        network = GrowingNetwork(LATTICES[0], compact=compact)
        network.store(random_maps(0, 5, 50))
        return network.retrieve(LATTICES[0].cue(), [0.5, 1], sparsity=0.3, steps=7)

    at_once = final()
    monkeypatch.setattr("attractor_atlas.spalla.capacity._WEIGHTS_PER_CALL", 1)
    assert np.array_equal(final(), at_once)


def test_the_capacity_of_a_kernel_is_where_the_plain_network_stops_retrieving():
    ring = Lattice(250, 10)
    capacity = retrieval_capacity(
        ring, interaction_kernel(ring, 1), sparsity=0.2, rng=0, networks=4, load_step=1
    )
    needed, maps = 0.9 * single_map_overlap(ring, 1, sparsity=0.2), random_maps(1, 30, ring.neurons)
    few, many = (
        plain_overlaps(ring, maps[: round(share * capacity.half_load)], 1, 0.2, 50)[0] for share in (0.5, 2)
    )
    assert few > needed > many
    assert capacity.probability[0] == 1
    assert capacity.probability[capacity.loads == capacity.critical_load - 1] > 0
    assert not capacity.probability[capacity.loads >= capacity.critical_load].any()


def test_a_capacity_that_chance_would_decide_is_refused():
    ring = Lattice(100, 10)
    with pytest.raises(ValueError, match="chance alone"):
        retrieval_capacity(ring, interaction_kernel(ring, 1), sparsity=0.2, rng=0, share=0.1)


def test_a_network_with_no_map_has_no_bump():
    with pytest.raises(NoBumpError):
        GrowingNetwork(SMALL).retrieve(SMALL.cue(), [1], sparsity=0.3, steps=4)


def test_critical_and_middle_loads():
    lasting = {"none": [0, 0], "some": [2, 4], "all": [6, 6]}  # the highest load that each network retrieves
    runs = pd.DataFrame(
        [
            (case, network, load, load <= highest)
            for case, highests in lasting.items()
            for network, highest in enumerate(highests)
            for load in (2, 4, 6)
        ],
        columns=["case", "network", "load", "retrieved"],
    )
    table = transitions(runs, ["case"]).set_index("case").loc[list(lasting)]
    assert table["critical_load"].tolist() == [2, 6, 6]
    assert table["is_censored"].tolist() == [False, False, True]
    assert table["half_load"].tolist() == [2, 4, 6]
    assert table["beyond"].tolist() == ["below", "", "above"]
    assert table["last_load"].tolist() == [0, 4, 6]
    assert table["half_load_error"].tolist() == pytest.approx([np.nan, 1, np.nan], nan_ok=True)


def test_the_middle_does_not_depend_on_loads_at_which_all_retrieve():
    runs = pd.DataFrame(
        [(0, network, load, load <= 22 + 2 * network) for network in (0, 1) for load in range(2, 31, 2)],
        columns=["case", "network", "load", "retrieved"],
    )
    for lowest in (2, 20):
        assert transitions(runs[runs["load"] >= lowest], ["case"])["half_load"].item() == 24


def test_interior_lead_is_negative_for_a_peak_at_an_end():
    assert interior_lead(pd.Series([1, 5, 3])) == 2
    assert interior_lead(pd.Series([1, 3, 5])) == -2


def sweep(loads):
    return leading_overlaps(
        SMALL, [np.arange(6)] * 2, [(SMALL.cue(), 1)], loads=loads, asymmetries=[1], sparsity=0.3
    )


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: GrowingNetwork(SMALL).store([[0, 1, 2, 3, 4, 6]]), "permutation"),
        (lambda: GrowingNetwork(SMALL).store([[0, 1, 2]]), "maps must have shape"),
        (lambda: GrowingNetwork(SMALL).retrieve(np.ones(7), [1], sparsity=0.3, steps=1), "start"),
        (lambda: GrowingNetwork(SMALL).retrieve(np.ones(6), [1e30], sparsity=0.3, steps=1), "asymmetries"),
        (lambda: GrowingNetwork(SMALL).retrieve(np.ones(6), [1], sparsity=0, steps=1), "sparsity"),
        (lambda: GrowingNetwork(SMALL).retrieve(np.ones(6), [1], sparsity=0.3, steps=0), "steps"),
        (lambda: sweep([2, 1]), "rising order"),
        (lambda: sweep([1, 3]), "number of maps"),
        (lambda: GrowingNetwork(SMALL).store([np.arange(6)], np.ones(5)), "kernel must have"),
        (
            lambda: leading_overlaps(
                SMALL, [np.arange(6)], [SMALL.cue()], loads=[1], asymmetries=[1], sparsity=0.3
            ),
            "pair of rates and steps",
        ),
    ],
)
def test_bad_input_never_reaches_the_kernels(call, message):
    with pytest.raises(ValueError, match=message):
        call()

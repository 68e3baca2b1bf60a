"""From each seed's claims to the record, and from the record back to outcomes and the check."""

import pytest

from attractor_atlas.pipeline.claims import Claim
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging.claims_table import claims_table
from attractor_atlas.pipeline.judging.seeds import read_seeds, seed_file
from attractor_atlas.reporting import record_seed
from attractor_atlas.reporting.check import record_faults


@pytest.fixture
def judged(tmp_path, recipe):
    def judged(measured, quantity="x, at θ = 1", **fields):
        claim = Claim(
            "a", statement="", where="Eq 1", quantity=quantity, measured=measured, criterion=below(1)
        )
        recorded = [[at.seed, at.id, at.quantity, at.measured] for at in read_seeds(tmp_path)]
        return claims_table([claim], recipe(recorded=recorded, **fields))

    return judged


@pytest.fixture
def record(tmp_path, recipe, judged):
    def record(seed, measured, scale="paper", overridden=("seed",), **fields):
        claims = judged(measured, seed=seed, **fields)
        record_seed.run(
            recipe(scale=scale, changed=fields.get("changed", {})),
            claims,
            {"cohen": str(tmp_path)},
            seed,
            overridden,
        )

    return record


def test_a_statement_is_unclear_just_while_the_recorded_seeds_disagree(judged, record):
    def state():
        return judged(0.5)[["outcome", "caveat", "seeds", "high"]].iloc[0].tolist()

    record(0, 0.5)
    assert state() == ["holds", "Rests on one seed.", 1, 0.5]
    record(10, 1.1)
    assert state() == ["unclear", "Depends on the seed.", 2, 1.1]
    record(10, 0.7)
    assert state() == ["holds", "", 2, 0.7]


def test_the_check_finds_a_record_that_is_not_of_this_build(tmp_path, judged, record):
    record(0, 0.5)
    assert list(record_faults(judged(0.5), tmp_path)) == []
    assert "recorded 0.5 for seed 0, now 0.6" in next(record_faults(judged(0.6), tmp_path))
    renamed = list(record_faults(judged(0.5, "y"), tmp_path))
    assert [fault.rpartition(": ")[2] for fault in renamed] == [
        "is not recorded for seed 0",
        "is recorded, but no longer measured",
    ]


@pytest.mark.parametrize(
    ("departure", "cause"),
    [
        ({"scale": "quick"}, "drop scale=quick"),
        ({"overridden": ["seed", "cohen.neurons"]}, "drop cohen.neurons"),
        ({"changed": {"cohen.neurons": 3}}, "config.yaml departs"),
    ],
)
def test_other_settings_are_refused_and_the_record_is_kept(tmp_path, record, departure, cause):
    record(0, 0.5)
    before = seed_file(tmp_path).read_bytes()
    with pytest.raises(AtlasError, match=cause):
        record(0, 2, **departure)
    assert seed_file(tmp_path).read_bytes() == before


def test_a_damaged_record_is_named(tmp_path, record):
    record(0, 0.5)
    with seed_file(tmp_path).open("a") as file:
        file.write("<<<<<<< HEAD\n")
    with pytest.raises(AtlasError, match=r"seeds\.csv is damaged"):
        read_seeds(tmp_path)

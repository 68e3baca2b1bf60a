"""From each seed's claims to the record, and from the record back to a caveat."""

import pandas as pd
import pytest

from attractor_atlas.pipeline import claims
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.engine.seeds import read_seeds, seed_dependent, seed_file
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.reporting import record_seed


def recipe(scale="paper", **fields):
    return Recipe("attractor_atlas.cohen.step", "", scale, 0, "", {}, {}, **fields)


def judged(root, marginal, changed=()):
    """Two measurements of one claim, of which one varies, and a finding."""
    listed = [
        Claim(
            "a", statement="", quantity="x, at θ = 1", measured=marginal, criterion=below(1), caveat="Ours."
        ),
        Claim("a", statement="", quantity="y", measured=5, criterion=below(1)),
        Claim("b", statement="", quantity="z", measured=marginal),
    ]
    known = seed_dependent(read_seeds(root, "cohen"))
    details = {"figure": "fig01", "settings_behind": [], "seed_dependent": known}
    path = root / "claims.parquet"
    claims.write(Analysis({}, listed), recipe(outputs={"claims": path}, details=details, changed=changed))
    return pd.read_parquet(path)


def record(root, seed, marginal, scale="paper", overridden=("seed",), changed=()):
    record_seed.run(recipe(scale), judged(root, marginal, changed), str(root), ["cohen"], seed, overridden)


def test_a_verdict_has_the_caveat_just_while_the_recorded_seeds_disagree(tmp_path):
    record(tmp_path, 0, 0.5)
    record(tmp_path, 1, 0.9)
    assert list(judged(tmp_path, 0.5)["caveat"]) == ["Ours.", "", ""]
    record(tmp_path, 10, 1.1)
    assert list(judged(tmp_path, 0.5)["caveat"]) == ["Ours. Depends on the seed.", "", ""]
    record(tmp_path, 10, 0.7)
    assert list(judged(tmp_path, 0.5)["caveat"]) == ["Ours.", "", ""]
    rows = [(row["seed"], row["measured"]) for row in read_seeds(tmp_path, "cohen")]
    assert rows == [("0", "0.5"), ("0", "5"), ("1", "0.9"), ("1", "5"), ("10", "0.7"), ("10", "5")]


@pytest.mark.parametrize(
    ("departure", "cause"),
    [
        ({"scale": "quick"}, "drop scale=quick"),
        ({"overridden": ["seed", "cohen.neurons"]}, "drop cohen.neurons"),
        ({"changed": ["neurons"]}, "config.yaml departs"),
    ],
)
def test_other_settings_are_refused_and_the_record_is_kept(tmp_path, departure, cause):
    record(tmp_path, 0, 0.5)
    before = seed_file(tmp_path, "cohen").read_bytes()
    with pytest.raises(AtlasError, match=cause):
        record(tmp_path, 0, 2, **departure)
    assert seed_file(tmp_path, "cohen").read_bytes() == before


def test_a_damaged_record_is_named(tmp_path):
    record(tmp_path, 0, 0.5)
    with seed_file(tmp_path, "cohen").open("a") as file:
        file.write("<<<<<<< HEAD\n")
    with pytest.raises(AtlasError, match=r"cohen\.csv is damaged"):
        read_seeds(tmp_path, "cohen")

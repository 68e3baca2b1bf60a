"""Tables, verdicts and random streams."""

import math

import pandas as pd
import pytest

from attractor_atlas.pipeline import tables
from attractor_atlas.pipeline.claims import Claim, verdict
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.streams import Streams


def claim(measured, **fields):
    return Claim("name", statement="", quantity="q", measured=measured, **fields)


def test_a_table_keeps_its_values_and_provenance(tmp_path, recipe):
    path, table = tmp_path / "t.parquet", pd.DataFrame({"x": [1.5, 2.5], "label": ["a", "b"]})
    tables.write({"t": table}, recipe(seed=7, outputs={"t": path}, settings={"neurons": 4}, part={"gain": 2}))
    stored = tables.read_table(path)
    pd.testing.assert_frame_equal(stored, table.assign(gain=2))
    expected = {"seed": 7, "settings": {"neurons": 4}, "code_fingerprint": "abc", "format_version": 1}
    assert expected.items() <= stored.attrs.items()


def test_a_newer_format_is_refused(tmp_path, recipe):
    tables.write_table(pd.DataFrame({"x": [1]}), tmp_path / "t.parquet", recipe(), format_version=99)
    with pytest.raises(AtlasError, match="upgrade"):
        tables.read_table(tmp_path / "t.parquet")


def test_a_damaged_table_is_named_with_its_cure(tmp_path):
    (tmp_path / "t.parquet").write_text("PAR1")
    with pytest.raises(AtlasError, match=r"t\.parquet is damaged.*Delete it"):
        tables.read_table(tmp_path / "t.parquet")


def test_a_failed_write_leaves_the_old_file(tmp_path):
    (tmp_path / "file").write_text("old")
    with pytest.raises(ZeroDivisionError), replacing(tmp_path / "file") as partial:
        partial.write_text("half")
        raise ZeroDivisionError
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"file": "old"}


@pytest.mark.parametrize(
    ("subject", "changed", "expected"),
    [
        (claim(0, criterion=below(1)), [], "reproduced"),
        (claim(2, criterion=below(1)), [], "not reproduced"),
        (claim(2), [], "finding"),
        (claim(0, criterion=below(1)), ["neurons"], "not judged"),
        (claim(0, criterion=below(1), about=["fig01"]), ["fig010"], "reproduced"),
        (claim(0, criterion=below(1), about=["fig01"]), ["fig01.gain"], "not judged"),
        (claim(math.nan, criterion=below(1), about=[]), ["neurons"], "not judged"),
    ],
)
def test_verdicts(subject, changed, expected):
    assert verdict(subject, changed) == expected


def test_streams_depend_on_seed_job_and_label_only():
    first, second = Streams(1, "can", ("a",)), Streams(1, "can", ("b",))
    assert first.own(2).random() == first.own(2.0).random()
    assert first.shared("net").random() == second.shared("net").random()
    others = [first.own(2), first.own(3), second.own(2), Streams(2, "can", ("a",)).own(2), first.shared(2)]
    assert len({rng.random() for rng in others}) == len(others)

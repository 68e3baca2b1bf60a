import importlib
import json
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import load_config, published_file
from attractor_atlas.pipeline.settings.validation import validate
from attractor_atlas.pipeline.settings.yaml_files import interpret

ROOT = Path(__file__).parents[3]


@pytest.fixture
def load(tmp_path):
    def load(text, name="mine.yaml", encoding="utf-8", **flags):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return load_config(ROOT, tmp_path, [] if name == "config.yaml" else [tmp_path / name], flags)

    return load


def test_config_yaml_holds_the_published_settings():
    config = load_config(ROOT, ROOT)
    assert config.overridden == []
    for paper, sections in config.papers.items():
        assert sections == json.loads(published_file(config.sources.folders[paper].path).read_text()), (
            "run `snakemake pin`"
        )
        # A build takes the record as valid without asking the schema.
        schema = importlib.import_module(f"attractor_atlas.{paper}.settings").Settings
        assert json.dumps(validate(schema, sections, sections)) == json.dumps(sections)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("spelling", ["1000", "1e3", "'1000'", "1.0E+3", "1000.0", "01000"])
def test_spellings_and_encodings_agree(load, spelling, encoding):
    config = load(f"# σ\r\ncohen:\r\n  neurons: {spelling}\r\n", encoding=encoding)
    assert config.papers["cohen"]["neurons"] == 1000
    assert config.overridden == ["cohen.neurons"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sead: 1", "sead: unknown key. Did you mean `seed`?"),
        ("seed: 1\nseed: 2", "line 2: duplicate key `seed`"),
        ("seed: -1", "seed: should be greater than or equal to 0"),
        ("seed: true", "seed: should be a valid integer"),
        ("scale: fast", "scale: should be 'paper' or 'quick'"),
        ("scale: $(touch x)", "scale: should be 'paper' or 'quick'"),
        ("cohen: 3", "cohen: should be a section"),
        ("cohen: {neurons: 64.5}", "cohen.neurons: should be a valid integer"),
        ("cohen: {neurons: {a: 1}}", "cohen.neurons: should be a valid integer"),
        ("cohen: {dense: {threshold: .nan}}", "cohen.dense.threshold: should be a finite number"),
        ("cohen: {dense: {variation: '1,5'}}", "cohen.dense.variation: should be a valid number"),
        ("cohen: {figS05: {loads: []}}", "cohen.figS05.loads: should have at least 1 item"),
        ("cohen: {figS05: {loads: 0.5}}", "cohen.figS05.loads: should be a list"),
        ("cohen: {figS05: {loads: [0.5, 1.5]}}", "cohen.figS05.loads[1]: should be less than 1"),
        ("cohen: {figS05: {loads: [0.5, 0.5]}}", "0.5 is listed twice"),
        ("cohen: {fig03: {variations: [1]}}", "cohen.fig03: shown.variation must be one of"),
        ("cohen: {fig01: {activations: [{exponent: 1, sigma: 1}]}}", "Allowed: exponent, smoothness"),
        ("cohen:\n\tneurons: 64", "line 2: not valid YAML"),
        ("cohen.neurons: 64\ncohen: {neurons: 32}", "cohen.neurons is given twice"),
        ("- 1", "must hold `key: value` lines"),
    ],
)
def test_a_fault_is_named(load, text, message):
    with pytest.raises(AtlasError, match=re.escape(message)):
        load(text)


def test_a_legacy_code_page_is_read(load):
    assert load("seed: 1 # é!", encoding="cp1252").seed == 1


@pytest.mark.parametrize("text", ["", "\n", "# seed: 1\n", "---\n", "cohen:\n  # neurons: 64\n"])
@pytest.mark.parametrize("name", ["mine.yaml", "config.yaml"])
def test_a_file_that_says_nothing_changes_nothing(load, text, name):
    assert load(text, name).overridden == []


def test_a_dotted_key_is_a_path_of_sections(load):
    assert load("cohen.figS05.neurons: 64").changed == {"cohen.figS05.neurons": 64}


def test_edits_to_a_local_config_beat_the_quick_scale_and_restated_values_do_not(load):
    config = load("cohen: {neurons: 256, pattern_step: 6}", name="config.yaml", scale="quick")
    assert (config.papers["cohen"]["neurons"], config.papers["cohen"]["pattern_step"]) == (64, 6)


def test_flags_beat_files(load):
    assert (
        load("cohen: {neurons: 100}", cohen={"neurons": "256"}, scale="quick").papers["cohen"]["neurons"]
        == 256
    )


@given(st.floats(allow_nan=False, allow_infinity=False) | st.booleans() | st.integers(0, 2**63))
def test_a_value_survives_being_written_as_text(value):
    assert interpret(str(value)) == value

"""`attractor_atlas.figure`, `export` and `settings` read a build, and say when it is not current."""

import shlex
import sys

import pytest

import attractor_atlas
from attractor_atlas.pipeline.errors import AtlasError

NAME = "cohen/figS05"


def test_a_figure_has_its_tables_their_notes_and_the_settings_of_its_simulation(original):
    figure = attractor_atlas.figure(NAME, directory=original.path)
    assert figure.tables["discs"].equals(original.table("results/quick/cohen/figS05/discs.parquet"))
    assert (figure.columns["meaning"] != "").all()
    neurons = figure.settings.set_index("key").loc["cohen.figS05.neurons"]
    assert neurons["default"] == 500 != neurons["value"] == figure.values.figS05.neurons
    assert figure.tables["discs"].attrs["all_settings"]["cohen.figS05.neurons"] == neurons["value"]
    assert "cohen.figS05.disc" in list(figure.statements["address"])
    assert figure._repr_png_().startswith(b"\x89PNG")


def test_an_exported_svg_keeps_text_as_text_and_has_the_same_bytes_each_time(built):
    assert "Wrote" in built.atlas("export", NAME, "-o", "a b/mine.svg").stdout
    exported = (built.path / "a b/mine.svg").read_text()
    assert "not the published sizes</text>" in exported
    drawn = (built.path / f"figures/{NAME}.svg").read_text()
    assert exported.count("<text") == drawn.count("<text")
    built.atlas("export", NAME)
    assert (built.path / "cohen-figS05.svg").read_text() == exported
    assert "cohen.figS05.neurons = " in built.atlas("settings", NAME).stdout


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda at: (at.path / "atlas.yaml").write_text("cohen.figS05.y_deviation: 3"), "was 2, is 3"),
        (lambda at: (at.path / "atlas.yaml").write_text("seed: 4"), "seed was 0, is 4"),
        (lambda at: at.append(at.model, "EDITED = 1"), "figS05_gaussian_spectra was edited"),
        (lambda at: (at.path / "results/quick/cohen/figS05/discs.parquet").write_text("x"), "was altered"),
    ],
)
def test_a_stale_figure_is_refused_with_the_command_that_mends_it(built, change, fault):
    change(built)
    refusal = built.atlas("settings", NAME)
    assert refusal.returncode and fault in refusal.stdout
    command = shlex.split(refusal.stdout.split("`")[-2])
    assert built.run([sys.executable, "-m", "snakemake", *command[1:]]).returncode == 0
    assert built.atlas("settings", NAME).returncode == 0


def test_a_figure_that_is_missing_or_misspelt_is_named_and_nothing_is_written(original, tmp_path):
    with pytest.raises(AtlasError, match="Run `attractor-atlas figures/cohen/figS05 --directory"):
        attractor_atlas.figure(NAME, directory=original.path, scale="paper")
    with pytest.raises(AtlasError, match="Did you mean `darshan/fig04`"):
        attractor_atlas.figure("darshan/fig4", directory=tmp_path)
    assert list(tmp_path.iterdir()) == []

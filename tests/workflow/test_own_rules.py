"""A user's rule is as good as ours, wherever it stands."""

import re
from pathlib import Path

import pandas as pd
import pytest

MANUAL = Path(__file__).parents[2] / "docs/own-rules.md"
IMPORT = "from attractor_atlas import SNAKEFILE\n"
COPY = """
rule mine:
    input: "results/quick/cohen/figS05/discs.parquet"
    output: "mine.parquet"
    params: note=os.environ.get("NOTE")
    shell: "cp {input} {output}"
"""


@pytest.fixture
def outside(fresh, tmp_path):
    """Runs Snakemake on a Snakefile of the user's, with no profile."""
    work = fresh.sibling(tmp_path / "theirs")

    def snakemake(text, *arguments):
        (work.path / "Snakefile").write_text(text)
        command = [*fresh.command()[:3], *arguments, "--cores", "1"]
        return work.run(command, PYTHONPATH=str(fresh.path / "scripts"))

    snakemake.path = work.path
    return snakemake


def test_a_rule_in_the_snakefile_runs_after_ours_and_by_snakemakes_own_triggers(fresh):
    fresh.append("Snakefile", COPY)
    assert fresh.build("mine.parquet") == {fresh.simulate, fresh.analyse, "mine"}
    assert fresh.build("mine") == set()
    assert fresh.build("mine", NOTE="changed") == {"mine"}
    before = fresh.table("mine.parquet")
    assert "mine" in fresh.build("mine", config=["seed=3"], NOTE="changed")
    assert not before.equals(fresh.table("mine.parquet"))


def test_a_failure_of_the_users_rule_is_shown_as_snakemake_words_it(built):
    built.append("Snakefile", COPY.replace("cp ", "no_such_program "))
    result = built.snakemake("mine")
    assert result.returncode != 0
    assert "Error in rule mine" in result.stdout
    assert "no_such_program: command not found" in result.stdout


def test_a_rule_in_a_papers_rule_file_leaves_its_experiments_working(built):
    built.append("workflow/rules/cohen.smk", COPY)
    experiment = "experiments={one: {figures: [cohen/figS05], vary: {seed: [0]}}}"
    assert built.build("mine", "experiments/one", config=[experiment]) == {"mine", "page"}


def test_declarations_outside_a_function_are_repeated_for_an_experiment_unless_they_cannot_be(built):
    (built.path / "workflow/rules/cohen.smk").write_text(
        'cohen = atlas.paper("cohen", authors="A", title="B")\n'
        'spectra = cohen.simulate("figS05_gaussian_spectra", tables=["eigenvalues"], seconds=3)\n'
        'cohen.figure("figS05_gaussian_spectra", uses=[spectra], tables=["eigenvalues", "discs"])\n'
    )
    experiment = ["experiments={one: {figures: [cohen/figS05], vary: {cohen.figS05.neurons: [40]}}}"]
    assert built.build("experiments/one", config=experiment) == {*built.steps, "page"}
    built.edit(
        "workflow/rules/cohen.smk", "seconds=3", 'seconds=3, over={"n": [cohen.settings.figS05.neurons]}'
    )
    assert "Declare the step in a function" in built.snakemake("experiments/one", config=experiment).stdout


def test_the_manuals_module_reads_one_of_our_tables(outside, original):
    example = re.findall(
        r"```python\n(from attractor_atlas import SNAKEFILE.*?)```", MANUAL.read_text(), re.S
    )[0]
    (outside.path / "config.yaml").write_text("samples: [a, b]")
    (outside.path / "atlas.yaml").write_text("seed: 5")
    result = outside(f'configfile: "config.yaml"\n{example}')
    assert result.returncode == 0, result.stdout
    assert (outside.path / original.spectra).read_bytes() == (original.path / original.spectra).read_bytes()
    assert len(pd.read_csv(outside.path / "mine.csv")) == 3
    assert "Nothing to be done" in outside(example).stdout

    changed = example.replace('"scale": "quick"', '"scale": "quick", "seed": 2')
    assert "seed was 0, is 2" in outside(changed, "-n").stdout
    (outside.path / original.spectra).write_text("damaged")
    assert outside(example).returncode == 0
    assert (outside.path / original.spectra).read_bytes() == (original.path / original.spectra).read_bytes()


def test_a_module_may_rename_our_rules_and_shows_why_one_failed(outside, fresh):
    fresh.edit(fresh.model, '    require_count("columns"', '    1 / 0\n    require_count("columns"')
    module = f'{IMPORT}module a:\n    snakefile: SNAKEFILE\n    config: {{"scale": "quick"}}\n'
    text = f"{module}use rule * from a as our_*\n{COPY}"
    assert "ZeroDivisionError" in outside(text, "mine").stdout
    assert "FAILED: cohen/figS05" in outside(text, "mine", "--logger", "atlas").stdout
    refused = outside(f'{module}    prefix: "ours"\nuse rule * from a')
    assert refused.returncode != 0
    assert "does not take `prefix:`" in refused.stdout


def test_include_shares_the_config_and_leaves_the_default_target_and_the_hooks_to_the_user(outside):
    (outside.path / "config.yaml").write_text("samples: [a, b]\nscale: quick")
    text = f'{IMPORT}configfile: "config.yaml"\nonsuccess:\n    print("mine too")\n'
    result = outside(f"{text}include: SNAKEFILE\n{COPY.replace('rule mine', 'rule all')}")
    assert result.returncode == 0, result.stdout
    assert "mine too" in result.stdout
    assert (outside.path / "mine.parquet").exists()
    assert not (outside.path / "figures").exists()

"""Fails by name when a release of Snakemake changes something that we use and it does not promise."""

import ast
import re
from pathlib import Path

import pytest

from attractor_atlas.pipeline.engine import snakemake_internals as internals

SOURCE = Path(internals.__file__)
GUARDED = [
    node.name
    for node in ast.parse(SOURCE.read_text()).body
    if isinstance(node, ast.FunctionDef) and node.decorator_list
]


def test_every_use_works(fresh):
    (fresh.path / "mine").mkdir()
    (fresh.path / "mine/config.yaml").write_text("cores: 1")
    experiment = "experiments={one: {figures: [cohen/figS05], vary: {seed: [0]}}}"
    result = fresh.snakemake(
        "experiments/one", "--profile", "mine", config=[experiment], **{internals.TRACE: "1"}
    )
    states = set(re.findall(r"snakemake_internals\.(\w+) (works|is broken.*)", result.stdout))
    assert states == {(name, "works") for name in GUARDED}
    assert set(fresh.computed(result)) == {*fresh.steps, "page"}


def test_a_build_gives_the_same_files_when_every_use_is_broken(fresh, original):
    path = Path("scripts", *SOURCE.parts[-4:])
    fresh.edit(path, "result, state = function(*arguments, **keywords)", "result, state = 1 / 0")
    result = fresh.snakemake()
    assert result.returncode == 0, result.stdout
    assert fresh.products() == original.products()


@pytest.mark.parametrize("pattern", [r"^\s*(from|import) snakemake", r"\bworkflow\.(?!basedir\b)\w"])
def test_no_other_module_reaches_into_snakemake(pattern):
    users = [at for at in SOURCE.parents[2].rglob("*.py") if re.search(pattern, at.read_text(), re.MULTILINE)]
    assert users == [SOURCE]

"""What was written against a release, or stored by one, still works."""

import ast
import io
import re
import subprocess
import tarfile
from importlib import import_module
from pathlib import Path

import griffe
import pandas as pd
import pytest

from attractor_atlas.pipeline.claims import COLUMNS, VERDICTS
from attractor_atlas.pipeline.settings.config import load_config
from attractor_atlas.pipeline.settings.layers import read_layer
from attractor_atlas.pipeline.settings.trees import differences, leaves
from attractor_atlas.pipeline.tables import read_table

ROOT = Path(__file__).parents[2]
RELEASED = Path(__file__).with_name("released")
RELEASES = {"1.0.0": "bbaf17d", "1.1.0": "2688799"}


@pytest.mark.parametrize("name", ["claims", "discs", "sweep_part"])
def test_a_table_opens_whole(name):
    table = read_table(RELEASED / f"{name}.parquet")
    pd.testing.assert_frame_equal(table, pd.read_parquet(RELEASED / f"{name}.parquet"))
    assert len(table)
    assert table.attrs["format_version"] == 1


def test_the_claims_table_keeps_its_columns_words_and_ids():
    old = read_table(RELEASED / "claims.parquet")
    assert list(COLUMNS)[: old.shape[1]] == list(old)
    assert {"reproduced", "not reproduced", "finding", "not judged"} == set(VERDICTS)
    pinned = pd.concat(map(pd.read_csv, ROOT.glob("scripts/attractor_atlas/*/pins/paper/*.csv")))["quantity"]
    assert set((RELEASED / "claim_ids.txt").read_text().split()) - set(pinned.str.partition(": ")[0]) == set()


@pytest.mark.parametrize("scale", ["paper", "quick"])
def test_its_config_loads_and_each_value_that_has_changed_since_is_named(scale):
    old, new = (read_layer(folder / "config.yaml") for folder in (RELEASED, ROOT))
    config = load_config(ROOT, RELEASED, flags={"scale": scale})
    assert config.departures.keys() <= dict(leaves(differences(old, new))).keys()
    if scale == "paper":
        assert config.departures.keys() == dict(leaves(differences(old, new))).keys()


@pytest.fixture(scope="module", params=RELEASES.values(), ids=list(RELEASES))
def release(request, tmp_path_factory):
    archive = subprocess.run(["git", "archive", request.param], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("needs the project's git history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder := tmp_path_factory.mktemp("release"), filter="data")
    return folder


def claim_ids(folder):
    pins = [path for path in folder.glob("[st]*/**/*.csv") if "paper" in path.relative_to(folder).parts]
    names = pd.concat(map(pd.read_csv, pins))["quantity"].str.partition(": ")[0]
    return set(names[names.str.count(r"\.") == 2])


def test_its_claim_ids_and_config_keys_remain(release):
    assert len(claim_ids(release)) > 100
    assert claim_ids(release) - claim_ids(ROOT) == set()
    old, config = read_layer(release / "config.yaml"), load_config(ROOT, release)
    given = dict(leaves({paper: old[paper] for paper in config.papers if paper in old}))
    assert given.keys() <= dict(leaves(config.papers)).keys()


def offered_modules(docs):
    """Those in the tables of its library pages, and in its table for a step's author."""
    for page in docs.glob("library/[a-z]*.md"):
        for cell in re.findall(r"^\| (`.*?`) \|", page.read_text(), re.MULTILINE):
            yield from (f"{page.stem}.{name}" for name in re.findall(r"`(\w+)", cell))
    yield from re.findall(r"`((?:pipeline|drawing)\.\w+)`", (docs / "architecture.md").read_text())
    yield "pipeline.tables"
    for stub in docs.parent.glob("scripts/attractor_atlas/*/__init__.pyi"):
        yield from (
            f"{stub.parent.name}.{name}"
            for name in re.findall(r"^from \.(\w+)", stub.read_text(), re.MULTILINE)
        )


def test_the_names_and_arguments_that_its_manual_offered_remain(release):
    old, new = (griffe.load("attractor_atlas", search_paths=[at / "scripts"]) for at in (release, ROOT))
    modules = [
        name
        for name in offered_modules(release / "docs")
        if name.split(".")[1] in old[name.split(".")[0]].modules
    ]
    assert len(modules) > 40
    breaks = [
        found.explain()
        for name in modules
        for found in griffe.find_breaking_changes(old[name], new[name])
        if found.kind is not griffe.BreakageKind.ATTRIBUTE_CHANGED_VALUE
        and found.obj.path != "attractor_atlas.pipeline.claims.write"  # the engine's own, and in no manual
    ]
    assert breaks == []


def test_the_modules_that_held_the_names_of_release_1_1_still_do():
    stubs = {
        paper: subprocess.run(
            ["git", "show", f"2688799:scripts/attractor_atlas/{paper}/__init__.pyi"],
            cwd=ROOT,
            capture_output=True,
        ).stdout
        for paper in ("can", "cohen", "darshan", "natale", "recall", "spalla")
    }
    if not all(stubs.values()):
        pytest.skip("needs the project's git history")
    for paper, stub in stubs.items():
        package = import_module(f"attractor_atlas.{paper}")
        for line in (node for node in ast.parse(stub).body if isinstance(node, ast.ImportFrom)):
            module = import_module("." * line.level + (line.module or ""), package.__name__)
            assert all(getattr(module, alias.name) is getattr(package, alias.name) for alias in line.names)

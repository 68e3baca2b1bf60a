"""Who may import whom."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from attractor_atlas.pipeline.engine.sources import read_source

PACKAGE = Path(__file__).parents[1] / "scripts/attractor_atlas"
RULE_SETS = sorted(path.parent.name for path in PACKAGE.glob("*/__init__.pyi"))
PAPERS = [name for name in RULE_SETS if name != "recall"]
MODULES = {
    ".".join(path.relative_to(PACKAGE).with_suffix("").parts): path for path in PACKAGE.rglob("[!_]*.py")
}


def imports(module):
    found = read_source(MODULES[module].read_bytes(), f"attractor_atlas.{module}").imports
    return {name.removeprefix("attractor_atlas.") for name in found if name.startswith("attractor_atlas.")}


def is_in(name, *packages):
    return any(f"{name}.".startswith(f"{package}.") for package in packages)


def loaded_by(code):
    code = f"import sys; {code}; print(*sys.modules)"
    return set(subprocess.check_output([sys.executable, "-c", code], cwd=PACKAGE.parent, text=True).split())


@pytest.mark.parametrize(
    ("layer", "forbidden"),
    [
        ("numerics", ["pipeline", "drawing", "reporting", *RULE_SETS]),
        ("pipeline.settings", ["pipeline.engine"]),
        ("pipeline", ["drawing", "reporting", *RULE_SETS]),
        ("drawing", ["reporting", *RULE_SETS]),
        ("reporting", RULE_SETS),
        ("recall", ["pipeline.engine", "pipeline.settings", "reporting"]),
        *(
            (at, ["pipeline.engine", "pipeline.settings", "reporting", *set(RULE_SETS) - {at}])
            for at in PAPERS
        ),
    ],
)
def test_a_layer_keeps_to_what_lies_below(layer, forbidden):
    members = [module for module in MODULES if is_in(module, layer)]
    assert members
    assert [(at, name) for at in members for name in imports(at) if is_in(name, *forbidden)] == []


def test_no_module_takes_a_name_from_a_lazy_namespace():
    """A step's fingerprint could not follow it to its source."""
    known = {*MODULES, *(name.rpartition(".")[0] for name in MODULES)}
    lazy = [
        (module, name)
        for module in MODULES
        for name in imports(module)
        if name.rpartition(".")[0] in RULE_SETS and name not in known
    ]
    assert lazy == []


def test_every_paper_keeps_simulate_in_one_module_and_spalla_runs_no_network_in_an_analysis():
    assert {
        import_module(f"attractor_atlas.{paper}").simulate.__module__.split(".")[-1] for paper in PAPERS
    } == {"stepping"}
    analyses = [module for module in MODULES if is_in(module, "spalla.analyse")]
    assert analyses
    runners = ["spalla.simulations.runs", "spalla.network", "spalla.stepping"]
    assert [(module, name) for module in analyses for name in imports(module) if is_in(name, *runners)] == []


def test_the_namespaces_load_nothing_until_asked():
    assert "numpy" not in loaded_by(f"from attractor_atlas import {', '.join(RULE_SETS)}")


@pytest.mark.parametrize("name", RULE_SETS)
def test_the_whole_library_loads_no_workflow_and_no_plotting(name):
    loaded = loaded_by(f"from attractor_atlas.{name} import *")
    assert "numpy" in loaded
    assert not {"snakemake", "matplotlib", "attractor_atlas.pipeline", "attractor_atlas.drawing"} & loaded

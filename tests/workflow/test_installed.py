"""The package as a stranger gets it."""

import os
import re
import subprocess
import sys
import tomllib
from importlib.metadata import distribution
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement

from attractor_atlas import __version__

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
AWKWARD = "Ada's work"


def tree(path):
    return {
        file: file.stat().st_mtime_ns for file in path.rglob("*") if file.is_file() and file.suffix != ".pyc"
    }


def new_environment(path):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", path], check=True)
    return path / "bin/python"


def pip_install(python, *arguments):
    subprocess.run([sys.executable, "-m", "pip", "--python", python, "install", "-q", *arguments], check=True)


def link_dependencies(requirements, packages, extras=("",)):
    """Installs these, what they need and nothing else, by links to our own copies. It needs no index."""
    for needed in map(Requirement, requirements):
        if not needed.marker or any(needed.marker.evaluate({"extra": extra}) for extra in extras):
            found = distribution(needed.name)
            assert needed.specifier.contains(found.version), needed
            tops = {file.parts[0] for file in found.files} - {"..", "__pycache__"}
            if new := [top for top in tops if not (packages / top).exists()]:
                for top in new:
                    (packages / top).symlink_to(found.locate_file(top))
                link_dependencies(found.requires or [], packages, ["", *needed.extras])


def test_the_conda_environment_has_just_the_pins():
    pins = [line for line in (ROOT / "envs/requirements.txt").read_text().splitlines() if "==" in line]
    assert yaml.safe_load((ROOT / "envs/conda.yaml").read_text())["dependencies"][-1] == {"pip": pins}


def test_the_version_is_the_same_everywhere():
    assert PROJECT["version"] == yaml.safe_load((ROOT / "CITATION.cff").read_text())["version"] == __version__


@pytest.fixture
def environment(fresh, tmp_path):
    """The wheel, with just its declared dependencies, read-only and in an awkward path."""
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel"], cwd=fresh.path, check=True)
    environment = tmp_path / AWKWARD / "env"
    pip_install(new_environment(environment), "--no-deps", "--no-index", *fresh.path.glob("dist/*.whl"))
    (packages,) = environment.glob("lib/*/site-packages")
    link_dependencies(PROJECT["dependencies"], packages)
    subprocess.run(["chmod", "-R", "a-w", environment], check=True)
    before = tree(environment)  # root ignores permissions, so also compare
    yield environment
    assert tree(environment) == before
    subprocess.run(["chmod", "-R", "u+w", environment], check=True)


def test_the_tutorial_works_from_the_wheel(environment, fresh, tmp_path):
    work, shown = fresh.sibling(tmp_path / AWKWARD / "work"), []
    path = f"{environment / 'bin'}{os.pathsep}{os.environ['PATH']}"
    for kind, file, text in re.findall(
        r"```(\w+) ?(\S*)\n(.*?)```", (ROOT / "docs/own-paper.md").read_text(), re.S
    ):
        if kind == "sh":
            shown.append(result := work.run(["bash", "-ec", text], PATH=path))
            assert result.returncode == 0, result.stdout
        else:
            with (work.path / file.lstrip(">")).open("a" if file.startswith(">>") else "w") as edited:
                edited.write(text)
    first, second, *_, checked = shown
    assert "holds: 1, fails: 1. 2 rest on one seed" in first.stdout
    assert "hopfield_simulate_fig01" not in second.stdout
    assert "Regeneration check passed" in checked.stdout
    assert set(work.table("results/paper/hopfield/fig01/claims.parquet")["seeds"]) == {5}
    assert list(work.table("results/paper/variants.parquet")["value"]) == ["3", "10"]
    assert "Hopfield, replicated" in (work.path / "figures/index.html").read_text()
    assert {folder.name for folder in work.path.glob("figures/*/")} == {"covers", "experiments", "hopfield"}

    workflow = yaml.safe_load(next(environment.rglob("example/check.yaml")).read_text())
    (command,) = [
        step["run"] for step in workflow["jobs"]["check"]["steps"] if "atlas" in step.get("run", "")
    ]
    work.edit("hopfield/model.py", "np.fill_diagonal(weights, 0)", "np.fill_diagonal(weights, 10)")
    assert "hopfield/fig01: curve.exact (mean): pinned" in work.run(["bash", "-c", command], PATH=path).stdout


def test_the_wheel_works_as_a_command_and_as_a_module(environment, fresh, original, tmp_path):
    work, command = fresh.sibling(tmp_path / AWKWARD / "work"), environment / "bin/attractor-atlas"

    assert len(work.run([command, "--help"]).stdout.splitlines()) < 30
    assert work.run([command, "list"]).stdout.count("/fig") == 51 + 5
    mistyped = work.run([command, "figures/cohen/figS5"])
    assert mistyped.returncode != 0
    assert "Did you mean `figures/cohen/figS05`" in mistyped.stdout

    assert work.run([command, "init"]).returncode == 0
    work.edit("config.yaml", "scale: paper", "scale: quick")
    assert work.run([command, "init"]).returncode != 0  # it must not overwrite the edit
    result = work.run([command, work.figure])
    assert result.returncode == 0, result.stdout
    assert work.products() == original.products()

    assert work.run([command, work.figure, "--report", "report.html"]).returncode == 0
    assert "Gaussian pseudo-inverse ensemble" in (work.path / "report.html").read_text()
    result = work.run([command, "vary", "one", "cohen/figS05", "seed=0"])
    assert result.returncode == 0, result.stdout
    modules = "m.name for m in pkgutil.walk_packages(a.__path__, 'attractor_atlas.')"
    code = f"import pkgutil, attractor_atlas as a; [__import__(name) for name in ({modules})]"
    subprocess.run([environment / "bin/python", "-I", "-c", code], check=True)

    example = re.search(r"```python\n(.*?)```", (ROOT / "docs/own-rules.md").read_text(), re.S)[1]
    (work.path / "Snakefile").write_text(example.replace('"quick"}', '"quick", "seed": 1}'))
    # Snakemake's own subprocess for a `run:` block fails in this path.
    result = work.run([environment / "bin/python", "-m", "snakemake", "--cores", "1", "--force-use-threads"])
    assert "seed was 0, is 1" in result.stdout
    assert (work.path / "mine.csv").exists(), result.stdout


@pytest.mark.on_request
def test_a_git_url_installs_with_its_dependencies_and_builds_everything(fresh, tmp_path):
    environment = tmp_path / AWKWARD / "env"
    pip_install(new_environment(environment), "--no-compile", f"git+{ROOT.as_uri()}")
    work = fresh.sibling(tmp_path / AWKWARD / "work")
    result = work.run(
        [environment / "bin/attractor-atlas", "figures/all", "check", "--config", "scale=quick"]
    )
    assert result.returncode == 0, result.stdout
    assert len(list(work.path.glob("figures/*/fig*.pdf"))) == 51 + 5
    assert (work.path / "figures/index.html").exists()

"""The package as a stranger gets it."""

import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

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


def test_a_wheel_works_read_only_in_awkward_paths(fresh, original, tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel"], cwd=fresh.path, check=True)
    environment = tmp_path / AWKWARD / "env"
    pip_install(new_environment(environment), "--no-deps", "--no-index", *fresh.path.glob("dist/*.whl"))
    (packages,) = environment.glob("lib/*/site-packages")
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))  # borrowed, to need no index
    subprocess.run(["chmod", "-R", "a-w", environment], check=True)
    before = tree(environment)  # root ignores permissions, so also compare
    work, command = fresh.sibling(tmp_path / AWKWARD / "work"), environment / "bin/attractor-atlas"

    assert len(work.run([command, "--help"]).stdout.splitlines()) < 25
    assert work.run([command, "list"]).stdout.count("/fig") == 51
    mistyped = work.run([command, "figures/cohen/figS5"])
    assert mistyped.returncode != 0
    assert "Did you mean `figures/cohen/figS05`" in mistyped.stdout
    (work.path / "mine.yaml").write_text("seed: 1", "utf-16")
    assert "is UTF-16" in work.run([command, work.figure, "--configfile", "mine.yaml"]).stdout

    assert work.run([command, "init"]).returncode == 0
    work.edit("config.yaml", "scale: paper", "scale: quick")
    assert work.run([command, "init"]).returncode != 0  # it must not overwrite the edit
    result = work.run([command, work.figure])
    assert result.returncode == 0, result.stdout
    assert work.products() == original.products()

    assert work.run([command, work.figure, "--report", "report.html"]).returncode == 0
    assert "Gaussian pseudo-inverse ensemble" in (work.path / "report.html").read_text()
    assert tree(environment) == before
    subprocess.run(["chmod", "-R", "u+w", environment], check=True)


@pytest.mark.on_request
def test_a_git_url_installs_with_its_dependencies_and_builds_everything(fresh, tmp_path):
    environment = tmp_path / AWKWARD / "env"
    pip_install(new_environment(environment), "--no-compile", f"git+{Path(__file__).parents[2].as_uri()}")
    work = fresh.sibling(tmp_path / AWKWARD / "work")
    result = work.run(
        [environment / "bin/attractor-atlas", "figures/all", "check", "--config", "scale=quick"]
    )
    assert result.returncode == 0, result.stdout
    assert len(list(work.path.glob("figures/*/fig*.pdf"))) == 51
    assert (work.path / "figures/index.html").exists()

"""Copies of the project that the tests drive with real Snakemake, at the quick scale."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).parents[2]
SOURCES = ["Snakefile", "config.yaml", "envs", "profiles", "scripts", "workflow", "tests/reference"]
PACKAGING = ["LICENSE", "README.md", "pyproject.toml"]


class Project:
    figure = "figures/cohen/figS05"  # the cheapest figure with all three steps
    simulate, analyse, plot = (
        "cohen_simulate_figS05_gaussian_spectra",
        "cohen_analyse_figS05",
        "cohen_plot_figS05",
    )
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}  # noqa: RUF012

    def __init__(self, path):
        self.path = path

    def command(self, *arguments, config=()):
        return [
            sys.executable,
            "-m",
            "snakemake",
            *(arguments or [self.figure]),
            "--config",
            "scale=quick",
            *config,
        ]

    def run(self, command):
        return subprocess.run(
            command,
            cwd=self.path,
            env=self.environment,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )

    def snakemake(self, *arguments, config=()):
        return self.run(self.command(*arguments, config=config))

    def build(self, *arguments, config=()):
        """The rules that ran, or with -n would run, apart from the named targets."""
        result = self.snakemake(*arguments, config=config)
        assert result.returncode == 0, result.stdout
        return set(re.findall(r"^(?:local)?rule (\w+):", result.stdout, re.MULTILINE))

    def planned(self, *arguments, config=()):
        return self.build(self.figure, "--dry-run", *arguments, config=config)

    def edit(self, path, old, new):
        file = self.path / path
        assert old in file.read_text()
        file.write_text(file.read_text().replace(old, new, 1))

    def table(self, path):
        return pd.read_parquet(self.path / path)

    def products(self):
        files = [*self.path.glob("results/quick/**/*"), *self.path.glob("figures/**/*")]
        return {file.relative_to(self.path): file.read_bytes() for file in files if file.is_file()}

    def sibling(self, path):
        """Another working directory, with the same helpers."""
        path.mkdir(parents=True, exist_ok=True)
        return Project(path)


def copy_sources(destination):
    for name in SOURCES + PACKAGING:
        (destination / name).parent.mkdir(parents=True, exist_ok=True)
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy2)(ROOT / name, destination / name)
    return Project(destination)


@pytest.fixture
def fresh(tmp_path):
    return copy_sources(tmp_path / "fresh")


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    """Built once; tests only read it."""
    project = copy_sources(tmp_path_factory.mktemp("original"))
    assert project.build() == {project.simulate, project.analyse, project.plot}
    return project


@pytest.fixture
def built(original, tmp_path):
    return Project(shutil.copytree(original.path, tmp_path / "built"))

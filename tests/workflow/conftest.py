"""Copies of the project that the tests drive with real Snakemake, at the quick scale."""

import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).parents[2]
SOURCES = ["Snakefile", "config.yaml", "docs/papers", "envs", "profiles", "scripts", "workflow"]
PACKAGING = ["LICENSE", "README.md", "pyproject.toml", "run"]
ONE_FIGURE = """
@atlas.paper("cohen", authors="Cohen & Lengyel", title="Dense patterns")
def cohen(paper):
    spectra = paper.simulate("figS05_gaussian_spectra", tables=["eigenvalues"], seconds=30)
    paper.figure("figS05_gaussian_spectra", uses=[spectra], tables=["eigenvalues", "discs"])
"""


class Project:
    figure = "figures/cohen/figS05"  # the cheapest figure with all three steps
    model = "scripts/attractor_atlas/cohen/gaussian_pairs.py"
    spectra = "results/quick/cohen/simulations/figS05_gaussian_spectra/eigenvalues.parquet"
    simulate, analyse, plot = (
        "cohen_simulate_figS05_gaussian_spectra",
        "cohen_analyse_figS05",
        "cohen_plot_figS05",
    )
    steps = frozenset([simulate, analyse, plot])

    def __init__(self, path):
        self.path = path
        self.environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        self.environment.pop("PYTHONDONTWRITEBYTECODE", None)

    def command(self, *arguments, config=()):
        targets = arguments or [self.figure]
        return [sys.executable, "-m", "snakemake", *targets, "--config", "scale=quick", *config]

    def run(self, command, cwd=None, **environment):
        return subprocess.run(
            command,
            cwd=cwd or self.path,
            env=self.environment | environment,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )

    def start(self, command, console=subprocess.DEVNULL):
        """In a process group of its own, so that a test can kill all of it."""
        shown = {"stdout": console, "stderr": console}
        # A shell's `&` makes its children deaf to Ctrl-C.
        own = {"start_new_session": True, "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
        return subprocess.Popen(command, cwd=self.path, env=self.environment, **own, **shown)

    def snakemake(self, *arguments, config=(), **environment):
        return self.run(self.command(*arguments, config=config), **environment)

    def atlas(self, *arguments, **environment):
        """The `attractor-atlas` command of this copy."""
        code = f"import sys; sys.path.insert(0, {str(self.path / 'scripts')!r}); import attractor_atlas.cli"
        return self.run(
            [sys.executable, "-P", "-c", f"{code}; attractor_atlas.cli.main()", *arguments], **environment
        )

    def computed(self, result):
        """The rule of each job that did its work, and was not restored."""
        assert result.returncode == 0, result.stdout
        return re.findall(r"^\[\d+/\d+\] ([\w/]+).*: [\d.]+ s$", result.stdout, re.MULTILINE)

    def build(self, *arguments, config=(), **environment):
        return set(self.computed(self.snakemake(*arguments, config=config, **environment)))

    def planned(self, *arguments, config=()):
        """The rules that would run, apart from the named targets."""
        result = self.snakemake(self.figure, "--dry-run", *arguments, config=config)
        assert result.returncode == 0, result.stdout
        return set(re.findall(r"^(?:local)?rule (\w+):", result.stdout, re.MULTILINE))

    def edit(self, path, old, new):
        file = self.path / path
        assert old in file.read_text()
        file.write_text(file.read_text().replace(old, new, 1))

    def append(self, path, text):
        with (self.path / path).open("a") as file:
            file.write(f"\n\n{text}\n")

    def keep_one_figure(self):
        """Cuts the project down, so that `figures/all` is cheap."""
        (self.path / "workflow/rules/cohen.smk").write_text(ONE_FIGURE)
        (self.path / "atlas.yaml").write_text("papers: [cohen]")
        return self

    def table(self, path):
        return pd.read_parquet(self.path / path)

    def products(self):
        files = [*self.path.glob("results/quick/**/*"), *self.path.glob("figures/**/*")]
        kept = [file for file in files if file.is_file() and "experiments" not in file.parts]
        return {file.relative_to(self.path): file.read_bytes() for file in kept}

    def sibling(self, path):
        """Another working directory, with the same helpers."""
        path.mkdir(parents=True, exist_ok=True)
        return Project(path)


def copy_sources(destination):
    for name in SOURCES + PACKAGING:
        (destination / name).parent.mkdir(parents=True, exist_ok=True)
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy2)(ROOT / name, destination / name)
    return Project(destination)


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    """Built once; tests only read it."""
    project = copy_sources(tmp_path_factory.mktemp("original"))
    assert project.build() == project.steps
    return project


@pytest.fixture(scope="session")
def copy_of(original, tmp_path_factory):
    """Makes a copy of the built project, without these folders."""

    def copy(*left_out):
        path = tmp_path_factory.mktemp("copy") / "project"
        shutil.copytree(original.path, path)
        for name in left_out:
            shutil.rmtree(path / name)
        return Project(path)

    return copy


@pytest.fixture
def fresh(copy_of):
    return copy_of("results", "figures")


@pytest.fixture
def built(copy_of):
    return copy_of()

"""Whatever has happened to a folder, one plain build leaves the bytes of a clean one.

Each seed deals out a history. ATTRACTOR_ATLAS_HISTORIES sets how many are tried.
"""

import os
import random
import shutil
import signal
import sys
import time
from contextlib import suppress

import pytest

TINY = {
    "atlas.yaml": "papers: [tiny]",
    "tiny/config.yaml": "points: [1, 2]\nrows: 5000\npower: 1",
    "tiny/model.py": "OFFSET = 0",
    "tiny/captions/fig01.rst": "**Means.**",
    "tiny/rules.smk": """
@atlas.paper("tiny", authors="Nobody", title="Means")
def tiny(paper):
    draws = paper.simulate("draws", over={"point": "points"}, tables=["draws"])
    paper.figure("fig01_means", uses=[draws], tables=["means"], formats=["png"])
""",
    "tiny/simulations/draws.py": """
import pandas as pd
from tiny.model import OFFSET
def run(settings, streams, point):
    return {"draws": pd.DataFrame({"x": OFFSET + streams.own().random(settings.rows)})}
""",
    "tiny/analyse/fig01_means.py": """
from attractor_atlas.pipeline.claims import Analysis, Claim
def run(settings, draws):
    means = draws.groupby("point", as_index=False).mean() ** settings.power
    return Analysis({"means": means}, [Claim("sum", statement="", quantity="x", measured=means["x"].sum())])
""",
    "tiny/plot/fig01_means.py": """
from matplotlib.figure import Figure
def run(means):
    figure = Figure((1, 1))
    figure.text(0, 0, f"{means['x'].sum():.5f}")
    return figure
""",
}
SETTINGS = ["seed=1", "tiny.rows=4000", "tiny.power=2", "tiny.points=[2,3,4]", "scale=quick"]
TARGETS = ["figures/all", "figures/tiny/fig01", "results/paper/tiny/fig01/means.parquet"]
FLAGS = [
    ["--touch"],
    ["--until", "tiny_simulate_draws"],
    ["--omit-from", "tiny_analyse_fig01"],
    ["--allowed-rules", "tiny_analyse_fig01", "tiny_plot_fig01", "figures/tiny/fig01"],
    ["--forcerun", "tiny_analyse_fig01"],
    ["--delete-all-output"],
    ["--dry-run"],
    ["--rerun-triggers", "mtime"],
]


class History:
    """Each public method is a thing that can happen. None of them need succeed."""

    def __init__(self, project, root, seed):
        self.project, self.root, self.random, self.told = project, root, random.Random(seed), []

    def _command(self, *words):
        self.told.append(words)
        code = (
            f"import sys; sys.path.insert(0, {str(self.root / 'scripts')!r}); import attractor_atlas.cli as c"
        )
        return [sys.executable, "-P", "-c", f"{code}; c.main()", *words]

    def _other_build(self, *flags):
        return self._command(self.random.choice(TARGETS), *flags, "--config", self.random.choice(SETTINGS))

    def _any_file(self):
        files = [path for top in ("results", "figures") for path in self.project.path.glob(f"{top}/**/*")]
        self.told.append(chosen := self.random.choice(sorted(filter(os.path.isfile, files)) or [None]))
        return chosen

    def build(self):
        return self.project.run(self._command("figures/all"))

    def change_a_setting(self):
        self.project.run(self._other_build())

    def give_a_flag(self):
        self.project.run(self._other_build(*self.random.choice(FLAGS)))

    def edit_the_code(self):
        model = self.project.path / "tiny/model.py"
        model.write_text("OFFSET = 10" if model.read_text() == "OFFSET = 0" else "OFFSET = 0")
        self.told.append(model.read_text())

    def kill(self):
        def begun():
            return sum(
                log.stat().st_mtime > started for log in self.project.path.glob("results/logs/**/*.log")
            )

        started, jobs = time.time(), self.random.randint(1, 3)
        process = self.project.start(self._other_build("--forceall"))
        while process.poll() is None:
            with suppress(FileNotFoundError):
                if begun() >= jobs:
                    break
            time.sleep(0.01)
        time.sleep(self.random.uniform(0, 0.5))
        with suppress(ProcessLookupError):
            self.random.choice([os.kill, os.killpg])(process.pid, signal.SIGKILL)
        process.wait()

    def damage_files(self):
        for path in filter(None, [self._any_file() for _ in range(6)]):
            with suppress(FileNotFoundError):
                data, middle = path.read_bytes(), path.stat().st_size // 2
                match self.random.randrange(4):
                    case 0:
                        path.unlink()
                    case 1:
                        os.truncate(path, middle)
                    case 2:
                        path.write_bytes(data[:middle] + b"?" * 8 + data[middle + 8 :])
                    case 3:
                        os.utime(path, (time.time() + self.random.choice([-3600, 3600]),) * 2)

    def lose_a_folder(self):
        self.told.append(name := self.random.choice([".snakemake", "results/.kept", "results/.recipes"]))
        shutil.rmtree(self.project.path / name, ignore_errors=True)


def tiny_paper(original, path, model=TINY["tiny/model.py"]):
    for name, text in (TINY | {"tiny/model.py": model}).items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_text(text)
    return original.sibling(path)


def products(project):
    files = [*project.path.glob("results/paper/**/*"), *project.path.glob("figures/**/*")]
    return {str(file.relative_to(project.path)): file.read_bytes() for file in files if file.is_file()}


@pytest.mark.parametrize("seed", range(int(os.environ.get("ATTRACTOR_ATLAS_HISTORIES", 2))))
def test_one_plain_build_mends_any_history(original, tmp_path, seed):
    history = History(tiny_paper(original, tmp_path / "used"), original.path, seed)
    happenings = [name for name in vars(History) if not name.startswith("_")] + [
        "give_a_flag",
        "damage_files",
    ]
    history.random.shuffle(happenings)
    for happening in happenings:
        getattr(history, happening)()
    last = history.build()
    assert last.returncode == 0, (history.told, last.stdout)

    model = (history.project.path / "tiny/model.py").read_text()
    clean = History(tiny_paper(original, tmp_path / "clean", model), original.path, seed)
    assert clean.build().returncode == 0
    used, expected = products(history.project), products(clean.project)
    assert "figures/tiny/fig01.png" in expected
    assert [name for name in used | expected if used.get(name) != expected.get(name)] == [], history.told
    assert "Nothing to be done" in history.build().stdout, history.told

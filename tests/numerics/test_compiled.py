"""The kernels' cache may be damaged, full or shared, and a kernel still gives its answer."""

import os
import subprocess
import sys

import pytest

from attractor_atlas.numerics.compiled import _cache_folder

KERNEL = """
from attractor_atlas.numerics.compiled import kernel

@kernel()
def double(x):
    return 2 * x

print(double(21), sum(double.stats.cache_hits.values()))
"""


@pytest.fixture
def run(tmp_path):
    (tmp_path / "model.py").write_text(KERNEL)

    def answer_and_hits(before="", **variables):
        environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache"), **variables}
        command = [sys.executable, "-c", f"{before}\nimport model"]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).split()

    return answer_and_hits


def test_a_damaged_file_costs_one_compilation_and_each_cpu_has_its_folder(run, tmp_path):
    assert run() == ["42", "0"]
    (index,) = tmp_path.glob("cache/**/*.nbi")
    index.write_bytes(b"")
    assert run() == ["42", "0"]
    assert run() == ["42", "1"]
    assert run(NUMBA_CPU_NAME="generic") == ["42", "0"]
    assert len(list(tmp_path.glob("cache/*"))) == 2


def test_an_edit_to_a_paper_or_its_kernels_starts_a_new_cache_for_both(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    (kernels := tmp_path / "paper/_kernels").mkdir(parents=True)
    folders = set()
    for edited in (kernels / "loop.py", kernels.parent / "model.py"):
        for code in ("a = 1", "a = 2"):
            edited.write_text(code)
            (folder,) = {_cache_folder.__wrapped__(package) for package in (kernels, kernels.parent)}
            folders.add(folder)
    assert len(folders) == 4


def test_a_full_disk_costs_only_the_copy(run):
    full = "import numba, resource; resource.setrlimit(resource.RLIMIT_FSIZE, (10, 10))"
    assert run(full) == ["42", "0"]

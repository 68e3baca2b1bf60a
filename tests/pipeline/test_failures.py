"""A failure shows its cause."""

import errno
import subprocess
import sys

import pytest

from attractor_atlas import cli
from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.job_logs import cause
from attractor_atlas.pipeline.errors import AtlasError, in_words
from attractor_atlas.pipeline.settings.layers import as_layer
from attractor_atlas.pipeline.settings.yaml_files import parse_yaml


def test_a_warning_after_a_traceback_does_not_hide_the_error(tmp_path):
    log = tmp_path / "log"
    log.write_text("Traceback (most recent call last):\n  File x\nKeyError: 7\nWarning: leak\n  warn()\n")
    assert cause(log).startswith("KeyError: 7")


def test_progress_leaks_no_semaphore_where_processes_are_spawned():
    code = "import multiprocessing, os; multiprocessing.set_start_method('spawn')\n"
    code += "from attractor_atlas.pipeline.progress import progress; list(progress([1], 'x')); os._exit(0)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stderr == b""


def test_a_full_disk_is_named_with_the_file(tmp_path):
    with pytest.raises(OSError) as raised, replacing(tmp_path / "table"):
        raise OSError(errno.ENOSPC, "No space left on device")
    assert in_words(raised.value) == f"Cannot write {tmp_path / 'table'}: the disk is full."


def test_aliases_cannot_blow_a_config_up():
    lines = ["a0: &a0 x", *(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 10)}]" for n in range(10))]
    with pytest.raises(AtlasError, match="once its aliases are written out"):
        parse_yaml("\n".join(lines), "mine.yaml")


def test_a_key_of_thousands_of_words_is_refused():
    with pytest.raises(AtlasError, match="dotted words"):
        as_layer({".".join(["cohen"] * 3000): "1"})


def test_on_windows_the_help_shows_and_the_workflow_asks_for_wsl(monkeypatch, capsys):
    monkeypatch.delattr("signal.SIGPIPE")
    monkeypatch.setattr("sys.platform", "win32")
    monkeypatch.setattr("sys.argv", ["attractor-atlas", "--help"])
    cli.main()
    assert "figures/all" in capsys.readouterr().out
    monkeypatch.setattr("sys.argv", ["attractor-atlas", "figures/all"])
    with pytest.raises(SystemExit, match="needs WSL"):
        cli.main()

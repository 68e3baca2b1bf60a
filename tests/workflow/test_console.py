"""What a build prints."""

import fcntl
import os
import pty
import struct
import subprocess
import termios
from contextlib import suppress


def test_a_log_has_a_line_for_each_job_and_ends_with_the_outcomes_and_the_page(fresh):
    result = fresh.keep_one_figure().snakemake("figures/all", config=["scale=paper"])
    lines = result.stdout.splitlines()
    assert len(lines) <= len(fresh.computed(result)) + 4
    assert max(map(len, lines)) <= 200
    assert lines[-2].startswith("Outcomes of 2 statements. holds: 2")
    assert lines[-1] == f"Open {fresh.path.resolve()}/figures/index.html"
    assert "Nothing to be done" in fresh.snakemake("figures/all", config=["scale=paper"]).stdout

    listed = fresh.atlas("claims", "cohen").stdout
    assert listed.count("✓ holds: ") == 2
    assert "None has that outcome" in fresh.atlas("claims", "--outcome", "fails").stdout


def test_a_failure_shows_the_figure_the_cause_and_the_log(fresh):
    fresh.edit(fresh.model, '    require_count("columns"', '    1 / 0\n    require_count("columns"')
    result = fresh.snakemake()
    assert result.returncode != 0
    lines = result.stdout[result.stdout.index("FAILED") :].splitlines()
    assert lines[0] == f"FAILED: cohen/figS05, in {fresh.simulate}"
    assert lines[1] == "  ZeroDivisionError: division by zero"
    assert "Traceback" in (fresh.path / lines[2].removeprefix("  Log: ")).read_text()


def test_a_terminal_has_one_bar_with_the_time_left(fresh):
    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 100, 0, 0))
    with subprocess.Popen(fresh.command(), cwd=fresh.path, env=fresh.environment, stderr=terminal):
        os.close(terminal)
        shown = b""
        with suppress(OSError):  # how Linux says that the other end has closed
            while chunk := os.read(screen, 4096):
                shown += chunk
    os.close(screen)
    assert b" left, 2/3 jobs: cohen_plot_figS05" in shown
    assert shown.count(b"\n") <= 4

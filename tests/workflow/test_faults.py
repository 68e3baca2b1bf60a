"""Kills, damaged files and stray settings."""

import os
import signal
import subprocess
import time


def test_the_same_command_finishes_a_killed_build(fresh, original):
    process = subprocess.Popen(
        fresh.command(),
        cwd=fresh.path,
        env=fresh.environment,
        start_new_session=True,
        stderr=subprocess.DEVNULL,
    )
    while not (fresh.path / "results/logs/figures/cohen/figS05.log").exists():
        assert process.poll() is None
        time.sleep(0.02)
    os.killpg(process.pid, signal.SIGKILL)
    process.wait()
    assert list(fresh.path.glob(".snakemake/locks/*"))
    assert fresh.build() == {fresh.plot}
    assert fresh.products() == original.products()


def test_a_truncated_table_is_named_with_its_cure(built, original):
    table = "results/quick/cohen/simulations/figS05_gaussian_spectra/eigenvalues.parquet"
    os.truncate(built.path / table, 500)
    result = built.snakemake()
    assert result.returncode != 0
    assert f"{table} is damaged" in result.stdout
    assert "Delete it" in result.stdout
    (built.path / table).unlink()
    built.build()
    assert built.products() == original.products()


def test_bytes_do_not_depend_on_directory_cores_or_matplotlibrc(fresh, original):
    (fresh.path / "matplotlibrc").write_text("font.size: 20\nlines.linewidth: 7\nsavefig.bbox: tight\n")
    fresh.build(fresh.figure, "--cores", "1")
    assert fresh.products() == original.products()

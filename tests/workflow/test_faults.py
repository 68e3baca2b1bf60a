"""Kills, damaged files, and what a user's environment sets for other programs."""

import os
import signal
import sys
import time

import pytest


def test_the_same_command_finishes_a_killed_build(fresh, original):
    process = fresh.start(fresh.command())
    while not (fresh.path / "results/logs/figures/cohen/figS05.log").exists():
        assert process.poll() is None
        time.sleep(0.02)
    os.killpg(process.pid, signal.SIGKILL)
    process.wait()
    assert list(fresh.path.glob(".snakemake/locks/*"))
    assert fresh.build() == {fresh.plot}
    assert fresh.products() == original.products()


def test_a_truncated_table_is_made_again(built, original):
    os.truncate(built.path / built.spectra, 500)
    built.build()
    assert built.products() == original.products()


def test_bytes_do_not_depend_on_directory_cores_matplotlibrc_or_a_notebooks_environment(fresh, original):
    (fresh.path / "matplotlibrc").write_text("font.size: 20\nlines.linewidth: 7\nsavefig.bbox: tight\n")
    notebook = {"MPLBACKEND": "module://matplotlib_inline.backend_inline", "OPENBLAS_NUM_THREADS": "2"}
    fresh.build(fresh.figure, "--cores", "1", LC_ALL="C", PYTHONIOENCODING="ascii", **notebook)
    assert fresh.products() == original.products()


def test_a_job_finds_packages_on_the_users_pythonpath(fresh, tmp_path):
    (tmp_path / "from_a_cluster_module.py").touch()
    fresh.edit(fresh.model, "import math", "import math, from_a_cluster_module")
    assert fresh.build(fresh.spectra, PYTHONPATH=str(tmp_path)) == {fresh.simulate}


@pytest.mark.skipif(sys.platform != "linux", reason="macOS does not enforce this limit")
def test_a_process_limit_refuses_just_the_jobs_that_the_target_needs(fresh):
    def limited(target):
        command = fresh.command(target, "-n", config=["cohen={figS05: {neurons: 15000, loads: [0.9]}}"])
        return fresh.run(["bash", "-c", 'ulimit -v 3000000; exec "$@"', "bash", *command])

    refused = limited(fresh.figure)
    assert refused.returncode != 0
    assert "Reduce cohen.figS05.loads, cohen.figS05.neurons" in refused.stdout
    assert limited("figures/spalla/fig01").returncode == 0


def test_a_home_that_cannot_be_written_does_not_stop_the_command(fresh, tmp_path):
    (tmp_path / "file").touch()  # nobody, not even root, can make a folder below a file
    result = fresh.atlas(
        fresh.spectra, "--config", "scale=quick", HOME=str(tmp_path / "file/home"), XDG_CACHE_HOME=""
    )
    assert fresh.computed(result) == [fresh.simulate]

"""Kills, damaged files, and what a user's environment sets for other programs."""

import json
import os
import signal
import sys
import time

import psutil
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


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def stall(project):
    """Makes the simulation say that it has begun, and then wait."""
    wait = "    open('begun', 'w').close()\n    __import__('time').sleep(600)\n"
    project.edit(project.model, '    require_count("columns"', f'{wait}    require_count("columns"')


@pytest.mark.parametrize("target", ["figures/cohen/figS05", "experiments/disc_size"], ids=["cold", "warm"])
def test_jobs_end_with_their_build_and_leave_nothing_in_tmpdir(fresh, target, tmp_path):
    stall(fresh)
    fresh.environment["TMPDIR"] = str(tmp_path)
    process = fresh.start(fresh.command(target))
    wait_for((fresh.path / "begun").exists)
    jobs = psutil.Process(process.pid).children(recursive=True)
    process.kill()
    process.wait()
    assert jobs
    wait_for(lambda: all(not job.is_running() or job.status() == psutil.STATUS_ZOMBIE for job in jobs))
    assert not list(tmp_path.glob("attractor*"))


def test_ctrl_c_is_no_failure(fresh, tmp_path):
    stall(fresh)
    with (tmp_path / "console").open("w") as console:
        process = fresh.start(fresh.command("experiments/disc_size", "--cores", "1"), console)
        wait_for((fresh.path / "begun").exists)
        os.killpg(process.pid, signal.SIGINT)
        assert process.wait() != 0
    assert "FAILED" not in (tmp_path / "console").read_text()
    assert not (fresh.path / "figures/experiments/disc_size/index.html").exists()


def test_the_locks_of_a_build_on_another_host_are_left(built):
    (built.path / ".snakemake/builds/7-abc@another-node").write_text("{}")
    (built.path / ".snakemake/locks").mkdir(exist_ok=True)
    (built.path / ".snakemake/locks/0.input.lock").write_text("results/.recipes/any")
    (built.path / ".snakemake/locks/0.output.lock").write_text(built.spectra)
    built.planned()
    assert len(list(built.path.glob(".snakemake/locks/*"))) == 2


def test_damage_in_the_middle_of_a_file_and_of_its_kept_copy_is_found(built, original):
    for path in [built.path / f"{built.figure}.png", *built.path.glob("results/.kept/*/png.png")]:
        with path.open("r+b") as file:
            file.seek(path.stat().st_size // 2)
            file.write(bytes(512))
    assert f"reason: {built.figure}.png was altered" in built.snakemake(built.figure, "-n").stdout
    assert built.build() == {built.plot}
    assert built.products() == original.products()


def test_a_job_refuses_an_input_of_other_settings(built):
    smaller = ["cohen={figS05: {neurons: 40}}"]
    target = "results/quick/cohen/figS05/discs.parquet"
    result = built.snakemake(target, "--allowed-rules", built.analyse, config=smaller)
    assert result.returncode != 0
    assert f"{built.spectra} is not the file that this job was planned with" in result.stdout
    assert built.build(target, config=smaller) == {built.simulate, built.analyse}


def test_a_job_refuses_an_input_that_is_replaced_while_it_runs(fresh):
    step = "scripts/attractor_atlas/cohen/analyse/figS05_gaussian_spectra.py"
    fresh.edit(
        step, "    return Analysis(", f"    open({fresh.spectra!r}, 'a').write('more')\n    return Analysis("
    )
    assert "is not the file that this job was planned with" in fresh.snakemake().stdout
    assert len(list(fresh.path.glob("results/.kept/*"))) == 1


def test_touch_and_until_vouch_for_nothing_and_print_no_outcomes(built, fresh):
    touched = fresh.snakemake(fresh.figure, "--touch")
    assert "Traceback" not in touched.stdout
    for project in (built, fresh):
        result = project.snakemake(project.figure, "--until", project.simulate, config=["seed=4"])
        assert project.computed(result) == [project.simulate]
        assert "Outcomes" not in result.stdout
    built.snakemake(built.figure, "--touch", config=["seed=4"])
    assert built.planned(config=["seed=4"]) == {built.analyse, built.plot}


def test_a_retry_is_counted_once(fresh):
    once = "    __import__('os').path.exists('tried') or open('tried', 'w').close() or 1 / 0\n"
    fresh.edit(fresh.model, '    require_count("columns"', f'{once}    require_count("columns"')
    assert f"[1/1] {fresh.simulate}" in fresh.snakemake(fresh.spectra, "--retries", "1").stdout


def test_a_damaged_recipe_or_receipt_is_made_again(built, original):
    for path in built.path.glob("results/.recipes/**/*.json"):
        path.write_text(json.dumps({"key": 1, "stamps": 2}))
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

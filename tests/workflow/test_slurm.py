"""Builds through a real Slurm that enforces memory. docs/clusters.md lists what this needs."""

from pathlib import Path

import pytest

pytestmark = pytest.mark.on_request


@pytest.fixture
def on_slurm(fresh, tmp_path):
    def build(*arguments):
        namespaces = ["unshare", "--net", "--mount", "--pid", "--fork", "--mount-proc"]
        cluster = ["bash", Path(__file__).with_name("private_slurm.sh"), tmp_path / "slurm"]
        # The test cluster has no accounting database, so `sacct` cannot report on jobs.
        flags = ["--profile", "workflow/profiles/slurm", "--slurm-status-command", "squeue"]
        flags += ["--slurm-init-seconds-before-status-checks", "5"]
        return fresh.run([*namespaces, *cluster, *fresh.command(*arguments, *flags)])

    fresh.keep_one_figure()
    return build


def test_slurm_gives_the_bytes_of_a_local_run_though_the_settings_are_edited_meanwhile(
    fresh, on_slurm, tmp_path
):
    local = fresh.sibling(tmp_path / "local")
    fresh.edit("config.yaml", "[125, 250, 500]\n      seed: [0, 1, 2]", "[40, 60]")
    targets = ["figures/all", "experiments/disc_size"]
    fresh.build(*targets, "--directory", local.path)

    fresh.append("Snakefile", """onstart:\n    shell("sed -i 's/^seed: 0/seed: 1/' config.yaml")""")
    result = on_slurm(*targets)
    assert result.returncode == 0, result.stdout
    assert "has been submitted with SLURM jobid" in result.stdout
    assert "\nseed: 1" in (fresh.path / "config.yaml").read_text()
    assert fresh.products() == local.products()
    table = "results/experiments/disc_size/measurements.parquet"
    assert (fresh.path / table).read_bytes() == (local.path / table).read_bytes()


def test_a_users_paper_runs_on_slurm(fresh, on_slurm):
    assert fresh.atlas("new", "mine").returncode == 0
    fresh.edit("mine/config.yaml", "[2, 5, 8, 10, 12, 15, 20]", "[5, 15]")
    result = on_slurm("figures/mine/all")
    assert result.returncode == 0, result.stdout
    assert result.stdout.count("has been submitted with SLURM jobid") == 2


@pytest.mark.parametrize(
    ("fault", "flags", "advice"),
    [
        ("held = np.ones(200_000_000)", [], "mem_mb=MEGABYTES"),
        ("pass", ["--set-resources", "cohen_simulate_figS05_gaussian_spectra:runtime=1"], "runtime=MINUTES"),
    ],
)
def test_a_job_that_slurm_ends_says_so_and_what_to_ask_for(fresh, on_slurm, fault, flags, advice):
    wait = f"    {fault}\n    __import__('time').sleep(600)\n"
    fresh.edit(fresh.model, '    require_count("columns"', f'{wait}    require_count("columns"')
    result = on_slurm(fresh.spectra, *flags)
    assert result.returncode != 0
    assert f"--set-resources {fresh.simulate}:{advice}" in result.stdout, result.stdout
    assert not fresh.products()

"""One figure and an experiment through a real Slurm. docs/clusters.md lists what this needs."""

from pathlib import Path

import pytest


@pytest.mark.on_request
def test_slurm_gives_the_same_bytes_as_a_local_run(fresh, tmp_path):
    local = fresh.sibling(tmp_path / "local")
    fresh.keep_one_figure().edit("config.yaml", "[125, 250, 500]\n      seed: [0, 1, 2]", "[40, 60]")
    targets = ["figures/all", "experiments/disc_size"]
    fresh.build(*targets, "--directory", local.path)

    namespaces = ["unshare", "--net", "--mount", "--pid", "--fork", "--mount-proc"]
    cluster = ["bash", Path(__file__).with_name("private_slurm.sh"), tmp_path / "slurm"]
    # The test cluster has no accounting database, so `sacct` cannot report on jobs.
    flags = ["--profile", "workflow/profiles/slurm", "--slurm-status-command", "squeue"]
    result = fresh.run([*namespaces, *cluster, *fresh.command(*targets, *flags)])
    assert result.returncode == 0, result.stdout
    assert "has been submitted with SLURM jobid" in result.stdout
    assert fresh.products() == local.products()
    table = "results/experiments/disc_size/measurements.parquet"
    assert (fresh.path / table).read_bytes() == (local.path / table).read_bytes()

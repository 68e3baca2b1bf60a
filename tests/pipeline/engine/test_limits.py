"""The limits on memory and on kept results."""

import os
from pathlib import Path

from attractor_atlas.pipeline.engine import kept
from attractor_atlas.pipeline.engine.limits import cgroup_cores, cgroup_limits


def test_the_limits_of_both_kinds_of_cgroup_and_of_their_parents_are_found(tmp_path):
    limits = {"job/memory.max": "3000", "job/step/memory.max": "max", "memory/old/memory.limit_in_bytes": "7"}
    for name, text in limits.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text + "\n")
    assert list(cgroup_limits("0::/job/step\n4:cpu:/old\n5:memory:/old\n", tmp_path)) == [3000, 7]


def test_a_containers_cpu_quota_is_rounded_up_to_cores(tmp_path):
    files = {"job/cpu.max": "150000 100000", "cpu.max": "max 100000"}
    files |= {"cpu/old/cpu.cfs_quota_us": "300", "cpu/old/cpu.cfs_period_us": "100"}
    files |= {"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100"}
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text + "\n")
    assert list(cgroup_cores("0::/job\n4:cpu,cpuacct:/old\n", tmp_path)) == [2, 3]


def test_a_result_too_large_to_keep_goes_alone(tmp_path, monkeypatch, recipe):
    monkeypatch.chdir(tmp_path)
    jobs = [recipe(seed=size, outputs={"table": "table.parquet"}) for size in (10, 5000)]
    for job in jobs:
        Path("table.parquet").write_bytes(bytes(job.seed))
        kept.keep(job)
        os.utime(kept.KEPT / job.key, (job.seed, job.seed))
    kept.trim(1000e-9)
    assert [bool(kept.earlier_files(job)) for job in jobs] == [True, False]


def test_the_results_that_were_used_longest_ago_go_first(tmp_path, monkeypatch, recipe):
    monkeypatch.chdir(tmp_path)
    jobs = [recipe(seed=seed, outputs={"table": "table.parquet"}) for seed in range(4)]
    for job in jobs:
        Path("table.parquet").write_bytes(bytes([job.seed]) * 1000)
        kept.keep(job)
        os.utime(kept.KEPT / job.key, (job.seed, job.seed))
    assert kept.restore(jobs[0])
    assert Path("table.parquet").read_bytes() == bytes(1000)
    kept.trim(2500e-9)
    assert [bool(kept.earlier_files(job)) for job in jobs] == [True, False, False, True]

    Path(*kept.earlier_files(jobs[3])).write_text("damaged")
    assert not kept.restore(jobs[3])

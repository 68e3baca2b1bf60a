"""The memory and cores that a build may use, and the refusal of a job that would not fit."""

import math
import os
import resource
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

import psutil

from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import Config

_CGROUPS = Path("/sys/fs/cgroup")
_MAPPED_LIBRARIES = 0.8e9  # bytes of address space that a job takes before it holds any data


def require_memory(steps: Iterable[Step], config: Config) -> None:
    """The default settings are always tried, since the estimates are upper ones."""
    limit = config.memory_limit_gb or available_memory() / 1e9
    for step in steps:
        if step.gigabytes > limit and step.kind != "measure":
            swept = step.plan.settings_behind & config.changed.keys()
            changed = swept.union(*(recipe.changed for recipe in step.recipes.values()))
            # What the quick scale changes is to blame only if nothing else is.
            if culprits := sorted(changed - (config.changed.keys() - config.departures.keys()) or changed):
                raise AtlasError(
                    f"{step.rule} would need about {step.gigabytes:,.1f} GB of memory; the limit is"
                    f" {limit:.1f} GB. Reduce {', '.join(culprits)}, or set memory_limit_gb if the jobs"
                    " run on a larger machine."
                )


@cache
def available_memory() -> float:
    """In bytes: the least of the machine's, the process's and its container's or cluster job's."""
    limits = [psutil.virtual_memory().total, *cgroup_limits(_membership(), _CGROUPS)]
    for kind, taken in {resource.RLIMIT_AS: _MAPPED_LIBRARIES, resource.RLIMIT_DATA: 0}.items():
        if (limit := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
            limits.append(max(limit - taken, 0))
    return min(limits)


def available_cores() -> int:
    """Those that the process may run on, within its container's quota."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min([cores, *cgroup_cores(_membership(), _CGROUPS)])


def cgroup_limits(membership: str, mount: Path) -> Iterator[int]:
    """The memory, in bytes, of each group that holds this process."""
    for folder in _groups(membership, mount, "memory"):
        for name in ("memory.max", "memory.limit_in_bytes"):
            with suppress(OSError, ValueError):  # no such file, or `max`
                yield int((folder / name).read_text())


def cgroup_cores(membership: str, mount: Path) -> Iterator[int]:
    """The CPU quota of each group that holds this process, rounded up."""
    for folder in _groups(membership, mount, "cpu"):
        for names in (["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]):
            with suppress(OSError, ValueError):
                quota, period = (int(word) for name in names for word in (folder / name).read_text().split())
                if quota > 0:
                    yield math.ceil(quota / period)


def _groups(membership: str, mount: Path, controller: str) -> Iterator[Path]:
    for line in membership.splitlines():
        _, controllers, group = line.split(":", 2)
        if controllers == "" or controller in controllers.split(","):
            top, own = mount / controller if controllers else mount, Path(group.lstrip("/"))
            yield from (top / folder for folder in [own, *own.parents])


def _membership() -> str:
    with suppress(OSError):
        return Path("/proc/self/cgroup").read_text()
    return ""

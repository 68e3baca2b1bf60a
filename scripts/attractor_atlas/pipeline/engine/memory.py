"""Refuses a job that would not fit in memory, before any job starts."""

import resource
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import Config

_MAPPED_LIBRARIES = 0.8e9  # bytes of address space that a job takes before it holds any data


def require_memory(steps: Iterable[Step], config: Config) -> None:
    """The published settings are always tried, since the estimates are upper ones."""
    limit = config.memory_limit_gb or min(_limits()) / 1e9
    for step in steps:
        if step.gigabytes > limit and not step.runs_alone:
            swept = step.plan.settings_behind & config.changed.keys()
            changed = swept.union(*(recipe.changed for recipe in step.recipes.values()))
            # What the quick scale changes is to blame only if nothing else is.
            if culprits := sorted(changed - (config.changed.keys() - config.departures.keys()) or changed):
                raise AtlasError(
                    f"{step.rule} would need about {step.gigabytes:,.1f} GB of memory; the limit is"
                    f" {limit:.1f} GB. Reduce {', '.join(culprits)}, or set memory_limit_gb if the jobs"
                    " run on a larger machine."
                )


def _limits() -> Iterator[float]:
    yield psutil.virtual_memory().total
    for kind, taken in {resource.RLIMIT_AS: _MAPPED_LIBRARIES, resource.RLIMIT_DATA: 0}.items():
        if (limit := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
            yield max(limit - taken, 0)
    with suppress(OSError):
        yield from cgroup_limits(Path("/proc/self/cgroup").read_text(), Path("/sys/fs/cgroup"))


def cgroup_limits(membership: str, mount: Path) -> Iterator[int]:
    """In bytes, of each group that holds this process: a container's, or a cluster job's."""
    for line in membership.splitlines():
        _, controllers, group = line.split(":", 2)
        if controllers == "" or "memory" in controllers.split(","):
            top, name = (mount / "memory", "memory.limit_in_bytes") if controllers else (mount, "memory.max")
            for folder in [Path(group.lstrip("/")), *Path(group.lstrip("/")).parents]:
                with suppress(OSError, ValueError):  # no such file, or `max`
                    yield int((top / folder / name).read_text())

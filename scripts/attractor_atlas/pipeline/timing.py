"""Measuring speed and growth, for each paper's `measure` steps."""

import time
import tracemalloc
from collections.abc import Callable
from typing import NamedTuple, TypeVar

import pandas as pd

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.tables import Tables

T = TypeVar("T")


class Comparison(NamedTuple):
    """A fast path beside its plain reference, on the same inputs."""

    case: str
    baseline_seconds: float
    fast_seconds: float
    agreement: float
    agreement_measure: str
    floor: float
    """The least speed-up that the fast path is meant to give."""
    extrapolated: bool = False
    """Whether the baseline was scaled up from a shorter run."""


class Kernel(NamedTuple):
    """A computation to run at its usual size and at ten times that."""

    name: str
    size_name: str
    usual_size: int
    prepare: Callable[[int], Callable[[], object]]
    """Given a size, makes the inputs and returns the call to measure."""
    arithmetic_growth: float
    """The factor by which its operation count grows."""


def timed(work: Callable[[], T], repeats: int = 1) -> tuple[T, float]:
    """The result of `work`, and its least CPU time over the repeats."""
    seconds = []
    for _ in range(repeats):
        start = time.process_time()
        result = work()
        seconds.append(time.process_time() - start)
    return result, min(seconds)


def benchmark_table(paper: str, comparisons: list[Comparison]) -> Tables:
    """What `measure/benchmark.py` returns. It fails if a speed-up is below its floor."""
    require_floors(comparisons)
    table = pd.DataFrame(comparisons).astype({"agreement": float, "floor": float})
    table.insert(0, "paper", paper)
    table.insert(4, "speedup", table["baseline_seconds"] / table["fast_seconds"])
    return {"benchmark": table}


def require_floors(comparisons: list[Comparison]) -> None:
    """Names each case that is too slow."""
    slow = [
        f"{one.case}: {one.baseline_seconds / one.fast_seconds:.3g}× faster, with a floor of {one.floor:g}×"
        for one in comparisons
        if one.baseline_seconds < one.floor * one.fast_seconds
    ]
    if slow:
        raise AtlasError(f"A fast method is too slow, unless the machine was busy. {'; '.join(slow)}.")


def scaling_table(paper: str, kernels: list[Kernel]) -> Tables:
    """What `measure/scaling.py` returns: CPU time and peak allocation at both sizes."""
    records = []
    for kernel in kernels:
        kernel.prepare(kernel.usual_size)()  # compiles
        seconds, megabytes = _cost(kernel.prepare(kernel.usual_size))
        large_seconds, large_megabytes = _cost(kernel.prepare(10 * kernel.usual_size))
        records.append(
            {
                "paper": paper,
                "kernel": kernel.name,
                "size_name": kernel.size_name,
                "usual_size": kernel.usual_size,
                "seconds": seconds,
                "megabytes": megabytes,
                "time_growth": large_seconds / seconds,
                "memory_growth": large_megabytes / megabytes,
                "arithmetic_growth": float(kernel.arithmetic_growth),
            }
        )
    return {"scaling": pd.DataFrame(records)}


def _cost(work: Callable[[], object]) -> tuple[float, float]:
    _, seconds = timed(work, repeats=3)  # a first run also pays for being given fresh memory
    tracemalloc.start()  # in a run of its own, since tracing slows small allocations
    work()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return seconds, peak / 1e6

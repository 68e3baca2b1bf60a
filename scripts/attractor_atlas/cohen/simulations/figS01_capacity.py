"""The load at which each row's problem stops being feasible, by Clarabel."""

from functools import cache

import numpy as np
import pandas as pd

from attractor_atlas.cohen._kernels.active_set import solve_all
from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.bracketing import last_holding
from attractor_atlas.cohen.convex import RowSolver, solve_rows
from attractor_atlas.cohen.patterns import pattern_count, random_patterns
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.theory import critical_capacity
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, panel: str) -> Tables:
    plan, controls = settings.figS01, settings.figS01.controls
    usual = {"neurons": settings.neurons, "sparseness": controls.sparseness, "threshold": plan.threshold}
    usual |= vars(settings.sparse)
    if panel == "e":
        cases = [usual | {"sparseness": f} for f in sorted({*plan.sparsenesses, controls.sparseness})]
    else:
        inset = usual | {"neurons": controls.inset_neurons}
        listed = [
            *(usual | {"neurons": neurons} for neurons in controls.smaller_sizes),
            *(inset | {"exponent": exponent} for exponent in controls.exponents),
            *(inset | {"variation": variation} for variation in controls.variations),
            *(inset | {"threshold": threshold} for threshold in controls.thresholds),
        ]
        cases = [case for at, case in enumerate(listed) if case != usual and case not in listed[:at]]

    records = []
    for case in progress(cases, f"cohen figS01{panel}"):
        neurons, capacity = int(case["neurons"]), critical_capacity(case["sparseness"])
        counts = sorted({pattern_count(load * capacity, neurons) for load in plan.capacity_loads})
        patterns = random_patterns(
            streams.shared("sparse", 0),
            neurons,
            counts[-1],
            variation=case["variation"],
            sparseness=case["sparseness"],
        )
        guess = int(np.abs(np.divide(counts, neurons) - capacity).argmin())
        is_least = neurons == controls.smaller_sizes[0]
        rows = min(max(plan.rows, is_least * controls.least_size_rows), neurons)
        stored = _stored(patterns, counts, guess, Activation(case["exponent"], 0), case["threshold"], rows)
        records += [
            case | {"load": P / neurons, "stored": share} for P, share in zip(counts, stored, strict=True)
        ]
    return {"stored": pd.DataFrame(records, columns=[*usual, "load", "stored"])}


def _stored(
    patterns: Array, counts: list[int], guess: int, activation: Activation, threshold: float, rows: int
) -> Array:
    """The share of feasible rows at each count. The patterns are nested, so a row fails only once."""
    problem = cache(lambda at: StorageProblem(patterns[:, : counts[at]], activation, threshold))
    solver = cache(lambda at: RowSolver(problem(at)))

    def last_feasible(row: int) -> int:
        """The active set tells Clarabel where to look, and which constraints to try first."""
        bindings = {}

        def is_certified(at: int) -> bool:
            bindings[at] = ~problem(at).silent
            return not solve_all(problem(at), bindings[at], rows=[row])[1]

        likely = last_holding(is_certified, len(counts), guess)

        def is_feasible(at: int) -> bool:
            found = (
                next(solve_rows(problem(at), [row], bindings[at])) if at == likely else solver(at).solve(row)
            )
            return found is not None

        return last_holding(is_feasible, len(counts), likely)

    ends = np.array([last_feasible(row) for row in range(rows)])
    return (np.arange(len(counts))[:, None] <= ends).mean(axis=1)

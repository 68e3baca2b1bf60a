"""Row sums and norms of the weights for sparse patterns."""

import numpy as np
import pandas as pd

from attractor_atlas.cohen._kernels.active_set import solve_all
from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.convex import solve_rows
from attractor_atlas.cohen.patterns import random_patterns
from attractor_atlas.cohen.problem import StorageProblem, UnstorablePatternsError
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.simulations.cross_check import checked_rows
from attractor_atlas.cohen.theory import critical_capacity
from attractor_atlas.cohen.weights import active_set_weights, clarabel_rows
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_COLUMNS = ["sparseness", "load", "row_sum", "row_norm"]


def run(settings: Settings, streams: Streams) -> Tables:
    plan, neurons = settings.figS01, settings.neurons

    def problem_at(
        sparseness: float, relative_load: float, neurons: int = neurons, threshold: float = plan.threshold
    ) -> StorageProblem:
        count = max(1, int(relative_load * critical_capacity(sparseness) * neurons))
        patterns = random_patterns(
            streams.shared("sparse", 0),
            neurons,
            count,
            variation=settings.sparse.variation,
            sparseness=sparseness,
        )
        return StorageProblem(patterns, Activation(settings.sparse.exponent, 0), threshold)

    sampled = []
    for sparseness, load in progress(
        [(f, at) for f in plan.sparsenesses for at in plan.moment_loads], "cohen figS01"
    ):
        problem = problem_at(sparseness, load)
        binding = ~problem.silent
        solve_all(problem, binding, rows=plan.rows)  # only to tell Clarabel which constraints to try first
        for row in solve_rows(problem, range(min(plan.rows, neurons)), binding):
            moments = (np.nan, np.nan) if row is None else (row.sum(), np.linalg.norm(row))
            sampled.append((sparseness, problem.count / neurons, *moments, row is not None))

    whole = []
    for matrix in plan.whole_matrices:
        problem = problem_at(matrix.sparseness, matrix.relative_load)
        with explained(UnstorablePatternsError, "cohen.figS01.whole_matrices reach above capacity"):
            weights = active_set_weights(problem)
        checked_rows(problem, weights, plan.rows)
        moments = weights.sum(axis=1).mean(), np.linalg.norm(weights, axis=1).mean()
        whole.append((matrix.sparseness, problem.count / neurons, *moments))

    sized, sizes = plan.sizes, []
    for size in sized.neurons:
        problem = problem_at(sized.sparseness, sized.relative_load, size, sized.threshold)
        weights, uncertified = solve_all(problem, rows=sized.rows)
        if uncertified:
            with explained(UnstorablePatternsError, "cohen.figS01.sizes reach above capacity"):
                weights[uncertified] = clarabel_rows(problem, uncertified)
        moments = weights.sum(axis=1).mean(), np.linalg.norm(weights, axis=1).mean()
        sizes.append((sized.sparseness, problem.count / size, *moments, size))
    return {
        "sizes": pd.DataFrame(sizes, columns=[*_COLUMNS, "neurons"]),
        "sampled_rows": pd.DataFrame(sampled, columns=[*_COLUMNS, "feasible"]),
        "whole_matrices": pd.DataFrame(whole, columns=_COLUMNS),
    }

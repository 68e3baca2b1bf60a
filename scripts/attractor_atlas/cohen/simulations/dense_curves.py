"""One curve of Figs 1 and S3: weights, storage and stability against the load."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.arnoldi import abscissae_at_slopes
from attractor_atlas.cohen.closed_form import ClosedForm
from attractor_atlas.cohen.convex import solve_rows
from attractor_atlas.cohen.critical_load import dense_critical_loads
from attractor_atlas.cohen.patterns import pattern_count, random_patterns
from attractor_atlas.cohen.problem import StorageProblem
from attractor_atlas.cohen.settings import Curves
from attractor_atlas.cohen.spectra import STABLE_BELOW, asymmetry_index, jacobian, non_normality_index
from attractor_atlas.cohen.weights import clarabel_rows, disagreement
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_EDGE_ROWS = 2
_FIXED_POINT_ERROR = 1e-6


def simulate_curves(
    points: list[dict[str, float]],
    neurons: int,
    step: int,
    plan: Curves,
    streams: Streams,
    known: Tables | None = None,
) -> Tables:
    """The tables of these curves, each labelled with its exponent, smoothness, threshold and variation.

    A curve whose tables are `known` is not simulated again.
    """
    parts = []
    for point in progress(points, "cohen curves"):
        if known and all(known["critical_loads"][name].item() == value for name, value in point.items()):
            parts.append(known)
            continue
        records = _Curve(point, neurons, plan, streams).records(step)
        parts.append(labelled({name: pd.DataFrame(rows) for name, rows in records.items()}, **point))
    return joined(parts)


class _Curve:
    def __init__(self, point: Mapping[str, float], neurons: int, plan: Curves, streams: Streams) -> None:
        self.activation, self.threshold = (
            Activation(point["exponent"], point["smoothness"]),
            point["threshold"],
        )
        self.neurons, self.plan = neurons, plan
        self.counts = sorted({pattern_count(load, neurons) for load in plan.loads})
        self.edge_counts = [neurons - 1, neurons, neurons + neurons // 16]
        self.draws = [
            random_patterns(
                streams.shared("dense", network), neurons, self.edge_counts[-1], variation=point["variation"]
            )
            for network in range(plan.networks)
        ]
        self.storages = [ClosedForm(patterns[:, : neurons - 1]) for patterns in self.draws]

    def records(self, step: int) -> dict[str, list[dict[str, Any]]]:
        critical = dense_critical_loads(self.storages[0], self.activation, [self.threshold], step)
        return {
            "moments": [record for network in range(len(self.draws)) for record in self._moments(network)],
            "solver_rows": [
                self._solver_rows(pattern_count(load, self.neurons)) for load in self.plan.solver_loads
            ],
            "stability": [self._stability(count) for count in sorted({*self.counts, *self.edge_counts})],
            "critical_loads": [{"critical_load": critical[0]}],
        }

    def _problem(self, count: int) -> StorageProblem:
        return StorageProblem(self.draws[0][:, :count], self.activation, self.threshold)

    def _moments(self, network: int) -> list[dict[str, Any]]:
        targets = self.activation.voltage(self.draws[network]) + self.threshold
        matrices = (
            (count, self.storages[network].weights(targets[:, :count]).matrix()) for count in self.counts
        )
        return [
            {
                "load": count / self.neurons,
                "network": network,
                "row_sum": weights.sum(axis=1).mean(),
                "row_norm": np.linalg.norm(weights, axis=1).mean(),
                "median_row_norm": np.median(np.linalg.norm(weights, axis=1)),
                "rms_row_norm": np.linalg.norm(weights) / np.sqrt(self.neurons),
                "asymmetry": asymmetry_index(weights),
            }
            for count, weights in matrices
        ]

    def _solver_rows(self, count: int) -> dict[str, Any]:
        problem = self._problem(count)
        weights = self.storages[0].weights(problem.targets).matrix()
        # Rows differ widely, so a few stand for all only if they are spread evenly over the ranks.
        size = min(self.plan.solver_rows, self.neurons)
        ranks = (2 * np.arange(size) + 1) * self.neurons // (2 * size)
        chosen = weights.sum(axis=1).argsort()[ranks].tolist()
        rows = clarabel_rows(problem, chosen)
        measures = pd.DataFrame({"row_sum": rows.sum(axis=1), "row_norm": np.linalg.norm(rows, axis=1)})
        errors, distance = measures.sem().add_suffix("_error"), disagreement(weights[chosen], rows)
        return {"load": count / self.neurons, **measures.mean(), **errors, "disagreement": distance}

    def _stability(self, count: int) -> dict[str, Any]:
        problem = self._problem(count)
        record = {"load": count / self.neurons, "spare_neurons": self.neurons - count, "stable": 0.0}
        if count in self.edge_counts:
            record["stored"] = float(
                np.mean([row is not None for row in solve_rows(problem, range(_EDGE_ROWS))])
            )
        if count < self.neurons:
            factored = self.storages[0].weights(problem.targets)
            weights = factored.matrix()
            record.setdefault("stored", float(np.mean(problem.violation(weights) < _FIXED_POINT_ERROR)))
            slopes = self.activation.slope(problem.patterns[:, : self.plan.tested_patterns])
            record["stable"] = float(np.mean(abscissae_at_slopes(factored, slopes) < STABLE_BELOW))
            if count in self.counts:
                sample = problem.patterns.T[: self.plan.non_normal_patterns]
                indices = [
                    non_normality_index(jacobian(weights, pattern, self.activation).astype(np.float32))
                    for pattern in sample
                ]
                record["non_normality"] = float(np.mean(indices))
        return record

"""Fig 2: Jacobian spectra against the three predicted eigenvalues."""

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.claims.fig02_spectra import statements
from attractor_atlas.cohen.claims.tolerances import SOLVER
from attractor_atlas.cohen.dense_theory import LINEAR_CORRELATION, DenseTheory
from attractor_atlas.pipeline.claims import Analysis, Tolerance

_LARGEST_PREDICTION = 10  # the caption's filter


def run(
    examples: pd.DataFrame,
    eigenvalues: pd.DataFrame,
    drive: pd.DataFrame,
    survey: pd.DataFrame,
    on_curves: pd.DataFrame,
) -> Analysis:
    examples, survey, on_curves = _with_theory(examples), _with_theory(survey), _with_theory(on_curves)
    centres = [
        DenseTheory(Activation(at.exponent, at.smoothness), at.variation).bulk_centre
        for at in examples.itertuples()
    ]
    examples["theory_radius"] = examples["theory_bulk"] - centres
    surveyed = _admitted(survey)
    errors = pd.concat(cases.assign(eigenvalue=name) for name, cases in surveyed.items())
    tables = {
        "examples": examples,
        "eigenvalues": eigenvalues,
        "drive": drive,
        "survey": survey,
        "on_curves": on_curves,
        "densities": _densities(errors),
    }
    # Rounding decides whether a nearly double eigenvalue is a real pair or a complex one.
    tolerances = dict.fromkeys(["examples", "survey", "on_curves", "densities"], SOLVER) | {
        "eigenvalues": Tolerance(0.02)
    }
    # The quantile leaves out the few outliers.
    heights = eigenvalues[eigenvalues["imag"] > 0].groupby("example")["imag"].quantile(0.95)
    shapes = examples.assign(bulk_height=examples["example"].map(heights))
    return Analysis(tables, statements(shapes, survey, surveyed, _admitted(on_curves)), tolerances)


def _admitted(survey: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """For each eigenvalue, the cases that the caption admits, with the error of its prediction."""
    kept = {
        "bulk": survey["theory_bulk"].abs() < _LARGEST_PREDICTION,
        "average": survey["theory_average"].abs() < _LARGEST_PREDICTION,
        "memory": survey["memory_correlation"] > LINEAR_CORRELATION,
    }
    return {name: survey.assign(error=survey[name] - survey[f"theory_{name}"])[kept[name]] for name in kept}


def _with_theory(table: pd.DataFrame) -> pd.DataFrame:
    predictions = []
    for point in table.itertuples():
        theory = DenseTheory(Activation(point.exponent, point.smoothness), point.variation)
        predictions.append(
            {
                "theory_bulk": float(theory.bulk_eigenvalue(point.load, point.threshold)),
                "theory_average": float(theory.average_eigenvalue(point.threshold)),
                "theory_memory": float(theory.memory_eigenvalue(point.threshold)),
                "memory_correlation": float(theory.memory_correlation(point.threshold)),
            }
        )
    return table.join(pd.DataFrame(predictions))


def _densities(errors: pd.DataFrame) -> pd.DataFrame:
    """Gaussian kernel estimates over a window that holds most of each eigenvalue's errors."""
    tables = []
    for name, pooled in errors.groupby("eigenvalue", sort=False):
        reach = max(2.5 * pooled["error"].abs().quantile(0.7), 0.01)
        grid, width = np.linspace(-reach, reach, 201), reach / 8
        for variation, group in pooled.groupby("variation"):
            scores = (grid[:, None] - group["error"].to_numpy()) / width
            density = np.exp(-(scores**2) / 2).mean(axis=1) / (width * np.sqrt(2 * np.pi))
            labels = {
                "eigenvalue": name,
                "variation": variation,
                "share_shown": (pooled["error"].abs() < reach).mean(),
            }
            tables.append(pd.DataFrame({**labels, "error": grid, "density": density}))
    return pd.concat(tables)

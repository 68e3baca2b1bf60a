"""Fig 2: Jacobian spectra against the three predicted eigenvalues."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.standards import CLOSE_EIGENVALUE, SOLVER
from attractor_atlas.cohen.dense_theory import LINEAR_CORRELATION, DenseTheory
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, near
from attractor_atlas.pipeline.selection import lookup, rows

_SHORT = {"bulk": "bulk", "average": "ave", "memory": "mem"}
_LARGEST_PREDICTION = 10  # the caption's filter


def run(
    examples: pd.DataFrame, eigenvalues: pd.DataFrame, drive: pd.DataFrame, survey: pd.DataFrame
) -> Analysis:
    examples, survey = _with_theory(examples), _with_theory(survey)
    kept = {
        "bulk": survey["theory_bulk"].abs() < _LARGEST_PREDICTION,
        "average": survey["theory_average"].abs() < _LARGEST_PREDICTION,
        "memory": survey["memory_correlation"] > LINEAR_CORRELATION,
    }
    errors = pd.concat(
        survey.assign(eigenvalue=name, error=survey[name] - survey[f"theory_{name}"]).loc[
            mask, ["eigenvalue", "variation", "error"]
        ]
        for name, mask in kept.items()
    )
    tables = {
        "examples": examples,
        "eigenvalues": eigenvalues,
        "drive": drive,
        "survey": survey,
        "densities": _densities(errors),
    }
    # Rounding decides whether a nearly double eigenvalue is a real pair or a complex one.
    tolerances = {"examples": SOLVER, "eigenvalues": Tolerance(0.02), "survey": SOLVER, "densities": SOLVER}
    return Analysis(tables, _claims(examples, errors), tolerances)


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
        grid, width = np.linspace(-reach, reach, 201), reach / 12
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


def _claims(examples: pd.DataFrame, errors: pd.DataFrame) -> Iterator[Claim]:
    for name, short in _SHORT.items():
        predicted = lookup(examples, f"theory_{name}", group=name, place=0)
        yield Claim(
            short,
            statement=f"There are networks whose stability λ_{short} determines",
            quantity="median abscissa of the column's first example",
            paper_value=f"{predicted:.3f}",
            measured=lookup(examples, "abscissa", group=name, place=0),
            criterion=near(predicted, CLOSE_EIGENVALUE),
            caveat="The example is chosen.",
            tolerance=SOLVER,
        )
    for name, short in _SHORT.items():
        yield Claim(
            "errors",
            statement=f"The empirical eigenvalue is often close to λ_{short}",
            quantity=f"median absolute error of λ_{short}",
            paper_value="close",
            measured=rows(errors, eigenvalue=name)["error"].abs().median(),
            criterion=below(CLOSE_EIGENVALUE),
            caveat="The surveyed parameters are chosen.",
            tolerance=SOLVER,
        )

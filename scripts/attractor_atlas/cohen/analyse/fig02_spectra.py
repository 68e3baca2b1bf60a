"""Fig 2: Jacobian spectra against the three predicted eigenvalues."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.standards import CLOSE_EIGENVALUE, OFTEN, SOLVER
from attractor_atlas.cohen.dense_theory import LINEAR_CORRELATION, DenseTheory
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import rows

_NAMES = {
    "bulk": ("bulk", "the edge of the bulk"),
    "average": ("ave", "the uniform mode"),
    "memory": ("mem", "the mode along the memory"),
}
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
    claims = [*_example_claims(examples), *_survey_claims(survey[kept["bulk"]], errors)]
    return Analysis(tables, claims, tolerances)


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


def _example_claims(examples: pd.DataFrame) -> Iterator[Claim]:
    for name, (short, words) in _NAMES.items():
        example = rows(examples, group=name, place=0).iloc[0]
        misses = {other: abs(example["abscissa"] - example[f"theory_{other}"]) for other in _NAMES}
        claim = partial(
            Claim,
            short,
            statement=f"In some networks {words}, λ_{short}, decides stability",
            where="Theory of stability; Fig 2b",
            caveat="The example is chosen.",
            tolerance=Tolerance(absolute=2e-3),
        )
        yield claim(
            quantity="median abscissa of the column's first example",
            paper_value=f"{example[f'theory_{name}']:.3f}",
            measured=example["abscissa"],
            criterion=near(example[f"theory_{name}"], CLOSE_EIGENVALUE),
        )
        yield claim(
            quantity="its distance from that prediction, over its distance from the nearer of the other two",
            measured=misses.pop(name) / min(misses.values()),
            criterion=below(1),
            tolerance=Tolerance(absolute=5e-3),
        )
        yield claim(
            quantity="share of its marked patterns in which that eigenvalue is the rightmost",
            measured=example[f"{name}_rightmost"],
            criterion=above(OFTEN),
        )


def _survey_claims(bulk: pd.DataFrame, errors: pd.DataFrame) -> Iterator[Claim]:
    claim = partial(Claim, "errors", caveat="The surveyed parameters are chosen.", tolerance=SOLVER)
    is_stable, is_predicted = bulk["bulk"] < 0, bulk["theory_bulk"] < 0
    for words, cases in [("stable", is_stable), ("unstable", ~is_stable)]:
        yield claim(
            statement="λ_bulk often predicts whether the bulk of the spectrum is stable",
            where="Theory of stability; Fig 2c",
            quantity=f"share of the {words} bulks whose sign Eq 10 gets right",
            paper_value="often",
            measured=(is_stable == is_predicted)[cases].mean(),
            criterion=above(OFTEN),
            tolerance=Tolerance(absolute=0.02),
        )
    sizes = errors["error"].abs().groupby(errors["eigenvalue"].to_numpy()).median()
    for name, panel in [("average", "d"), ("memory", "e")]:
        short, words = _NAMES[name]
        yield claim(
            statement=f"The eigenvalue of {words} is often close to its prediction λ_{short}",
            where=f"Theory of stability; Fig 2{panel}",
            quantity=f"median absolute error of λ_{short}",
            paper_value="close",
            measured=sizes.get(name, np.nan),
            criterion=below(CLOSE_EIGENVALUE),
        )
    misses = (bulk["bulk"] - bulk["theory_bulk"]).abs()
    for words, cases in [
        ("", misses),
        (" at θ = −2", misses[bulk["threshold"] == -2]),
        (" at θ = −8", misses[bulk["threshold"] == -8]),
    ]:
        yield claim(
            statement="How far the edge of the bulk lies from λ_bulk",
            quantity=f"median absolute error of λ_bulk{words}",
            measured=cases.median(),
        )

"""What Fig 2 says of the three predicted eigenvalues."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.cohen.claims.tolerances import SHARE, SINGLE, SOLVER
from attractor_atlas.cohen.claims.words import CLOSE_EIGENVALUE, OFTEN
from attractor_atlas.cohen.dense_theory import LINEAR_CORRELATION
from attractor_atlas.pipeline.criteria import above, at_least, below
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_NAMES = {
    "bulk": ("bulk", "the edge of the bulk"),
    "average": ("ave", "the uniform mode"),
    "memory": ("mem", "the mode along the memory"),
}
_SURVEY = ["neurons", "fig02.survey"]
_CURVES = [
    "neurons",
    "dense",
    "fig01.activations",
    "fig01.variations",
    "figS03.thresholds",
    "fig02.survey.loads",
    "fig02.survey.patterns",
]
_CROSSED, _ON_CURVES = "over our survey", "on the curves of Figs 1 and S3"
_REASONS = {
    "average": "It is the rightmost eigenvalue in both examples. In the one at CV = 4 it lies just over 0.2"
    " from its prediction at one seed."
}

Cases = dict[str, pd.DataFrame]
"""For each eigenvalue, the networks that the caption admits, with the `error` of its prediction."""


def statements(
    examples: pd.DataFrame, survey: pd.DataFrame, surveyed: Cases, on_curves: Cases
) -> Iterator[Statement]:
    for name, (short, words) in _NAMES.items():
        yield Statement(
            short,
            f"In some networks {words}, λ_{short}, decides stability",
            _decides(name, rows(examples, group=name)),
            where="Theory of stability; Fig 2b",
            reason=_REASONS.get(name, ""),
        )
    yield Statement(
        "errors",
        "λ_bulk often predicts stability well",
        _signs(surveyed["bulk"], on_curves["bulk"]),
        where="Theory of stability; Fig 2c",
        reason="It predicts the sign of the bulk's edge, but most of the networks that it calls stable in our"
        " survey have an unstable outlier. The paper concedes that λ_bulk alone is imperfect.",
    )
    yield Statement(
        "errors-2",
        "The eigenvalue of the uniform mode is often close to its prediction λ_ave",
        _closeness("average", surveyed, on_curves),
        where="Theory of stability; Fig 2d",
        reason="It is close over all CVs together, but the error grows with CV, and misses at CV = 2 and 4.",
    )
    yield Statement(
        "errors-3",
        "The eigenvalue of the mode along the memory is often close to its prediction λ_mem",
        _closeness("memory", surveyed, on_curves),
        where="Theory of stability; Fig 2e",
        reason="It is close over all CVs together in every survey, but in two of them not at each CV.",
    )
    yield Statement(
        "errors-4",
        "The Gaussian ensemble, with its edge λ_bulk, often approximates the bulk of the spectrum acceptably",
        _closeness("bulk", surveyed, on_curves),
        where="Theory of stability; Fig 2c",
        reason="It does on the curves of Figs 1 and S3, but not when their parameters are combined freely.",
    )
    height = Measurement(
        "height of the bulk over the radius of the predicted disc, median over the examples",
        (examples["bulk_height"] / examples["theory_radius"]).median(),
        about=["neurons", "fig02.examples"],
        tolerance=SHARE,
    )
    yield Statement("errors-5", "The bulk is flat, where the Gaussian ensemble's is a disc", [height])
    yield Statement(
        "linearity",
        "A nearly linear relation between r and φ(r) is a prerequisite for the outlier λ_mem",
        _without_linearity(survey),
        where="Theory of stability; Fig 2a",
    )


def _decides(name: str, examples: pd.DataFrame) -> Iterator[Measurement]:
    """The column's first example is judged, and so is the first in which no other prediction is positive."""
    others = [f"theory_{other}" for other in _NAMES if other != name]
    measure = partial(
        Measurement, about=["neurons", f"fig02.examples.{name}", "fig02.examples.marked_patterns"]
    )
    rival = examples[others].max(axis=1)
    yield measure("the larger of the other two predictions, least over the examples", rival.min(), below(0))
    for at in sorted({0, int((rival < 0).argmax())}):
        example, which = examples.iloc[at], f"example {at + 1}"
        misses = (example[[f"theory_{name}", *others]] - example["abscissa"]).abs()
        test = partial(measure, reading=which, tolerance=SINGLE)
        yield test(
            f"distance of the median abscissa from the prediction, {which}",
            misses.iloc[0],
            below(CLOSE_EIGENVALUE),
            paper_value="close",
        )
        yield test(
            f"that distance over the distance from the nearer of the other two, {which}",
            misses.iloc[0] / misses.iloc[1:].min(),
            below(1),
        )
        yield test(
            f"share of the marked patterns in which that eigenvalue is the rightmost, {which}",
            example[f"{name}_rightmost"],
            OFTEN,
        )


def _signs(surveyed: pd.DataFrame, on_curves: pd.DataFrame) -> Iterator[Measurement]:
    for source, cases, about in [(_CROSSED, surveyed, _SURVEY), (_ON_CURVES, on_curves, _CURVES)]:
        is_predicted = cases["theory_bulk"] < 0
        for subject, edge in [("bulk", cases["bulk"]), ("Jacobian", cases[list(_NAMES)].max(axis=1))]:
            is_stable = edge < 0
            is_right = is_stable == is_predicted
            yield Measurement(
                f"share of right signs for the {subject} {source}, least among the stable, the unstable, and"
                " those called either",
                min(is_right.groupby(side).mean().min() for side in (is_stable, is_predicted)),
                OFTEN,
                paper_value="often",
                reading=f"the stability of the {subject}, {source}",
                about=about,
                tolerance=SHARE,
            )


def _closeness(name: str, surveyed: Cases, on_curves: Cases) -> Iterator[Measurement]:
    """A median error within the bar is an error within it in most cases."""
    errors = surveyed[name]["error"].abs()
    for reading, error, about in [
        (_CROSSED, errors.median(), _SURVEY),
        (
            "at the worst CV of our survey",
            errors.groupby(surveyed[name]["variation"]).median().max(),
            _SURVEY,
        ),
        (_ON_CURVES, on_curves[name]["error"].abs().median(), _CURVES),
    ]:
        yield Measurement(
            f"median absolute error of λ_{_NAMES[name][0]} {reading}",
            error,
            below(CLOSE_EIGENVALUE),
            paper_value="close",
            reading=reading,
            about=about,
            tolerance=SOLVER,
        )


def _without_linearity(survey: pd.DataFrame) -> Iterator[Measurement]:
    errors = (survey["memory"] - survey["theory_memory"]).abs()
    is_linear = survey["memory_correlation"] > LINEAR_CORRELATION
    measure = partial(Measurement, about=_SURVEY, tolerance=SOLVER)
    yield measure(
        "median absolute error of λ_mem where τ_mem ≤ 0.95, over that where it is larger",
        errors[~is_linear].median() / errors[is_linear].median(),
        above(1),
        reading="without it λ_mem predicts worse",
    )
    yield measure(
        "median absolute error of λ_mem where τ_mem ≤ 0.95",
        errors[~is_linear].median(),
        at_least(CLOSE_EIGENVALUE),
        reading="without it λ_mem is not close",
    )

"""Fig S1: the capacity transition for sparse patterns."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.densities import density_table
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH, SOLVER
from attractor_atlas.cohen.analyse.transitions import crossing_load, sharpening_claim, transition_width
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.theory import critical_capacity, sparse_weight_moments
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, near_relative
from attractor_atlas.pipeline.selection import lookup, rows

_SPARSENESSES = (0.5, 0.25, 0.1)
_BORDERLINE_ROW = Tolerance(absolute=0.02)  # one row at the edge of feasibility may fall either way


def run(
    settings: Settings, sampled_rows: pd.DataFrame, whole_matrices: pd.DataFrame, stored: pd.DataFrame
) -> Analysis:
    controls, threshold = settings.figS01.controls, settings.figS01.threshold
    point = {"exponent": settings.sparse.exponent, "variation": settings.sparse.variation}
    grouped = sampled_rows.groupby(["sparseness", "load"])
    errors = grouped[["row_sum", "row_norm"]].sem().add_suffix("_error")
    moments = _with_theory(grouped.mean().join(errors).reset_index(), threshold, point)

    stored = stored.drop(columns="panel").assign(capacity=stored["sparseness"].map(critical_capacity))
    control = rows(stored, sparseness=controls.sparseness)
    inset = rows(control, neurons=controls.inset_neurons)
    families = {
        "sparseness": rows(stored, neurons=settings.neurons, **point),
        "neurons": rows(control, **point),
        "exponent": rows(inset, variation=point["variation"]),
        "variation": rows(inset, exponent=point["exponent"]),
    }
    curves = pd.concat(
        table.assign(family=name, value=table[name].astype(float)) for name, table in families.items()
    )
    voltages, sparsenesses = np.linspace(-2, 2, 161), np.geomspace(1e-3, 1, 121)
    tables = {
        "densities": density_table(controls.variations),
        "activations": pd.concat(
            pd.DataFrame(
                {"exponent": n, "voltage": voltages + threshold, "rate": Activation(n, 0).rate(voltages)}
            )
            for n in controls.exponents
        ),
        "moments": moments,
        "stored": curves,
        "capacity": pd.DataFrame(
            {"sparseness": sparsenesses, "capacity": list(map(critical_capacity, sparsenesses))}
        ),
    }
    claims = [*_capacity_claims(curves), *_moment_claims(_with_theory(whole_matrices, threshold, point))]
    return Analysis(tables, claims, {"moments": SOLVER, "stored.stored": _BORDERLINE_ROW})


def _with_theory(moments: pd.DataFrame, threshold: float, point: dict[str, float]) -> pd.DataFrame:
    theory = [
        sparse_weight_moments(row.load, sparseness=row.sparseness, threshold=threshold, **point)
        for row in moments.itertuples()
    ]
    return moments.join(pd.DataFrame(theory).add_prefix("theory_"))


def _capacity_claims(curves: pd.DataFrame) -> Iterator[Claim]:
    def relative_capacity(curve: pd.DataFrame) -> float:
        return crossing_load(curve, "stored", 0.5) / curve["capacity"].mean()

    for sparseness in _SPARSENESSES:
        yield Claim(
            "alpha_c",
            statement="The replica theory's critical capacity, which the paper only draws",
            quantity=f"α_C at f = {sparseness}",
            measured=critical_capacity(sparseness),
            about=[],
        )
    for sparseness in _SPARSENESSES:
        yield Claim(
            "capacity",
            statement="Storage fails at the theory's critical capacity",
            quantity=f"load at which half the rows are feasible, over α_C, f = {sparseness}",
            paper_value="1",
            measured=relative_capacity(rows(curves, family="sparseness", value=sparseness)),
            criterion=near_relative(1, GOOD_MATCH),
            caveat="The paper does not define `stored`; we count feasible rows.",
            tolerance=_BORDERLINE_ROW,
        )
    controls = curves[curves["family"].isin(["exponent", "variation"])].groupby(["family", "value"])
    yield Claim(
        "capacity",
        statement="The capacity does not depend on n or CV",
        quantity="largest relative distance from α_C over the insets of panel f",
        paper_value="0",
        measured=pd.Series([abs(relative_capacity(curve) - 1) for _, curve in controls]).max(),
        criterion=below(GOOD_MATCH),
        tolerance=_BORDERLINE_ROW,
    )
    widths = [
        transition_width(curve, "stored") for _, curve in rows(curves, family="neurons").groupby("value")
    ]
    yield sharpening_claim("capacity", widths, _BORDERLINE_ROW)


def _moment_claims(whole: pd.DataFrame) -> Iterator[Claim]:
    for name, column, sparseness in [
        ("moments", "row_sum", 0.5),
        ("moments", "row_norm", 0.5),
        ("norm_f01", "row_norm", 0.1),
    ]:
        words, first = column.replace("_", " "), whole.drop_duplicates("sparseness")
        simulated, theory = (lookup(first, at, sparseness=sparseness) for at in (column, f"theory_{column}"))
        yield Claim(
            name,
            statement=f"The replica theory matches the {words} very well",
            quantity=f"mean {words} over theory, all rows, f = {sparseness}",
            paper_value="1",
            measured=simulated / theory,
            criterion=near_relative(1, GOOD_MATCH),
        )

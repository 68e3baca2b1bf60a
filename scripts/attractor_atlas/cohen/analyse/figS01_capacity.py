"""Fig S1: the capacity transition for sparse patterns."""

import math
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
from attractor_atlas.pipeline.criteria import below, near, near_relative
from attractor_atlas.pipeline.selection import lookup, rows

_SPARSENESSES = (0.5, 0.25, 0.1)
_BORDERLINE_ROW = Tolerance(absolute=0.02)  # one row at the edge of feasibility may fall either way


def run(
    settings: Settings,
    sampled_rows: pd.DataFrame,
    whole_matrices: pd.DataFrame,
    sizes: pd.DataFrame,
    stored: pd.DataFrame,
) -> Analysis:
    controls, threshold = settings.figS01.controls, settings.figS01.threshold
    point = {"exponent": settings.sparse.exponent, "variation": settings.sparse.variation}
    grouped = sampled_rows.groupby(["sparseness", "load"])
    errors = grouped[["row_sum", "row_norm"]].sem().add_suffix("_error")
    moments = _with_theory(grouped.mean().join(errors).reset_index(), threshold, point)

    stored = stored.drop(columns="panel").assign(capacity=stored["sparseness"].map(critical_capacity))
    by_threshold = rows(stored, sparseness=controls.sparseness, neurons=controls.inset_neurons, **point)
    stored = rows(stored, threshold=threshold)
    control = rows(stored, sparseness=controls.sparseness)
    inset = rows(control, neurons=controls.inset_neurons)
    families = {
        "sparseness": rows(stored, neurons=settings.neurons, **point),
        "neurons": rows(control, **point),
        "exponent": rows(inset, variation=point["variation"]),
        "variation": rows(inset, exponent=point["exponent"]),
        "threshold": by_threshold,
    }
    curves = pd.concat(
        curve.assign(family=name, value=float(value), half_stored=crossing_load(curve, "stored", 0.5))
        for name, table in families.items()
        for value, curve in table.groupby(name)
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
    whole = _with_theory(whole_matrices, threshold, point).drop_duplicates("sparseness")
    by_size = _with_theory(sizes, settings.figS01.sizes.threshold, point)
    claims = [*_capacity_claims(curves), *_moment_claims(whole), *_very_sparse_claims(whole, by_size)]
    tolerances = dict.fromkeys(["stored.stored", "stored.half_stored"], _BORDERLINE_ROW)
    return Analysis(tables, claims, tolerances | {"moments": SOLVER})


def _with_theory(moments: pd.DataFrame, threshold: float, point: dict[str, float]) -> pd.DataFrame:
    theory = [
        sparse_weight_moments(row.load, sparseness=row.sparseness, threshold=threshold, **point)
        for row in moments.itertuples()
    ]
    return moments.join(pd.DataFrame(theory).add_prefix("theory_"))


def _capacity_claims(curves: pd.DataFrame) -> Iterator[Claim]:
    ends = curves.assign(ratio=curves["half_stored"] / curves["capacity"]).drop_duplicates(
        ["family", "value"]
    )
    for sparseness in _SPARSENESSES:
        yield Claim(
            "capacity",
            statement="Sparse patterns can be stored up to the replica theory's critical capacity",
            where="Details; Fig S1e",
            quantity=f"load at which half the rows are feasible, over α_C, f = {sparseness}",
            paper_value="1",
            measured=lookup(ends, "ratio", family="sparseness", value=sparseness),
            criterion=near_relative(1, GOOD_MATCH),
            caveat="The paper does not define `stored`; we count feasible rows.",
            tolerance=_BORDERLINE_ROW,
        )
    for family, symbol in [("exponent", "n"), ("variation", "CV"), ("threshold", "θ")]:
        yield Claim(
            "capacity",
            statement="That capacity does not depend on the exponent, the pattern variation or the threshold",
            where="Details; Fig S1f",
            quantity=f"largest relative distance from α_C over the values of {symbol}",
            paper_value="0",
            measured=(rows(ends, family=family)["ratio"] - 1).abs().max(),
            criterion=below(GOOD_MATCH),
            tolerance=_BORDERLINE_ROW,
        )
    widths = [
        transition_width(curve, "stored") for _, curve in rows(curves, family="neurons").groupby("value")
    ]
    yield sharpening_claim("capacity", "Details; Fig S1f", widths, _BORDERLINE_ROW)
    sparse, sparser = (f * critical_capacity(f) for f in (1e-6, 1e-12))
    yield Claim(
        "alpha_c",
        statement="For very sparse patterns the capacity scales as 1/(f log(1/f))",
        where="Details; Fig S1g",
        quantity="power of log(1/f) in f α_C, between f = 1e-6 and 1e-12",
        paper_value="−1",
        measured=math.log2(sparser / sparse),  # log(1/f) doubles
        criterion=near(-1, 0.5),
        about=[],
    )


def _moment_claims(whole: pd.DataFrame) -> Iterator[Claim]:
    for column in ("row_sum", "row_norm"):
        simulated, theory = (lookup(whole, at, sparseness=0.5) for at in (column, f"theory_{column}"))
        yield Claim(
            "moments",
            statement="The replica theory matches the row sum and row norm for sparse patterns",
            where="Details; Fig S1c, d",
            quantity=f"mean {column.replace('_', ' ')} over theory, all rows, f = 0.5",
            paper_value="1",
            measured=simulated / theory,
            criterion=near_relative(1, GOOD_MATCH),
        )


def _very_sparse_claims(whole: pd.DataFrame, by_size: pd.DataFrame) -> Iterator[Claim]:
    ratios = (by_size["row_norm"] / by_size["theory_row_norm"]).to_numpy()
    yield Claim(
        "norm_f01",
        statement="For very sparse patterns the row norm approaches the replica theory as the network grows",
        where="Details; Fig S1d",
        quantity="error of the mean row norm at the largest N over that at the least, f = 0.1",
        paper_value="tends to 0",
        measured=abs((ratios[-1] - 1) / (ratios[0] - 1)),
        criterion=below(0.5),
        caveat="The paper gives neither N nor f, and its theory is for large N.",
        tolerance=SOLVER,
    )
    at_fixed = lookup(whole, "row_norm", sparseness=0.1) / lookup(whole, "theory_row_norm", sparseness=0.1)
    cases = {"all rows, f = 0.1": at_fixed} | {
        f"f = 0.1, best θ, N = {neurons}": ratio
        for neurons, ratio in zip(by_size["neurons"], ratios, strict=True)
    }
    for words, ratio in cases.items():
        yield Claim(
            "norm_f01",
            statement="How far the row norm of very sparse patterns exceeds the theory at finite N",
            quantity=f"mean row norm over theory, {words}",
            measured=ratio,
            tolerance=SOLVER,
        )

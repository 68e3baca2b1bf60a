"""Fig 3: phase diagrams of the critical load for stability."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.cube import with_theory
from attractor_atlas.cohen.analyse.stability_terms import AXES, Terms
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH, OFTEN, SEARCH
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.cohen.settings import Settings, Slice
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below, exactly
from attractor_atlas.pipeline.selection import at_largest, lookup, rows

_UNSTORED = "Jacobians with the slopes of unstored patterns, which lack the memory outlier"


def run(
    settings: Settings, cube: pd.DataFrame, unstored: pd.DataFrame, unstored_cells: pd.DataFrame
) -> Analysis:
    shown, cube = settings.fig03.shown, with_theory(cube)
    simulated = rows(cube, variation=shown.variation)
    best = pd.concat(
        cube.groupby(["variation", axis])[["critical_load", "theory"]]
        .max()
        .rename_axis(["variation", "value"])
        .reset_index()
        .assign(axis=axis)
        for axis in AXES[:2]
    )
    terms = Terms(simulated, shown)
    claims = [
        *_phase_claims(simulated.merge(unstored_cells)),
        *_exponent_claims(cube, rows(best, axis="exponent", variation=shown.variation), unstored),
        *_smoothness_claims(cube, rows(best, axis="smoothness", variation=shown.variation)),
        *_threshold_claims(simulated, shown),
        *_term_claims(terms),
    ]
    return Analysis(
        {"maps": _maps(simulated, shown), "terms": terms.views(), "best": best},
        claims,
        {"maps.critical_load": SEARCH, "best.critical_load": SEARCH},
    )


def _maps(simulated: pd.DataFrame, shown: Slice) -> pd.DataFrame:
    """Each pair of axes, with the third at its shown value and at its best."""
    views = []
    for pair in combinations(AXES, 2):
        (third,) = set(AXES) - set(pair)
        value = getattr(shown, third)
        for view, chosen in [("fixed", rows(simulated, **{third: value})), ("optimised", simulated)]:
            plane = chosen.groupby(list(pair))[["critical_load"]].max().rename_axis(["x", "y"]).reset_index()
            views.append(
                plane.assign(view=view, third_axis=third, third_value=value if view == "fixed" else np.nan)
            )
    return pd.concat(views)


def _phase_claims(cells: pd.DataFrame) -> Iterator[Claim]:
    """`stable` is the control's column."""
    is_stable, is_allowed = cells["critical_load"] > 0, cells["theory"] > 0

    def relative_share(stable: pd.Series) -> float:
        return stable[~is_allowed].mean() / stable[is_allowed].mean() if stable[is_allowed].any() else np.nan

    yield Claim(
        "phase",
        statement="The bulk and two outliers of the Jacobian's spectrum predict where stability is possible",
        where="Abstract; Phase diagrams; Fig 3a",
        headline=True,
        quantity="share of cells with α_S > 0 where Eq 16 forbids it, over that share where Eq 16 allows it",
        paper_value="0; chance gives 1",
        measured=relative_share(is_stable),
        criterion=below(0.25),
        control=Control(_UNSTORED, relative_share(cells["stable"])),
        caveat="The grid is chosen. The paper concedes false stability at low θ and large σ.",
        tolerance=Tolerance(absolute=0.02),
    )
    for quantity, share in [
        ("share of the cells that it forbids with α_S = 0", (~is_stable[~is_allowed]).mean()),
        ("share of the cells that it allows with α_S > 0", is_stable[is_allowed].mean()),
    ]:
        yield Claim(
            "phase",
            statement="Eq 16 is more often right where it forbids stability than where it allows it",
            quantity=quantity,
            measured=share,
            tolerance=SEARCH,
        )


def _optima(cube: pd.DataFrame, column: str = "critical_load") -> pd.DataFrame:
    return cube.loc[cube.groupby("variation")[column].idxmax()]


def _exponent_claims(cube: pd.DataFrame, best: pd.DataFrame, unstored: pd.DataFrame) -> Iterator[Claim]:
    def from_linear(exponents: pd.Series | float) -> float:
        return round(np.max(np.abs(exponents - 1)), 9)

    def square_over_linear(column: str, curve: pd.DataFrame = best) -> float:
        linear, square = (lookup(curve, column, value=exponent) for exponent in (1, 2))
        return square / linear if linear else np.nan

    headline = partial(
        Claim,
        "best_n",
        statement="A nearly threshold-linear activation is best, and far better than a supralinear one",
        where="Abstract; Phase diagrams; Fig 3c",
        headline=True,
    )
    yield headline(
        quantity="largest distance of the best n from 1, over the CVs",
        paper_value="0",
        measured=from_linear(_optima(cube)["exponent"]),
        criterion=at_most(GOOD_MATCH),
        tolerance=Tolerance(absolute=0.051),
    )
    control = square_over_linear("critical_load", unstored.rename(columns={"exponent": "value"}))
    yield headline(
        quantity="best α_S at n = 2, relative to n = 1",
        paper_value="small",
        measured=square_over_linear("critical_load"),
        criterion=below(0.5),
        control=Control(_UNSTORED, control),
        tolerance=SEARCH,
    )
    yield Claim(
        "best_n",
        statement="Without the memory outlier α_S still peaks near n = 1, though it falls slowly beyond",
        quantity="distance from 1 of the best n of the control",
        measured=from_linear(at_largest(unstored, "exponent", of="critical_load")),
        tolerance=Tolerance(absolute=0.101),
    )
    claim = partial(
        Claim,
        "theory_n",
        statement="The analysis predicts substantial stability only for nearly linear activations",
        where="Optimal parameters; Figs 3c and S4",
        reason="It holds in the figures that the paper cites, but Eq 16 itself also allows n = 2, just where"
        " τ_mem falls below the cut-off of 0.95 that the paper calls arbitrary.",
    )
    cited = partial(claim, reading="as the cited figures show it")
    yield cited(
        quantity="best α_S at n = 2, relative to n = 1 (simulation)",
        paper_value="small",
        measured=square_over_linear("critical_load"),
        criterion=below(0.5),
        tolerance=SEARCH,
    )
    yield cited(
        quantity="largest distance of the best n from 1, over the CVs (Eq 16)",
        paper_value="0",
        measured=from_linear(_optima(cube, "theory")["exponent"]),
        criterion=at_most(GOOD_MATCH),
    )
    yield claim(
        reading="Eq 16 at every exponent",
        quantity="best α_S at n = 2, relative to n = 1 (Eq 16)",
        paper_value="small",
        measured=square_over_linear("theory"),
        criterion=below(0.5),
    )


def _smoothness_claims(cube: pd.DataFrame, best: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "best_sigma",
        statement="The best smoothness is near 1 at every pattern variation",
        where="Phase diagrams; Fig 3d",
        quantity="largest distance of the best σ from 1, in octaves",
        paper_value="0",
        measured=np.log2(_optima(cube)["smoothness"]).abs().max(),
        criterion=at_most(1),
        tolerance=Tolerance(absolute=0.51),
    )
    curve = best["critical_load"]
    yield Claim(
        "best_sigma",
        statement="Some noise helps: the best smoothness is finite and not zero",
        where="Optimal parameters; Discussion; Fig 3d",
        quantity="best α_S at either end of the σ grid, relative to the peak",
        paper_value="below 1",
        measured=curve.iloc[[0, -1]].max() / curve.max() if curve.max() else np.nan,
        criterion=below(1 - GOOD_MATCH),
        tolerance=Tolerance(absolute=0.03),
    )


def _threshold_claims(simulated: pd.DataFrame, shown: Slice) -> Iterator[Claim]:
    line = rows(simulated, exponent=shown.exponent, smoothness=shown.smoothness)
    bound = DenseTheory(Activation(shown.exponent, shown.smoothness), shown.variation).memory_threshold()
    for side, measured, criterion in [
        ("least α_S below", line["critical_load"][line["threshold"] < bound].min(), above(0)),
        ("largest α_S above", line["critical_load"][line["threshold"] > bound].max(), exactly(0)),
    ]:
        yield Claim(
            "theta_bound",
            statement="The memory outlier bounds from above the thresholds that allow stability",
            where="Phase diagrams; Eq 18",
            quantity=f"{side} the bound, at n = σ = 1",
            paper_value=f"bound at θ = {bound:.3f}",
            measured=measured,
            criterion=criterion,
            tolerance=SEARCH,
        )


def _term_claims(terms: Terms) -> Iterator[Claim]:
    exponents, claim = terms.grids["exponent"], partial(Claim, "regimes", where="Phase diagrams; Fig 3a")

    def share(planes: list[Array], side: Array) -> float:
        return float(np.mean([(plane[side] >= 0).mean() for plane in planes])) if side.any() else np.nan

    for words, term, side in [
        ("n < 1 where c_rf ≥ c_rr", terms.bulk, exponents < 1),
        ("n > 1 where c_rφ ≥ c_rr", terms.memory, exponents > 1),
    ]:
        yield claim(
            statement="In theory the bulk rules out most sublinear activations, and the memory outlier"
            " most supralinear ones",
            quantity=f"share of the maps of Fig 3a with {words}",
            paper_value="most",
            measured=share([terms.at_shown(term, axis) for axis in AXES[1:]], side),
            criterion=above(OFTEN),
            caveat="The ranges are chosen. The memory outlier rules out less at very low θ.",
        )
        yield Claim(
            "regimes",
            statement="What the bulk and the memory outlier rule out over all σ and θ together",
            quantity=f"share of the whole grid with {words}",
            measured=share([term], side),
        )
    is_alone = (terms.average >= 0) & (terms.bulk < 0) & ~(terms.trusted_memory > 0)
    thresholds = terms.grids["threshold"][terms.at_shown(is_alone, "smoothness").any(axis=0)]
    yield claim(
        statement="In theory the uniform mode limits stability only at thresholds above 1",
        quantity="least θ at which λ_ave alone forbids stability, σ = 1",
        paper_value="above 1",
        measured=thresholds.min() if len(thresholds) else np.nan,
        criterion=above(1),
    )

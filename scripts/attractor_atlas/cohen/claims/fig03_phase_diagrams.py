"""What Fig 3 says of where stability is possible, and of which term of Eq 16 forbids it."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.analyse.stability_terms import AXES, Terms
from attractor_atlas.cohen.claims.best_parameters import GRID, MAPS, UNSTORED, on_maps
from attractor_atlas.cohen.claims.tolerances import SEARCH, SHARE
from attractor_atlas.cohen.claims.words import CLEAR, MOST, NONE
from attractor_atlas.cohen.dense_theory import LINEAR_CORRELATION
from attractor_atlas.cohen.settings import Slice
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.statements import Measurement, Statement

_WHOLE, _ON_MAPS = "over the whole grid", "on the maps of Fig 3a"
_TRUSTED = "where τ_mem > 0.95"


def statements(cells: pd.DataFrame, shown: Slice, terms: Terms) -> Iterator[Statement]:
    """`cells` are those of the shown CV, and their column `stable` is the control's."""
    regions = [
        (_WHOLE, cells, GRID),
        (_ON_MAPS, on_maps(cells, shown), MAPS),
        (_TRUSTED, cells[cells["memory_correlation"] > LINEAR_CORRELATION], GRID),
    ]
    yield Statement(
        "phase",
        "The bulk and two outliers of the Jacobian's spectrum predict where stability is possible",
        [measurement for region in regions for measurement in _phase(*region)],
        where="Abstract; Phase diagrams; Fig 3a",
        headline=True,
        reason="Where Eq 16 forbids stability there is almost none, and on the maps of Fig 3a most cells"
        " that it allows are stable. Over our whole grid 50% to 61% are, just under half at one seed;"
        " the paper concedes such errors where τ_mem is low.",
    )
    is_stable, is_allowed = cells["critical_load"] > 0, cells["theory"] > 0
    share = partial(Measurement, about=GRID, tolerance=SHARE)
    yield Statement(
        "phase-2",
        "Eq 16 is more often right where it forbids stability than where it allows it",
        [
            share("share of the cells that it forbids with α_S = 0", (~is_stable[~is_allowed]).mean()),
            share("share of the cells that it allows with α_S > 0", is_stable[is_allowed].mean()),
        ],
    )
    yield Statement(
        "estimate",
        "Eq 16 estimates the load below which the patterns are stable",
        [
            Measurement(
                f"share of the cells that it allows whose α_S is at least 2/3 of the estimate, {region}",
                (CLEAR * chosen["critical_load"] >= chosen["theory"])[chosen["theory"] > 0].mean(),
                MOST,
                reading=region,
                about=about,
                tolerance=SHARE,
            )
            for region, chosen, about in regions
        ],
        where="Abstract; Theory of stability, Eq 16",
        reason="The paper claims no accuracy for it. Over the whole grid most cells fall well short.",
    )
    is_alone = (cells["theory_average"] >= 0) & (cells["theory_bulk_load"] > 0) & (cells["theory_memory"] < 0)
    stable = Measurement(
        "share of the cells with α_S > 0, among those that only λ_ave forbids",
        is_stable[is_alone].mean(),
        NONE,
        paper_value="0",
        about=GRID,
        tolerance=SEARCH,
    )
    yield Statement(
        "ave_bound",
        "Above the threshold of Eq 17, the uniform mode alone rules out stability",
        [stable],
        where="Eqs 16 and 17; Fig 3a",
    )
    yield from _regimes(cells, terms)


def _phase(region: str, cells: pd.DataFrame, about: list[str]) -> Iterator[Measurement]:
    is_stable, is_allowed, by_bulk = (
        cells["critical_load"] > 0,
        cells["theory"] > 0,
        cells["theory_bulk_load"] > 0,
    )

    def relative_share(stable: pd.Series) -> float:
        return stable[~is_allowed].mean() / stable[is_allowed].mean() if stable[is_allowed].any() else np.nan

    measure = partial(Measurement, reading=region, about=about, tolerance=SHARE)
    yield measure(
        f"share of cells with α_S > 0 where Eq 16 forbids it, over that where Eq 16 allows it, {region}",
        relative_share(is_stable),
        below(0.25),
        paper_value="0; chance gives 1",
        control=Control(UNSTORED, relative_share(cells["stable"])) if region == _WHOLE else None,
    )
    yield measure(
        f"share of the cells that Eq 16 allows with α_S > 0, {region}",
        is_stable[is_allowed].mean(),
        MOST,
        control=Control("the bulk alone", is_stable[by_bulk].mean()) if region == _WHOLE else None,
    )
    yield measure(
        f"share of cells that Eq 16 gets right, minus that of the bulk alone, {region}",
        (is_allowed == is_stable).mean() - (by_bulk == is_stable).mean(),
        above(0),
    )


def _regimes(cells: pd.DataFrame, terms: Terms) -> Iterator[Statement]:
    def share(planes: list[Array], side: Array) -> float:
        return float(np.mean([(plane[side] >= 0).mean() for plane in planes])) if side.any() else np.nan

    exponents, where = terms.grids["exponent"], "Phase diagrams; Fig 3a"
    yield Statement(
        "regimes",
        "In theory the bulk rules out most sublinear activations, and the memory outlier"
        " most supralinear ones",
        [
            Measurement(
                f"share of {words}, {region}",
                share(planes, side),
                MOST,
                paper_value="most",
                reading=region,
                about=about,
            )
            for words, term, side in [
                ("n < 1 where c_rf ≥ c_rr", terms.bulk, exponents < 1),
                ("n > 1 where c_rφ ≥ c_rr", terms.memory, exponents > 1),
            ]
            for region, planes, about in [
                (_ON_MAPS, [terms.at_shown(term, axis) for axis in AXES[1:]], MAPS),
                (_WHOLE, [term], GRID),
            ]
        ],
        where=where,
        reason="It is so on our maps of Fig 3a. Over all our σ and θ together the memory outlier rules out"
        " just under half of n > 1, since it rules out less at very low θ.",
    )
    is_alone = (terms.average >= 0) & (terms.bulk < 0) & ~(terms.trusted_memory > 0)
    thresholds = terms.grids["threshold"]
    least = Measurement(
        "least θ at which λ_ave alone forbids stability in the map at fixed σ, or else the grid's largest",
        thresholds[terms.at_shown(is_alone, "smoothness").any(axis=0)].min(initial=thresholds.max()),
        above(1),
        paper_value="above 1",
        about=[*GRID, "fig03.shown.smoothness"],
    )
    yield Statement(
        "regimes-2",
        "In theory the uniform mode limits stability only at thresholds above 1",
        [least],
        where=where,
        reason="It is so in the map at σ = 1 or 2, but at σ = 0.5 it limits lower thresholds.",
    )
    yield Statement(
        "regimes-3",
        "What Eq 16, with its cut-off in τ_mem, rules out over all σ and θ together",
        [
            Measurement(
                f"share of the cells with {words} that it forbids", (side["theory"] == 0).mean(), about=GRID
            )
            for words, side in [
                ("n < 1", cells[cells["exponent"] < 1]),
                ("n > 1", cells[cells["exponent"] > 1]),
            ]
        ],
    )

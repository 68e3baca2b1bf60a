"""What Fig S4 says of the best critical load, and of the parameters that reach it."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.cohen.claims.best_parameters import CUBE, relative_range
from attractor_atlas.cohen.claims.tolerances import SEARCH, SHARE
from attractor_atlas.cohen.claims.words import MINOR, MOST, NEAR_SMOOTHNESS, SLIGHT
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import above, exactly
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_SEARCHED = [*CUBE, "figS04.mean_rates", "figS04.variations"]
_DIRECT = ["neurons", "pattern_step", "figS04.direct_point", "figS04.direct_mean_rates"]


def statements(
    usual: pd.DataFrame,
    simulated: pd.DataFrame,
    theory: pd.DataFrame,
    mean_rates: pd.DataFrame,
    linear: pd.DataFrame,
) -> Iterator[Statement]:
    """`usual` has the optima at ⟨r⟩ = 1, and `simulated` those at every mean rate that is drawn."""
    loads = simulated.pivot(index="variation", columns="mean_rate", values="critical_load")
    by_rate = loads.dropna().mean()
    step = partial(Measurement, criterion=above(0), paper_value="positive", tolerance=SEARCH)
    yield Statement(
        "best",
        "Sparse-like patterns, with more variable rates, stay stable up to higher loads",
        [
            step(
                "least step of the best α_S over the CVs (simulation)",
                smallest_step(usual["critical_load"]),
                about=CUBE,
            ),
            step(
                "least step of the best α_S over the CVs (theory)",
                smallest_step(theory["critical_load"]),
                about=CUBE,
            ),
            step(
                "that step at any mean rate (simulation)",
                loads.apply(lambda curve: smallest_step(curve.dropna())).min(),
                about=_SEARCHED,
                tolerance=SHARE,
            ),
            step(
                "relative gain of the best α_S for each doubling of the rates' standard deviation",
                _gain(usual.set_index("variation")["critical_load"]),
                criterion=above(SLIGHT),
                control=Control(
                    "rates that spread with their mean, and so are no more sparse-like", _gain(by_rate)
                ),
                about=_SEARCHED,
                tolerance=SHARE,
            ),
        ],
        where="Abstract; Optimal parameters; Fig S4a",
        headline=True,
    )
    error = Measurement(
        "median relative error of the theory over the CVs",
        (usual["critical_load"].to_numpy() / theory["critical_load"] - 1).abs().median(),
        about=CUBE,
        tolerance=SEARCH,
    )
    yield Statement("best-2", "How far the best simulated α_S falls short of the best of Eq 16", [error])
    largest = Measurement(
        "largest α_S over the CVs, at n = 1 and σ = 0",
        linear["critical_load"].max(),
        about=[*_SEARCHED, "figS04.direct_point"],
    )
    yield Statement(
        "best-3", "Without smoothness, no pattern variation makes linear neurons stable", [largest]
    )
    positive = Measurement(
        "share of CVs and mean rates whose best θ is not negative",
        (simulated["threshold"] >= 0).mean(),
        exactly(0),
        paper_value="0",
        about=_SEARCHED,
    )
    yield Statement(
        "theta",
        "For dense patterns the best threshold is negative",
        [positive],
        where="Optimal parameters; Fig S4d",
    )
    octaves = np.abs(np.log2(usual["smoothness"].to_numpy() / theory["smoothness"].to_numpy())).round(3)
    missed = partial(Measurement, about=CUBE)
    yield Statement(
        "sigma",
        "The theory does not predict the best smoothness well",
        [
            missed(
                "largest distance of the best σ of Eq 16 from the simulated one, in octaves",
                octaves.max(),
                above(NEAR_SMOOTHNESS),
                reading="it misses at some CV",
                tolerance=Tolerance(absolute=0.51),
            ),
            missed(
                "share of CVs at which that distance is over an octave",
                np.mean(octaves > NEAR_SMOOTHNESS),
                MOST,
                reading="it misses at most CVs",
                tolerance=Tolerance(absolute=1.01 / len(octaves)),
            ),
        ],
        where="Optimal parameters; Fig S4b",
        reason="The theory misses by more than an octave at some CVs, but not at most of them.",
    )
    yield from _mean_rate(by_rate, mean_rates)


def _gain(loads: pd.Series) -> float:
    """From the first to the last, where the index is proportional to the standard deviation."""
    if len(loads) < 2 or not loads.iloc[0]:
        return np.nan
    return (loads.iloc[-1] / loads.iloc[0]) ** (1 / np.log2(loads.index[-1] / loads.index[0])) - 1


def _mean_rate(best: pd.Series, mean_rates: pd.DataFrame) -> Iterator[Statement]:
    effect = partial(Measurement, criterion=MINOR, paper_value="negligible", tolerance=SHARE)
    yield Statement(
        "mean",
        "The mean rate has a negligible effect on stability",
        [
            effect(
                "range over the mean rates of the best α_S, averaged over CV, relative to its mean",
                relative_range(best),
                reading="at the best parameters, as in Fig S4",
                caveat="By scaling, only the grid and the networks can make these differ.",
                about=_SEARCHED,
            ),
            effect(
                "range of α_S over the mean rates at fixed σ and θ, relative to its mean",
                relative_range(mean_rates["fixed"]),
                reading="for a fixed neuron",
                about=_DIRECT,
            ),
        ],
        where="Network model; Fig S4a",
        reason="It is negligible if σ and θ are optimised again, as in Fig S4, which a scaling identity"
        " ensures. For a fixed neuron it is negligible"
        " over a fourfold range of mean rates, but not a sixteenfold one.",
    )
    rescaled = Measurement(
        "range of α_S over the mean rates, relative to ⟨r⟩ = 1 (rescaled)",
        np.ptp(mean_rates["rescaled"]) / usual
        if (usual := rows(mean_rates, mean_rate=1)["rescaled"].mean())
        else np.nan,
        about=_DIRECT,
        tolerance=SHARE,
    )
    yield Statement(
        "mean-2", "The mean rate does not matter at all if σ and θ are rescaled with it", [rescaled]
    )

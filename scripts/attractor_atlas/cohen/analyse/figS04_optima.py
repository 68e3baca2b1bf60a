"""Fig S4: the best critical load, and the parameters that reach it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.cohen.analyse.cube import with_theory
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH, SEARCH
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.selection import rows


def run(settings: Settings, cube: pd.DataFrame, mean_rates: pd.DataFrame) -> Analysis:
    cube, share = with_theory(cube), settings.figS04.near_optimal
    theory = _optima(cube, "theory", 1.0, share)
    simulated = pd.concat(_optima(cube, "critical_load", rate, share) for rate in settings.figS04.mean_rates)
    claims = [*_claims(_optima(cube, "critical_load", 1.0, share), theory), *_mean_claims(mean_rates)]
    # α_S is flat in θ, so rounding can move the best θ a long way.
    tolerances = {
        "simulated": Tolerance(0.3),
        "simulated.critical_load": SEARCH,
        "simulated.threshold": Tolerance(2),
    }
    return Analysis({"simulated": simulated, "theory": theory}, claims, tolerances)


def _optima(cube: pd.DataFrame, column: str, mean_rate: float, share: float) -> pd.DataFrame:
    """Multiplying the rates by c, and σ and θ by c^(1/n), changes no Jacobian: one grid serves every mean."""
    unit = mean_rate ** (1 / cube["exponent"])
    cube = cube.assign(smoothness=unit * cube["smoothness"], threshold=unit * cube["threshold"])
    records = []
    for variation, cells in cube.groupby("variation"):
        best = cells.loc[cells[column].idxmax()]
        near = cells[cells[column] >= share * best[column]]
        record = {"mean_rate": mean_rate, "variation": variation, "critical_load": best[column]}
        for axis in ("smoothness", "exponent", "threshold"):
            record |= {axis: best[axis], f"{axis}_low": near[axis].min(), f"{axis}_high": near[axis].max()}
        records.append(record)
    return pd.DataFrame(records)


def _claims(simulated: pd.DataFrame, theory: pd.DataFrame) -> Iterator[Claim]:
    for source, optima in [("simulation", simulated), ("theory", theory)]:
        yield Claim(
            "best",
            statement=f"The best α_S grows with pattern variation, by {source}",
            quantity=f"least step of the best α_S over the CVs ({source})",
            paper_value="positive",
            measured=smallest_step(optima["critical_load"]),
            criterion=above(0),
            tolerance=SEARCH,
        )
    yield Claim(
        "best",
        statement="The theory predicts the best α_S",
        quantity="median relative error of the theory over the CVs",
        paper_value="0",
        measured=(simulated["critical_load"] / theory["critical_load"] - 1).abs().median(),
        criterion=below(GOOD_MATCH),
        tolerance=SEARCH,
    )
    yield Claim(
        "theta",
        statement="The best threshold is negative",
        quantity="share of CVs whose best θ is not negative",
        paper_value="0",
        measured=(simulated["threshold"] >= 0).mean(),
        criterion=below(1 / len(simulated)),
    )


def _mean_claims(mean_rates: pd.DataFrame) -> Iterator[Claim]:
    for column, words in [("fixed", "at fixed σ and θ"), ("rescaled", "once σ and θ are rescaled")]:
        usual = rows(mean_rates, mean_rate=1)[column].mean()
        yield Claim(
            "mean",
            statement=f"The mean rate has a negligible effect on α_S, {words}",
            quantity=f"range of α_S over the mean rates, relative to ⟨r⟩ = 1 ({column})",
            paper_value="negligible",
            measured=np.ptp(mean_rates[column]) / usual if usual else np.nan,
            criterion=below(GOOD_MATCH),
            caveat="The mean rates are chosen.",
            tolerance=Tolerance(absolute=0.02),
        )

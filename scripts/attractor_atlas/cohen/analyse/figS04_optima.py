"""Fig S4: the best critical load, and the parameters that reach it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.cohen.analyse.cube import with_theory
from attractor_atlas.cohen.analyse.standards import GOOD_MATCH, SEARCH
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, below, exactly
from attractor_atlas.pipeline.selection import rows

_AXES = ("smoothness", "exponent", "threshold")


def run(
    settings: Settings,
    cube: pd.DataFrame,
    searched: pd.DataFrame,
    mean_rates: pd.DataFrame,
    linear: pd.DataFrame,
) -> Analysis:
    cube, share = with_theory(cube).assign(mean_rate=1.0), settings.figS04.near_optimal
    theory, optima = (
        _optima(cube, "theory", share),
        _optima(pd.concat([cube, searched]), "critical_load", share),
    )
    simulated = optima[optima["mean_rate"].isin(settings.figS04.mean_rates)]
    claims = [*_claims(rows(optima, mean_rate=1), theory, linear), *_mean_claims(simulated, mean_rates)]
    # α_S is flat in θ, so rounding can move the best θ a long way.
    loose = [f"simulated.threshold{part}" for part in ("", "_low", "_high")]
    loose += [f"simulated.{axis}_at_edge" for axis in _AXES]
    tolerances = {"simulated": Tolerance(0.3), "simulated.critical_load": SEARCH}
    tolerances |= dict.fromkeys(loose, Tolerance(2, 0.5))
    return Analysis({"simulated": simulated, "theory": theory}, claims, tolerances)


def _optima(table: pd.DataFrame, column: str, share: float) -> pd.DataFrame:
    """The best cell at each mean rate and CV, and the span of the cells within a `share` of it."""
    records, ends = [], table[list(_AXES)].agg(["min", "max"])
    for (mean_rate, variation), cells in table.groupby(["mean_rate", "variation"]):
        best = cells.iloc[cells[column].argmax()]
        near = cells[cells[column] >= share * best[column]]
        record = {"mean_rate": mean_rate, "variation": variation, "critical_load": best[column]}
        for axis in _AXES:
            record |= {axis: best[axis], f"{axis}_low": near[axis].min(), f"{axis}_high": near[axis].max()}
            record[f"{axis}_at_edge"] = float(best[axis] in ends[axis].to_numpy())
        records.append(record)
    return pd.DataFrame(records)


def _claims(simulated: pd.DataFrame, theory: pd.DataFrame, linear: pd.DataFrame) -> Iterator[Claim]:
    control = Control(
        "linear neurons, which near-silence does not switch off", smallest_step(linear["critical_load"])
    )
    for source, optima in [("simulation", simulated), ("theory", theory)]:
        yield Claim(
            "best",
            statement="Sparse-like patterns, with more variable rates, stay stable up to higher loads",
            where="Abstract; Optimal parameters; Fig S4a",
            headline=True,
            quantity=f"least step of the best α_S over the CVs ({source})",
            paper_value="positive",
            measured=smallest_step(optima["critical_load"]),
            criterion=above(0),
            control=control if source == "simulation" else None,
            tolerance=SEARCH,
        )
    yield Claim(
        "best",
        statement="How far the best simulated α_S falls short of the best of Eq 16",
        quantity="median relative error of the theory over the CVs",
        measured=(simulated["critical_load"].to_numpy() / theory["critical_load"] - 1).abs().median(),
        tolerance=SEARCH,
    )
    yield Claim(
        "theta",
        statement="For dense patterns the best threshold is negative",
        where="Optimal parameters; Fig S4d",
        quantity="share of CVs whose best θ is not negative",
        paper_value="0",
        measured=(simulated["threshold"] >= 0).mean(),
        criterion=exactly(0),
    )


def _mean_claims(simulated: pd.DataFrame, mean_rates: pd.DataFrame) -> Iterator[Claim]:
    loads = simulated.pivot(index="variation", columns="mean_rate", values="critical_load").dropna().mean()
    yield Claim(
        "mean",
        statement="At the best parameters, the mean rate has a negligible effect on stability",
        where="Network model; Fig S4a",
        quantity="range over the mean rates of the best α_S, averaged over CV, relative to its mean",
        paper_value="negligible",
        measured=np.ptp(loads.to_numpy()) / loads.mean() if loads.any() else np.nan,
        criterion=below(GOOD_MATCH),
        caveat="The mean rates are chosen. Each has its own network and its own search.",
        tolerance=Tolerance(absolute=0.02),
    )
    for column in ("fixed", "rescaled"):
        usual = rows(mean_rates, mean_rate=1)[column].mean()
        yield Claim(
            "mean",
            statement="The mean rate matters at fixed σ and θ, and not at all if they are rescaled with it",
            quantity=f"range of α_S over the mean rates, relative to ⟨r⟩ = 1 ({column})",
            measured=np.ptp(mean_rates[column]) / usual if usual else np.nan,
            tolerance=Tolerance(absolute=0.02),
        )

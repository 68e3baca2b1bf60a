"""Fig S4: the best critical load, and the parameters that reach it."""

import pandas as pd

from attractor_atlas.cohen.analyse.cube import with_theory
from attractor_atlas.cohen.claims.figS04_optima import statements
from attractor_atlas.cohen.claims.tolerances import SEARCH
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Tolerance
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
    claims = statements(rows(optima, mean_rate=1), simulated, theory, mean_rates, linear)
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

"""Fig 3: the error against N, and each model's precision beside the damage that it tolerates."""

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.recall.analyse.summaries import (
    CURVE_TOLERANCES,
    damage_sweep,
    error_curves,
    network_errors,
    with_own,
)
from attractor_atlas.recall.claims.fig03_sizes import findings
from attractor_atlas.recall.damage import KINDS
from attractor_atlas.recall.settings import Settings


def run(
    settings: Settings, trials: pd.DataFrame, resized_trials: pd.DataFrame, own_trials: pd.DataFrame
) -> Analysis:
    damaged = damage_sweep(with_own(trials, own_trials), settings.delay, settings.fig02)
    typical = {"none": 0.0, **vars(settings.typical_damage)}
    own = damaged[damaged["level"] == damaged["kind"].map(typical)].assign(is_own_size=True)
    sized = pd.concat([own, resized_trials.assign(is_own_size=False)]) if len(resized_trials) else own
    curves = error_curves(
        sized.sort_values("neurons", kind="stable"), ["kind", "level", "model", "neurons", "is_own_size"]
    )
    tolerance = _tolerance(network_errors(damaged, ["model", "kind", "level"]), settings.fig03.added_error)
    setup = pd.DataFrame({"delay": [settings.delay], "added_error": [settings.fig03.added_error]})
    tolerances = CURVE_TOLERANCES | {
        "tolerance.intact_error": Tolerance(relative=0.05),
        "tolerance.level": Tolerance(relative=0.1),
        "tolerance.is_reached": Tolerance(absolute=0.15),
    }
    return Analysis({"curves": curves, "tolerance": tolerance, "setup": setup}, findings(curves), tolerances)


def tolerated(levels: pd.Series, added: pd.Series, limit: float) -> tuple[float, bool]:
    """The level at which the added error first reaches `limit`, or else the last; and whether it does."""
    levels, added = np.append(0, levels), np.append(0, added)
    if added.max() < limit:
        return levels[-1], False
    first = np.argmax(added >= limit)
    return float(np.interp(limit, added[first - 1 : first + 1], levels[first - 1 : first + 1])), True


def _tolerance(errors: pd.DataFrame, limit: float) -> pd.DataFrame:
    records = []
    for (name, network), own in errors.groupby(["model", "network"], sort=False):
        intact = rows(own, kind="none")["error"].item()
        for kind in KINDS:
            curve = rows(own, kind=kind)
            records.append(
                (name, network, kind, intact, *tolerated(curve["level"], curve["error"] - intact, limit))
            )
    return pd.DataFrame(records, columns=["model", "network", "kind", "intact_error", "level", "is_reached"])

"""Fig 2: the error against the delay, and against each kind of damage."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.recall.analyse.summaries import CURVE_TOLERANCES, damage_sweep, error_curves, with_own
from attractor_atlas.recall.claims.fig02_errors import findings
from attractor_atlas.recall.damage import KINDS
from attractor_atlas.recall.settings import Fig02, Settings


def run(settings: Settings, trials: pd.DataFrame, own_trials: pd.DataFrame) -> Analysis:
    tables = tables_of(with_own(trials, own_trials), settings.fig02, settings.delay, settings.weak_noise)
    lost = damage_sweep(trials, settings.delay, settings.fig02)["lost"].mean()
    return Analysis(tables, findings(tables["curves"], settings.typical_damage, lost), CURVE_TOLERANCES)


def tables_of(trials: pd.DataFrame, figure: Fig02, delay: int, weak_noise: float) -> Tables:
    """What the figure draws."""
    damaged, weak = damage_sweep(trials, delay, figure), rows(trials, kind="noise", level=weak_noise)
    waited = weak[weak["delay"].isin(figure.delays)]
    sweeps = [waited.assign(varied="delay", value=waited["delay"].astype(float))]
    for kind in KINDS:
        chosen = damaged[damaged["kind"].isin(["none", kind])]
        sweeps.append(chosen.assign(varied=kind, value=chosen["level"]))
    curves = error_curves(pd.concat(sweeps), ["model", "neurons", "varied", "value"])
    return {"curves": curves, "setup": pd.DataFrame({"delay": [delay], "weak_noise": [weak_noise]})}

"""Fig 4: what the moving bump's lead under lesions rests on."""

import numpy as np
import pandas as pd

from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.recall.analyse.summaries import interval_curves, with_own
from attractor_atlas.recall.claims.fig04_lesions import findings
from attractor_atlas.recall.settings import Settings


def run(
    settings: Settings,
    lesioned_trials: pd.DataFrame,
    choice_trials: pd.DataFrame,
    own_lesioned_trials: pd.DataFrame,
) -> Analysis:
    trials, figure = with_own(lesioned_trials, own_lesioned_trials), settings.fig04
    # A clock that is fast in half the networks and slow in the others. Only a moving memory is read with one.
    usual = rows(trials, delay=settings.delay, level=figure.lesions[0])
    turned = usual["speed"] * settings.delay * (-1) ** usual["network"]
    mistimed = pd.concat(
        usual.assign(
            clock_error=share,
            error_degrees=np.degrees(wrap(np.radians(usual["error_degrees"]) - share * turned)),
        )
        for share in figure.clock_errors
    )
    tables = {
        "delays": interval_curves(trials, ["model", "level", "delay"]),
        "clocks": interval_curves(mistimed, ["model", "level", "delay", "clock_error"]),
        "choices": interval_curves(choice_trials, ["varied", "dead_units", "asymmetry", "level", "delay"]),
    }
    tolerances = dict.fromkeys(tables, Tolerance(relative=0.1)) | {
        f"{name}.lost": Tolerance(absolute=1) for name in tables
    }
    return Analysis(tables, findings(**tables), tolerances)

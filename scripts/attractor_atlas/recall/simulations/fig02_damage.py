"""One network of each model, at its own size: through a long delay, and at every level of damage."""

import pandas as pd

from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.recall.damage import KINDS
from attractor_atlas.recall.settings import Fig02, Settings
from attractor_atlas.recall.simulations.networks import new_task, trial_table
from attractor_atlas.recall.task import Task


def run(settings: Settings, streams: Streams, network: int) -> Tables:
    parts = []
    for name, model in progress(vars(settings.models).items(), "models"):
        task = new_task(streams, name, network, vars(model), settings.trials)
        parts.append(
            damage_trials(task, settings.fig02, settings.delay, settings.weak_noise).assign(model=name)
        )
    return {"trials": pd.concat(parts)}


def damage_trials(task: Task, figure: Fig02, delay: int, weak_noise: float) -> pd.DataFrame:
    """Of one network."""
    cases = [("none", 0.0), *((kind, level) for kind in KINDS for level in getattr(figure, kind))]
    weak = "noise", weak_noise
    waited = trial_table(task, [weak], sorted({*figure.delays, delay}))
    return pd.concat([waited, trial_table(task, [case for case in cases if case != weak], [delay])])

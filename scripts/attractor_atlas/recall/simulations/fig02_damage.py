"""One network of each model, at its own size: through a long delay, and at every level of damage."""

import pandas as pd

from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.recall.damage import KINDS
from attractor_atlas.recall.settings import Settings
from attractor_atlas.recall.simulations.networks import new_task, trial_table


def run(settings: Settings, streams: Streams, network: int) -> Tables:
    cases = [("none", 0.0), *((kind, level) for kind in KINDS for level in getattr(settings.fig02, kind))]
    weak, delays = ("noise", settings.weak_noise), sorted({*settings.fig02.delays, settings.delay})
    parts = []
    for name, model in progress(vars(settings.models).items(), "models"):
        task = new_task(streams, name, network, vars(model), settings.trials)
        waited = trial_table(task, [weak], delays)
        damaged = trial_table(task, [case for case in cases if case != weak], [settings.delay])
        parts.append(pd.concat([waited, damaged]).assign(model=name, neurons=model.neurons))
    return {"trials": pd.concat(parts)}

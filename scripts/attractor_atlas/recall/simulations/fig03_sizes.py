"""One network of each model at every size but its own, which the sweep of damage covers."""

import pandas as pd

from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.recall.settings import Settings
from attractor_atlas.recall.simulations.networks import new_task, trial_table


def run(settings: Settings, streams: Streams, network: int) -> Tables:
    cases = [("none", 0.0), *vars(settings.typical_damage).items()]
    parts = []
    for name, model in progress(vars(settings.models).items(), "models"):
        for neurons in settings.fig03.natale_sizes if name == "natale" else settings.fig03.sizes:
            if neurons != model.neurons:
                task = new_task(streams, name, network, vars(model) | {"neurons": neurons}, settings.trials)
                parts.append(trial_table(task, cases, [settings.delay]).assign(model=name))
    return {"resized_trials": pd.concat(parts) if parts else pd.DataFrame({"model": []})}

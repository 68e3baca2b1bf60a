"""One network of each model under a lesion, through time; and the choices that bear on the winner."""

import pandas as pd

from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.recall.mechanisms.ring_map import DEAD_UNIT_RULES
from attractor_atlas.recall.mechanisms.trained_ring import TrainedRing
from attractor_atlas.recall.settings import Fig04, Settings
from attractor_atlas.recall.simulations.networks import new_task, trial_table
from attractor_atlas.recall.task import Task


def run(settings: Settings, streams: Streams, network: int) -> Tables:
    figure, parts = settings.fig04, []
    for name, model in progress(vars(settings.models).items(), "models"):
        task = new_task(streams, name, network, vars(model), figure.trials)
        parts.append(lesion_trials(task, figure, settings.delay).assign(model=name))
        if isinstance(ring := task.model, TrainedRing):
            for level in figure.lesions:
                retrained = task.of(ring.retrained(task.draws.survivors(task.neurons, level)))
                trials = trial_table(retrained, [("lesion", level)], sorted({*figure.delays, settings.delay}))
                parts.append(trials.assign(model="darshan_retrained", speed=0.0))

    moving, choices = vars(settings.models.spalla_moving), []
    changes: list[dict] = [{"dead_units": rule} for rule in DEAD_UNIT_RULES]
    for change in [*changes, *({"asymmetry": value} for value in figure.asymmetries)]:
        task = new_task(streams, "spalla_moving", network, moving | change, figure.trials)
        levels = figure.lesions if "asymmetry" in change else figure.rule_lesions
        trials = trial_table(task, [("lesion", level) for level in levels], [settings.delay])
        values = {key: (moving | change)[key] for key in ("dead_units", "asymmetry")}
        choices.append(trials.assign(varied=next(iter(change)), **values))
    return {"lesioned_trials": pd.concat(parts), "choice_trials": pd.concat(choices)}


def lesion_trials(task: Task, figure: Fig04, delay: int) -> pd.DataFrame:
    """Of one network."""
    trials = trial_table(
        task, [("lesion", level) for level in figure.lesions], sorted({*figure.delays, delay})
    )
    return trials.assign(speed=float(task.model.speed))

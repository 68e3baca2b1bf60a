"""All that the figures need of one of the user's models. Editing theirs reruns none of ours."""

import pandas as pd

from attractor_atlas.pipeline.parts import labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.recall.settings import Settings
from attractor_atlas.recall.simulations.fig01_examples import examples
from attractor_atlas.recall.simulations.fig02_damage import damage_trials
from attractor_atlas.recall.simulations.fig04_lesions import lesion_trials
from attractor_atlas.recall.simulations.fig05_portraits import portraits
from attractor_atlas.recall.simulations.networks import new_task
from attractor_atlas.recall.task import Task


def run(settings: Settings, streams: Streams, model: str) -> Tables:
    parameters = vars(getattr(settings.own_models, model))

    def task(network: int, trials: int) -> Task:
        return new_task(streams, model, network, parameters, trials)

    delay, noise = settings.delay, settings.weak_noise
    tables = examples(task(0, settings.fig01.cues), delay, noise, settings.fig01.units)
    tables |= portraits(task(0, settings.fig05.trials), settings.typical_damage, noise, delay, streams.own())
    tables["trials"] = pd.concat(
        damage_trials(task(network, settings.trials), settings.fig02, delay, noise).assign(network=network)
        for network in range(settings.networks)
    )
    tables["lesioned_trials"] = pd.concat(
        lesion_trials(task(network, settings.fig04.trials), settings.fig04, delay).assign(network=network)
        for network in range(settings.fig04.networks)
    )
    return {f"own_{name}": table for name, table in labelled(tables, model=model).items()}

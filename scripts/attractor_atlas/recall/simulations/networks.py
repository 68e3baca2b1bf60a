"""What the simulations share: a model's networks, and their trials as a table."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.recall.damage import Damage
from attractor_atlas.recall.models import build
from attractor_atlas.recall.task import Task


def new_task(streams: Streams, name: str, network: int, parameters: dict, trials: int) -> Task:
    """The task of one network, which is the same in every job that asks for it."""
    labels = name, network, parameters["neurons"]
    where = f"recall.models.{name}, with {parameters['neurons']} neurons"
    with explained(ValueError, where), explained(RuntimeError, where):
        model = build(name, streams.shared("network", *labels), **parameters)
        return Task(model, streams.shared("task", *labels), trials)


def trial_table(task: Task, cases: Sequence[tuple[str, float]], delays: Sequence[int]) -> pd.DataFrame:
    """A row for each trial, delay and case: a kind of damage and its level, or `("none", 0)`."""
    damages = [Damage(**{kind: level}) if level else Damage() for kind, level in cases]
    errors, lost = task.run(damages, delays)
    case, delay, trial = np.indices(errors.shape).reshape(3, -1)
    return pd.DataFrame(
        {
            "kind": [cases[index][0] for index in case],
            "level": [float(cases[index][1]) for index in case],
            "delay": np.array(delays)[delay],
            "cue_degrees": np.degrees(task.angles)[trial],
            "error_degrees": np.degrees(errors).ravel(),
            "lost": lost.ravel(),
        }
    )

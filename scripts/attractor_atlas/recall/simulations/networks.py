"""What the simulations share: a model's networks, and their trials as a table."""

import inspect
from collections.abc import Sequence
from importlib import import_module

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.errors import AtlasError, explained
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.recall.damage import Damage
from attractor_atlas.recall.models import build
from attractor_atlas.recall.task import Task


def new_task(streams: Streams, name: str, network: int, parameters: dict, trials: int) -> Task:
    """The task of one network, which is the same in every job that asks for it. A user's has a `builder`."""
    if "builder" in parameters:
        return _users_task(streams, name, network, dict(parameters), trials)
    labels = name, network, parameters["neurons"]
    where = f"recall.models.{name}, with {parameters['neurons']} neurons"
    with explained(ValueError, where), explained(RuntimeError, where):
        model = build(name, streams.shared("network", *labels), **parameters)
        return Task(model, streams.shared("task", *labels), trials)


def _users_task(streams: Streams, name: str, network: int, parameters: dict, trials: int) -> Task:
    if isinstance(builder := parameters.pop("builder"), str):
        module, _, function = builder.partition(":")
        if not callable(builder := getattr(import_module(module), function, None)):
            raise AtlasError(f"recall.own_models.{name}.builder: {module} has no function `{function}`.")
    with explained(TypeError, f"The builder of {name} must take a generator, and then its settings by name"):
        inspect.signature(builder).bind(None, **parameters)
    model = builder(streams.shared("network", name, network), **parameters)
    with explained(ValueError, f"The model {name}"):
        return Task(model, streams.shared("task", name, network), trials)


def trial_table(task: Task, cases: Sequence[tuple[str, float]], delays: Sequence[int]) -> pd.DataFrame:
    """A row for each trial, delay and case: a kind of damage and its level, or `("none", 0)`."""
    damages = [Damage(**{kind: level}) if level else Damage() for kind, level in cases]
    with explained(ValueError, "The task cannot be run"):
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
            "neurons": task.neurons,
        }
    )

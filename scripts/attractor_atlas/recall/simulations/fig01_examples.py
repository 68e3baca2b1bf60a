"""The first network of each model under weak noise: one trial's activity, and every trial's decoded angle."""

import numpy as np
import pandas as pd

from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.recall.damage import Damage
from attractor_atlas.recall.decoder import Decoder
from attractor_atlas.recall.settings import Settings
from attractor_atlas.recall.simulations.networks import new_task
from attractor_atlas.recall.task import Task

_MOST_TIMES = 101
_TUNED = 0.1  # a unit is shown if its tuning is at least this share as deep as the deepest


def run(settings: Settings, streams: Streams) -> Tables:
    parts = []
    for name, model in vars(settings.models).items():
        task = new_task(streams, name, 0, vars(model), settings.fig01.cues)
        parts.append(
            labelled(examples(task, settings.delay, settings.weak_noise, settings.fig01.units), model=name)
        )
    return joined(parts)


def examples(task: Task, delay: int, noise: float, units: int) -> Tables:
    """Of one model."""
    times = np.unique(np.linspace(0, delay, _MOST_TIMES).round())
    rates, decoder = task.activity(Damage(noise=noise), times), Decoder(task.templates)
    angles = np.array([decoder.angles(batch) for batch in rates]) - task.model.speed * times[:, None]
    cues = np.broadcast_to(task.angles, angles.shape)
    decoded = {
        "cue_degrees": np.degrees(cues).ravel(),
        "time": times.repeat(len(task.angles)),
        "error_degrees": np.degrees(wrap(angles - cues)).ravel(),
    }
    activity = _activity(task.templates, rates[:, len(task.angles) // 2], times, units)
    return labelled({"activity": activity, "decoded": pd.DataFrame(decoded)}, neurons=task.neurons)


def _activity(templates: Array, rates: Array, times: Array, count: int) -> pd.DataFrame:
    """Of units spread evenly through the order of their preferred angles."""
    depths = np.ptp(templates, axis=0)
    tuned = np.flatnonzero(depths >= _TUNED * depths.max())
    order = tuned[np.argsort(templates.argmax(axis=0)[tuned], kind="stable")]
    units = order[np.linspace(0, len(order), min(count, len(order)), endpoint=False).astype(int)]
    time, rank = np.indices((len(times), len(units))).reshape(2, -1)
    deviations = (rates - templates.mean(axis=0))[:, units]
    return pd.DataFrame({"time": times[time], "rank": rank, "deviation": deviations.ravel().astype(float)})

"""The batched task in single precision beside plain numpy, on the same networks and random numbers."""

from functools import partial

import numpy as np

from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.pipeline.timing import Comparison, benchmark_table, timed
from attractor_atlas.recall.damage import Damage
from attractor_atlas.recall.models import build
from attractor_atlas.recall.reference import plain_errors
from attractor_atlas.recall.settings import Settings
from attractor_atlas.recall.task import MemoryModel, Task

_SAME_DEGREES = 1.5  # the same template, or the next
_SEED = 0


def run(settings: Settings, streams: Streams) -> Tables:
    damages = [Damage(), *(Damage(**{kind: level}) for kind, level in vars(settings.typical_damage).items())]
    delay, trials = settings.delay, settings.trials

    def fast(model: MemoryModel) -> np.ndarray:
        return Task(model, _SEED, trials).run(damages, [delay]).errors[:, 0]

    comparisons = []
    for name, parameters in vars(settings.models).items():
        model = build(name, streams.own(name), **vars(parameters))
        expected, baseline_seconds = timed(partial(plain_errors, model, _SEED, damages, delay, trials))
        found, fast_seconds = timed(partial(fast, model))
        same = np.mean(np.degrees(np.abs(wrap(found - expected))) < _SAME_DEGREES)
        case = f"{name}, {found.size} trials of {delay} τ"
        measure = f"share of trials that end within {_SAME_DEGREES}° of each other"
        floor = 1.5 if name == "natale" else 1.2
        comparisons.append(Comparison(case, baseline_seconds, fast_seconds, float(same), measure, floor))
    return benchmark_table("recall", comparisons)

"""The first network of each model: what attractor it has, the errors that this predicts, and the task's."""

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.recall.characterisation import characterise_task
from attractor_atlas.recall.damage import Damage
from attractor_atlas.recall.report import Report
from attractor_atlas.recall.settings import Settings, TypicalDamage
from attractor_atlas.recall.simulations.networks import new_task, trial_table
from attractor_atlas.recall.task import Task


def run(settings: Settings, streams: Streams) -> Tables:
    parts = []
    for name, model in progress(vars(settings.models).items(), "models"):
        task = new_task(streams, name, 0, vars(model), settings.fig05.trials)
        tables = portraits(
            task, settings.typical_damage, settings.weak_noise, settings.delay, streams.own(name)
        )
        parts.append(labelled(tables, model=name))
    return joined(parts)


def portraits(
    task: Task, typical: TypicalDamage, weak_noise: float, delay: int, rng: np.random.Generator
) -> Tables:
    """Of one network: intact, and with the jitter and the lesion that its task draws."""
    lasting = [("none", 0.0), ("jitter", typical.jitter), ("lesion", typical.lesion)]
    reports = {
        kind: characterise_task(task, Damage(**{kind: level}) if level else Damage(), rng)
        for kind, level in lasting
    }
    cases = list(dict.fromkeys([*lasting, ("noise", weak_noise), ("noise", typical.noise)]))
    errors = trial_table(task, cases, [delay]).assign(error=lambda table: table["error_degrees"].abs())
    measured = errors.groupby(["kind", "level"], sort=False)["error"].agg(
        measured="mean", standard_error="sem"
    )
    predicted = [
        reports.get(kind, reports["none"]).predicted_errors(delay, level * (kind == "noise"))[0]
        for kind, level in cases
    ]
    described = [labelled(_described(report, kind == "none"), kind=kind) for kind, report in reports.items()]
    return joined(described) | {"predictions": measured.assign(predicted=np.degrees(predicted)).reset_index()}


def _described(report: Report, is_intact: bool) -> Tables:
    """A ring has a drift, and anything else that holds a memory has the shift of each cue."""
    angles, values = (report.cues, report.shifts) if report.drift is None else (report.angles, report.drift)
    numbers = {"gap": report.gap, "diffusion": None, "stable_points": None}
    if is_intact:  # these are dear, and no damaged network's are used
        numbers |= {"diffusion": report.diffusion, "stable_points": report.fixed_points["stable"].sum()}
    summary = pd.DataFrame([numbers], dtype=float).assign(attractor=report.kind)
    flows = pd.DataFrame({"angle": angles, "flow": values}, None if angles is not None else [], dtype=float)
    return {"attractors": summary, "flows": np.degrees(flows)}

"""gRNNs with a logistic gate, each at two gains. The one with the median late speed runs on for longer."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.settings import Fig06, Settings, Window
from attractor_atlas.can.smooth import Sample, smooth_samples
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


class Course(NamedTuple):
    """Samples stacked: by time, then by gain, then by unit."""

    times: Array
    states: Array
    gates: Array
    velocities: Array


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig06
    stop = ensemble.window.stop + ensemble.late_span
    parts, last_states = [], []
    for index in progress(range(ensemble.networks), "can fig06"):
        rng = streams.own(index)
        matrices = _matrices(rng, ensemble)
        start = rng.normal(ensemble.initial_mean, settings.initial_deviation, ensemble.neurons)
        course = _course(matrices, np.array([start] * 2), 0, stop, ensemble)
        parts.append(
            labelled(_records(course, ensemble) | {"networks": _facts(course, ensemble)}, network=index)
        )
        last_states.append(course.states[-1].copy())

    typical = int(np.argsort([part["networks"]["late_speed"].iloc[0] for part in parts])[len(parts) // 2])
    matrices = _matrices(streams.own(typical), ensemble)
    later = _course(matrices, last_states[typical], course.times[-1], ensemble.duration, ensemble)
    parts.append(labelled(_records(Course(*(values[1:] for values in later)), ensemble), network=typical))
    tables = joined(parts)
    return tables | {
        "traces": tables["traces"].query(f"network == {typical} and time <= {ensemble.duration}")
    }


def _matrices(rng: np.random.Generator, ensemble: Fig06) -> tuple[Array, Array]:
    return gaussian_matrix(rng, ensemble.neurons), gaussian_matrix(rng, ensemble.neurons)


def _course(
    matrices: tuple[Array, Array], states: Array, start: float, stop: float, ensemble: Fig06
) -> Course:
    """The transient takes short steps, since a long one overshoots a wall while the state moves fast."""
    fine = round(ensemble.sample_interval / ensemble.time_step)
    interval = fine * ensemble.time_step
    coarse = min(fine, math.ceil(interval / ensemble.late_time_step - 1e-9))
    samples: list[Sample] = []
    for every, until in (fine, ensemble.window.start), (coarse, stop):
        stretch = smooth_samples(
            *matrices,
            states,
            gains=[ensemble.gain, ensemble.inset_gain],
            steepness=ensemble.steepness,
            duration=max(0, until - start),
            time_step=interval / every,
            every=every,
        )
        samples[-1:] = [sample._replace(time=round(start + sample.time, 9)) for sample in stretch]
        start, states = samples[-1].time, samples[-1].states
    return Course(*map(np.array, zip(*samples, strict=True)))


def _records(course: Course, ensemble: Fig06) -> Tables:
    """Some units, and the mean and standard deviation over all, at each time."""
    parts = []
    for row, gain in enumerate([ensemble.gain, ensemble.inset_gain]):
        states = course.states[:, row]
        quantities = {
            "state": states,
            "gate": course.gates[:, row],
            "speed": np.abs(course.velocities[:, row]),
        }
        means = {f"{name}_mean": values.mean(axis=1) for name, values in quantities.items()}
        deviations = {f"{name}_deviation": values.std(axis=1) for name, values in quantities.items()}
        traces = pd.concat(
            pd.DataFrame({"unit": unit, "time": course.times, "state": states[:, unit]})
            for unit in range(ensemble.traces)
        )
        population = pd.DataFrame(means | deviations | {"time": course.times})
        parts.append(labelled({"traces": traces, "population": population}, gain=gain))
    return joined(parts)


def _facts(course: Course, ensemble: Fig06) -> pd.DataFrame:
    late = course.times >= min(ensemble.window.stop, course.times[-1])
    early = (course.times >= ensemble.window.start) & (course.times <= ensemble.window.stop)
    speeds = np.abs(course.velocities[late]).mean(axis=0)
    return pd.DataFrame(
        {
            "gain": [ensemble.gain, ensemble.inset_gain],
            "overlap": [_overlap(course.times, course.states[:, row], ensemble.window) for row in (0, 1)],
            "late_speed": speeds.mean(axis=1),
            "fastest_late_speed": speeds.max(axis=1),
            "late_size": np.abs(course.states[late]).mean(axis=(0, 2)),
            "fastest_early_speed": np.abs(course.velocities[early]).mean(axis=0).max(axis=1),
            "early_size": np.abs(course.states[early]).mean(axis=(0, 2)),
        }
    )


def _overlap(times: Array, states: Array, window: Window) -> float:
    """The cosine between h(t) and h(t + lag), pooled over the window."""
    inside = states[(times >= window.start) & (times <= window.stop)]
    lag = max(1, round(window.lag / times[1]))
    earlier, later = inside[:-lag], inside[lag:]
    return np.sum(earlier * later) / (np.linalg.norm(earlier) * np.linalg.norm(later))

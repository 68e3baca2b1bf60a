"""gRNNs with a logistic gate, each at two gains. The first runs on for longer at the first gain."""

from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.settings import Settings, Window
from attractor_atlas.can.smooth import Sample, smooth_samples
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig06
    gains = [ensemble.gain, ensemble.inset_gain]
    every = round(ensemble.sample_interval / ensemble.time_step)
    traces, population, records = [], [], []
    for index in progress(range(ensemble.networks), "can fig06"):
        rng = streams.own(index)
        matrices = gaussian_matrix(rng, ensemble.neurons), gaussian_matrix(rng, ensemble.neurons)
        start = rng.normal(ensemble.initial_mean, settings.initial_deviation, ensemble.neurons)
        advance = partial(
            smooth_samples, *matrices, steepness=ensemble.steepness, time_step=ensemble.time_step, every=every
        )
        runs = [list(advance([start, start], gains=gains, duration=ensemble.window.stop))] * 2
        if index == 0:
            last = runs[0][-1]
            later = advance(last.states[:1], gains=gains[:1], duration=max(0, ensemble.duration - last.time))
            runs[0] = runs[0][:-1] + [sample._replace(time=last.time + sample.time) for sample in later]
        for row, (gain, samples) in enumerate(zip(gains, runs, strict=True)):
            times = np.array([sample.time for sample in samples]).round(9)
            states = np.array([sample.states[row] for sample in samples])
            labels = {"gain": gain, "network": index}
            population.append(_moments(samples, row).assign(time=times, **labels))
            records.append(labels | {"overlap": _overlap(times, states, ensemble.window)})
            if index == 0:
                traces += [
                    pd.DataFrame({"gain": gain, "unit": unit, "time": times, "state": states[:, unit]})
                    for unit in range(ensemble.traces)
                ]
    return {
        "traces": pd.concat(traces),
        "population": pd.concat(population),
        "networks": pd.DataFrame(records),
    }


def _moments(samples: list[Sample], row: int) -> pd.DataFrame:
    """The mean and standard deviation over the units, at each time."""
    quantities = {
        "state": np.array([sample.states[row] for sample in samples]),
        "gate": np.array([sample.gates[row] for sample in samples]),
        "speed": np.abs([sample.velocities[row] for sample in samples]),
    }
    means = {f"{name}_mean": values.mean(axis=1) for name, values in quantities.items()}
    deviations = {f"{name}_deviation": values.std(axis=1) for name, values in quantities.items()}
    return pd.DataFrame(means | deviations)


def _overlap(times: Array, states: Array, window: Window) -> float:
    """The cosine between h(t) and h(t + lag), pooled over the window."""
    inside = states[(times >= window.start) & (times <= window.stop)]
    lag = max(1, round(window.lag / times[1]))
    earlier, later = inside[:-lag], inside[lag:]
    return np.sum(earlier * later) / (np.linalg.norm(earlier) * np.linalg.norm(later))

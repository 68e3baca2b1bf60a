"""Pulses along the zero modes of ssRNNs."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.can.integrator import Response, pulse_response
from attractor_atlas.can.settings import Fig05, SelfStabilised, Settings
from attractor_atlas.can.simulations.networks import self_stabilised_network, settle_from_noise
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

Experiment = Callable[..., Response]


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig05
    prepare = partial(_prepare, ensemble, settings.self_stabilised, settings.initial_deviation)
    records, channels = [], []
    for index in progress(range(ensemble.networks), "can fig05"):
        record: dict[str, float] = {"network": index, "usable": False}
        if experiment := prepare(streams.own(index)):
            response = experiment()
            channels.append(_channels(response, experiment(drive_is_gated=True)).assign(network=index))
            largest_area = ensemble.amplitude * ensemble.pulse_duration
            record["usable"] = True
            record["crosstalk"] = _crosstalk(response.projections, response.onsets) / largest_area
            record["readout_crosstalk"] = _crosstalk(response.readouts, response.onsets) / largest_area
        records.append(record)
    if not channels:
        raise AtlasError(
            f"can.fig05: no network settled with {ensemble.channels} frozen units. Raise fig05.networks or"
            " fig05.settling.duration, or lower fig05.channels, fig05.gain or self_stabilised.bias."
        )
    networks = pd.DataFrame(records)
    ranked = networks[networks["usable"]].sort_values(["crosstalk", "network"])
    typical = int(ranked["network"].iloc[len(ranked) // 2])
    experiment = prepare(streams.own(typical))
    assert experiment is not None
    return {"networks": networks, "channels": pd.concat(channels), "traces": _traces(experiment(), typical)}


def _prepare(
    ensemble: Fig05, shared: SelfStabilised, deviation: float, rng: np.random.Generator
) -> Experiment | None:
    """One network's pulses, or None if it does not settle with enough frozen units."""
    network = self_stabilised_network(rng, ensemble.neurons, ensemble.gain, shared)
    end = settle_from_noise(rng, network, deviation, ensemble.settling)
    frozen, count = np.flatnonzero(~network.active(end.state)), ensemble.channels
    if not end.settled or len(frozen) < count:
        return None
    return partial(
        pulse_response,
        network,
        end.state,
        rng.choice(frozen, count, replace=False),
        ensemble.amplitude * rng.choice([-1, 1], count) * rng.uniform(0.5, 1, count),
        pulse_duration=ensemble.pulse_duration,
        rest_duration=ensemble.rest_duration,
        time_step=ensemble.settling.time_step,
    )


def _channels(response: Response, control: Response) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "channel": np.arange(len(response.areas)),
            "onset": response.times[response.onsets],
            "area": response.areas,
            "stored": response.projections[-1],
            "readout": response.readouts[-1],
            "stored_inside_gate": control.projections[-1],
        }
    )


def _crosstalk(values: Array, onsets: Array) -> float:
    """The largest change of a channel over another channel's pulse and rest."""
    changes = np.diff(values[[*onsets, -1]], axis=0)
    np.fill_diagonal(changes, 0)
    return np.abs(changes).max()


def _traces(response: Response, network: int) -> pd.DataFrame:
    times, channels = np.meshgrid(response.times, np.arange(len(response.areas)))
    columns = {
        "channel": channels,
        "time": times,
        "projection": response.projections.T,
        "readout": response.readouts.T,
    }
    return pd.DataFrame({"network": network} | {name: values.ravel() for name, values in columns.items()})

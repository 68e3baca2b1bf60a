"""Pulses along the zero modes of ssRNNs, and pulses that are not aligned with them."""

from dataclasses import replace
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np
import pandas as pd

from attractor_atlas.can.dynamics import Stepper, trajectory
from attractor_atlas.can.integrator import Response, channels, pulse_response, pulse_train
from attractor_atlas.can.linearisation import jacobian
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Fig05, SelfStabilised, Settings
from attractor_atlas.can.simulations.networks import (
    self_stabilised_network,
    settle_from_noise,
    ungated,
    with_bias_shifted,
)
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.simulation import step_count
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_DECAY_SAMPLES = 100


class Subject(NamedTuple):
    """A network at rest, the frozen units that it will store in, and the relative height of each pulse."""

    network: GatedNetwork
    rest: Array
    units: Array
    heights: Array


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig05
    shared = with_bias_shifted(settings.self_stabilised, ensemble.bias_shift)
    prepare = partial(_prepare, ensemble, shared, settings.initial_deviation)
    sizes = {"printed": ensemble.neurons, "small": ensemble.small_neurons}
    cases = [
        *product(["printed", "high gain"], sizes, range(ensemble.networks)),
        *product(["uncoupled"], ["printed"], range(ensemble.ungated_networks)),
    ]
    parts = []
    for regime, size, index in progress(cases, "can fig05"):
        rng = streams.own(index) if size == "printed" else streams.own(size, index)
        subject, is_printed = prepare(regime, sizes[size], rng), regime == "printed"
        tables = {"networks": pd.DataFrame({"usable": [False]})}
        if subject:
            tables = _storage(subject, ensemble, has_control=is_printed and index < ensemble.ungated_networks)
            if regime != "uncoupled" and size == "printed" and subject.network.active(subject.rest).any():
                tables["decays"] = _decays(rng, subject, ensemble)
        parts.append(labelled(tables, regime=regime, size=size, neurons=sizes[size], network=index))
    tables = joined(parts)
    if "decays" not in tables or "printed" not in set(tables["decays"]["regime"]):
        raise AtlasError(
            f"can.fig05: no network settled with {ensemble.channels} frozen units and an active one. Raise"
            " fig05.networks or fig05.settling.duration, lower fig05.channels or fig05.gain, or bring"
            " self_stabilised.bias nearer to 0."
        )
    usable = tables["networks"].query("usable and regime == 'printed' and size == 'printed'")
    ranked = usable.sort_values(["crosstalk", "network"])
    typical = int(ranked["network"].iloc[len(ranked) // 2])
    subject = prepare("printed", ensemble.neurons, streams.own(typical))
    assert subject is not None
    return tables | {"traces": _traces(_respond(subject, ensemble, ensemble.amplitude), typical)}


def _prepare(
    ensemble: Fig05,
    shared: SelfStabilised,
    deviation: float,
    regime: str,
    neurons: int,
    rng: np.random.Generator,
) -> Subject | None:
    """None if the network does not settle with enough frozen units."""
    gain = ensemble.high_gain if regime == "high gain" else ensemble.gain
    network = self_stabilised_network(rng, neurons, gain, shared)
    if regime == "uncoupled":
        network = replace(network, coupling=np.zeros_like(network.coupling))
    end = settle_from_noise(rng, network, deviation, ensemble.settling)
    frozen, count = np.flatnonzero(~network.active(end.state)), ensemble.channels
    if not end.settled or len(frozen) < count:
        return None
    units = rng.choice(frozen, count, replace=False)
    return Subject(network, end.state, units, rng.choice([-1, 1], count) * rng.uniform(0.5, 1, count))


def _respond(subject: Subject, ensemble: Fig05, amplitude: float, drive_is_gated: bool = False) -> Response:
    return pulse_response(
        *subject[:3],
        amplitude * subject.heights,
        pulse_duration=ensemble.pulse_duration,
        rest_duration=ensemble.rest_duration,
        time_step=ensemble.settling.time_step,
        drive_is_gated=drive_is_gated,
    )


def _steps(ensemble: Fig05) -> tuple[int, int]:
    time_step = ensemble.settling.time_step
    return step_count(ensemble.pulse_duration, time_step), step_count(ensemble.rest_duration, time_step)


def _storage(subject: Subject, ensemble: Fig05, has_control: bool) -> Tables:
    weak, strong = (_respond(subject, ensemble, at) for at in (ensemble.amplitude, ensemble.strong_amplitude))
    stored = {
        "channel": np.arange(len(weak.areas)),
        "onset": weak.times[weak.onsets],
        "area": weak.areas,
        "stored": weak.projections[-1],
        "readout": weak.readouts[-1],
        "strong_area": strong.areas,
        "strong_stored": strong.projections[-1],
        "stored_inside_gate": np.nan,
        "stored_ungated": np.nan,
    }
    if has_control:
        _, directions, _ = channels(*subject[:3])
        leaky = ungated(subject.network.coupling, ensemble.gain)
        plain = Stepper(leaky, np.zeros(leaky.neurons), ensemble.settling.time_step)
        inputs = (ensemble.amplitude * subject.heights * directions).T
        stored["stored_ungated"] = pulse_train(plain, inputs, *_steps(ensemble))[-1] @ directions
        stored["stored_inside_gate"] = _respond(subject, ensemble, ensemble.amplitude, True).projections[-1]
    area, strong_area = ensemble.pulse_duration * np.array([ensemble.amplitude, ensemble.strong_amplitude])
    facts = {
        "usable": True,
        "crosstalk": _crosstalk(weak.projections, weak.onsets) / area,
        "strong_crosstalk": _crosstalk(strong.projections, strong.onsets) / strong_area,
        "readout_crosstalk": _crosstalk(weak.readouts, weak.onsets) / area,
    }
    return {"networks": pd.DataFrame([facts]), "channels": pd.DataFrame(stored)}


def _crosstalk(values: Array, onsets: Array) -> float:
    """The largest change of a channel over another channel's pulse and rest."""
    changes = np.diff(values[[*onsets, -1]], axis=0)
    np.fill_diagonal(changes, 0)
    return np.abs(changes).max()


def _decays(rng: np.random.Generator, subject: Subject, ensemble: Fig05) -> pd.DataFrame:
    """What is left of one pulse, in units of its area, from the moment that it ends."""
    network, rest = subject[:2]
    active, time_step = network.active(rest), ensemble.settling.time_step
    normal = rng.standard_normal(active.sum()) @ jacobian(network, rest)[active]  # Eq B20
    cases = {
        "aligned": channels(*subject[:3])[1][:, 0],
        "active": active * rng.standard_normal(network.neurons),
        "normal": normal,
        "random": rng.standard_normal(network.neurons),
    }
    pulse_steps, rest_steps = _steps(ensemble)
    kept = np.arange(0, rest_steps + 1, max(1, rest_steps // _DECAY_SAMPLES))
    courses = []
    for name, vector in cases.items():
        direction, advance = (
            vector / np.linalg.norm(vector),
            partial(trajectory, network, time_step=time_step),
        )
        pushed = advance(rest, duration=ensemble.pulse_duration, drive=ensemble.amplitude * direction)[-1]
        excess = advance(pushed, duration=ensemble.rest_duration)[kept] - rest
        excess /= ensemble.amplitude * pulse_steps * time_step
        course = {"projection": excess @ direction, "distance": np.linalg.norm(excess, axis=1)}
        courses.append(pd.DataFrame({"input": name, "time": kept * time_step, **course}))
    return pd.concat(courses)


def _traces(response: Response, network: int) -> pd.DataFrame:
    times, channel = np.meshgrid(response.times, np.arange(len(response.areas)))
    columns = {
        "channel": channel,
        "time": times,
        "projection": response.projections.T,
        "readout": response.readouts.T,
    }
    return pd.DataFrame({"network": network} | {name: values.ravel() for name, values in columns.items()})

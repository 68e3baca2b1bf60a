"""Pulses of several sizes into notch-gated networks, into the same with J = 0, and into isolated units."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.integrator import Response, pulse_response
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Fig10, Settings
from attractor_atlas.can.simulations.networks import settle_from_noise
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


class Subject(NamedTuple):
    """A network at rest, and the frozen unit along whose zero mode it is pushed."""

    system: str
    number: int
    network: GatedNetwork
    rest: Array
    unit: int


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig10
    amplitudes = sorted({ensemble.amplitude, *ensemble.other_amplitudes})
    records, courses = [], {}
    for subject in _subjects(ensemble, settings.initial_deviation, streams):
        for amplitude in [ensemble.amplitude] if subject.system == "uncoupled" else amplitudes:
            response = _respond(subject, amplitude, ensemble)
            area, held = response.areas[0], response.projections[-1, 0]
            records.append((subject.system, subject.number, amplitude, area, held, held / area))
            if amplitude == ensemble.amplitude:
                courses[subject.system, subject.number] = response.projections[:, 0]
    if not any(system == "recurrent" for system, _ in courses):
        raise AtlasError(
            "can.fig10: no network settled with a frozen unit."
            " Raise fig10.networks, fig10.notch_width or fig10.settling.duration, or lower fig10.gain."
        )
    traces = []
    for system, own in pd.DataFrame(courses).T.groupby(level=0):
        lower, median, upper = np.quantile(own, [0.25, 0.5, 0.75], axis=0)
        example = own.iloc[np.argsort(own.iloc[:, -1].to_numpy())[len(own) // 2]].to_numpy()
        curves = {"lower": lower, "median": median, "upper": upper, "example": example}
        traces.append(pd.DataFrame({"system": system, "time": response.times, **curves}))
    networks = pd.DataFrame(records, columns=["system", "network", "amplitude", "area", "held", "share"])
    return {"networks": networks, "traces": pd.concat(traces)}


def _subjects(ensemble: Fig10, deviation: float, streams: Streams) -> Iterator[Subject]:
    """Networks that do not settle with a frozen unit are left out."""
    notched = partial(GatedNetwork, gain=ensemble.gain, notch_width=ensemble.notch_width)
    for system, weight in ("isolated", 1), ("rescaled", ensemble.neurons**-0.5):
        yield Subject(system, 0, notched(np.zeros((1, 1)), np.full((1, 1), weight)), np.zeros(1), 0)
    for system, strength in ("recurrent", 1), ("uncoupled", 0):
        for index in progress(range(ensemble.networks), f"can fig10, {system}"):
            rng = streams.own(index)  # with J = 0 it keeps W and the initial state
            coupling, gating = (gaussian_matrix(rng, ensemble.neurons) for _ in "JW")
            network = notched(strength * coupling, gating)
            end = settle_from_noise(rng, network, deviation, ensemble.settling)
            frozen = np.flatnonzero(~network.active(end.state))
            if end.settled and len(frozen):
                yield Subject(system, index, network, end.state, rng.choice(frozen))


def _respond(subject: Subject, amplitude: float, ensemble: Fig10) -> Response:
    return pulse_response(
        subject.network,
        subject.rest,
        [subject.unit],
        [amplitude],
        pulse_duration=ensemble.pulse_duration,
        rest_duration=ensemble.rest_duration,
        time_step=ensemble.settling.time_step,
    )

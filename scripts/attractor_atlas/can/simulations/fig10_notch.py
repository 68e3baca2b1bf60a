"""One pulse into notch-gated networks, into the same networks with J = 0, and into an isolated unit."""

from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.can.connectivity import gaussian_matrix
from attractor_atlas.can.integrator import Response, pulse_response
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Settings
from attractor_atlas.can.simulations.networks import settle_from_noise
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig10
    notched = partial(GatedNetwork, gain=ensemble.gain, notch_width=ensemble.notch_width)
    pulse = partial(
        pulse_response,
        amplitudes=[ensemble.amplitude],
        pulse_duration=ensemble.pulse_duration,
        rest_duration=ensemble.rest_duration,
        time_step=ensemble.settling.time_step,
    )
    alone = pulse(notched(np.zeros((1, 1)), np.ones((1, 1))), [0.0], [0])
    records, traces = [("isolated", 0, *_held(alone))], [_quartiles("isolated", [alone])]
    for system, strength in ("recurrent", 1), ("uncoupled", 0):
        responses = []
        for index in progress(range(ensemble.networks), f"can fig10, {system}"):
            rng = streams.own(index)  # the control keeps W and the initial state
            coupling, gating = (gaussian_matrix(rng, ensemble.neurons) for _ in "JW")
            network = notched(strength * coupling, gating)
            end = settle_from_noise(rng, network, settings.initial_deviation, ensemble.settling)
            frozen = np.flatnonzero(~network.active(end.state))
            if end.settled and len(frozen):
                responses.append(pulse(network, end.state, [rng.choice(frozen)]))
                records.append((system, index, *_held(responses[-1])))
            else:
                records.append((system, index, np.nan, np.nan))
        traces.append(_quartiles(system, responses))
    networks = pd.DataFrame(records, columns=["system", "network", "held", "share"])
    return {"networks": networks, "traces": pd.concat(traces)}


def _held(response: Response) -> tuple[float, float]:
    return response.projections[-1, 0], response.projections[-1, 0] / response.areas[0]


def _quartiles(system: str, responses: list[Response]) -> pd.DataFrame:
    if not responses:
        raise AtlasError(
            f"can.fig10: no {system} network settled with a frozen unit."
            " Raise fig10.networks, fig10.notch_width or fig10.settling.duration, or lower fig10.gain."
        )
    projections = [response.projections[:, 0] for response in responses]
    lower, median, upper = np.quantile(projections, [0.25, 0.5, 0.75], axis=0)
    return pd.DataFrame(
        {"system": system, "time": responses[0].times, "lower": lower, "median": median, "upper": upper}
    )

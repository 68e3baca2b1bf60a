"""The Jacobian of gRNNs at rest, and whether a step along their zero modes reaches another fixed point."""

import numpy as np
import pandas as pd

from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.linearisation import zero_modes
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Fig02, Settings
from attractor_atlas.can.simulations.networks import gated_network, settle_from_noise, spectrum
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.parts import joined, labelled
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_ZERO = 1e-8


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig02
    parts = []
    for index in progress(range(ensemble.networks), "can fig02"):
        rng = streams.own(index)
        network = gated_network(rng, ensemble.neurons, ensemble.gain)
        end = settle_from_noise(rng, network, settings.initial_deviation, ensemble.settling)
        bulk, facts = spectrum(network, end)
        facts["reach"] = np.hypot(bulk["real"] + 1, bulk["imag"]).max()
        # D is block triangular, so its spectrum is the bulk and a zero for each frozen unit.
        in_bulk = np.sum(np.hypot(bulk["real"], bulk["imag"]) < _ZERO)
        facts["zero_eigenvalues"] = facts["frozen_units"] + in_bulk
        facts["step_error"] = _step_error(rng, network, end.state, ensemble) if end.settled else np.nan
        described = pd.DataFrame([{"neurons": ensemble.neurons, **facts}])
        parts.append(labelled({"eigenvalues": bulk, "networks": described}, network=index))
    return joined(parts)


def _step_error(rng: np.random.Generator, network: GatedNetwork, rest: Array, ensemble: Fig02) -> float:
    """Moves all frozen units a little, and compares the new fixed point with the one that Eq 10 predicts."""
    frozen = ~network.active(rest)
    if not frozen.any():
        return np.nan
    step = np.where(frozen, rng.standard_normal(network.neurons), 0)
    step *= ensemble.displacement / np.linalg.norm(step)
    predicted = zero_modes(network, rest) @ step[frozen]
    moved = settle(network, rest + step, **vars(ensemble.settling)).state - rest
    return float(np.linalg.norm(moved - predicted) / np.linalg.norm(predicted))

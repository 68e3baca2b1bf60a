"""The Jacobian of ssRNNs with elliptic J, and with diagonal W."""

import math
from itertools import product
from string import ascii_lowercase

import numpy as np
import pandas as pd

from attractor_atlas.can.connectivity import diagonal_signs, elliptic_matrix, gaussian_matrix
from attractor_atlas.can.dynamics import settle
from attractor_atlas.can.model import SelfStabilisedNetwork
from attractor_atlas.can.settings import Settings
from attractor_atlas.can.simulations.networks import spectrum, with_bias_shifted
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables

_GATING = {"dense": gaussian_matrix, "diagonal": diagonal_signs}


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.fig03
    shared = with_bias_shifted(settings.self_stabilised, ensemble.bias_shift)
    variants = [(symmetry, "dense") for symmetry in ensemble.symmetries]
    variants.append((ensemble.symmetries[0], "diagonal"))
    panels = [
        (panel, *variant, ensemble.gain) for panel, variant in zip(ascii_lowercase, variants, strict=False)
    ]
    panels += [("none", *variant, ensemble.high_gain) for variant in variants]
    cases = list(product(panels, range(ensemble.networks)))
    spectra, records = [], []
    for (panel, symmetry, gating, gain), index in progress(cases, "can fig03"):
        rng = streams.own(index)  # the panels differ only in η and W
        start = rng.normal(0, settings.initial_deviation, ensemble.neurons)
        matrices = elliptic_matrix(rng, ensemble.neurons, symmetry), _GATING[gating](rng, ensemble.neurons)
        network = SelfStabilisedNetwork(*matrices, gain=gain, **vars(shared))
        end = settle(network, start, **vars(ensemble.settling))
        bulk, facts = spectrum(network, end)
        labels = {"panel": panel, "symmetry": symmetry, "gating": gating, "gain": gain, "network": index}
        remnants = {
            "frozen_rms": _rms(end.state[~end.active]),
            "active_rms": _rms(end.state[end.active]),
            "never_active": np.mean(end.state == start),
        }
        records.append(labels | facts | remnants)
        if index == 0 and panel != "none":
            spectra.append(bulk.assign(panel=panel))
    return {"eigenvalues": pd.concat(spectra), "networks": pd.DataFrame(records)}


def _rms(values: Array) -> float:
    return math.sqrt(np.mean(values**2)) if len(values) else math.nan

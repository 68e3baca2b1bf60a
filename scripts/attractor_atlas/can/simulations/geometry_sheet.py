"""The tangents, metric and extrinsic curvature at fixed points of gRNNs."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from attractor_atlas.can import geometry
from attractor_atlas.can.linearisation import zero_modes
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.settings import Settings
from attractor_atlas.can.simulations.networks import gated_network, settle_from_noise
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    ensemble = settings.geometry
    records, spectra = [], []
    tangents: list[Any] = []
    cases = list(product(ensemble.sizes, range(ensemble.networks)))
    cases += [(ensemble.sizes[0], ensemble.networks + more) for more in range(ensemble.extra_small_networks)]
    for neurons, index in progress(cases, "can geometry"):
        rng = streams.own(neurons, index)
        network = gated_network(rng, neurons, ensemble.gain)
        end = settle_from_noise(rng, network, settings.initial_deviation, ensemble.settling)
        active = network.active(end.state)
        labels: dict[str, float] = {"neurons": neurons, "network": index}
        if not end.settled or active.all() or not active.any():
            records.append(labels | {"on_sheet": False})
            continue
        normals = rng.standard_normal((ensemble.normals, active.sum()))
        records.append(labels | {"on_sheet": True} | _traces(network, end.state, normals))
        spectra.append(_spectra(network, end.state, normals[0]).assign(**labels))
        if neurons == ensemble.sizes[0] and len(tangents) < ensemble.networks:
            tangents.append(_tangent(network, end.state, ensemble.difference_step).assign(**labels))
    networks = pd.DataFrame(records)
    if not networks.groupby("neurons")["on_sheet"].any().all():
        raise AtlasError(
            "can.geometry: at one of the sizes no network settled on a sheet."
            " Raise geometry.networks or geometry.settling.duration, or lower geometry.gain."
        )
    return {"networks": networks, "tangent": pd.concat(tangents), "spectra": pd.concat(spectra)}


def _traces(network: GatedNetwork, state: Array, normals: Array) -> dict[str, float]:
    response = geometry.bias_response(network, state)
    traces, squares = geometry.curvature_traces(network, state, normals)
    predicted = geometry.predictions(network, state)
    return {
        "frozen_units": response.shape[1],
        "metric_trace": np.sum(response**2) / response.shape[1],
        "predicted_metric_trace": predicted.metric_trace,
        "mean_trace": traces.mean(),
        "squared_trace": np.mean(traces**2),
        "trace_deviation": traces.std(ddof=1),
        "curvature": squares.mean(),
        "printed_curvature": predicted.printed_curvature,
        "corrected_curvature": predicted.corrected_curvature,
    }


def _spectra(network: GatedNetwork, state: Array, normal: Array) -> pd.DataFrame:
    metric, curvature = geometry.metric(network, state), geometry.extrinsic_curvature(network, state, normal)
    return pd.DataFrame({"metric": np.linalg.eigvalsh(metric), "curvature": np.linalg.eigvalsh(curvature)})


def _tangent(network: GatedNetwork, state: Array, step: float) -> pd.DataFrame:
    """The active part of one tangent in three ways. It is that of the frozen unit that is least saturated."""
    active = network.active(state)
    slopes = network.slopes(state)[~active]
    column = slopes.argmax()
    shift = step * (np.arange(network.neurons) == np.flatnonzero(~active)[column])
    held = network.with_partition(active)
    ahead, behind = (geometry.point_on_sheet(held, state + sign * shift) for sign in (1, -1))
    return pd.DataFrame(
        {
            "difference": (ahead - behind)[active] / (2 * step),
            "solved": zero_modes(network, state)[active, column],
            "printed": geometry.bias_response(network, state)[:, column] * slopes[column],
        }
    )

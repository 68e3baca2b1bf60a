"""The full spectra of all the Jacobians of a few networks, with weights by Clarabel."""

import numpy as np
import pandas as pd
from scipy import linalg

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.patterns import pattern_count, random_patterns
from attractor_atlas.cohen.settings import Example, Settings
from attractor_atlas.cohen.spectra import jacobian, named_eigenvalues
from attractor_atlas.cohen.weights import minimal_norm_weights
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams) -> Tables:
    plan = settings.fig02.examples
    groups = {"main": [plan.main], "bulk": plan.bulk, "average": plan.average, "memory": plan.memory}
    listed = [
        (group, place, example) for group, members in groups.items() for place, example in enumerate(members)
    ]
    records, spectra, drives = [], [], []
    for index, (group, place, example) in enumerate(progress(listed, "cohen fig02 examples")):
        count = pattern_count(example.load, settings.neurons)
        patterns = random_patterns(
            streams.own(group, place), settings.neurons, count, variation=example.variation
        )
        values, marks = _spectra(example, patterns, plan.marked_patterns)
        labels = {"example": index, "group": group, "place": place, **vars(example)}
        records.append(labels | {"load": count / settings.neurons} | marks)
        upper = values[values.imag >= 0].astype(np.complex64)  # the rest are their mirror images
        spectra.append(pd.DataFrame({"example": index, "real": upper.real, "imag": upper.imag}))
        if group == "main":
            activation, rates = Activation(example.exponent, example.smoothness), patterns[:, 0]
            drive = activation.slope(rates) * (activation.voltage(rates) + example.threshold)
            drives.append(pd.DataFrame({"rate": rates, "drive": drive}))
    return {"examples": pd.DataFrame(records), "eigenvalues": pd.concat(spectra), "drive": pd.concat(drives)}


def _spectra(example: Example, patterns: Array, marked: int) -> tuple[Array, dict[str, float]]:
    activation = Activation(example.exponent, example.smoothness)
    weights = minimal_norm_weights(
        patterns, exponent=example.exponent, smoothness=example.smoothness, threshold=example.threshold
    )
    # Single precision is enough for a cloud of dots.
    values = np.array(
        [linalg.eigvals(jacobian(weights, r, activation).astype(np.float32)) for r in patterns.T]
    )
    named = pd.DataFrame(
        [named_eigenvalues(jacobian(weights, r, activation), r) for r in patterns.T[:marked]]
    )
    marks = {"abscissa": float(np.median(values.real.max(axis=1)))}
    for name in named:
        middle = np.sort_complex(named[name].to_numpy())[len(named) // 2]
        marks |= {f"{name}_real": middle.real, f"{name}_imag": middle.imag}
        is_rightmost = np.real(named[name]) >= np.real(named).max(axis=1)
        marks[f"{name}_rightmost"] = float(is_rightmost.mean())
    return values.ravel(), marks

"""The two-dimensional sheets of a three-unit gRNN, solved for on a mesh."""

import numpy as np
import pandas as pd

from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.numerics.arrays import Array

AXES = ["first", "second", "third"]
_HALVINGS = 32


def sheet_mesh(network: GatedNetwork, unit: int, axis: Array) -> pd.DataFrame:
    """Where `unit` comes to rest (Eq 9), while the other two are held at each pair of values from `axis`.

    `margin` is the distance to the nearest wall, and is positive where the gates are indeed so: on the sheet.
    `own_margin` is that to the wall of `unit`, beyond which all three are frozen.
    """
    is_active = np.arange(3) == unit
    points = np.zeros((len(axis) ** 2, 3))
    points[:, ~is_active] = np.stack(np.meshgrid(axis, axis, indexing="ij"), axis=-1).reshape(-1, 2)
    weights = network.coupling[unit]
    static, step = np.tanh(network.gain * points) @ weights, np.abs(weights).sum() + 1
    root = np.zeros(len(points))
    for _ in range(_HALVINGS):  # bisection along the flow, so the root is a stable one
        step /= 2
        root += np.copysign(step, static + weights[unit] * np.tanh(network.gain * root) - root)
    points[:, unit] = root
    margins = points @ network.wall_normals.T * np.where(is_active, 1, -1)
    return pd.DataFrame(points, columns=AXES).assign(margin=margins.min(axis=1), own_margin=margins[:, unit])

"""What the weights must obey besides storing the patterns: Dale's law, a mask, and a user's constraints."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array

RowConstraints = Callable[[Any, int], Any]
"""Given a row of W as a cvxpy expression of length N, and the row's index, returns cvxpy constraints."""


@dataclass(frozen=True, eq=False)
class Wiring:
    """Checked. `wiring_of` makes one."""

    signs: Array
    """For each sending neuron, that is each column of W: +1, -1, or 0 if it is free."""
    allowed: Array
    """N x N, true where neuron i may hear neuron j. The diagonal is false."""
    norm: int = 2
    constraints: RowConstraints | None = None

    @property
    def options(self) -> list[str]:
        """The arguments by which it differs from the paper's problem."""
        is_given = {
            "signs": self.signs.any(),
            "mask": self.allowed.sum() < self.allowed.size - len(self.allowed),
            "norm=1": self.norm == 1,
            "constraints": self.constraints is not None,
        }
        return [name for name in is_given if is_given[name]]

    def obeyed(self, weights: Array, row: int) -> Array:
        """This row with each weight of the wrong sign, or of an absent synapse, at exactly 0."""
        return np.where(self.allowed[row] & (self.signs * weights >= 0), weights, 0.0)


def wiring_of(
    shape: tuple[int, ...],
    signs: ArrayLike | None = None,
    mask: ArrayLike | None = None,
    norm: int = 2,
    constraints: RowConstraints | None = None,
) -> Wiring:
    """For patterns of this `shape`."""
    neurons = shape[0]
    signs = np.zeros(neurons) if signs is None else per_neuron("signs", signs, shape)
    if not np.isin(signs, (-1, 0, 1)).all():
        raise ValueError("signs must hold +1 for an excitatory neuron, -1 for an inhibitory one, or 0")
    mask = np.ones((neurons, neurons)) if mask is None else per_neuron("mask", mask, shape, axes=2)
    if not np.isin(mask, (0, 1)).all():
        raise ValueError("mask must hold only True and False, or 1 and 0")
    if isinstance(norm, bool) or not np.isscalar(norm) or norm not in (1, 2):
        raise ValueError(f"norm must be 2 or 1, not {norm!r}")
    if not (constraints is None or callable(constraints)):
        raise ValueError("constraints must be a function, like lambda row, index: [cvxpy.abs(row) <= 0.5]")
    return Wiring(signs, (mask == 1) & ~np.eye(neurons, dtype=bool), int(norm), constraints)


def per_neuron(name: str, values: ArrayLike, shape: tuple[int, ...], axes: int = 1) -> Array:
    """`values`, with an entry for each neuron of patterns of this `shape`, or for each pair."""
    array, (neurons, count) = checked_array(name, values).astype(float, copy=False), shape
    if array.shape != (neurons,) * axes:
        hint = " If patterns has a row for each pattern, transpose it." * (array.shape == (count,) * axes)
        raise ValueError(
            f"{name} must have shape {(neurons,) * axes}, since patterns has {neurons} rows, one for each"
            f" neuron; it has {array.shape}.{hint}"
        )
    return array

"""The three terms of Eq 16 over the parameters of Fig 3, on a grid fine enough for contours."""

from itertools import combinations

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.dense_theory import LINEAR_CORRELATION, DenseTheory
from attractor_atlas.cohen.settings import Slice
from attractor_atlas.numerics.arrays import Array

AXES = ("exponent", "smoothness", "threshold")
_REFINEMENT = {"exponent": 7, "smoothness": 5, "threshold": 18}  # points for each simulated one


class Terms:
    """Each term is an array over `AXES`, and is negative on its stable side."""

    def __init__(self, simulated: pd.DataFrame, shown: Slice) -> None:
        self._shown = shown
        self.grids = {axis: _refined(simulated[axis], axis, getattr(shown, axis)) for axis in AXES}
        exponents, smoothnesses, thresholds = self.grids.values()
        shape = len(exponents), len(smoothnesses), len(thresholds)
        self.bulk, self.average, self.memory, correlation = np.empty((4, *shape))
        for at in np.ndindex(shape[:2]):
            activation = Activation(float(exponents[at[0]]), float(smoothnesses[at[1]]))
            theory = DenseTheory(activation, shown.variation)
            self.bulk[at], self.average[at] = theory.bulk_centre, theory.average_eigenvalue(thresholds)
            self.memory[at] = theory.memory_eigenvalue(thresholds)
            correlation[at] = theory.memory_correlation(thresholds)
        self._distrust = LINEAR_CORRELATION - correlation
        self.trusted_memory = np.where(self._distrust < 0, self.memory, np.nan)

    def at_shown(self, term: Array, axis: str) -> Array:
        """The plane of a term in which this parameter has its shown value."""
        return term.take(self.grids[axis].searchsorted(getattr(self._shown, axis)), AXES.index(axis))

    def views(self) -> pd.DataFrame:
        """Each pair of axes, with the third at its shown value and at its most stable one.

        An outlier's most stable value is sought only where the bulk can be stable.
        """
        terms = {"bulk": self.bulk, "average": self.average, "memory": self.trusted_memory}
        views = []
        for pair in combinations(AXES, 2):
            (third,) = set(AXES) - set(pair)
            index = pd.MultiIndex.from_product([self.grids[axis] for axis in pair], names=["x", "y"])
            fixed = {name: self.at_shown(term, third).ravel() for name, term in terms.items()}
            along = AXES.index(third)
            best = {
                "bulk": self.bulk.min(along).ravel(),
                "average": _least(self.average, self.bulk, along),
                "memory": _least(self.memory, np.maximum(self.bulk, self._distrust), along),
            }
            for view, planes, value in [
                ("fixed", fixed, getattr(self._shown, third)),
                ("optimised", best, np.nan),
            ]:
                plane = pd.DataFrame(planes, index).reset_index()
                views.append(plane.assign(view=view, third_axis=third, third_value=value))
        return pd.concat(views)


def _least(term: Array, barrier: Array, axis: int) -> Array:
    """The term's least value along an axis where the barrier is negative, and at its interpolated zeros."""
    term, barrier = np.moveaxis(term, axis, 0), np.moveaxis(barrier, axis, 0)
    steps = np.where((barrier[:-1] < 0) != (barrier[1:] < 0), np.diff(barrier, axis=0), np.nan)
    at_zeros = term[:-1] - np.diff(term, axis=0) * barrier[:-1] / steps
    return np.fmin.reduce(np.concatenate([np.where(barrier < 0, term, np.nan), at_zeros])).ravel()


def _refined(simulated: pd.Series, axis: str, shown: float) -> Array:
    space = np.geomspace if axis == "smoothness" else np.linspace
    values = space(simulated.min(), simulated.max(), _REFINEMENT[axis] * simulated.nunique())
    return np.union1d(values.round(9), shown)

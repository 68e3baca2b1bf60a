"""Tuning curves, at trained points or between them."""

from numpy.typing import ArrayLike

from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.open_loop import open_loop_states
from attractor_atlas.darshan.transfer import rate
from attractor_atlas.numerics.arrays import Array, checked_array
from attractor_atlas.numerics.model_kinds import names_a_wrong_model


@names_a_wrong_model
def tuning_curves(reservoir: Reservoir, points: ArrayLike, *, tolerance: float = 1e-5) -> Array:
    """The rates φ(x) while the output is held at each row z of `points`: a column for each neuron.

    On a stable trained curve these are the rates that the closed loop keeps by itself.
    """
    return rate(open_loop_states(reservoir, checked_array("points", points, (None, 2)), tolerance=tolerance))

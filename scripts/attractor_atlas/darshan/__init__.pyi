from . import dynamics, theory
from .attraction import Stability, manifold_stability
from .curves import Curve, decoded_angle, half_phases
from .dynamics import Run, simulate_together
from .gain import AMPLITUDE, MANIFOLD, Gain, bulk_radius, gains_by_readout, open_loop_gains
from .network import Network, Reservoir, draw_disorder
from .open_loop import NotSettledError, Settled, open_loop_states, settle
from .representation import (
    correlation_matrix,
    distance_from_circulant,
    first_harmonics,
    population_rate,
    principal_axes,
    variance_explained,
    whole_manifold,
)
from .stability import reduced_eigenvalues, rightmost_eigenvalues, spectrum, stability_matrix
from .stepping import simulate
from .training import ManifoldWarning, Trained, fit_readout, tangential_error, train
from .transfer import rate, slope
from .tuning import tuning_curves
from .untrained import bump_amplitude, bump_overlap, mean_squared_error, untrained_ring

__all__ = [
    "AMPLITUDE",
    "MANIFOLD",
    "Curve",
    "Gain",
    "ManifoldWarning",
    "Network",
    "NotSettledError",
    "Reservoir",
    "Run",
    "Settled",
    "Stability",
    "Trained",
    "bulk_radius",
    "bump_amplitude",
    "bump_overlap",
    "correlation_matrix",
    "decoded_angle",
    "distance_from_circulant",
    "draw_disorder",
    "dynamics",
    "first_harmonics",
    "fit_readout",
    "gains_by_readout",
    "half_phases",
    "manifold_stability",
    "mean_squared_error",
    "open_loop_gains",
    "open_loop_states",
    "population_rate",
    "principal_axes",
    "rate",
    "reduced_eigenvalues",
    "rightmost_eigenvalues",
    "settle",
    "simulate",
    "simulate_together",
    "slope",
    "spectrum",
    "stability_matrix",
    "tangential_error",
    "theory",
    "train",
    "tuning_curves",
    "untrained_ring",
    "variance_explained",
    "whole_manifold",
]

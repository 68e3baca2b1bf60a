from .balanced import BalancedCircuit
from .connectivity import diagonal_signs, elliptic_matrix, gaussian_matrix
from .dynamics import Run, settle, trajectory
from .geometry import (
    Predictions,
    bias_response,
    curvature_traces,
    extrinsic_curvature,
    metric,
    point_on_sheet,
    predictions,
)
from .integrator import Response, pulse_response
from .linearisation import bulk_eigenvalues, empirical_radius, jacobian, zero_modes
from .model import GatedNetwork, SelfStabilisedNetwork
from .signals import Integration, integrate_signals
from .smooth import Sample, smooth_samples
from .stepping import simulate
from .theory import (
    Couplings,
    bulk_radius,
    critical_bias,
    fixed_point_variance,
    gated_couplings,
    lower_edge,
    max_stable_gain,
    self_stabilised_couplings,
    typical_bias,
    upper_edge,
)

__all__ = [
    "BalancedCircuit",
    "Couplings",
    "GatedNetwork",
    "Integration",
    "Predictions",
    "Response",
    "Run",
    "Sample",
    "SelfStabilisedNetwork",
    "bias_response",
    "bulk_eigenvalues",
    "bulk_radius",
    "critical_bias",
    "curvature_traces",
    "diagonal_signs",
    "elliptic_matrix",
    "empirical_radius",
    "extrinsic_curvature",
    "fixed_point_variance",
    "gated_couplings",
    "gaussian_matrix",
    "integrate_signals",
    "jacobian",
    "lower_edge",
    "max_stable_gain",
    "metric",
    "point_on_sheet",
    "predictions",
    "pulse_response",
    "self_stabilised_couplings",
    "settle",
    "simulate",
    "smooth_samples",
    "trajectory",
    "typical_bias",
    "upper_edge",
    "zero_modes",
]

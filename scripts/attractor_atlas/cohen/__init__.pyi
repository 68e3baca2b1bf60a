from .activation import Activation
from .arnoldi import estimate_abscissae
from .closed_form import ClosedForm, FactoredWeights
from .critical_load import dense_critical_loads
from .dense_theory import DenseTheory
from .gaussian_pairs import nonzero_eigenvalues, support
from .patterns import random_patterns, rate_density
from .problem import SolverError, UnstorablePatternsError
from .spectra import (
    STABLE_BELOW,
    abscissae,
    asymmetry_index,
    jacobian,
    named_eigenvalues,
    non_normality_index,
)
from .stepping import Network, simulate
from .theory import critical_capacity, sparse_weight_moments
from .weights import minimal_norm_weights

__all__ = [
    "STABLE_BELOW",
    "Activation",
    "ClosedForm",
    "DenseTheory",
    "FactoredWeights",
    "Network",
    "SolverError",
    "UnstorablePatternsError",
    "abscissae",
    "asymmetry_index",
    "critical_capacity",
    "dense_critical_loads",
    "estimate_abscissae",
    "jacobian",
    "minimal_norm_weights",
    "named_eigenvalues",
    "non_normality_index",
    "nonzero_eigenvalues",
    "random_patterns",
    "rate_density",
    "simulate",
    "sparse_weight_moments",
    "support",
]

from .capacity import GrowingNetwork, leading_overlaps
from .characteristic import Solution, solve
from .errors import NoBumpError
from .kernels import PROFILES, antisymmetric_kernel, interaction_kernel, kernel_parts, symmetric_kernel
from .lattice import Lattice, random_maps, units_by_site
from .mean_field import background, fold, mean_rate, mean_square_rate
from .measures import by_site, centres, chance_overlap, overlaps, single_map_overlap, skewness, velocities
from .network import evolve
from .reference import connectivity, final_rates, kernel_matrices
from .retrieval import Capacity, retrieval_capacity
from .ring import Bump, bump_with_offset, bump_with_peak
from .shooting import critical_shift, peaks, shoot
from .stepping import simulate
from .symmetric import load, peak_field
from .theory import Retrieval, best_retrieval, diluted_capacities, diluted_capacity, kernel_variance_share

__all__ = [
    "PROFILES",
    "Bump",
    "Capacity",
    "GrowingNetwork",
    "Lattice",
    "NoBumpError",
    "Retrieval",
    "Solution",
    "antisymmetric_kernel",
    "background",
    "best_retrieval",
    "bump_with_offset",
    "bump_with_peak",
    "by_site",
    "centres",
    "chance_overlap",
    "connectivity",
    "critical_shift",
    "diluted_capacities",
    "diluted_capacity",
    "evolve",
    "final_rates",
    "fold",
    "interaction_kernel",
    "kernel_matrices",
    "kernel_parts",
    "kernel_variance_share",
    "leading_overlaps",
    "load",
    "mean_rate",
    "mean_square_rate",
    "overlaps",
    "peak_field",
    "peaks",
    "random_maps",
    "retrieval_capacity",
    "shoot",
    "simulate",
    "single_map_overlap",
    "skewness",
    "solve",
    "symmetric_kernel",
    "units_by_site",
    "velocities",
]

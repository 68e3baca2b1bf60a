from .bump_fit import Bump, FitError, fit_bump, pixel_image
from .centre import NO_CENTRE, centre_of_excitation, has_centre, participation_number
from .information import capacity, centre_labels, mutual_information, tiling_information
from .model import Dynamics, firing_rate, rate_of_change
from .network import Network, random_network
from .protocol import Trial, site_grid, site_order, stimulus_current
from .reference import end_rates, integrate, run_trial
from .stepping import simulate
from .torus import torus_distance
from .trials import EndStates, Simulation

__all__ = [
    "NO_CENTRE",
    "Bump",
    "Dynamics",
    "EndStates",
    "FitError",
    "Network",
    "Simulation",
    "Trial",
    "capacity",
    "centre_labels",
    "centre_of_excitation",
    "end_rates",
    "firing_rate",
    "fit_bump",
    "has_centre",
    "integrate",
    "mutual_information",
    "participation_number",
    "pixel_image",
    "random_network",
    "rate_of_change",
    "run_trial",
    "simulate",
    "site_grid",
    "site_order",
    "stimulus_current",
    "tiling_information",
    "torus_distance",
]

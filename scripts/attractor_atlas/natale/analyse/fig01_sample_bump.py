"""Fig 1: a sample bump, and whether trials in general end as it does."""

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import short_chains
from attractor_atlas.natale.claims.fig01_sample_bump import statements
from attractor_atlas.natale.claims.tolerances import SHAPE
from attractor_atlas.natale.claims.words import bump_diameter
from attractor_atlas.natale.model import Dynamics, firing_rate
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis


def run(
    settings: Settings,
    candidates: pd.DataFrame,
    neurons: pd.DataFrame,
    traces: pd.DataFrame,
    site: pd.DataFrame,
    bumps: pd.DataFrame,
    trials: pd.DataFrame,
    rewired_trials: pd.DataFrame,
    control_states: pd.DataFrame,
    erasures: pd.DataFrame,
    pairs: pd.DataFrame,
    starts: pd.DataFrame,
    distribution_trials: pd.DataFrame,
) -> Analysis:
    setup = {
        "candidate": candidates.loc[candidates["selected"], "candidate"].item(),
        "cutoff": settings.network.cutoff,
        "patch_radius": settings.trial.patch_radius,
        "stimulus_duration": settings.trial.stimulus_duration,
        "active_rate": settings.active_threshold * settings.dynamics.mean_rate,
    }
    levels = short_chains(
        distribution_trials, ["distribution"], settings.decimals, settings.sites_per_side**2
    )
    claims = statements(
        rate_without_input=float(firing_rate(0.0, Dynamics(**vars(settings.dynamics)))),
        reach=bump_diameter(settings.network.cutoff),
        bumps=bumps,
        trials=trials,
        rewired_trials=rewired_trials,
        control_states=control_states,
        erasures=erasures,
        pairs=pairs,
        starts=starts,
        distribution_trials=distribution_trials,
        levels=levels,
    )
    return Analysis(
        {"neurons": neurons, "traces": traces, "setup": site.assign(**setup)},
        claims,
        dict.fromkeys(["neurons.start_rate", "neurons.rate", "traces.rate"], SHAPE),
    )

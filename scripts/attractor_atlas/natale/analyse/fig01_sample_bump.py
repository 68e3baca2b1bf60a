"""Fig 1: a sample bump, and whether trials in general end as it does."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import with_bump
from attractor_atlas.natale.analyse.standards import PRINTED_RADIUS_IN_CUTOFFS
from attractor_atlas.natale.model import Dynamics, firing_rate
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_least, below, between

_RATES = Tolerance(relative=1e-4)


def run(
    settings: Settings,
    candidates: pd.DataFrame,
    neurons: pd.DataFrame,
    traces: pd.DataFrame,
    site: pd.DataFrame,
    bumps: pd.DataFrame,
    trials: pd.DataFrame,
) -> Analysis:
    setup = {
        "candidate": candidates.loc[candidates["selected"], "candidate"].item(),
        "cutoff": settings.network.cutoff,
        "patch_radius": settings.trial.patch_radius,
        "stimulus_duration": settings.trial.stimulus_duration,
        "active_rate": settings.active_threshold * settings.dynamics.mean_rate,
    }
    return Analysis(
        {"neurons": neurons, "traces": traces, "setup": site.assign(**setup)},
        _claims(Dynamics(**vars(settings.dynamics)), settings.network.cutoff, bumps, trials),
        dict.fromkeys(["neurons.start_rate", "neurons.rate", "traces.rate"], _RATES),
    )


def _claims(dynamics: Dynamics, cutoff: float, bumps: pd.DataFrame, trials: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "f0",
        statement="A neuron with no input is nearly silent",
        quantity="f(0)",
        paper_value="about 1e-4",
        measured=float(firing_rate(0.0, dynamics)),
        criterion=between(0.5e-4, 2e-4),
        about=[f"dynamics.{name}" for name in ("scale", "steepness", "threshold", "exponent")],
    )
    yield Claim(
        "single_bump",
        statement="A trial leaves one compact bump and erases the old one",
        quantity="share of all activity within 2ξ of the centre, median over trials",
        paper_value="a single bump",
        measured=bumps["share_within_two_cutoffs"].median(),
        criterion=above(0.9),
        tolerance=Tolerance(absolute=1e-6),
    )
    yield Claim(
        "near_site",
        statement="The bump stays within its own diameter of the stimulated site",
        quantity="median distance from site to centre, in L",
        paper_value="in the vicinity",
        measured=with_bump(trials)["distance"].median(),
        criterion=below(2 * PRINTED_RADIUS_IN_CUTOFFS * cutoff),
        tolerance=Tolerance(absolute=2e-5),
    )
    yield Claim(
        "settled",
        statement="The rates have stopped changing by T = 40τ",
        quantity="share of trials that end with Σ|dr/dt| below 0.01 aN/τ",
        paper_value="1",
        measured=(trials["speed"] < 0.01).mean(),
        criterion=at_least(0.95),
        tolerance=Tolerance(absolute=2e-3),
    )

"""Fig 1: a sample bump, and whether trials in general end as it does."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import with_bump
from attractor_atlas.natale.analyse.standards import PRINTED_RADIUS_IN_CUTOFFS, REWIRED
from attractor_atlas.natale.model import Dynamics, firing_rate
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, below, between

_RATES = Tolerance(relative=1e-4)


def run(
    settings: Settings,
    candidates: pd.DataFrame,
    neurons: pd.DataFrame,
    traces: pd.DataFrame,
    site: pd.DataFrame,
    bumps: pd.DataFrame,
    trials: pd.DataFrame,
    rewired_trials: pd.DataFrame,
    rewired_state: pd.DataFrame,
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
        [
            *_shape_claims(Dynamics(**vars(settings.dynamics)), bumps, rewired_state),
            *_trial_claims(trials, rewired_trials, settings.network.cutoff),
        ],
        dict.fromkeys(["neurons.start_rate", "neurons.rate", "traces.rate"], _RATES),
    )


def _shape_claims(dynamics: Dynamics, bumps: pd.DataFrame, rewired: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "f0",
        statement="A neuron with no input is nearly silent",
        where="Section II, after Eq 4",
        quantity="f(0)",
        paper_value="about 1e-4",
        measured=float(firing_rate(0.0, dynamics)),
        criterion=between(0.5e-4, 2e-4),
        about=[f"dynamics.{name}" for name in ("scale", "steepness", "threshold", "exponent")],
    )
    yield Claim(
        "single_bump",
        statement="Local random weights and a fixed total rate hold one localised bump",
        where="Abstract; Section III A",
        headline=True,
        quantity="share of all activity within 2ξ of the peak, median over trials",
        paper_value="a single bump",
        measured=bumps["share_within_two_cutoffs"].median(),
        criterion=above(0.9),
        control=Control(REWIRED, rewired["share_within_two_cutoffs"].item()),
        tolerance=Tolerance(absolute=1e-5),
    )


def _trial_claims(trials: pd.DataFrame, rewired: pd.DataFrame, cutoff: float) -> Iterator[Claim]:
    def share_near(chain: pd.DataFrame) -> float:
        return (with_bump(chain)["distance"] < 2 * PRINTED_RADIUS_IN_CUTOFFS * cutoff).sum() / len(chain)

    yield Claim(
        "near_site",
        statement="The bump tends to stay near the stimulated site, and so remembers it",
        where="Abstract; Section III A",
        headline=True,
        quantity="share of trials that end with a bump within its own diameter of the site",
        paper_value="tends to, in the vicinity",
        measured=share_near(trials),
        criterion=above(0.5),
        control=Control(REWIRED, share_near(rewired)),
        tolerance=Tolerance(absolute=1e-3),
    )
    yield Claim(
        "settled",
        statement="The bump has typically stopped changing by T = 40τ",
        where="Section III A",
        quantity="Σ|dr/dt| at T in units of aN/τ, median over trials",
        paper_value="typically stable",
        measured=trials["speed"].median(),
        criterion=below(0.01),
        tolerance=Tolerance(relative=0.01),
    )
    yield Claim(
        "settled",
        statement="How many trials have settled by T = 40τ",
        quantity="share of trials that end with Σ|dr/dt| below 0.01 aN/τ",
        measured=(trials["speed"] < 0.01).mean(),
        tolerance=Tolerance(absolute=2e-3),
    )

"""Fig 1: a sample bump, and whether trials in general end as it does."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import end_alike, share_near, short_chains, with_bump
from attractor_atlas.natale.analyse.standards import REWIRED, SHORT_CHAIN_BITS, bump_diameter
from attractor_atlas.natale.model import Dynamics, firing_rate
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, below, between, near
from attractor_atlas.pipeline.selection import lookup, rows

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
    reach = bump_diameter(settings.network.cutoff)
    levels = short_chains(
        distribution_trials, ["distribution"], settings.decimals, settings.sites_per_side**2
    )
    return Analysis(
        {"neurons": neurons, "traces": traces, "setup": site.assign(**setup)},
        [
            *_shape_claims(Dynamics(**vars(settings.dynamics)), bumps, control_states),
            *_trial_claims(trials, rewired_trials, reach),
            *_probe_claims(erasures, pairs, starts),
            *_distribution_claims(distribution_trials, levels, reach),
        ],
        dict.fromkeys(["neurons.start_rate", "neurons.rate", "traces.rate"], _RATES),
    )


def _shape_claims(dynamics: Dynamics, bumps: pd.DataFrame, controls: pd.DataFrame) -> Iterator[Claim]:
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
        control=Control(REWIRED, controls["rewired_share_near_peak"].item()),
        tolerance=Tolerance(absolute=1e-5),
    )


def _trial_claims(trials: pd.DataFrame, rewired: pd.DataFrame, reach: float) -> Iterator[Claim]:
    yield Claim(
        "near_site",
        statement="The bump tends to stay near the stimulated site, and so remembers it",
        where="Abstract; Section III A",
        headline=True,
        quantity="share of trials that end with a bump within its own diameter of the site",
        paper_value="tends to, in the vicinity",
        measured=share_near(trials, reach),
        criterion=above(0.5),
        control=Control(REWIRED, share_near(rewired, reach)),
        tolerance=Tolerance(absolute=1e-3),
    )
    yield Claim(
        "near_site",
        statement="How far from its site a bump ends",
        quantity="median distance from site to centre, in L",
        measured=with_bump(trials)["distance"].median(),
        tolerance=Tolerance(absolute=1e-4),
    )
    visits = trials.sort_values(["site", "trial"])
    is_repeat = visits["site"].duplicated().to_numpy()[1:]
    yield Claim(
        "repeatable",
        statement="A site evokes the same bump, wherever the bump was before",
        where="Section III B",
        quantity="share of repeated visits that end within 0.01 L of the visit before",
        paper_value="unique, for strong input",
        measured=end_alike(visits[:-1], visits[1:])[is_repeat].mean() if is_repeat.any() else math.nan,
        criterion=above(0.9),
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


def _probe_claims(erasures: pd.DataFrame, pairs: pd.DataFrame, starts: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "erasure",
        statement="A stimulus elsewhere has typically erased the old bump by the time that it ends",
        where="Section III A",
        quantity="highest rate in the old bump at Δt, in units of a, median over trials",
        paper_value="baseline",
        measured=erasures["left"].median(),
        criterion=below(10),  # the paper's own line between baseline and active
        control=Control("the same trials with no stimulus", erasures["left_without_stimulus"].median()),
        tolerance=Tolerance(relative=0.01),
    )
    yield Claim(
        "two_stimuli",
        statement="Two stimuli at once leave only one bump",
        where="Section III A",
        quantity="share of trials that end with 90% of all activity within 2ξ of the peak",
        paper_value="only one",
        measured=(pairs["share_after"] > 0.9).mean(),
        criterion=above(0.9),
        control=Control("the same trials while both stimuli last", (pairs["share_during"] > 0.9).mean()),
    )
    yield Claim(
        "random_start",
        statement="Without input, random rates come to rest within 100τ",
        where="Section II",
        quantity="Σ|dr/dt| after the relaxation in units of aN/τ, median over starts",
        paper_value="no change in time",
        measured=starts["speed"].median(),
        criterion=below(0.01),
        tolerance=Tolerance(absolute=2e-4),
    )


def _distribution_claims(trials: pd.DataFrame, levels: pd.DataFrame, reach: float) -> Iterator[Claim]:
    claim = partial(
        Claim,
        "distributions",
        statement="Other distributions of the weights make no qualitative difference",
        where="Section II, after Eq 1",
        paper_value="no qualitative difference",
        caveat="The paper names no distribution; ours have the mean of the lognormal one.",
    )
    for name in ("uniform", "exponential"):
        yield claim(
            quantity=f"share of trials that end within a bump's diameter of the site, {name} weights",
            measured=share_near(rows(trials, distribution=name), reach),
            criterion=above(0.5),
            tolerance=Tolerance(absolute=0.005),
        )
        yield claim(
            quantity=f"MI with {name} minus MI with lognormal weights, in bits",
            measured=lookup(levels, "bits", distribution=name)
            - lookup(levels, "bits", distribution="lognormal"),
            criterion=near(0, 1),
            tolerance=SHORT_CHAIN_BITS,
        )

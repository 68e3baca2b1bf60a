"""Whether trials in general end as the one of Fig 1 does, and the experiments that are told in words."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import end_alike, share_near, with_bump
from attractor_atlas.natale.claims.readings import SHUFFLED
from attractor_atlas.natale.claims.tolerances import SHARE, SHORT_CHAIN_BITS
from attractor_atlas.natale.claims.words import AT_REST, BIT, LOCALISED, MOST, NEARLY_ALL, ONLY
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import above, below, between, near
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement


def statements(
    *,
    rate_without_input: float,
    reach: float,
    bumps: pd.DataFrame,
    trials: pd.DataFrame,
    rewired_trials: pd.DataFrame,
    control_states: pd.DataFrame,
    erasures: pd.DataFrame,
    pairs: pd.DataFrame,
    starts: pd.DataFrame,
    distribution_trials: pd.DataFrame,
    levels: pd.DataFrame,
) -> Iterator[Statement]:
    """`reach` is the vicinity of a site, and `levels` has the bits of each distribution of the weights."""
    silent = Measurement(
        "f(0)",
        rate_without_input,
        between(0.5e-4, 2e-4),
        paper_value="about 1e-4",
        about=[f"dynamics.{name}" for name in ("scale", "steepness", "threshold", "exponent")],
    )
    yield Statement("f0", "A neuron with no input is nearly silent", [silent], where="Section II, after Eq 4")
    localised = Measurement(
        "share of all activity within 2ξ of the peak, median over trials",
        bumps["share_within_two_cutoffs"].median(),
        above(LOCALISED),
        paper_value="a single bump",
        control=Control(
            "the same weights and degrees, wired without regard to distance",
            control_states["nonlocal_share_near_peak"].item(),
        ),
        tolerance=Tolerance(absolute=1e-5),
    )
    yield Statement(
        "single_bump",
        "Local random weights and a fixed total rate hold one localised bump",
        [localised],
        where="Abstract; Section III A",
        headline=True,
    )
    yield from _places(trials, rewired_trials, reach)
    yield from _settling(trials["speed"])
    yield from _probes(erasures, pairs, starts)
    yield Statement(
        "distributions",
        "Other distributions of the weights make no qualitative difference",
        list(_distributions(distribution_trials, levels, reach)),
        where="Section II, after Eq 1",
    )


def _places(trials: pd.DataFrame, shuffled: pd.DataFrame, reach: float) -> Iterator[Statement]:
    close = Measurement(
        "share of trials that end with a bump within its own diameter of the site",
        share_near(trials, reach),
        MOST,
        paper_value="tends to, in the vicinity",
        control=Control(SHUFFLED, share_near(shuffled, reach)),
        tolerance=Tolerance(absolute=1e-3),
    )
    yield Statement(
        "near_site",
        "The bump tends to stay near the stimulated site, and so remembers it",
        [close],
        where="Abstract; Section III A",
        headline=True,
    )
    distance = Measurement(
        "median distance from site to centre, in L",
        with_bump(trials)["distance"].median(),
        tolerance=Tolerance(absolute=1e-4),
    )
    yield Statement("near_site-2", "How far from its site a bump ends", [distance])
    visits = trials.sort_values(["site", "trial"])
    is_repeat = visits["site"].duplicated().to_numpy()[1:]
    alike = Measurement(
        "share of repeated visits that end within 0.01 L of the visit before",
        end_alike(visits[:-1], visits[1:])[is_repeat].mean() if is_repeat.any() else math.nan,
        NEARLY_ALL,
        paper_value="unique, for strong input",
        tolerance=Tolerance(absolute=1e-3),
    )
    yield Statement(
        "repeatable",
        "A site evokes the same bump, wherever the bump was before",
        [alike],
        where="Section III B",
    )


def _settling(speeds: pd.Series) -> Iterator[Statement]:
    typical = Measurement(
        "Σ|dr/dt| at T in units of aN/τ, median over trials",
        speeds.median(),
        below(AT_REST),
        paper_value="typically stable",
        tolerance=Tolerance(relative=0.01),
    )
    yield Statement(
        "settled", "The bump has typically stopped changing by T = 40τ", [typical], where="Section III A"
    )
    share = Measurement(
        f"share of trials that end with Σ|dr/dt| below {AT_REST} aN/τ",
        (speeds < AT_REST).mean(),
        tolerance=Tolerance(absolute=2e-3),
    )
    yield Statement("settled-2", "How many trials have settled by T = 40τ", [share])


def _probes(erasures: pd.DataFrame, pairs: pd.DataFrame, starts: pd.DataFrame) -> Iterator[Statement]:
    left = Measurement(
        "highest rate in the old bump at Δt, in units of a, median over trials",
        erasures["left"].median(),
        below(10),  # the paper's own line between baseline and active
        paper_value="baseline",
        control=Control("the same trials with no stimulus", erasures["left_without_stimulus"].median()),
        tolerance=Tolerance(relative=0.01),
    )
    yield Statement(
        "erasure",
        "A stimulus elsewhere has typically erased the old bump by the time that it ends",
        [left],
        where="Section III A",
    )
    is_single = pairs > LOCALISED
    single = Measurement(
        "share of trials that end with 90% of all activity within 2ξ of the peak",
        is_single["share_after"].mean(),
        ONLY,
        paper_value="only one",
        control=Control("the same trials while both stimuli last", is_single["share_during"].mean()),
    )
    yield Statement("two_stimuli", "Two stimuli at once leave only one bump", [single], where="Section III A")
    speed = Measurement(
        "Σ|dr/dt| after the relaxation in units of aN/τ, median over starts",
        starts["speed"].median(),
        below(AT_REST),
        paper_value="no change in time",
        tolerance=Tolerance(absolute=2e-4),
    )
    yield Statement(
        "random_start",
        "Without input, random rates come to rest within 100τ",
        [speed],
        where="Section II",
        reason="They do in the network that is selected to stay uniform, but the first candidate forms a"
        " bump by itself, and its rates are still changing then.",
    )


def _distributions(trials: pd.DataFrame, levels: pd.DataFrame, reach: float) -> Iterator[Measurement]:
    caveat = "The paper names no distribution; ours have the mean of the lognormal one."
    for name in ("uniform", "exponential"):
        yield Measurement(
            f"share of trials that end within a bump's diameter of the site, {name} weights",
            share_near(rows(trials, distribution=name), reach),
            MOST,
            paper_value="no qualitative difference",
            caveat=caveat,
            tolerance=SHARE,
        )
        yield Measurement(
            f"MI with {name} minus MI with lognormal weights, in bits",
            lookup(levels, "bits", distribution=name) - lookup(levels, "bits", distribution="lognormal"),
            near(0, BIT),
            paper_value="no qualitative difference",
            caveat=caveat,
            tolerance=SHORT_CHAIN_BITS,
        )

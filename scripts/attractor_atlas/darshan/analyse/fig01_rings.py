"""Fig 1: memory in the symmetric and the trained ring, and the diversity of tuning."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.standards import (
    FOLLOWS,
    HOLDS,
    ONE_NETWORK,
    SENSITIVE,
    SINGLE,
    UNTRAINED,
)
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import selectivity_deviation
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.aggregates import over_networks, smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, at_least, at_most
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.streams import Streams

_SETTLING_SHARE = 0.1  # of a pause, in which the bump's amplitude relaxes


def run(
    settings: Settings,
    streams: Streams,
    weights: pd.DataFrame,
    manifolds: pd.DataFrame,
    tuning: pd.DataFrame,
    held: pd.DataFrame,
    cued: pd.DataFrame,
    periods: pd.DataFrame,
    deviations: pd.DataFrame,
    selectivities: pd.DataFrame,
    untrained_held: pd.DataFrame,
) -> Analysis:
    def predicted(level: float, amplitude: float) -> float:  # the same draws at every g
        return selectivity_deviation(streams.own(), level, amplitude, draws=settings.fig01.theory_draws)

    diversity = over_networks(deviations, ["heterogeneity"], "deviation")
    diversity["theory"] = ring_theory.over(diversity["heterogeneity"], predicted, settings.amplitude)
    tables = {
        "weights": weights,
        "manifolds": manifolds,
        "tuning": tuning,
        "held": held[["model", "run", "time", "angle"]],
        "cued": cued[["model", "time", "angle"]],
        "periods": periods,
        "selectivities": selectivities[selectivities["settled"]].drop(columns="settled"),
        "diversity": diversity,
    }
    claims = [
        *_holding(rows(held, model="trained"), untrained_held),
        *_following(rows(cued, model="trained"), rows(periods, model="trained")),
        *_diversity(diversity),
    ]
    return Analysis(tables, claims, dict.fromkeys(tables, SINGLE) | {"diversity": SENSITIVE})


def _holding(held: pd.DataFrame, untrained: pd.DataFrame) -> Iterator[Claim]:
    def drift(runs: pd.DataFrame) -> float:
        return runs.groupby("run")["angle"].agg(np.ptp).median()

    yield Claim(
        "memory",
        statement="A ring trained on top of strong random weights remembers any angle, without symmetry",
        where="Abstract; Section 2.1; Fig 1D",
        headline=True,
        quantity="drift in a long run without input, median over starts between trained points, rad",
        paper_value="persists for a long time",
        measured=drift(held),
        criterion=at_most(HOLDS),
        control=Control(UNTRAINED, drift(untrained)),
        caveat=ONE_NETWORK,
        tolerance=Tolerance(relative=0.02, absolute=1e-5),
    )


def _following(cued: pd.DataFrame, periods: pd.DataFrame) -> Iterator[Claim]:
    settled = periods["offset"] + _SETTLING_SHARE * (periods["end"] - periods["offset"])
    released, rested, kept = (
        np.interp(times, cued["time"], cued["angle"])
        for times in (periods["offset"], settled, periods["end"])
    )
    follows = partial(
        Claim,
        "memory",
        statement="The trained ring follows a cue, and stays where the cue leaves it",
        where="Section 2.1; Fig 1D",
        paper_value="0",
        caveat=f"{ONE_NETWORK} The length of the cues is chosen.",
        tolerance=SINGLE,
    )
    yield follows(
        quantity="largest distance from the cue when it ends, rad",
        measured=np.abs(wrap(released - periods["angle"])).max(),
        criterion=at_most(FOLLOWS),
    )
    yield follows(
        quantity="largest drift during a pause, rad",
        measured=np.abs(kept - rested).max(),
        criterion=at_most(HOLDS),
    )


def _diversity(diversity: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "si_sd",
        statement="The mean field (Eq 53) predicts how much neurons differ in selectivity",
        where="Section 2.1; Fig 1E",
        quantity="largest distance of the mean over networks from the theory",
        paper_value="good agreement",
        measured=(diversity["mean"] - diversity["theory"]).abs().max(),
        criterion=at_most(0.01),
        tolerance=SENSITIVE,
    )
    grows = partial(
        Claim,
        "si_sd",
        statement="Tuning curves grow more diverse with heterogeneity",
        where="Section 2.1; Fig 1E",
    )
    yield grows(
        quantity="rank correlation of the simulated SD of selectivity with g",
        paper_value="1",
        measured=diversity["mean"].rank().corr(diversity["heterogeneity"].rank()),
        criterion=at_least(0.95),
        caveat="At large g the steps are below the scatter of the networks.",
        tolerance=Tolerance(absolute=5e-3),
    )
    yield grows(
        quantity="least rise of Eq 53 between neighbouring g",
        paper_value="positive",
        measured=smallest_step(diversity["theory"]),
        criterion=above(0),
        about=["amplitude", "fig01.heterogeneities", "fig01.theory_draws"],
    )
    yield Claim(
        "si_sd",
        statement="How steadily the simulated diversity rises before it flattens",
        quantity="least rise of the simulated SD between neighbouring g, up to 1.2",
        measured=smallest_step(diversity.loc[diversity["heterogeneity"] <= 1.2, "mean"]),
        tolerance=SENSITIVE,
    )

"""Fig 1: memory in the symmetric and the trained ring, and the diversity of tuning."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, SENSITIVE, SINGLE
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import selectivity_deviation
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.aggregates import over_networks, smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above, at_most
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
    claims = [*_memory(rows(cued, model="trained"), rows(periods, model="trained")), *_diversity(diversity)]
    return Analysis(tables, claims, dict.fromkeys(tables, SINGLE) | {"diversity": SENSITIVE})


def _memory(cued: pd.DataFrame, periods: pd.DataFrame) -> Iterator[Claim]:
    settled = periods["offset"] + _SETTLING_SHARE * (periods["end"] - periods["offset"])
    released, rested, kept = (
        np.interp(times, cued["time"], cued["angle"])
        for times in (periods["offset"], settled, periods["end"])
    )
    yield Claim(
        "memory",
        statement="The trained ring follows a cue",
        quantity="largest distance from the cue when it ends, rad",
        paper_value="0",
        measured=np.abs(wrap(released - periods["angle"])).max(),
        criterion=at_most(0.3),
        caveat=f"{ONE_NETWORK} The length of the cues is chosen.",
        tolerance=SINGLE,
    )
    yield Claim(
        "memory",
        statement="The trained ring holds its angle without input",
        quantity="largest drift during a pause, rad",
        paper_value="0",
        measured=np.abs(kept - rested).max(),
        criterion=at_most(0.02),
        caveat=ONE_NETWORK,
        tolerance=SINGLE,
    )


def _diversity(diversity: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "si_sd",
        statement="The SD of the selectivity index follows Eq 53",
        quantity="largest distance of the mean over networks from the theory",
        paper_value="0",
        measured=(diversity["mean"] - diversity["theory"]).abs().max(),
        criterion=at_most(0.01),
        tolerance=SENSITIVE,
    )
    yield Claim(
        "si_sd",
        statement="Tuning grows more diverse with g",
        quantity="least rise of the simulated SD between neighbouring g, up to 1.2",
        paper_value="positive",
        measured=smallest_step(diversity.loc[diversity["heterogeneity"] <= 1.2, "mean"]),
        criterion=above(0),
        caveat="At larger g the curve flattens, and its steps are below the scatter of the networks.",
        tolerance=SENSITIVE,
    )
    yield Claim(
        "si_sd",
        statement="In theory tuning grows more diverse over the whole range of g",
        quantity="least rise of Eq 53 between neighbouring g",
        paper_value="positive",
        measured=smallest_step(diversity["theory"]),
        criterion=above(0),
        about=["amplitude", "fig01.heterogeneities", "fig01.theory_draws"],
    )

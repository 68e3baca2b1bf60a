"""What the paper says of Fig 1."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.measures import farthest_from_one
from attractor_atlas.darshan.claims.tolerances import DRIFT, SENSITIVE, SINGLE
from attractor_atlas.darshan.claims.words import AGREES, FOLLOWS, HOLDS, LAW_ERROR, ONE_NETWORK
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import above, at_least, at_most
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_SETTLING_SHARE = 0.1  # of a pause, in which the bump's amplitude relaxes
_NETWORK = ["neurons", "amplitude", "samples", "solver"]
_RING = [*_NETWORK, "time_step", "fig01.heterogeneity", "fig01.starts"]
_CUES = [f"fig01.{key}" for key in ("strength", "cue_degrees", "cue_duration", "pause")]
_GRID = ["fig01.heterogeneities", "fig01.theory_draws"]
_DIVERSITY = ["neurons", "amplitude", "samples", "solver.tolerance", "fig01.networks", "fig01.effort", *_GRID]


def statements(
    held: pd.DataFrame,
    untrained_held: pd.DataFrame,
    cued: pd.DataFrame,
    periods: pd.DataFrame,
    turning: pd.DataFrame,
    diversity: pd.DataFrame,
) -> Iterator[Statement]:
    yield _holding(rows(held, model="trained"), untrained_held)
    yield _following(rows(cued, model="trained"), rows(periods, model="trained"))
    yield _symmetric(turning)
    yield from _diversity(diversity)


def _holding(held: pd.DataFrame, untrained: pd.DataFrame) -> Statement:
    drifts, rival = (runs.groupby("run")["angle"].agg(np.ptp) for runs in (held, untrained))
    return Statement(
        "memory",
        "A ring trained on top of strong random weights remembers any angle, without symmetry",
        [
            Measurement(
                f"drift in a long run without input, {word} over starts between trained points, rad",
                drifts.agg(summary),
                HOLDS,
                paper_value="persists for a long time",
                control=Control(
                    "the same random weights, under the untrained ring's readout", rival.agg(summary)
                ),
                caveat=ONE_NETWORK,
                about=[*_RING, "fig01.duration"],
                tolerance=DRIFT,
            )
            for word, summary in [("median", "median"), ("largest", "max")]
        ],
        where="Abstract; Section 2.1; Fig 1D",
        headline=True,
    )


def _following(cued: pd.DataFrame, periods: pd.DataFrame) -> Statement:
    settled = periods["offset"] + _SETTLING_SHARE * (periods["end"] - periods["offset"])
    released, rested, kept = (
        np.interp(times, cued["time"], cued["angle"])
        for times in (periods["offset"], settled, periods["end"])
    )
    tests = [
        ("distance from the cue when it ends", wrap(released - periods["angle"]), at_most(FOLLOWS)),
        ("drift during a pause", kept - rested, HOLDS),
    ]
    return Statement(
        "memory-2",
        "The trained ring follows a cue, and stays where the cue leaves it",
        [
            Measurement(
                f"largest {quantity}, rad",
                np.abs(angles).max(),
                criterion,
                paper_value="0",
                caveat=ONE_NETWORK,
                about=[*_RING, *_CUES],
                tolerance=SINGLE,
            )
            for quantity, angles, criterion in tests
        ],
        where="Section 2.1; Fig 1D",
    )


def _symmetric(turning: pd.DataFrame) -> Statement:
    misses = turning["theory"] - turning["velocity"]
    error = Measurement(
        "relative RMS error of Eq 100 during the cues",
        np.sqrt((misses**2).sum() / (turning["velocity"] ** 2).sum()),
        at_most(LAW_ERROR),
        paper_value="0",
        about=["neurons", "amplitude", "time_step", "fig01.starts", *_CUES],
        tolerance=SENSITIVE,
    )
    text = "Eq 100 gives the speed at which an input turns the symmetric ring"
    return Statement("eq100", text, [error], where="Section 5.9, Eq 100; Fig 1B")


def _diversity(diversity: pd.DataFrame) -> Iterator[Statement]:
    forms = [("theory", "with the modulus inside the average"), ("printed", "as printed")]
    yield Statement(
        "si_sd",
        "The mean field (Eq 53) predicts how much neurons differ in selectivity",
        [
            Measurement(
                f"Eq 53 over the mean of the networks where they differ most, {form}",
                farthest_from_one(diversity[column] / diversity["mean"]),
                AGREES,
                paper_value="good agreement",
                reading=form,
                corrected=column == "theory",
                about=_DIVERSITY,
                tolerance=SENSITIVE,
            )
            for column, form in forms
        ],
        where="Section 2.1, Eq 53; Fig 1E",
        reason="The modulus belongs inside the Gaussian average, as Eq 52 implies; outside it, the two terms"
        " cancel on a ring.",
    )
    simulated = Measurement(
        "rank correlation of the simulated SD of selectivity with g",
        diversity["mean"].rank().corr(diversity["heterogeneity"].rank()),
        at_least(0.95),
        paper_value="1",
        caveat="At large g the steps are below the scatter of the networks.",
        about=_DIVERSITY,
        tolerance=Tolerance(absolute=5e-3),
    )
    predicted = Measurement(
        "least rise of Eq 53 between neighbouring g",
        smallest_step(diversity["theory"]),
        above(0),
        paper_value="positive",
        about=["amplitude", *_GRID],
    )
    text = "Tuning curves grow more diverse with heterogeneity"
    yield Statement("si_sd-2", text, [simulated, predicted], where="Section 2.1; Fig 1E")
    steady = Measurement(
        "least rise of the simulated SD between neighbouring g, up to 1.2",
        smallest_step(diversity.loc[diversity["heterogeneity"] <= 1.2, "mean"]),
        about=_DIVERSITY,
        tolerance=SENSITIVE,
    )
    yield Statement("si_sd-3", "How steadily the simulated diversity rises before it flattens", [steady])

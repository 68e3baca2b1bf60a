"""What the paper says of Fig S1."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.darshan.claims.tolerances import SENSITIVE
from attractor_atlas.darshan.claims.words import AGREES, FEW_STEPS, FOLLOWS, TYPICALLY
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import above, between
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_SMALL = 0.1  # the g at which Eq 107 is tested
_VISIBLE = 0.1  # a relative departure from it
_MANY = "Judged on many small networks, since the mean of ten scatters by a quarter."
_RUNS = ["neurons", "amplitude", "heterogeneity", "time_step", "figS01.duration", "figS01.networks"]
_CUED = ["samples", "solver", "figS01.strength", "figS01.cue_degrees", "figS01.cued_networks"]
_of_fates = partial(Measurement, about=[*_RUNS, "solver.tolerance", "figS01.tested_starts"])
_of_errors = partial(
    Measurement,
    about=["amplitude", "solver.rough_tolerance", "figS01.large", "figS01.many"],
    tolerance=SENSITIVE,
)


def statements(
    fates: pd.DataFrame, misses: pd.DataFrame, speeds: pd.DataFrame, means: pd.DataFrame
) -> Iterator[Statement]:
    yield from _shattering(fates)
    miss = Measurement(
        "final distance from the input of a bump that starts at it, median over networks, rad",
        misses["miss"].median(),
        above(FOLLOWS),
        paper_value="large",
        control=Control("the networks of panel B, trained", fates["trained_miss"].median()),
        about=[*_RUNS, *_CUED],
        tolerance=SENSITIVE,
    )
    text = "Without training, heterogeneity keeps a ring from following a weak input"
    yield Statement("input", text, [miss], where="Sections 2.1 and 3.1; Fig S1C")
    ratio = Measurement(
        "ratio of their mean squares, median over the networks of panel D",
        (speeds["squared_velocity"] / speeds["squared_error"]).median(),
        AGREES,
        paper_value="1",
        about=["neurons", "solver.rough_tolerance", "figS01.scatter"],
        tolerance=SENSITIVE,
    )
    text = "With weak heterogeneity, the drift velocity equals the tangential error"
    yield Statement("velocity", text, [ratio], where="Section 5.10; Fig S1D")
    yield from _eq107(rows(means, ensemble="many"), rows(means, ensemble="large"))


def _shattering(fates: pd.DataFrame) -> Iterator[Statement]:
    move = _of_fates(
        "move in 50 τ, median over starts and networks, rad",
        fates["early_move"].median(),
        above(0.2),
        paper_value="large",
        tolerance=SENSITIVE,
    )
    text = "Without training, heterogeneity makes a ring's memory drift"
    yield Statement("shatter", text, [move], where="Sections 2.1 and 3.1; Fig S1B")
    share = _of_fates(
        "share of networks whose bumps all come to rest at two places",
        (fates["resting_places"] == 2).mean(),
        TYPICALLY,
        paper_value="two, in the network shown",
        tolerance=Tolerance(absolute=0.05),
    )
    yield Statement(
        "shatter-2",
        "The untrained ring's bump typically ends at one of two points",
        [share],
        where="Fig S1B",
    )
    events = [
        ("departure", "sets off", "move 0.1 rad"),
        ("arrival", "arrives", "come within 0.1 rad of its rest"),
    ]
    yield Statement(
        "shatter-3",
        "The untrained ring's bump drifts toward a fixed point in a few time steps",
        [
            _of_fates(
                f"time to {event}, median over starts and networks, τ",
                fates[column].median(),
                FEW_STEPS,
                paper_value="a few time steps",
                reading=f"it {verb} in that time",
                tolerance=Tolerance(absolute=1),
            )
            for column, verb, event in events
        ],
        where="Fig S1B",
        reason="It sets off within a few τ, but takes some tens of τ to arrive.",
    )


def _eq107(many: pd.DataFrame, large: pd.DataFrame) -> Iterator[Statement]:
    small = rows(many, heterogeneity=_SMALL)
    yield Statement(
        "eq107",
        "Eq 107 gives the drift error of an untrained ring with weak heterogeneity",
        [
            _of_errors(
                f"simulation over theory at g = {_SMALL}, {form}",
                (small["mean"] / small[column]).mean(),
                AGREES,
                paper_value="1",
                reading=form,
                corrected=column == "solved",
                caveat=_MANY,
            )
            for column, form in [("solved", "with m₂ squared"), ("solved_as_printed", "as printed")]
        ],
        where="Section 5.10, Eq 107; Fig S1E",
        reason="Eq 107 divides by m₂ where m₂² belongs; the authors' own code has the square.",
    )
    radii = [("mean", "Δ on the ring of radius A"), ("mean_at_bump", "Δ at the bump's radius")]
    yield Statement(
        "eq107-2",
        "Simulations start to depart from Eq 107 near g = 0.4",
        [
            _of_errors(
                f"g at which they have departed by {_VISIBLE:.0%} (or the largest g), {reading}",
                _onset(_changes(many, column, "solved")),
                between(0.2, 0.8),
                paper_value="about 0.4",
                reading=reading,
                caveat=_MANY * (column == "mean"),
                tolerance=Tolerance(relative=0.02),
            )
            for column, reading in radii
        ],
        where="Fig S1E",
        reason="It depends on the radius at which Δ is measured, which the paper does not state.",
    )
    ratio = (large["mean"] / large["solved"]).median()
    yield Statement(
        "eq107-3",
        "How the networks of the published size compare with the corrected Eq 107",
        [_of_errors("simulation over theory at the published size, median over g", ratio)],
    )
    change = _changes(many, "mean", "corrected").get(0.4, math.nan)
    yield Statement(
        "eq107-4",
        "How far simulations depart from Eq 107 if A keeps its value at g = 0",
        [_of_errors("relative change of simulation over that theory from g = 0.1 to 0.4", change)],
    )


def _changes(means: pd.DataFrame, simulated: str, theory: str) -> pd.Series:
    """Of their ratio from its value at small g, which removes the scatter that all g share."""
    ratios = means.assign(ratio=means[simulated] / means[theory])
    relative = ratios.set_index("heterogeneity")["ratio"] / lookup(ratios, "ratio", heterogeneity=_SMALL)
    return (relative - 1).abs().dropna().cummax()


def _onset(changes: pd.Series) -> float:
    return float(np.interp(_VISIBLE, changes, changes.index)) if len(changes) else math.nan

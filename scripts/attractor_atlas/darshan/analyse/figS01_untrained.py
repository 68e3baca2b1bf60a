"""Fig S1: without training, heterogeneity shatters the ring."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.standards import FOLLOWS, SENSITIVE, SINGLE
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.untrained import bump_amplitude, mean_squared_error
from attractor_atlas.pipeline.aggregates import over_networks
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, between, near
from attractor_atlas.pipeline.selection import lookup, rows

_SQUARES = Tolerance(relative=2e-3)
_GRID = ["ensemble", "neurons", "heterogeneity"]
_SMALL = 0.1  # the g at which Eq 107 is tested
_VISIBLE = 0.1  # a relative departure from it
_MANY = "Judged on many small networks, since the mean of ten scatters by a quarter."


def run(
    settings: Settings,
    weights: pd.DataFrame,
    errors: pd.DataFrame,
    runs: pd.DataFrame,
    speeds: pd.DataFrame,
    squared_errors: pd.DataFrame,
    fates: pd.DataFrame,
) -> Analysis:
    means = _means(squared_errors, settings.amplitude)
    tables = {
        "weights": weights,
        "errors": errors,
        "runs": runs[["strength", "run", "time", "angle"]],
        "speeds": speeds,
        "means": means,
        "fates": fates[["network", "resting_places", "early_move", "departure", "arrival"]],
    }
    velocity = Claim(
        "velocity",
        statement="With weak heterogeneity, the drift velocity equals the tangential error",
        where="Section 5.10; Fig S1D",
        quantity="ratio of their mean squares, median over the networks of panel D",
        paper_value="1",
        measured=(speeds["squared_velocity"] / speeds["squared_error"]).median(),
        criterion=near(1, 0.1),
        tolerance=SENSITIVE,
    )
    claims = [*_shattering(fates), velocity, *_small(means), *_departure(rows(means, ensemble="many"))]
    tolerances = {"errors": SINGLE, "runs": SENSITIVE, "speeds": _SQUARES, "means": _SQUARES}
    return Analysis(tables, claims, tolerances | {"fates": Tolerance(relative=0.02)})


def _means(squared_errors: pd.DataFrame, amplitude: float) -> pd.DataFrame:
    """With Eq 107 at the A of g = 0 (`corrected`, `printed`), and at that of Eqs 103-104 (`solved`)."""
    means = over_networks(squared_errors, _GRID, "squared_error")
    means["mean_at_bump"] = over_networks(squared_errors, _GRID, "squared_error_at_bump")["mean"]
    forms = {"corrected": (False, False), "printed": (True, False)}
    forms |= {"solved": (False, True), "solved_as_printed": (True, True)}
    has_bump = {level: bump_amplitude(level, amplitude) > 0 for level in means["heterogeneity"].unique()}
    for column, (as_printed, is_solved) in forms.items():
        means[column] = [
            mean_squared_error(level, amplitude, neurons, as_printed=as_printed, self_consistent=is_solved)
            if has_bump[level] or not is_solved
            else math.nan
            for level, neurons in zip(means["heterogeneity"], means["neurons"], strict=True)
        ]
    return means


def _shattering(fates: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "shatter",
        statement="Without training, heterogeneity makes a ring's memory drift",
        where="Sections 2.1 and 3.1; Fig S1B",
        quantity="move in 50 τ, median over starts and networks, rad",
        paper_value="large",
        measured=fates["early_move"].median(),
        criterion=above(0.2),
        tolerance=SENSITIVE,
    )
    yield Claim(
        "shatter",
        statement="The untrained ring's bump typically ends at one of two points",
        where="Fig S1B",
        quantity="share of networks whose bumps all come to rest at two places",
        paper_value="two, in the network shown",
        measured=(fates["resting_places"] == 2).mean(),
        criterion=above(0.5),
        tolerance=Tolerance(absolute=0.05),
    )
    for column, event in [("departure", "move 0.1 rad"), ("arrival", "come within 0.1 rad of its rest")]:
        yield Claim(
            "shatter",
            statement="How long the drift takes, which the caption calls a few time steps",
            quantity=f"time to {event}, median over starts and networks, τ",
            measured=fates[column].median(),
            tolerance=Tolerance(absolute=1),
        )
    yield Claim(
        "input",
        statement="Without training, heterogeneity keeps a ring from following a weak input",
        where="Sections 2.1 and 3.1; Fig S1C",
        quantity="final distance from the input of a bump that starts at it, median over networks, rad",
        paper_value="large",
        measured=fates["miss"].median(),
        criterion=above(FOLLOWS),
        control=Control("the same networks, trained", fates["trained_miss"].median()),
        tolerance=SENSITIVE,
    )


def _small(means: pd.DataFrame) -> Iterator[Claim]:
    small, large = rows(means, ensemble="many", heterogeneity=_SMALL), rows(means, ensemble="large")
    for column, form in [("solved", "with m₂ squared"), ("solved_as_printed", "as printed")]:
        yield Claim(
            "eq107",
            statement="Eq 107 gives the drift error of an untrained ring with weak heterogeneity",
            where="Section 5.10, Eq 107; Fig S1E",
            reading=form,
            corrected=column == "solved",
            reason="Eq 107 divides by m₂ where m₂² belongs; the authors' own code has the square.",
            quantity=f"simulation over theory at g = {_SMALL}, {form}",
            paper_value="1",
            measured=(small["mean"] / small[column]).mean(),
            criterion=near(1, 0.2),
            caveat=_MANY,
            tolerance=SENSITIVE,
        )
    yield Claim(
        "eq107",
        statement="How the networks of the published size compare with the corrected Eq 107",
        quantity="simulation over theory at the published size, median over g",
        measured=(large["mean"] / large["solved"]).median(),
        tolerance=SENSITIVE,
    )


def _departure(many: pd.DataFrame) -> Iterator[Claim]:
    def changes(simulated: str, theory: str) -> pd.Series:
        """Of their ratio from its value at small g, which removes the scatter that all g share."""
        ratios = many.assign(ratio=many[simulated] / many[theory])
        relative = ratios.set_index("heterogeneity")["ratio"] / lookup(ratios, "ratio", heterogeneity=_SMALL)
        return (relative - 1).abs().dropna().cummax()

    def onset(change: pd.Series) -> float:
        return float(np.interp(_VISIBLE, change, change.index)) if len(change) else math.nan

    for column, reading in [
        ("mean", "Δ on the ring of radius A"),
        ("mean_at_bump", "Δ at the bump's radius"),
    ]:
        yield Claim(
            "eq107",
            statement="Simulations start to depart from Eq 107 near g = 0.4",
            where="Fig S1E",
            reading=reading,
            reason="It depends on the radius at which Δ is measured, which the paper does not state.",
            quantity=f"g at which they have departed by {_VISIBLE:.0%} (or the largest g), {reading}",
            paper_value="about 0.4",
            measured=onset(changes(column, "solved")),
            criterion=between(0.2, 0.8),
            caveat=_MANY,
            tolerance=Tolerance(relative=0.02),
        )
    yield Claim(
        "eq107",
        statement="How far simulations depart from Eq 107 if A keeps its value at g = 0",
        quantity="relative change of simulation over that theory from g = 0.1 to 0.4",
        measured=changes("mean", "corrected").get(0.4, math.nan),
        tolerance=SENSITIVE,
    )

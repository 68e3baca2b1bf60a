"""Fig S1: without training, heterogeneity shatters the ring."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.darshan.analyse.measures import count_clusters
from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, SENSITIVE, SINGLE
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.untrained import mean_squared_error
from attractor_atlas.pipeline.aggregates import over_networks
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, exactly, near
from attractor_atlas.pipeline.selection import lookup, rows

_SQUARES = Tolerance(relative=2e-3)
_AT_REST = 1e-3  # rad/τ


def run(
    settings: Settings,
    weights: pd.DataFrame,
    errors: pd.DataFrame,
    runs: pd.DataFrame,
    speeds: pd.DataFrame,
    squared_errors: pd.DataFrame,
) -> Analysis:
    means = over_networks(squared_errors, ["ensemble", "neurons", "heterogeneity"], "squared_error")
    for column, as_printed in [("corrected", False), ("printed", True)]:
        means[column] = [
            mean_squared_error(level, settings.amplitude, neurons, as_printed=as_printed)
            for level, neurons in zip(means["heterogeneity"], means["neurons"], strict=True)
        ]
    tables = {
        "weights": weights,
        "errors": errors,
        "runs": runs[["strength", "run", "time", "angle"]],
        "speeds": speeds,
        "means": means,
    }
    velocity = Claim(
        "velocity",
        statement="At small g the squared velocity equals the squared tangential error",
        quantity="median ratio over the networks of panel D",
        paper_value="1",
        measured=(speeds["squared_velocity"] / speeds["squared_error"]).median(),
        criterion=near(1, 0.1),
        tolerance=SENSITIVE,
    )
    claims = [*_shattering(rows(runs, strength=0)), velocity, *_theory(means)]
    tolerances = {"errors": SINGLE, "runs": SENSITIVE, "speeds": _SQUARES, "means": _SQUARES}
    return Analysis(tables, claims, tolerances)


def _shattering(runs: pd.DataFrame) -> Iterator[Claim]:
    angles = runs.pivot(index="time", columns="run", values="angle")
    moves = [abs(np.interp(50, angles.index, path) - path.iloc[0]) for _, path in angles.items()]
    yield Claim(
        "shatter",
        statement="An untrained ring with heterogeneity loses its memory",
        quantity="mean move in 50 τ, rad",
        paper_value="large",
        measured=np.mean(moves),
        criterion=above(0.2),
        caveat=ONE_NETWORK,
        tolerance=SENSITIVE,
    )
    ends = runs.groupby("run").last()
    yield Claim(
        "shatter",
        statement="Its bump drifts to one of two points",
        quantity="distinct places at which the bumps come to rest",
        paper_value="2",
        measured=count_clusters(ends.loc[ends["velocity"].abs() < _AT_REST, ["z_1", "z_2"]].to_numpy(), 0.1),
        criterion=exactly(2),
        caveat=ONE_NETWORK,
    )
    arrived = (angles - angles.iloc[-1]).abs() < 0.1
    yield Claim(
        "shatter",
        statement="It gets there in a few time steps",
        quantity="median time to come within 0.1 rad of its last angle, τ",
        paper_value="a few",
        measured=arrived.idxmax().median(),
        criterion=at_most(10),
        caveat=ONE_NETWORK,
        tolerance=Tolerance(absolute=1),
    )


def _theory(means: pd.DataFrame) -> Iterator[Claim]:
    ratios = means.assign(
        corrected=means["mean"] / means["corrected"], printed=means["mean"] / means["printed"]
    )
    many = rows(ratios, ensemble="many")
    caveat = "Judged on many small networks, since the mean of ten scatters by a quarter."
    for column, form in [("corrected", "with m₂ squared"), ("printed", "as printed")]:
        yield Claim(
            "eq107",
            statement=f"Eq 107 {form} gives the mean squared error at small g",
            quantity=f"simulation over theory at g = 0.1, {form}",
            paper_value="1",
            measured=lookup(many, column, heterogeneity=0.1),
            criterion=near(1, 0.2),
            caveat=caveat,
            tolerance=SENSITIVE,
        )
    change = lookup(many, "corrected", heterogeneity=0.4) / lookup(many, "corrected", heterogeneity=0.1)
    yield Claim(
        "eq107",
        statement="Simulation starts to depart from Eq 107 near g = 0.4",
        quantity="relative change of simulation over theory from g = 0.1 to 0.4",
        paper_value="visible",
        measured=abs(change - 1),
        criterion=above(0.1),
        caveat=caveat,
        tolerance=SENSITIVE,
    )
    yield Claim(
        "eq107",
        statement="The networks of the published size agree with the corrected Eq 107 to their scatter",
        quantity="simulation over theory at the published size, median over g",
        measured=rows(ratios, ensemble="large")["corrected"].median(),
        tolerance=SENSITIVE,
    )

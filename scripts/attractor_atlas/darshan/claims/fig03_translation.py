"""What the paper says of Fig 3."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.darshan.analyse.measures import farthest_from_one, median_correlation
from attractor_atlas.darshan.claims.tolerances import CORRELATION, ENSEMBLE, SENSITIVE
from attractor_atlas.darshan.claims.words import AGREES, CODE_M, GOES_WITH, LAW_ERROR, PRINTED_M
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.statements import Measurement, Statement

_NETWORK = ["amplitude", "samples", "time_step", "solver"]
_ENSEMBLE = ["neurons", "networks", "heterogeneities", "baseline_heterogeneity", "effort", "probe"]
_RINGS = [*_NETWORK, *(f"ensemble.{key}" for key in _ENSEMBLE)]
_CURVES = [*_NETWORK, "neurons", "heterogeneity", "compared_samples"]
_DRIVEN = [*_CURVES, "angles", "fig03"]


def statements(
    timescales: pd.DataFrame,
    responses: pd.DataFrame,
    drawn_errors: pd.DataFrame,
    errors: dict[str, pd.DataFrame],
    profiles: dict[str, pd.DataFrame],
) -> Iterator[Statement]:
    """The laws' `errors` and the curves' `profiles` are of several networks, under each reading of M."""
    yield from _timescale(timescales, responses)
    yield from _velocity(errors, drawn_errors)
    yield Statement(
        "slow_where_active",
        "The response tends to be slower where the population fires more",
        [
            Measurement(
                f"median correlation of τ_eff and rate, curve {curve} (a = {symmetry}), {reading}",
                median_correlation(table, "timescale", "population_rate"),
                GOES_WITH,
                paper_value="positive",
                reading=reading,
                about=[*_CURVES, "fig03.shapes", "fig03.networks"],
                tolerance=CORRELATION,
            )
            for reading, along in profiles.items()
            for (curve, symmetry), table in along[along["curve"] > 0].groupby(["curve", "symmetry"])
        ],
        where="Section 2.2.1; Fig 3H",
    )


def _timescale(timescales: pd.DataFrame, responses: pd.DataFrame) -> Iterator[Statement]:
    yield Statement(
        "tau_eff",
        "Eq 5 gives the factor by which heterogeneity slows a ring's response",
        [
            Measurement(
                f"simulated τ_eff over Eq 5 where they differ most, {form}",
                farthest_from_one(timescales["timescale"] / timescales[column]),
                AGREES,
                paper_value="1",
                reading=form,
                corrected=column == "corrected",
                about=_RINGS,
                tolerance=ENSEMBLE,
            )
            for column, form in [("corrected", "with β doubled"), ("printed", "as printed")]
        ],
        where="Section 2.2.1, Eq 5; Fig 3C",
        reason="β must be twice the printed average, as the integral over dψ/π in Eq 63 implies.",
    )
    rise = Measurement(
        "least rise of τ_eff between neighbouring g",
        smallest_step(timescales["timescale"]),
        above(0),
        paper_value="positive",
        about=_RINGS,
        tolerance=ENSEMBLE,
    )
    text = "Heterogeneity slows the response to an input"
    yield Statement("tau_eff-2", text, [rise], where="Section 2.2.1; Fig 3C-D")
    lost = Measurement(
        "pairs of network and g left out of the ensemble", (~responses["settled"]).sum(), about=_RINGS
    )
    yield Statement("tau_eff-3", "Near chaos the open loop of a finite network can fail to settle", [lost])


def _velocity(errors: dict[str, pd.DataFrame], drawn: pd.DataFrame) -> Iterator[Statement]:
    worst = {reading: table.groupby("curve").median().max() for reading, table in errors.items()}
    rival = Control("the same law without heterogeneity, τ_eff = τ", worst[PRINTED_M].get("error", math.nan))
    yield Statement(
        "velocity",
        "The manifold's shape and an effective timescale predict how fast an input moves a memory",
        [
            Measurement(
                f"relative RMS error of Eq 4, median over networks, {curve}, {reading}",
                worst[reading]["velocity"],
                at_most(LAW_ERROR),
                paper_value="agreement",
                control=control,
                reading=reading,
                about=_DRIVEN,
                tolerance=SENSITIVE,
            )
            for reading, curve, control in [(PRINTED_M, "worst curve", rival), (CODE_M, "last curve", None)]
        ],
        where="Abstract; Section 2.2.1, Eq 4; Fig 3B and F",
        headline=True,
    )
    own = Measurement(
        "relative RMS error of Eq 4, worst curve", drawn["velocity"].max(), about=_DRIVEN, tolerance=SENSITIVE
    )
    yield Statement("velocity-2", "How closely Eq 4 describes the network that is drawn", [own])
    projected = Measurement(
        "relative RMS error of the projection, median over networks, worst curve",
        worst[PRINTED_M]["projected_velocity"],
        about=_DRIVEN,
        tolerance=SENSITIVE,
    )
    text = "Projecting the input on the gain's left eigenvector predicts the velocity more closely"
    yield Statement("velocity-3", text, [projected])

"""Fig 3: the velocity under an input against Eq 4, and the effective timescale."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.measures import velocity_errors
from attractor_atlas.darshan.analyse.standards import AGREES, RESIDUAL, SENSITIVE
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import effective_timescale
from attractor_atlas.pipeline.aggregates import over_networks, smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most
from attractor_atlas.pipeline.selection import rows

_LARGEST_TESTED = 1.5  # beyond this g, ten networks scatter by more than the criterion
_ENSEMBLE = Tolerance(relative=5e-3, absolute=3e-3)  # its readouts feel where the sweeps stopped


def run(
    settings: Settings,
    responses: pd.DataFrame,
    profiles: pd.DataFrame,
    runs: pd.DataFrame,
    cues: pd.DataFrame,
    predictions: pd.DataFrame,
    turns: pd.DataFrame,
    tested_profiles: pd.DataFrame,
    tested_runs: pd.DataFrame,
    tested_predictions: pd.DataFrame,
) -> Analysis:
    timescales = _timescales(responses, settings.ensemble.baseline_heterogeneity)
    theory = pd.DataFrame({"heterogeneity": ring_theory.fine_grid(timescales["heterogeneity"])})
    for table in (timescales, theory):
        for column, as_printed in [("corrected", False), ("printed", True)]:
            table[column] = ring_theory.over(
                table["heterogeneity"], effective_timescale, settings.amplitude, as_printed=as_printed
            )
    tables = {
        "profiles": profiles,
        "runs": runs.assign(settled=runs["time"] >= settings.fig03.transient),
        "cues": cues,
        "predictions": predictions,
        "turns": turns[["heterogeneity", "onset", "time", "angle"]],
        "timescales": timescales,
        "theory": theory,
    }
    claims = [
        *_timescale_claims(timescales, responses),
        *_velocity_claims(
            velocity_errors(tested_runs, tested_predictions, ["network", "curve"], settings.fig03.transient),
            velocity_errors(runs, predictions, ["curve"], settings.fig03.transient),
        ),
        *_activity_claims(tested_profiles),
    ]
    tolerances = dict.fromkeys(tables.keys() - {"theory"}, SENSITIVE) | {"timescales.residual": RESIDUAL}
    return Analysis(tables, claims, tolerances | {"timescales": _ENSEMBLE})


def _timescales(responses: pd.DataFrame, baseline: float) -> pd.DataFrame:
    """τ_eff as the inverse of the mean velocity, each network's taken relative to its own at g ≈ 0."""
    reference = rows(responses, heterogeneity=baseline).set_index("network")["mobility"]
    relative = responses.assign(velocity=responses["mobility"] / responses["network"].map(reference))
    velocities = over_networks(relative, ["heterogeneity"], "velocity")
    return velocities[["heterogeneity", "networks"]].assign(
        timescale=1 / velocities["mean"],
        standard_error=velocities["standard_error"] / velocities["mean"] ** 2,
        residual=responses[responses["settled"]]
        .groupby("heterogeneity")["residual"]
        .max()
        .reindex(velocities["heterogeneity"])
        .to_numpy(),
    )


def _timescale_claims(timescales: pd.DataFrame, responses: pd.DataFrame) -> Iterator[Claim]:
    tested = timescales[timescales["heterogeneity"] <= _LARGEST_TESTED]
    for column, form in [("corrected", "with β doubled"), ("printed", "as printed")]:
        yield Claim(
            "tau_eff",
            statement="Eq 5 gives the factor by which heterogeneity slows a ring's response",
            where="Section 2.2.1, Eq 5; Fig 3C",
            reading=form,
            corrected=column == "corrected",
            reason="β must be twice the printed average, as the integral over dψ/π in Eq 63 implies.",
            quantity=f"largest relative error up to g = {_LARGEST_TESTED}, {form}",
            paper_value="0",
            measured=(tested["timescale"] / tested[column] - 1).abs().max(),
            criterion=at_most(0.1),
            tolerance=_ENSEMBLE,
        )
    yield Claim(
        "tau_eff",
        statement="Heterogeneity slows the response to an input",
        where="Section 2.2.1; Fig 3C-D",
        quantity="least rise of τ_eff between neighbouring g",
        paper_value="positive",
        measured=smallest_step(timescales["timescale"]),
        criterion=above(0),
        tolerance=_ENSEMBLE,
    )
    yield Claim(
        "tau_eff",
        statement="Near chaos the open loop of a finite network can fail to settle",
        quantity="pairs of network and g left out of the ensemble",
        measured=(~responses["settled"]).sum(),
    )


def _velocity_claims(tested: pd.DataFrame, drawn: pd.DataFrame) -> Iterator[Claim]:
    worst = tested.groupby("curve").median().max()
    yield Claim(
        "velocity",
        statement="The manifold's shape and an effective timescale predict how fast an input moves a memory",
        where="Abstract; Section 2.2.1, Eq 4; Fig 3B and F",
        headline=True,
        quantity="relative RMS error of Eq 4, median over networks, worst curve",
        paper_value="agreement",
        measured=worst["velocity"],
        criterion=at_most(AGREES),
        control=Control("the law of a ring without heterogeneity, τ_eff = τ", worst["error"]),
        tolerance=SENSITIVE,
    )
    yield Claim(
        "velocity",
        statement="How closely Eq 4 describes the network that is drawn",
        quantity="relative RMS error of Eq 4, worst curve",
        measured=drawn["velocity"].max(),
        tolerance=SENSITIVE,
    )
    yield Claim(
        "velocity",
        statement="Projecting the input on the gain's left eigenvector predicts the velocity more closely",
        quantity="relative RMS error of the projection, median over networks, worst curve",
        measured=worst["projected_velocity"],
        tolerance=SENSITIVE,
    )


def _activity_claims(profiles: pd.DataFrame) -> Iterator[Claim]:
    for (curve, symmetry), table in profiles.groupby(["curve", "symmetry"]):
        if curve > 0:
            correlations = [
                one["timescale"].corr(one["population_rate"]) for _, one in table.groupby("network")
            ]
            yield Claim(
                "slow_where_active",
                statement="The response tends to be slower where the population fires more",
                where="Section 2.2.1; Fig 3H",
                quantity=f"median correlation of τ_eff and rate, curve {curve} (a = {symmetry})",
                paper_value="positive",
                measured=pd.Series(correlations).median(),
                criterion=above(0.3),
                tolerance=SENSITIVE,
            )

"""Fig 3: the velocity under an input against Eq 4, and the effective timescale."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.darshan.analyse import ring_theory
from attractor_atlas.darshan.analyse.measures import velocity_errors
from attractor_atlas.darshan.analyse.standards import ONE_NETWORK, RESIDUAL, SENSITIVE
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.darshan.theory import effective_timescale
from attractor_atlas.pipeline.aggregates import over_networks, smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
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
        *_velocity_claims(velocity_errors(runs, predictions, settings.fig03.transient)),
        *_activity_claims(profiles),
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
            statement=f"Eq 5 {form} gives the effective timescale",
            quantity=f"largest relative error up to g = {_LARGEST_TESTED}, {form}",
            paper_value="0",
            measured=(tested["timescale"] / tested[column] - 1).abs().max(),
            criterion=at_most(0.1),
            tolerance=_ENSEMBLE,
        )
    yield Claim(
        "tau_eff",
        statement="Heterogeneity slows the response to an input",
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


def _velocity_claims(errors: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "velocity",
        statement="Eq 4 predicts the velocity along the manifold",
        quantity="relative RMS error of Eq 4, worst curve",
        paper_value="0",
        measured=errors["velocity"].max(),
        criterion=at_most(0.3),
        caveat=ONE_NETWORK,
        tolerance=SENSITIVE,
    )
    yield Claim(
        "velocity",
        statement="Projecting the input on the gain's left eigenvector predicts the velocity more closely",
        quantity="relative RMS error of the projection, worst curve",
        measured=errors["projected_velocity"].max(),
        tolerance=SENSITIVE,
    )


def _activity_claims(profiles: pd.DataFrame) -> Iterator[Claim]:
    for (curve, symmetry, depth), profile in profiles.groupby(["curve", "symmetry", "deformation"]):
        if curve > 0:
            yield Claim(
                "slow_where_active",
                statement="τ_eff tends to be larger where the population rate is higher",
                quantity=f"their correlation along curve {curve} (a = {symmetry}, h = {depth:g})",
                paper_value="positive",
                measured=profile["timescale"].corr(profile["population_rate"]),
                criterion=above(0.3),
                caveat=ONE_NETWORK,
                tolerance=SENSITIVE,
            )

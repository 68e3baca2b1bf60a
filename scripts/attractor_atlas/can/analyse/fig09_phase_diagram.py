"""Fig 9: the gains at which a sheet of each dimension is stable."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can import theory
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near_relative
from attractor_atlas.pipeline.selection import at_largest
from attractor_atlas.pipeline.spans import linear_grid

_AT_REST = 1e-3
_THEORY = ["fig09.dimensions", "self_stabilised.output_gain", "self_stabilised.active_gain"]
_CHAOTIC = Tolerance(relative=0.6, absolute=1e-6)


def run(settings: Settings, runs: pd.DataFrame) -> Analysis:
    scales = settings.self_stabilised.output_gain, settings.self_stabilised.active_gain
    edges = pd.DataFrame(_edges(dimension, *scales) for dimension in linear_grid(settings.fig09.dimensions))
    spots = (
        runs.groupby(["model", "dimension", "gain", "upper_edge"])[["speed", "noise_ratio"]]
        .median()
        .reset_index()
    )
    spots["at_rest"] = spots["speed"] < _AT_REST
    frame = pd.DataFrame({"largest_gain": [settings.fig09.largest_gain]})
    return Analysis(
        {"edges": edges, "spots": spots, "frame": frame},
        [*_trend_claims(edges), *_spot_claims(spots), *_ratio_claims(spots, scales[1]), _lowest_gain(edges)],
        {"spots.speed": Tolerance(relative=1, absolute=1e-6), "spots.noise_ratio": Tolerance(relative=0.1)},
    )


def _edges(dimension: float, output_gain: float, active_gain: float) -> dict[str, float]:
    gated = theory.gated_couplings(1 - dimension)
    stabilised = theory.self_stabilised_couplings(
        1 - dimension, output_gain=output_gain, active_gain=active_gain
    )
    return {
        "dimension": dimension,
        "gated_lower": theory.lower_edge(gated),
        "gated_upper": theory.upper_edge(gated),
        "self_stabilised_lower": theory.lower_edge(stabilised),
        "self_stabilised_upper": theory.upper_edge(stabilised),
    }


def _lowest_gain(edges: pd.DataFrame) -> Claim:
    return Claim(
        "edges",
        statement="The gains of Figs 3, 5 and 8 are no higher than the ssRNN's lower edge",
        quantity="least gain at which Eq A16 allows a non-zero fixed point",
        measured=edges["self_stabilised_lower"].min(),
        about=_THEORY,
    )


def _trend_claims(edges: pd.DataFrame) -> Iterator[Claim]:
    upper = edges["self_stabilised_upper"]
    yield Claim(
        "trend",
        statement="As the gain rises, the gRNN keeps only its sheets of high dimension",
        where="Fig 9, caption",
        quantity="least rise of its upper edge between neighbouring d",
        paper_value="above 0",
        measured=smallest_step(edges["gated_upper"]),
        criterion=above(0),
        about=_THEORY,
    )
    yield Claim(
        "trend",
        statement="As the gain rises, sheets of low dimension dominate in the ssRNN",
        where="Fig 9, caption",
        quantity="its upper edge at the least d over that at the greatest",
        paper_value="above 1",
        measured=upper.iloc[0] / upper.iloc[-1],
        criterion=above(1),
        about=_THEORY,
    )
    yield Claim(
        "trend",
        statement="The upper edge of the ssRNN has a minimum, and rises again at high dimension",
        quantity="d at the minimum",
        measured=at_largest(edges.assign(depth=-upper), "dimension", of="depth"),
        about=_THEORY,
    )


def _spot_claims(spots: pd.DataFrame) -> Iterator[Claim]:
    for spot in spots.itertuples():
        is_stable = spot.gain < spot.upper_edge
        yield Claim(
            "spot_check",
            statement=f"A large {spot.model} comes to rest inside its region of the phase diagram,"
            " and not above it",
            where="Fig 9; Appendix A",
            quantity=f"median final rms speed, {spot.model}, g = {spot.gain:g}, d = {spot.dimension:g}",
            paper_value="0" if is_stable else "above 0",
            measured=spot.speed,
            criterion=below(_AT_REST) if is_stable else above(_AT_REST),
            caveat="The gates are held, as the theory assumes. The points are chosen.",
            reason="The diagram is a large-N result, and a finite network near an edge can fall on either"
            " side.",
            tolerance=_CHAOTIC,
        )


def _ratio_claims(spots: pd.DataFrame, active_gain: float) -> Iterator[Claim]:
    for spot in spots[spots["gain"] < spots["upper_edge"]].itertuples():
        odds = spot.dimension / (1 - spot.dimension)
        predicted = odds if spot.model == "gRNN" else active_gain**2 / odds
        yield Claim(
            "noise_ratio",
            statement="Static over dynamic input variance is (1 − μ)/μ in the gRNN,"
            " and its inverse in the ssRNN",
            where="Eqs 3 and 8",
            quantity=f"that ratio at rest, median over networks, {spot.model}, d = {spot.dimension:g}",
            paper_value=f"about {predicted:.3g}",
            measured=spot.noise_ratio,
            criterion=near_relative(predicted, 0.25),
            caveat="The gates are held, and G = 1.",
            tolerance=Tolerance(relative=1e-3),
        )

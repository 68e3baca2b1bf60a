"""Fig 9: the gains at which a sheet of each dimension is stable."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can import theory
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import at_largest, lookup
from attractor_atlas.pipeline.spans import linear_grid

_AT_REST = 1e-3
_THEORY = ["fig09.dimensions", "self_stabilised.output_gain", "self_stabilised.active_gain"]
_CHAOTIC = Tolerance(relative=0.6, absolute=1e-6)
_EDGES = {
    "gated_upper": "upper edge of the gRNN",
    "self_stabilised_lower": "lower edge of the ssRNN",
    "self_stabilised_upper": "upper edge of the ssRNN",
}


def run(settings: Settings, runs: pd.DataFrame) -> Analysis:
    scales = settings.self_stabilised.output_gain, settings.self_stabilised.active_gain
    edges = pd.DataFrame(_edges(dimension, *scales) for dimension in linear_grid(settings.fig09.dimensions))
    spots = runs.groupby(["model", "dimension", "gain", "upper_edge"])["speed"].median().reset_index()
    spots["at_rest"] = spots["speed"] < _AT_REST
    frame = pd.DataFrame({"largest_gain": [settings.fig09.largest_gain]})
    return Analysis(
        {"edges": edges, "spots": spots, "frame": frame},
        [*_edge_claims(edges), *_trend_claims(edges), *_spot_claims(spots)],
        {"spots.speed": Tolerance(relative=1, absolute=1e-6)},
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


def _edge_claims(edges: pd.DataFrame) -> Iterator[Claim]:
    for column, name in _EDGES.items():
        for dimension in 0.25, 0.5, 0.75:
            is_printed = (column, dimension) == ("gated_upper", 0.5)
            yield Claim(
                "edges",
                statement=f"The {name} at d = {dimension:g}"
                + (" is 3.27" if is_printed else ", by mean field"),
                quantity=f"{name}, d = {dimension:g}",
                paper_value="3.27" if is_printed else "",
                measured=lookup(edges, column, dimension=dimension),
                criterion=near(3.27, 0.005) if is_printed else None,
                about=_THEORY,
            )


def _trend_claims(edges: pd.DataFrame) -> Iterator[Claim]:
    upper = edges["self_stabilised_upper"]
    yield Claim(
        "trend",
        statement="As the gain rises, the gRNN keeps only its sheets of high dimension",
        quantity="least rise of its upper edge between neighbouring d",
        paper_value="above 0",
        measured=smallest_step(edges["gated_upper"]),
        criterion=above(0),
        about=_THEORY,
    )
    yield Claim(
        "trend",
        statement="As the gain rises, sheets of low dimension dominate in the ssRNN",
        quantity="its upper edge at the least d over that at the greatest",
        paper_value="above 1",
        measured=upper.iloc[0] / upper.iloc[-1],
        criterion=above(1),
        about=_THEORY,
    )
    statement = "The upper edge of the ssRNN has a minimum, and rises again at high dimension"
    where = at_largest(edges.assign(depth=-upper), "dimension", of="depth")
    yield Claim("trend", statement=statement, quantity="d at the minimum", measured=where, about=_THEORY)
    yield Claim(
        "trend", statement=statement, quantity="g at the minimum", measured=upper.min(), about=_THEORY
    )


def _spot_claims(spots: pd.DataFrame) -> Iterator[Claim]:
    for spot in spots.itertuples():
        is_stable = spot.gain < spot.upper_edge
        outcome = (
            "Below its upper edge, the {} comes to rest"
            if is_stable
            else "Above its upper edge, the {} moves on"
        )
        yield Claim(
            "spot_check",
            statement=outcome.format(spot.model),
            quantity=f"median final rms speed, {spot.model}, g = {spot.gain:g}, d = {spot.dimension:g}",
            paper_value="0" if is_stable else "above 0",
            measured=spot.speed,
            criterion=below(_AT_REST) if is_stable else above(_AT_REST),
            caveat="The gates are held, as the theory assumes. The points are chosen.",
            tolerance=_CHAOTIC,
        )

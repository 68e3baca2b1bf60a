"""Fig 9: the gains at which a sheet of each dimension is stable, and Eqs 3 and 8."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.can.claims.words import SIMILAR
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above, below
from attractor_atlas.pipeline.selection import at_largest, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

AT_REST = 1e-3
_theory = partial(
    Measurement, about=["fig09.dimensions", "self_stabilised.output_gain", "self_stabilised.active_gain"]
)
_ratio = partial(
    Measurement,
    criterion=SIMILAR,
    paper_value="1",
    caveat="The gates are held.",
    tolerance=Tolerance(relative=1e-3),
)
_SHARED = "neurons", "dimensions", "networks", "settling"


def statements(edges: pd.DataFrame, spots: pd.DataFrame, damped: pd.Series) -> Iterator[Statement]:
    """`damped` is the ssRNN's spot with G below 1."""
    yield from _edges(edges)
    for name, model in {"spot_check": "gRNN", "spot_check-2": "ssRNN"}.items():
        yield Statement(
            name,
            f"A large {model} comes to rest inside its region of the phase diagram, and not above it",
            list(_speeds(rows(spots, model=model))),
            where="Fig 9; Appendix A",
            reason="The diagram is a large-N result, and a finite network near an edge can fall on either"
            " side.",
        )
    yield from _noise_ratios(spots[spots["gain"] < spots["upper_edge"]], damped)


def _about(model: str, *more: str) -> list[str]:
    """A model's runs do not depend on the gain of the other."""
    own = ["gated_gain"] if model == "gRNN" else ["self_stabilised_gain"]
    scales = [] if model == "gRNN" else ["self_stabilised.output_gain", "self_stabilised.active_gain"]
    return ["initial_deviation", *scales, *(f"fig09.spot_check.{key}" for key in (*_SHARED, *own, *more))]


def _edges(edges: pd.DataFrame) -> Iterator[Statement]:
    upper = edges["self_stabilised_upper"]
    rise = _theory(
        "least rise of its upper edge between neighbouring d",
        smallest_step(edges["gated_upper"]),
        above(0),
        paper_value="above 0",
    )
    text = "As the gain rises, the gRNN keeps only its sheets of high dimension"
    yield Statement("trend", text, [rise], where="Fig 9, caption")
    fall = _theory(
        "its upper edge at the least d over that at the greatest",
        upper.iloc[0] / upper.iloc[-1],
        above(1),
        paper_value="above 1",
    )
    text = "As the gain rises, sheets of low dimension dominate in the ssRNN"
    yield Statement("trend-2", text, [fall], where="Fig 9, caption")
    minimum = _theory("d at the minimum", at_largest(edges.assign(depth=-upper), "dimension", of="depth"))
    text = "The upper edge of the ssRNN has a minimum, and rises again at high dimension"
    yield Statement("trend-3", text, [minimum])
    lowest = _theory(
        "least gain at which Eq A16 allows a non-zero fixed point", edges["self_stabilised_lower"].min()
    )
    yield Statement(
        "edges", "The gains of Figs 3, 5 and 8 are no higher than the ssRNN's lower edge", [lowest]
    )


def _speeds(spots: pd.DataFrame) -> Iterator[Measurement]:
    for spot in spots.to_dict("records"):
        is_stable = spot["gain"] < spot["upper_edge"]
        yield Measurement(
            f"median final rms speed, {spot['model']}, d = {spot['dimension']:g}",
            spot["speed"],
            below(AT_REST) if is_stable else above(AT_REST),
            paper_value="0" if is_stable else "above 0",
            caveat="The gates are held, as the theory assumes.",
            about=_about(spot["model"]),
            tolerance=Tolerance(relative=0.6, absolute=1e-6),
        )


def _noise_ratios(spots: pd.DataFrame, damped: pd.Series) -> Iterator[Statement]:
    def over_odds(spot: pd.Series) -> float:
        odds = spot["dimension"] / (1 - spot["dimension"])
        return spot["noise_ratio"] / (odds if spot["model"] == "gRNN" else 1 / odds)

    usual = [
        _ratio(
            f"that ratio at rest over Eq 8, median over networks, d = {spot['dimension']:g}, printed G",
            over_odds(spot) / spot["active_gain"] ** 2,
            about=_about("ssRNN"),
        )
        for _, spot in rows(spots, model="ssRNN").iterrows()
    ]
    lower = [
        _ratio(
            f"that ratio at rest over Eq 8, median over networks, at a lower G, {reading}",
            over_odds(damped) / damped["active_gain"] ** power,
            reading=reading,
            corrected=power < 0,
            about=_about("ssRNN", "lower_active_gain"),
        )
        for reading, power in {"as printed": 2, "with 1/G² for G²": -2}.items()
    ]
    yield Statement(
        "noise_ratio",
        "Static over dynamic input variance is G² μ/(1 − μ) in the ssRNN",
        [*usual, *lower],
        where="Eq 8",
        reason="Eq 7 puts G on the active units, which makes the factor 1/G². Eq 8 puts it on the frozen"
        " ones, as Appendix A does. The figures have G = 1, where the two agree.",
    )
    gated = [
        _ratio(
            f"that ratio at rest over Eq 3, median over networks, d = {spot['dimension']:g}",
            over_odds(spot),
            about=_about("gRNN"),
        )
        for _, spot in rows(spots, model="gRNN").iterrows()
    ]
    text = "Static over dynamic input variance is (1 − μ)/μ in the gRNN"
    yield Statement("noise_ratio-2", text, gated, where="Eq 3")

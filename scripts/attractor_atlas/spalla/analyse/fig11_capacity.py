"""Fig 11: the capacity of the fully connected network over asymmetry and length."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import interior_lead
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, at_least, near
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.analyse import authors_results
from attractor_atlas.spalla.analyse.transitions import measurable, transitions
from attractor_atlas.spalla.settings import Settings

_UNRELATED = "antisymmetric weights of maps that are not stored"
_READINGS = {"critical_load": "p_c", "half_load": "the half-load"}
_MAPS, _RATIO = Tolerance(absolute=0.2), Tolerance(relative=0.02)  # a run on the edge of success may tip


def run(
    settings: Settings,
    line_runs: pd.DataFrame,
    sheet_runs: pd.DataFrame,
    control_runs: pd.DataFrame,
    growth: pd.DataFrame,
) -> Analysis:
    def scored(runs: pd.DataFrame) -> pd.DataFrame:
        return runs.assign(retrieved=runs["overlap"] > settings.retrieval.cued_share)

    capacities = transitions(
        scored(pd.concat([line_runs, sheet_runs])), ["dimensions", "neurons", "length", "asymmetry"]
    )
    capacities["capacity"] = capacities["critical_load"] / capacities["neurons"]
    control = transitions(scored(control_runs), ["length", "asymmetry"])
    planes = {dimensions: rows(capacities, dimensions=dimensions) for dimensions in (1, 2)}
    authors = {dimensions: _authors(dimensions, plane) for dimensions, plane in planes.items()}
    profiles = [_profile(control).assign(dimensions=1, source="control")]
    for dimensions, plane in planes.items():
        profiles.append(_profile(plane).assign(dimensions=dimensions, source="model"))
        profiles.append(authors[dimensions].assign(beyond="", dimensions=dimensions, source="authors"))

    planes = {dimensions: measurable(plane) for dimensions, plane in planes.items()}
    claims = [
        *_against_static(planes, control),
        *_peak("peak_gamma", planes, "asymmetry", "γ"),
        *_peak("peak_L", planes, "length", "L"),
        *_magnitude(planes),
        *_growth(growth),
        *_against_authors(planes, authors),
    ]
    return Analysis({"capacities": capacities, "profiles": pd.concat(profiles), "growth": growth}, claims)


def _profile(middles: pd.DataFrame) -> pd.DataFrame:
    """The half-load averaged over L. It is a bound if any of its terms is, and `above` goes first."""
    groups = middles.groupby("asymmetry", as_index=False)
    return groups.agg(
        half_load=("half_load", "mean"), beyond=("beyond", lambda sides: min({*sides} - {""}, default=""))
    )


def _authors(dimensions: int, plane: pd.DataFrame) -> pd.DataFrame:
    """Their profile, or no rows if ours is of other networks."""
    lengths, profile = authors_results.fig11(dimensions)
    is_alike = plane["neurons"].iloc[0] == authors_results.FIG11_NEURONS[dimensions]
    return profile if is_alike and plane["length"].unique().tolist() == lengths else profile.head(0)


def _against_static(planes: dict[int, pd.DataFrame], control: pd.DataFrame) -> Iterator[Claim]:
    def compared(middles: pd.DataFrame, summary: Callable[[pd.Series], float]) -> float:
        means = middles.groupby("asymmetry")["half_load"].mean()
        return summary(means[means.index > 0]) / means.get(0, np.nan)

    tests: list[tuple[str, str, str, Callable[[pd.Series], float], float]] = [
        (
            "unimpaired",
            "In a fully connected network, asymmetry does not heavily impair the capacity",
            "at the worst γ",
            pd.Series.min,
            0.8,
        ),
        (
            "enhanced",
            "In a fully connected network, moderate asymmetry raises the capacity",
            "at γ from 0.6 to 1.4",
            lambda means: means.loc[0.6:1.4].mean(),
            1.1,
        ),
    ]
    for name, statement, asymmetries, summary, least in tests:
        for dimensions, plane in planes.items():
            yield Claim(
                name,
                statement=statement,
                where="Abstract; Discussion; Fig 11",
                headline=True,
                quantity=f"half-load {asymmetries} over that at γ = 0, in {dimensions}D",
                measured=compared(plane, summary),
                criterion=above(least),
                control=Control(_UNRELATED, compared(control, summary)) if dimensions == 1 else None,
                caveat="Averaged over L.",
                tolerance=_RATIO,
            )
    line = planes[1]
    yield Claim(
        "unimpaired",
        statement="How much asymmetry costs where it costs most",
        quantity="half-load at the worst γ over that at γ = 0, at the worst L in 1D",
        measured=np.min([compared(maps, pd.Series.min) for _, maps in line.groupby("length")]),
        caveat="The least of many noisy ratios. It is 0.71 in the authors' runs.",
        tolerance=Tolerance(relative=0.1),
    )
    for which, length in {"shortest": line["length"].min(), "longest": line["length"].max()}.items():
        yield Claim(
            "enhanced",
            statement="How the gain from asymmetry depends on the length of 1D maps",
            quantity=f"half-load at the best γ over that at γ = 0, for the {which} maps",
            measured=compared(rows(line, length=length), pd.Series.max),
            tolerance=Tolerance(relative=0.1),
        )


def _peak(name: str, planes: dict[int, pd.DataFrame], axis: str, symbol: str) -> Iterator[Claim]:
    for dimensions, plane in planes.items():
        means = plane.groupby(axis)[list(_READINGS)].mean()
        for column, reading in _READINGS.items():
            yield Claim(
                name,
                statement=f"The fully connected capacity peaks at intermediate {symbol}",
                where="Numerical estimation of α_c; Fig 11",
                reading=reading,
                quantity=f"maps by which the best {symbol} beats both ends of the range, for"
                f" {reading} in {dimensions}D",
                measured=interior_lead(means[column]),
                criterion=above(1),
                caveat="Averaged over the other axis.",
                tolerance=Tolerance(absolute=0.6),
            )
        yield Claim(
            name,
            statement=f"The {symbol} at which the half-load peaks",
            quantity=f"best {symbol} in {dimensions}D",
            measured=means["half_load"].idxmax() if means["half_load"].notna().any() else np.nan,
        )


def _magnitude(planes: dict[int, pd.DataFrame]) -> Iterator[Claim]:
    claim = partial(Claim, "magnitude", where="Numerical estimation of α_c; Fig 11")
    line, sheet = (plane["critical_load"] / plane["neurons"] for plane in planes.values())
    yield claim(
        statement="The capacity is higher for 1D maps than for 2D maps",
        quantity="mean α_c in 1D over that in 2D",
        measured=line.mean() / sheet.mean(),
        criterion=above(1),
        caveat="N is 1000 in 1D and 1600 in 2D, and the grids of L and γ differ.",
        tolerance=_RATIO,
    )
    retrieved = pd.concat([1e4 * plane["last_load"] / plane["neurons"] for plane in planes.values()])
    for which, maps, words, least in [
        ("least", retrieved.min(), "tens", 10),
        ("largest", retrieved.max(), "hundreds", 100),
    ]:
        yield claim(
            statement="Ten thousand units could store from tens up to hundreds of maps",
            quantity=f"{which} load that was retrieved, scaled to 10⁴ units",
            paper_value=words,
            measured=maps,
            criterion=at_least(least),
            caveat="Extrapolated in proportion to N.",
        )


def _growth(growth: pd.DataFrame) -> Iterator[Claim]:
    for dimensions, sizes in growth.groupby("dimensions"):
        yield Claim(
            "proportional",
            statement="The number of maps that can be stored is proportional to the number of"
            " inputs of a unit",
            where="Storage capacity, second paragraph",
            reason="The size may decide: only networks of up to a few thousand units were simulated.",
            open_choice=True,
            quantity=f"exponent of the half-load against N, in {dimensions}D",
            paper_value="typically 1",
            measured=np.polyfit(np.log(sizes["neurons"]), np.log(sizes["half_load"]), 1)[0],
            criterion=near(1, 0.25),
            about=["fig11.growth", "retrieval.cued_share"],
            tolerance=Tolerance(absolute=0.05),
        )


def _against_authors(planes: dict[int, pd.DataFrame], authors: dict[int, pd.DataFrame]) -> Iterator[Claim]:
    for dimensions, plane in planes.items():
        theirs = authors[dimensions].set_index("asymmetry")["half_load"]
        differences = plane.groupby("asymmetry")["half_load"].mean() - theirs
        for which, value in {"mean": differences.mean(), "largest absolute": differences.abs().max()}.items():
            yield Claim(
                "agreement",
                statement="How closely the half-load, averaged over L, follows that of the authors' runs",
                quantity=f"{which} difference over γ in {dimensions}D, in maps",
                measured=value,
                caveat="Their test of success compares with one run at p = 2 and γ = 0, and ours with m₁.",
                tolerance=_MAPS,
            )

"""Fig 11: the capacity of the fully connected network over asymmetry and length."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.spalla.analyse import authors_results
from attractor_atlas.spalla.analyse.transitions import measurable, transitions
from attractor_atlas.spalla.claims.fig11_against_static import Comparisons
from attractor_atlas.spalla.claims.fig11_capacity import statements
from attractor_atlas.spalla.settings import Settings


def run(
    settings: Settings,
    line_runs: pd.DataFrame,
    sheet_runs: pd.DataFrame,
    control_runs: pd.DataFrame,
    tuned_runs: pd.DataFrame,
    growth: pd.DataFrame,
    static_growth: pd.DataFrame,
    runs: pd.DataFrame,
    optima: pd.DataFrame,
) -> Analysis:
    """`runs` are those of Fig 10, and `optima` those of Fig 8."""

    def scored(runs: pd.DataFrame) -> pd.DataFrame:
        return runs.assign(retrieved=runs["overlap"] > settings.retrieval.cued_share)

    capacities = transitions(
        scored(pd.concat([line_runs, sheet_runs])), ["dimensions", "neurons", "length", "asymmetry"]
    )
    capacities["capacity"] = capacities["critical_load"] / capacities["neurons"]
    sweeps = {1: settings.fig11.line, 2: settings.fig11.sheet}
    capacities["sparsity"] = [
        sweeps[dimensions].sparsities[sweeps[dimensions].lengths.index(length)]
        for dimensions, length in zip(capacities["dimensions"], capacities["length"], strict=True)
    ]
    control = transitions(scored(control_runs), ["length", "asymmetry"])
    planes = {dimensions: rows(capacities, dimensions=dimensions) for dimensions in (1, 2)}
    authors = {dimensions: _authors(dimensions, plane) for dimensions, plane in planes.items()}
    profiles = [_profile(control).assign(dimensions=1, source="control")]
    for dimensions, plane in planes.items():
        profiles.append(_profile(plane).assign(dimensions=dimensions, source="model"))
        profiles.append(authors[dimensions].assign(beyond="", dimensions=dimensions, source="authors"))

    best, random = _best_sparsities(tuned_runs), rows(runs, protocol="random")
    random = random.assign(retrieved=random["overlap"] > settings.retrieval.random_share)
    comparisons = Comparisons(
        unrelated=control,
        tuned=measurable(rows(best, system="model")),
        tuned_static=measurable(rows(best, system="control")),
        random=measurable(transitions(random, ["asymmetry"])),
        diluted=optima,
    )
    planes = {dimensions: measurable(plane) for dimensions, plane in planes.items()}
    tables = {
        "capacities": capacities,
        "profiles": pd.concat(profiles),
        "growth": growth,
        "static_growth": static_growth,
        "best_sparsities": best,
    }
    return Analysis(tables, statements(planes, comparisons, growth, static_growth, authors))


def _best_sparsities(runs: pd.DataFrame) -> pd.DataFrame:
    """For each system, L and γ, the transition at the f that has the largest half-load."""
    point = ["system", "length", "asymmetry"]
    middles = transitions(runs, [*point, "sparsity"])
    return middles.loc[middles.groupby(point)["half_load"].idxmax()]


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

"""Fig 10: the probability of retrieval against load, under both protocols."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.spalla.analyse import authors_results
from attractor_atlas.spalla.analyse.transitions import measurable, transitions
from attractor_atlas.spalla.claims.fig10_transition import statements
from attractor_atlas.spalla.settings import Settings


def run(settings: Settings, runs: pd.DataFrame) -> Analysis:
    shares = {"cued": settings.retrieval.cued_share, "random": settings.retrieval.random_share}
    runs = runs.assign(retrieved=runs["overlap"] > runs["protocol"].map(shares))
    cells = runs.groupby(["protocol", "asymmetry", "load"], as_index=False)
    probabilities = cells.agg(probability=("retrieved", "mean"), error=("retrieved", "sem")).fillna(0)
    middles, authors = transitions(runs, ["protocol", "asymmetry"]), authors_results.fig10()
    if vars(settings.fig10.line) != authors_results.FIG10_NETWORK:
        authors = authors.head(0)
    measured = pd.concat(measurable(curve) for _, curve in middles.groupby("protocol"))
    tables = {"probabilities": probabilities, "transitions": middles, "authors": authors}
    return Analysis(tables, statements(measured, probabilities, runs, authors))

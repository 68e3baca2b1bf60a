"""Fig 8: the diluted capacity against asymmetry, and the law of Eq 30."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.spalla.analyse import authors_results
from attractor_atlas.spalla.analyse.authors_point import loads_at_authors_point
from attractor_atlas.spalla.claims.fig08_diluted_capacity import statements
from attractor_atlas.spalla.claims.tolerances import SEARCHED
from attractor_atlas.spalla.settings import Settings


def run(
    settings: Settings, optima: pd.DataFrame, fine_optima: pd.DataFrame, solved: pd.DataFrame
) -> Analysis:
    noise = 1 + optima["asymmetry"] ** 2
    symmetric = lookup(optima, "capacity", asymmetry=0)
    capacities = optima.assign(approximation=symmetric / noise, rescaled=optima["capacity"] * noise)
    authors, authors_point = authors_results.fig08(), loads_at_authors_point()
    if settings.fig08.length != authors_results.FIG08_LENGTH:
        authors, authors_point = authors.head(0), authors_point.head(0)
    authors["rescaled"] = authors["capacity"] * (1 + authors["asymmetry"] ** 2)
    curve, surface = (
        optima.assign(length=settings.fig08.length),
        solved.rename(columns={"solved": "capacity"}),
    )
    return Analysis(
        {"capacities": capacities, "authors": authors, "authors_point": authors_point},
        statements(curve, fine_optima, surface, authors_point),
        {f"capacities.{column}": SEARCHED for column in ("gain", "offset", "height")},
    )

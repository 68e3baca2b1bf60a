"""Fig 9: the diluted capacity over length and asymmetry, by Eq 30 and solved."""

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.spans import geometric_grid
from attractor_atlas.spalla.analyse import authors_results
from attractor_atlas.spalla.claims.fig09_capacity_surface import statements
from attractor_atlas.spalla.claims.tolerances import SEARCHED
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.theory import diluted_capacity, kernel_variance_share


@explained(NoBumpError, "spalla.fig09")
def run(settings: Settings, solved: pd.DataFrame) -> Analysis:
    symmetric = pd.DataFrame({"length": geometric_grid(settings.fig09.lengths)})
    symmetric["capacity"] = [diluted_capacity(length, 0) for length in symmetric["length"]]
    logarithm = np.log(symmetric["length"])
    line = np.polynomial.Polynomial.fit(logarithm, 1 / symmetric["capacity"], 1)
    symmetric["fitted_capacity"] = 1 / line(logarithm.to_numpy())
    symmetric["variance_capacity"] = symmetric["capacity"] / kernel_variance_share(symmetric["length"], 0)

    surface = symmetric[["length", "capacity"]].merge(solved, on="length")
    surface["approximation"] = surface.pop("capacity") / (1 + surface["asymmetry"] ** 2)
    authors = authors_results.fig09()
    tables = {"symmetric": symmetric, "surface": surface, "authors": authors}
    return Analysis(tables, statements(symmetric, surface, authors), {"surface.solved": SEARCHED})

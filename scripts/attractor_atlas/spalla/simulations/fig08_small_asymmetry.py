"""The diluted capacity on a fine grid of small γ, for the maps of Fig 8 and the sparsest of Fig 9."""

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.spans import geometric_grid, linear_grid
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.theory import diluted_capacities


@explained(NoBumpError, "spalla.fig08")
def run(settings: Settings) -> Tables:
    lengths = np.union1d(settings.fig08.length, geometric_grid(settings.fig09.lengths)[-1])
    tables = [
        pd.DataFrame({"length": lengths, "asymmetry": at, "capacity": diluted_capacities(lengths, at)})
        for at in progress(np.union1d([0], linear_grid(settings.fig08.fine_asymmetries)), "spalla, small γ")
    ]
    return {"fine_optima": pd.concat(tables)}

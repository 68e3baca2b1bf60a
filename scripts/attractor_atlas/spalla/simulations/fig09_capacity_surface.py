"""The diluted capacity, solved at each length and asymmetry."""

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.spans import geometric_grid, linear_grid
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.theory import diluted_capacities


def run(settings: Settings) -> Tables:
    lengths, tables = geometric_grid(settings.fig09.lengths), []
    for asymmetry in progress(linear_grid(settings.fig09.asymmetries), "spalla fig09"):
        try:
            solved = diluted_capacities(lengths, asymmetry)
        except NoBumpError:  # Eq 30 still has a value here, so the figure is drawn, with a gap and a note
            solved = np.full(len(lengths), np.nan)
        tables.append(pd.DataFrame({"length": lengths, "asymmetry": asymmetry, "solved": solved}))
    return {"solved": pd.concat(tables)}

"""The best bump of the diluted theory at each asymmetry, and at none."""

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.spans import linear_grid
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.theory import best_retrieval


@explained(NoBumpError, "spalla.fig08")
def run(settings: Settings) -> Tables:
    span = settings.fig08.asymmetries
    asymmetries = np.union1d([0], linear_grid(span))
    optima = [best_retrieval(settings.fig08.length, value) for value in progress(asymmetries, "spalla fig08")]
    table = pd.DataFrame(optima).rename(columns={"load": "capacity"})
    table.insert(0, "asymmetry", asymmetries)
    return {"optima": table}

"""The best bump of the diluted theory at each asymmetry, and at none."""

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.settings import Settings
from attractor_atlas.spalla.simulate.failures import needing_bump
from attractor_atlas.spalla.theory import best_retrieval


@needing_bump("fig08")
def run(settings: Settings) -> Tables:
    span = settings.fig08.asymmetries
    asymmetries = np.union1d([0], np.linspace(span.start, span.stop, span.points))
    optima = [best_retrieval(settings.fig08.length, value) for value in progress(asymmetries, "spalla fig08")]
    table = pd.DataFrame(optima).rename(columns={"load": "capacity"})
    table.insert(0, "asymmetry", asymmetries)
    return {"optima": table}

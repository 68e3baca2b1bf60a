"""The log-normal densities that Figs 1 and S1 show."""

import numpy as np
import pandas as pd

from attractor_atlas.cohen.patterns import rate_density


def density_table(variations: list[float]) -> pd.DataFrame:
    """The density of the rate, and that of its logarithm scaled to a peak of 1."""
    rates, tables = np.geomspace(1e-3, 1e2, 400), []
    for variation in variations:
        density = rate_density(rates, variation)
        scaled = rates * density / (rates * density).max()
        tables.append(
            pd.DataFrame({"variation": variation, "rate": rates, "density": density, "scaled": scaled})
        )
    return pd.concat(tables)

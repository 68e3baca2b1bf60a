"""Fig 3: the ssRNN's spectrum under other ensembles of J and W."""

import pandas as pd

from attractor_atlas.can.claims.fig03_connectivity import statements
from attractor_atlas.can.claims.tolerances import SWITCHING
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame) -> Analysis:
    networks = networks.assign(
        predicted_half_width=networks["radius"] * (1 + networks["symmetry"]),
        predicted_half_height=networks["radius"] * (1 - networks["symmetry"]),
    )
    sterner, networks = rows(networks, panel="none"), networks[networks["panel"] != "none"]
    tables = {"eigenvalues": eigenvalues, "networks": networks}
    return Analysis(tables, statements(networks, sterner), dict.fromkeys(tables, SWITCHING))

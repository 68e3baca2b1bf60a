"""Fig 2: the zero modes and the stable bulk of the gRNN's Jacobian."""

import numpy as np
import pandas as pd

from attractor_atlas.can.claims.fig02_jacobian import statements
from attractor_atlas.can.claims.tolerances import ROUNDING, SWITCHING
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows


def run(eigenvalues: pd.DataFrame, networks: pd.DataFrame) -> Analysis:
    networks = networks.assign(
        printed_abscissa=networks["radius"] ** 2 - 1, corrected_abscissa=networks["radius"] - 1
    )
    distances = np.sort(np.hypot(eigenvalues["real"] + 1, eigenvalues["imag"]).to_numpy())
    radii = np.linspace(0, distances.max(initial=1), 201)
    outside = len(distances) - np.searchsorted(distances, radii, side="right")
    beyond = pd.DataFrame({"radius": radii, "share": outside / max(1, len(distances))})
    tables = {"eigenvalues": rows(eigenvalues, network=0), "networks": networks, "beyond": beyond}
    tolerances = dict.fromkeys(tables, SWITCHING) | {"networks.step_error": ROUNDING}
    return Analysis(tables, statements(networks), tolerances)

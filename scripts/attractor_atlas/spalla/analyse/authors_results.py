"""Numbers derived from the results that Spalla, Cornacchia & Treves store with their code.

Source: github.com/davidespalla/Dynamic-Continuous-Attractors, commit 31fd73b2. The paper's text prints none
of them; they are what its Figs 8 to 11 draw. A half-load is the area under their retrieval probability, by
their own test of success.
"""

import numpy as np
import pandas as pd

FIG08_LENGTH = 60
FIG10_NETWORK = {"side": 1000, "length": 10, "sparsity": 0.2}
FIG11_NEURONS = {1: 1000, 2: 1600}


def fig08() -> pd.DataFrame:
    """α_c against γ."""
    capacities = [0.1282, 0.1226, 0.1084, 0.0908, 0.0740, 0.0598, 0.0484, 0.0395]
    capacities += [0.0326, 0.0272, 0.0229, 0.0195, 0.0168, 0.0145, 0.0127]
    return pd.DataFrame({"asymmetry": np.linspace(0, 3, 15), "capacity": capacities})


def fig09() -> pd.DataFrame:
    """α_c against L, at γ = 0."""
    capacities = [0.0843, 0.0664, 0.0547, 0.0448, 0.0386, 0.0335, 0.0292, 0.0263]
    return pd.DataFrame({"length": np.geomspace(10, 1000, 10)[2:], "capacity": capacities})


def fig10() -> pd.DataFrame:
    """The half-load against γ."""
    loads = [4.2, 5.2, 10.8, 17.6, 23.8, 23.8, 22.8, 21.2, 20.2, 19.0, 18.6]
    return pd.DataFrame({"asymmetry": np.arange(11) / 5, "half_load": loads})


def fig11(dimensions: int) -> tuple[list[float], pd.DataFrame]:
    """The lengths of one panel, and the half-load against γ, averaged over them."""
    lengths, loads = _FIG11[dimensions]
    return lengths, pd.DataFrame({"asymmetry": np.arange(11) * dimensions / 5, "half_load": loads})


_FIG11: dict[int, tuple[list[float], list[float]]] = {
    1: (
        [5, 6, 7, 8, 9, 10, 20, 30, 40, 50, 60, 70, 80, 100],
        [10.31, 9.93, 13.81, 17.84, 19.61, 19.3, 18.04, 17.17, 16.03, 15.06, 14.3],
    ),
    2: (
        [5, 7, 8, 9, 10, 11, 13, 15, 18, 20],
        [7.02, 10.68, 16.54, 17.56, 16.42, 16.16, 15.02, 14.48, 13.68, 13.24, 12.86],
    ),
}

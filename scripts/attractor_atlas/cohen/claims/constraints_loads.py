"""What we find under Dale's law and with synapses missing. The paper is silent on both."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.cohen.claims.tolerances import SEARCH
from attractor_atlas.pipeline.statements import Measurement, Statement


def findings(loads: pd.DataFrame, diluted_share: float) -> Iterator[Statement]:
    def measured(quantity: str, value: float) -> Measurement:
        return Measurement(quantity, value, tolerance=SEARCH)

    free = loads[loads["inhibitory_share"].isna()].set_index("density")
    diluted = loads[loads["inhibitory_share"] == diluted_share].set_index("density")
    by_share = loads[loads["density"] == 1].dropna(subset="inhibitory_share").set_index("inhibitory_share")
    half, fifth = (by_share.reindex([share]).iloc[0] for share in (0.5, 0.2))
    yield Statement(
        "counting",
        "Capacity follows from counting the synapses whose weights can take either sign",
        [
            measured("α_C over the density with free signs, mean", (free["capacity"] / free.index).mean()),
            measured("α_C with half the neurons inhibitory", half["capacity"]),
        ],
    )
    yield Statement(
        "dale",
        "What Dale's law leaves of the capacity and of the stable load",
        [
            measured("α_S with no constraint", free["critical_load"][1]),
            measured("α_C with a fifth of the neurons inhibitory", fifth["capacity"]),
            measured("α_S with a fifth of the neurons inhibitory", fifth["critical_load"]),
            measured("α_S with half the neurons inhibitory", half["critical_load"]),
        ],
    )
    yield Statement(
        "dilution",
        "What missing synapses leave of the stable load",
        [
            measured("α_S at half the density, free signs", free["critical_load"].reindex([0.5]).iloc[0]),
            measured("α_S at half the density, Dale's law", diluted["critical_load"].reindex([0.5]).iloc[0]),
        ],
    )

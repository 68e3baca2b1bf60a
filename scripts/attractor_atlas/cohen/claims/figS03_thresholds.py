"""What Fig S3 says. The effect of θ on α_S is judged on the maps of Fig 3, of which the paper says it."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.claims import dense_curves
from attractor_atlas.cohen.dense_theory import DenseTheory
from attractor_atlas.pipeline.criteria import exactly
from attractor_atlas.pipeline.statements import Measurement, Statement


def statements(weights: pd.DataFrame, stability: pd.DataFrame) -> Iterator[Statement]:
    yield Statement(
        "capacity",
        "The critical capacity for dense patterns is 1, whatever the threshold",
        dense_curves.capacity(stability),
        where="Mean-field theory; Fig S3e",
    )
    yield Statement(
        "row_sum",
        "Eq 7 gives a good match to the row sum at every threshold",
        dense_curves.row_sums(weights),
        where="Mean-field theory; Fig S3b",
        reason="It matches at half load, but falls about a tenth short at our least load, of 16 patterns.",
    )
    yield Statement(
        "row_norm",
        "Eq 6 gives a good match to the row norm at every threshold",
        dense_curves.row_norms(weights),
        where="Mean-field theory; Fig S3c",
        reason="Eq 6 neglects the mean weight, which adds to the norm at θ = −8. The median row matches at"
        " half load if the thresholds, which the text does not give, stay above that.",
    )
    yield Statement(
        "non_normal",
        "At every threshold, the asymmetry of W and the non-normality of J grow with the load",
        [dense_curves.growth_with_load(weights.merge(stability), column) for column in dense_curves.INDICES],
        where="Mean-field theory; Fig S3d",
    )
    point = stability.iloc[0]
    bound = DenseTheory(
        Activation(point["exponent"], point["smoothness"]), point["variation"]
    ).average_threshold()
    stable = Measurement(
        "largest share of stable patterns at any load, at such thresholds",
        stability["stable"][stability["threshold"] > bound].max(),
        exactly(0),
        paper_value="0",
        caveat="λ_mem is positive there too; fig03.ave_bound isolates λ_ave.",
    )
    yield Statement(
        "above_bound",
        "Above the threshold of Eq 17, no pattern is stable",
        [stable],
        where="Eqs 16 and 17; Fig S3e",
    )

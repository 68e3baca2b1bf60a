"""What the paper says of the shape and size of bumps."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.claims.readings import FITS
from attractor_atlas.natale.claims.tolerances import NEURON_COUNT, SHAPE
from attractor_atlas.natale.claims.words import PRINTED_RADIUS_IN_CUTOFFS, SAME_PLACE, about_a_mean
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import at_most, below
from attractor_atlas.pipeline.statements import Measurement, Statement


def statements(bumps: pd.DataFrame, cutoff: float, spacing: float) -> Iterator[Statement]:
    yield Statement(
        "reff",
        "The bump radius is about 0.78 of the cutoff distance of the synapses, or 3 neuron spacings",
        [
            Measurement(
                f"mean R_eff / {symbol}, {reading}",
                bumps[column].mean() / unit,
                about_a_mean(printed),
                paper_value=f"{printed}",
                reading=reading,
                tolerance=SHAPE,
            )
            for reading, column in FITS.items()
            for symbol, unit, printed in [("ξ", cutoff, PRINTED_RADIUS_IN_CUTOFFS), ("λ", spacing, 3)]
        ],
        where="Section III A",
        reason="The paper does not say how its fit treats the pixels that hold no neuron: the radius is"
        " within 10% of the printed one if they are left out, and smaller if they count as silent.",
    )
    apart = Measurement(
        "median distance between them, in L",
        bumps["centre_to_peak"].median(),
        below(SAME_PLACE),
        paper_value="coincide well",
        tolerance=Tolerance(absolute=5e-5),
    )
    yield Statement(
        "centres",
        "The centre of excitation coincides well with the peak of the fitted Gaussian",
        [apart],
        where="Section III B",
    )
    gaps = (bumps["active_neurons"] - bumps["participation_number"]).abs()
    gap = Measurement(
        "mean absolute difference at ξ = 0.06",
        gaps.mean(),
        at_most(10),
        paper_value="at most 10",
        tolerance=NEURON_COUNT,
    )
    yield Statement(
        "participation",
        "The count of active neurons is within 10 of the participation number",
        [gap],
        where="Section III B",
        reason="The bound is kept with the power ν = 1, and not with half or double that.",
    )
    share = Measurement(
        "share of bumps with a difference of at most 10",
        (gaps <= 10).mean(),
        tolerance=Tolerance(absolute=0.01),
    )
    yield Statement("participation-2", "How many single bumps keep that bound", [share])

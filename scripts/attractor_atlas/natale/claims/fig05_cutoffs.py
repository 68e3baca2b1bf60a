"""What the paper says of the plateau of Fig 5, and of bumps at other cutoffs."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.claims.readings import FITS, printed_capacity
from attractor_atlas.natale.claims.tolerances import BITS, FINE_BITS
from attractor_atlas.natale.claims.words import HALF_BIT, OF_THE_ORDER, about
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below, near
from attractor_atlas.pipeline.selection import at_largest, lookup
from attractor_atlas.pipeline.statements import Measurement, Statement

HIGHEST_CAPACITY, LOWEST_CAPACITY = 156, 72  # printed, of the plateau
PLATEAU, LAST_MEMORY = (0.02, 0.11), 0.16  # its printed ends, and the last cutoff said to store any
_SPAN = math.log2(HIGHEST_CAPACITY / LOWEST_CAPACITY)
_WHERE = "Section III C"
_PATCH = (
    "If the patch shrinks with the cutoff, the peak is about a bit higher. The printed levels suggest that"
    " it kept its radius."
)


def statements(
    networks: pd.DataFrame, mean: pd.DataFrame, shown: pd.DataFrame, tiling: pd.DataFrame, bumps: pd.DataFrame
) -> Iterator[Statement]:
    """`networks` has the curves of all networks, `mean` their mean, and `shown` the curve of the figure."""
    yield from _peak(networks, mean, shown)
    yield from _plateau(networks, mean, shown)
    differences = [
        Measurement(
            f"MI minus log₂(L²/πR_eff²) at ξ = {cutoff}, in bits",
            lookup(shown, "bits", cutoff=cutoff) - lookup(tiling, "bits", cutoff=cutoff),
            tolerance=FINE_BITS,
        )
        for cutoff in PLATEAU
    ]
    yield Statement("tiling", "How far the black curve is from the plateau at its ends", differences)
    gaps = (bumps["active_neurons"] - bumps["participation_number"]).abs()
    sizes = bumps.assign(gap=gaps).groupby("cutoff", as_index=False).mean()
    yield from _sizes(sizes[sizes["cutoff"] <= LAST_MEMORY])


def _peak(networks: pd.DataFrame, mean: pd.DataFrame, shown: pd.DataFrame) -> Iterator[Statement]:
    best = Measurement(
        "ξ of the largest mean MI over networks, in L",
        at_largest(mean, "cutoff", of="bits"),
        about(0.02),
        paper_value="0.02",
    )
    yield Statement(
        "peak_xi",
        "The best cutoff is about 0.02 L",
        [best],
        where=_WHERE,
        reason="With a strong stimulus a second peak, beyond the printed plateau, is the higher one.",
    )
    is_large = shown["cutoff"] > PLATEAU[1]
    lead = Measurement(
        "largest MI beyond ξ = 0.11 minus the largest up to there, in bits",
        shown.loc[is_large, "bits"].max() - shown.loc[~is_large, "bits"].max(),
        tolerance=Tolerance(absolute=0.1),
    )
    yield Statement("peak_xi-2", "How high a second peak of the network shown is, beyond the plateau", [lead])
    yield Statement(
        "peak_bits",
        "The best cutoff resolves about 156 sites",
        list(
            printed_capacity("largest MI", networks.groupby("network")["bits"].max().mean(), HIGHEST_CAPACITY)
        ),
        where=_WHERE,
        reason=_PATCH,
    )


def _plateau(networks: pd.DataFrame, mean: pd.DataFrame, shown: pd.DataFrame) -> Iterator[Statement]:
    plateaus = networks[networks["cutoff"].between(*PLATEAU)].groupby("network")["bits"]
    yield Statement(
        "plateau_low",
        "The lowest point of the plateau resolves about 72 sites",
        list(printed_capacity("smallest MI for ξ from 0.02 to 0.11", plateaus.min().mean(), LOWEST_CAPACITY)),
        where=_WHERE,
    )
    lowest = Measurement(
        "smallest MI for ξ from 0.02 to 0.11, in bits",
        shown.loc[shown["cutoff"].between(*PLATEAU), "bits"].min(),
        tolerance=BITS,
    )
    yield Statement("plateau_low-2", "How low the plateau of the network shown lies", [lowest])
    span = Measurement(
        "largest minus smallest MI there, in bits, mean over networks",
        (plateaus.max() - plateaus.min()).mean(),
        near(_SPAN, HALF_BIT),
        paper_value=f"{_SPAN:.2f}",
        tolerance=BITS,
    )
    yield Statement(
        "plateau_span",
        "The information varies by about one bit over cutoffs from 0.02 L to 0.11 L",
        [span],
        where=_WHERE,
        reason=_PATCH,
    )
    loss = Measurement(
        "largest mean MI minus that at ξ = 0.06, in bits",
        mean["bits"].max() - lookup(mean, "bits", cutoff=0.06),
        below(_SPAN),  # the printed 156 and 76 are 1.04 bits apart
        paper_value="less than the plateau's span",
        tolerance=BITS,
    )
    yield Statement(
        "usual_cutoff",
        "The cutoff of the other figures, 0.06 L, is within about a bit of the best",
        [loss],
        where=_WHERE,
        reason=_PATCH,
    )


def _sizes(means: pd.DataFrame) -> Iterator[Statement]:
    yield Statement(
        "radius",
        "The bump radius is of the order of the cutoff, whatever the cutoff",
        [
            Measurement(
                f"{end} mean R_eff / ξ for ξ from λ to 10λ, {reading}",
                (means[column] / means["cutoff"]).agg(extreme),
                OF_THE_ORDER,
                paper_value="of the order of 1",
                reading=reading,
                tolerance=Tolerance(relative=0.01),
            )
            for reading, column in FITS.items()
            for end, extreme in {"smallest": "min", "largest": "max"}.items()
        ],
        where="Section III A",
        reason="The fit decides, narrowly: if empty pixels count as silent, the radius at one cutoff is just"
        " under our bar of half the cutoff.",
    )
    ranks = means.rank()
    trend = Measurement(
        "rank correlation of their means over ξ from λ to 10λ",
        ranks["active_neurons"].corr(ranks["participation_number"]) if len(ranks) > 1 else math.nan,
        above(0.9),
        paper_value="similar qualitative behavior",
        reading="they rise together",
        tolerance=Tolerance(absolute=0.03),  # two neighbouring cutoffs may swap ranks
    )
    bound = Measurement(
        "largest mean absolute difference over ξ from λ to 10λ, in neurons",
        means["gap"].max(),
        at_most(10),
        paper_value="within 10 units",
        reading="they stay within 10",
        tolerance=Tolerance(relative=0.1),
    )
    yield Statement(
        "participation",
        "The count of active neurons follows the participation number up to a cutoff of 10λ",
        [trend, bound],
        where="Section III B",
        reason="The reading decides: both counts rise with the cutoff, but at 10λ they are far more than"
        " 10 neurons apart.",
    )
    yield Statement(
        "participation-2",
        "How far the two counts part at large cutoffs",
        [
            Measurement(
                f"mean absolute difference at ξ = {cutoff}, in neurons",
                lookup(means, "gap", cutoff=cutoff),
                tolerance=Tolerance(relative=0.1),
            )
            for cutoff in (PLATEAU[1], LAST_MEMORY)
        ],
    )

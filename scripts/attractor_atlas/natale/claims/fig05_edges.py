"""What the paper says of where the curves of Fig 5 fall."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import share_near
from attractor_atlas.natale.claims.tolerances import BITS, FINE_BITS, SHARE, WANDERING_BITS
from attractor_atlas.natale.claims.words import BIT, FEW, NO_INFORMATION, NOT_MOST, bump_diameter
from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_BEYOND, _LARGE = 0.18, 0.21  # a cutoff just beyond the printed 0.16, and the end of the sweep
_WHERE = "Section III C"


def small_cutoffs(mean: pd.DataFrame, shown: pd.DataFrame, spacing: float) -> Iterator[Statement]:
    """`mean` is the mean curve over networks, and `shown` that of the figure."""
    drop = Measurement(
        "mean MI over networks at ξ = 0.01 (0.64λ), over the largest",
        lookup(mean, "bits", cutoff=0.01) / mean["bits"].max() if mean["bits"].any() else math.nan,
        NOT_MOST,
        paper_value="drops quickly",
        tolerance=BITS,
    )
    zeros = [
        Measurement(
            quantity,
            lookup(curve, "bits", cutoff=cutoff),
            NO_INFORMATION,
            paper_value="0",
            reading=reading,
            tolerance=BITS,
        )
        for reading, quantity, curve, cutoff in [
            ("zero by λ/3", "MI of the network shown at ξ = 0.005 (0.32λ), in bits", shown, 0.005),
            ("zero by λ/8", "mean MI over networks at ξ = 0.002 (0.13λ), in bits", mean, 0.002),
        ]
    ]
    yield Statement(
        "small_xi",
        "The information drops quickly to zero for cutoffs below the spacing λ of the neurons",
        [drop, *zeros],
        where=_WHERE,
        reason="How quickly is open: the information is under half its peak at 0.64λ, but at λ/3 rare bumps"
        " still carry about half a bit, more or less with the network. It drops later if the patch"
        " shrinks with the cutoff.",
    )
    left = [
        Measurement(f"MI at ξ = {cutoff}, in bits", lookup(shown, "bits", cutoff=cutoff), tolerance=FINE_BITS)
        for cutoff in (0.005, 0.01, 0.015)
    ]
    yield Statement("small_xi-2", "What the bumps that still form below λ carry", left)
    small = shown.loc[shown["cutoff"] < spacing, "share_without_bump"]
    yield Statement(
        "delocalised",
        "With a cutoff below λ the states are delocalised, but for a few bumps",
        [
            Measurement(
                f"share of trials that leave a bump, {reading}",
                1 - share,
                FEW,
                paper_value="too few to quantify",
                reading=reading,
                tolerance=SHARE,
            )
            for reading, share in {
                "at the worst cutoff below λ": small.min(),
                "at λ/3": lookup(shown, "share_without_bump", cutoff=0.005),
            }.items()
        ],
        where="Section III C; Fig 5, caption",
        reason="How far below λ decides: just below it most trials leave a bump, and at λ/3 a tenth or"
        " fewer, unless the patch shrinks with the cutoff.",
    )


def unconnected(state: pd.Series, mean_rate: float, patch_radius: float) -> Iterator[Statement]:
    """The limit ξ = 0, which the paper solves."""
    where = "Section III C, Eqs 7 and 8"
    driven = Measurement(
        "their rate at Δt over a/πρ², median over trials",
        state["unconnected_patch_rate"] * math.pi * patch_radius**2 / mean_rate,
        near(1, 0.1),  # the number of neurons in one patch scatters by 15%
        paper_value="1",
        tolerance=Tolerance(relative=1e-3),
    )
    yield Statement(
        "unconnected",
        "Without synapses the stimulated neurons approach the rate a/πρ²",
        [driven],
        where=where,
    )
    rest = Measurement(
        "largest |r/a − 1| at T",
        state["unconnected_deviation"],
        below(0.01),
        paper_value="0",
        tolerance=Tolerance(absolute=1e-4),
    )
    yield Statement(
        "unconnected-2", "Without synapses every rate returns to the baseline a", [rest], where=where
    )


def large_cutoffs(shown: pd.DataFrame, trials: pd.DataFrame, faint: pd.DataFrame) -> Iterator[Statement]:
    """`trials` are those of the curve `shown`, and `faint` has the bits at half its threshold."""

    def bits(cutoff: float) -> float:
        return lookup(shown, "bits", cutoff=cutoff)

    fall = Measurement(
        "MI at ξ = 0.11 (7λ) minus MI at 0.16 (10λ), in bits",
        bits(0.11) - bits(0.16),
        above(BIT),
        paper_value="more than the plateau's one bit",
        tolerance=WANDERING_BITS,
    )
    yield Statement(
        "fall",
        "Beyond a cutoff of about 7 neuron spacings the information leaves its plateau",
        [fall],
        where=_WHERE,
        reason="The stronger or wider the stimulus, the further the plateau reaches.",
    )
    rise = Measurement(
        "MI at ξ = 0.13 minus MI at 0.11, in bits", bits(0.13) - bits(0.11), tolerance=FINE_BITS
    )
    yield Statement("fall-2", "Whether the information of the network shown is already falling at 8λ", [rise])
    stored = Measurement(
        f"share of trials at ξ = {_BEYOND} that end in the vicinity of the site",
        share_near(rows(trials, cutoff=_BEYOND), bump_diameter(_BEYOND)),
        NOT_MOST,
        paper_value="not reliably",
        tolerance=Tolerance(absolute=0.05),
    )
    yield Statement(
        "collapse_edge",
        "Beyond a cutoff of roughly 10 neuron spacings no place is reliably stored",
        [stored],
        where=_WHERE,
        reason="A strong or wide stimulus can still move the bump to its site there.",
    )
    wandering = Measurement(f"MI at ξ = {_BEYOND}, in bits", bits(_BEYOND), tolerance=WANDERING_BITS)
    yield Statement(
        "collapse_edge-2", "The bits of a bump that wanders without following the stimulus", [wandering]
    )
    none = Measurement(
        f"MI at ξ = {_LARGE}, in bits",
        bits(_LARGE),
        NO_INFORMATION,
        paper_value="0",
        caveat="Here no rate passes the printed threshold; the paper's explanation is one preferred state.",
        tolerance=BITS,
    )
    yield Statement("collapse", "The information returns to zero at large cutoffs", [none], where=_WHERE)
    hidden = Measurement(
        f"MI at ξ = {_LARGE} with a threshold of 5a, in bits",
        lookup(faint, "bits", cutoff=_LARGE),
        tolerance=Tolerance(absolute=1),  # a wandering bump, in a short chain
    )
    yield Statement("collapse-2", "What is left there below the printed threshold", [hidden])


def strict_threshold(shown: pd.DataFrame, strict: pd.DataFrame) -> Statement:
    """The curve for a threshold of 50a, against that for 10a."""
    return Statement(
        "strict",
        "With a threshold of 50a the plateau ends at about 5λ",
        [
            Measurement(
                f"MI at 10a minus MI at 50a, at ξ = {cutoff}, in bits",
                lookup(shown, "bits", cutoff=cutoff) - lookup(strict, "bits", cutoff=cutoff),
                criterion,
                paper_value=paper_value,
                tolerance=BITS,
            )
            for cutoff, paper_value, criterion in [
                (0.08, "on the plateau", below(BIT)),
                (0.11, "off it", above(BIT)),
            ]
        ],
        where=_WHERE,
    )

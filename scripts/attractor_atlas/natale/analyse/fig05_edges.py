"""The statements about where the curves of Fig 5 fall."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import share_near, short_chains
from attractor_atlas.natale.analyse.standards import BITS, HALF_BIT, WANDERING_BITS, bump_diameter
from attractor_atlas.pipeline.claims import Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import lookup, rows

_BEYOND, _LARGE = 0.18, 0.21  # a cutoff just beyond the printed 0.16, and the end of the sweep


def small_cutoff_claims(networks: pd.DataFrame, shown: pd.DataFrame) -> Iterator[Claim]:
    """`networks` has the curves of all networks, and `shown` that of the figure."""
    mean = networks.groupby("cutoff", as_index=False)["bits"].mean()
    drop = partial(
        Claim,
        "small_xi",
        statement="The information drops quickly to zero for cutoffs below the spacing λ of the neurons",
        where="Section III C",
        tolerance=BITS,
    )
    yield drop(
        quantity="mean MI over networks at ξ = 0.01 (0.64λ), over the largest",
        paper_value="drops quickly",
        measured=lookup(mean, "bits", cutoff=0.01) / mean["bits"].max() if mean["bits"].any() else math.nan,
        criterion=below(0.5),
    )
    yield drop(
        quantity="mean MI over networks at ξ = 0.002 (0.13λ), in bits",
        paper_value="0",
        measured=lookup(mean, "bits", cutoff=0.002),
        criterion=below(HALF_BIT),
    )
    yield Claim(
        "small_xi",
        statement="What the few bumps that still form at λ/3 carry",
        quantity="MI at ξ = 0.005, in bits",
        measured=lookup(shown, "bits", cutoff=0.005),
        tolerance=BITS,
    )


def unconnected_claims(state: pd.Series, mean_rate: float, patch_radius: float) -> Iterator[Claim]:
    """The limit ξ = 0, which the paper solves."""
    yield Claim(
        "unconnected",
        statement="Without synapses the stimulated neurons approach the rate a/πρ²",
        where="Section III C, Eqs 7 and 8",
        quantity="their rate at Δt over a/πρ², median over trials",
        paper_value="1",
        measured=state["unconnected_patch_rate"] * math.pi * patch_radius**2 / mean_rate,
        criterion=near(1, 0.1),  # the number of neurons in one patch scatters by 15%
        tolerance=Tolerance(relative=1e-3),
    )
    yield Claim(
        "unconnected",
        statement="Without synapses every rate returns to the baseline a",
        where="Section III C, Eqs 7 and 8",
        quantity="largest |r/a − 1| at T",
        paper_value="0",
        measured=state["unconnected_deviation"],
        criterion=below(0.01),
        tolerance=Tolerance(absolute=1e-4),
    )


def large_cutoff_claims(
    by_amplitude: dict[float, pd.DataFrame], shown: pd.DataFrame, decimals: int, sites: int
) -> Iterator[Claim]:
    """Each amplitude, with its trials at all cutoffs, is a reading."""
    for amplitude, trials in sorted(by_amplitude.items()):
        curve, reading = short_chains(trials, ["cutoff"], decimals, sites), f"A = {amplitude:g}"
        claim = partial(Claim, where="Section III C", reading=reading)
        yield claim(
            "fall",
            statement="Beyond a cutoff of about 7 neuron spacings the information leaves its plateau",
            reason="The stimulus amplitude, which the paper does not give, decides: the stronger the"
            " stimulus, the further the plateau reaches.",
            quantity=f"MI at ξ = 0.11 (7λ) minus MI at 0.16 (10λ), in bits, {reading}",
            paper_value="more than the plateau's one bit",
            measured=lookup(curve, "bits", cutoff=0.11) - lookup(curve, "bits", cutoff=0.16),
            criterion=above(1),
            tolerance=WANDERING_BITS,
        )
        yield claim(
            "collapse_edge",
            statement="Beyond a cutoff of roughly 10 neuron spacings no place is reliably stored",
            reason="The stimulus amplitude, which the paper does not give, decides: a strong stimulus can"
            " still move the bump to its site there.",
            quantity=f"share of trials at ξ = {_BEYOND} that end in the vicinity of the site, {reading}",
            paper_value="not reliably",
            measured=share_near(rows(trials, cutoff=_BEYOND), bump_diameter(_BEYOND)),
            criterion=below(0.5),
            tolerance=Tolerance(absolute=0.05),
        )
        yield claim(
            "collapse",
            statement="The information returns to zero at large cutoffs",
            quantity=f"MI at ξ = {_LARGE}, in bits, {reading}",
            paper_value="0",
            measured=lookup(curve, "bits", cutoff=_LARGE),
            criterion=below(HALF_BIT),
            caveat="Here no rate passes the threshold; the paper's explanation is one preferred state.",
            tolerance=BITS,
        )
    yield Claim(
        "fall",
        statement="Whether the information of the network shown is already falling at 8λ",
        quantity="MI at ξ = 0.13 minus MI at 0.11, in bits",
        measured=lookup(shown, "bits", cutoff=0.13) - lookup(shown, "bits", cutoff=0.11),
        tolerance=Tolerance(absolute=0.05),
    )
    yield Claim(
        "collapse_edge",
        statement="The bits of a bump that wanders without following the stimulus",
        quantity=f"MI at ξ = {_BEYOND}, in bits",
        measured=lookup(shown, "bits", cutoff=_BEYOND),
        tolerance=WANDERING_BITS,
    )


def strict_claims(usual: pd.DataFrame, strict: pd.DataFrame) -> Iterator[Claim]:
    """The curve for a threshold of 50a, against that for 10a."""
    for cutoff, paper_value, criterion in [(0.08, "on the plateau", below(1)), (0.11, "off it", above(1))]:
        yield Claim(
            "strict",
            statement="With a threshold of 50a the plateau ends at about 5λ",
            where="Section III C",
            quantity=f"MI at 10a minus MI at 50a, at ξ = {cutoff}, in bits",
            paper_value=paper_value,
            measured=lookup(usual, "bits", cutoff=cutoff) - lookup(strict, "bits", cutoff=cutoff),
            criterion=criterion,
            tolerance=BITS,
        )

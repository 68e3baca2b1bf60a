"""Fig 5: mutual information against the cutoff distance."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import information_by, with_bump
from attractor_atlas.natale.analyse.standards import CHOSEN_AMPLITUDE, HALF_BIT, ONE_NETWORK, sweep_tolerances
from attractor_atlas.natale.information import tiling_information
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.aggregates import quartiles
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, between, near
from attractor_atlas.pipeline.selection import at_largest, lookup, rows

_HIGHEST_BITS, _LOWEST_BITS = math.log2(156), math.log2(72)  # the printed capacities of the plateau
_BITS = Tolerance(absolute=0.01)
_WANDERING_BITS = Tolerance(absolute=0.15)  # where the stimulus fails, one rounding changes all later trials


def run(settings: Settings, trials: pd.DataFrame, bumps: pd.DataFrame) -> Analysis:
    information = information_by(trials, ["threshold", "cutoff"], settings.decimals)
    usual = rows(information, threshold=settings.active_threshold)
    strict = rows(information, threshold=settings.fig05.strict_threshold)
    radii = bumps.groupby("cutoff")["radius"].agg(bumps="size", radius="median").reset_index()
    tables = {
        "information": information,
        "distances": quartiles(
            with_bump(rows(trials, threshold=settings.active_threshold)), "distance", by="cutoff"
        ),
        "tiling": radii.assign(bits=tiling_information(radii["radius"])),
        "setup": pd.DataFrame({"spacing": [settings.network.neurons**-0.5]}),
    }
    claims = [*_plateau_claims(usual), *_edge_claims(usual), *_strict_claims(usual, strict)]
    return Analysis(tables, claims, sweep_tolerances() | {"tiling": Tolerance(relative=1e-3)})


def _plateau_claims(curve: pd.DataFrame) -> Iterator[Claim]:
    plateau = curve.loc[curve["cutoff"].between(0.02, 0.11), "bits"]
    yield Claim(
        "peak_xi",
        statement="The best cutoff is about 0.02 L",
        quantity="ξ of the largest MI, in L",
        paper_value="0.02",
        measured=at_largest(curve, "cutoff", of="bits"),
        criterion=between(0.015, 0.025),
        caveat=ONE_NETWORK,
    )
    yield Claim(
        "peak_bits",
        statement="The best cutoff resolves about 156 sites",
        quantity="largest MI, in bits",
        paper_value=f"{_HIGHEST_BITS:.2f}",
        measured=curve["bits"].max(),
        criterion=near(_HIGHEST_BITS, HALF_BIT),
        caveat="Depends on our reading that ρ stays 0.06 L at every cutoff.",
        tolerance=_BITS,
    )
    yield Claim(
        "plateau_low",
        statement="The lowest point of the plateau resolves about 72 sites",
        quantity="smallest MI for ξ from 0.02 to 0.11, in bits",
        paper_value=f"{_LOWEST_BITS:.2f}",
        measured=plateau.min(),
        criterion=near(_LOWEST_BITS, HALF_BIT),
        caveat=ONE_NETWORK,
        tolerance=_BITS,
    )
    yield Claim(
        "plateau_span",
        statement="The information varies by about one bit over the plateau",
        quantity="largest minus smallest MI for ξ from 0.02 to 0.11, in bits",
        paper_value=f"{_HIGHEST_BITS - _LOWEST_BITS:.2f}",
        measured=plateau.max() - plateau.min(),
        criterion=near(_HIGHEST_BITS - _LOWEST_BITS, HALF_BIT),
        caveat=ONE_NETWORK,
        tolerance=_BITS,
    )


def _edge_claims(curve: pd.DataFrame) -> Iterator[Claim]:
    for name, cutoff, statement, caveat in [
        ("small_xi", 0.005, "The information vanishes for cutoffs well below λ", ""),
        ("collapse", 0.2, "The information returns to zero at large cutoffs", CHOSEN_AMPLITUDE),
        ("collapse_edge", 0.18, "No memory is stored beyond ξ = 0.16 L", CHOSEN_AMPLITUDE),
    ]:
        yield Claim(
            name,
            statement=statement,
            quantity=f"MI at ξ = {cutoff}, in bits",
            paper_value="0",
            measured=lookup(curve, "bits", cutoff=cutoff),
            criterion=below(HALF_BIT),
            caveat=caveat,
            tolerance=_WANDERING_BITS,
        )
    yield Claim(
        "small_xi",
        statement="The information drops quickly below λ",
        quantity="MI at ξ = 0.01 (0.64 λ) over the largest MI",
        paper_value="drops quickly",
        measured=lookup(curve, "bits", cutoff=0.01) / curve["bits"].max()
        if curve["bits"].any()
        else math.nan,
        criterion=below(0.5),
        tolerance=Tolerance(absolute=0.01),
    )


def _strict_claims(usual: pd.DataFrame, strict: pd.DataFrame) -> Iterator[Claim]:
    for cutoff, statement, paper_value, criterion in [
        (0.08, "With the 50a threshold the plateau lasts to about 5λ", "on the plateau", below(1)),
        (0.11, "With the 50a threshold the information has fallen by 7λ", "off the plateau", above(1)),
    ]:
        yield Claim(
            "strict",
            statement=statement,
            quantity=f"MI at 10a minus MI at 50a, at ξ = {cutoff}, in bits",
            paper_value=paper_value,
            measured=lookup(usual, "bits", cutoff=cutoff) - lookup(strict, "bits", cutoff=cutoff),
            criterion=criterion,
            tolerance=_BITS,
        )

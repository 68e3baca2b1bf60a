"""Fig 3: mutual information against the decimals kept of the centre of excitation."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import information_in, short_chains
from attractor_atlas.natale.analyse.standards import BITS, HALF_BIT, UNCONNECTED
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import lookup, rows

_PRINTED_BITS, _PRINTED_FRACTION = 6.25, 0.875
_FINE_BITS = Tolerance(absolute=0.05)  # float32 rounding reaches the sixth decimal


def run(
    settings: Settings,
    trials: pd.DataFrame,
    long_trials: pd.DataFrame,
    bumps: pd.DataFrame,
    unconnected_trials: pd.DataFrame,
    further_trials: pd.DataFrame,
) -> Analysis:
    chains = {
        "published": (settings.trial.duration, trials),
        "unweighted": (settings.trial.duration, trials.assign(x=trials["plain_x"], y=trials["plain_y"])),
        "long": (settings.fig03.long_duration, long_trials),
    }
    information = pd.DataFrame(
        {"protocol": protocol, "duration": duration, "trials": len(chain), "decimals": decimals}
        | {"site_bits": math.log2(chain["site"].nunique())}
        | information_in(chain, decimals)
        for protocol, (duration, chain) in chains.items()
        for decimals in settings.fig03.decimals
    )
    unconnected = information_in(unconnected_trials, 2)["bits"]
    usual_cutoff = rows(further_trials, cutoff=settings.network.cutoff)
    further = short_chains(usual_cutoff, ["network"], 2, settings.sites_per_side**2)["bits"]
    levels = pd.Series([_bits(information, 2), *further])
    printed = pd.DataFrame({"decimals": [2, 4], "bits": [_PRINTED_BITS, _PRINTED_BITS / _PRINTED_FRACTION]})
    counts = dict.fromkeys(["information.capacity", "information.distinct_labels"], Tolerance(relative=0.03))
    return Analysis(
        {"information": information, "printed": printed},
        [
            *_level_claims(levels, bumps["radius"].mean(), unconnected),
            *_precision_claims(information),
            _drift(trials, long_trials),
        ],
        {"information.bits": _FINE_BITS, **counts},
    )


def _bits(information: pd.DataFrame, decimals: int, protocol: str = "published") -> float:
    return lookup(information, "bits", protocol=protocol, decimals=decimals)


def _level_claims(levels: pd.Series, radius: float, unconnected: float) -> Iterator[Claim]:
    """`levels` is the MI at two decimals of the network shown, then of each further one."""
    squares = -2 * math.log2(2 * radius)  # the baseline of Section III B; Fig 5 draws discs instead
    yield Claim(
        "tiling",
        statement="The network tells apart about as many places as bumps would tile the plane",
        where="Abstract; Section III B",
        headline=True,
        quantity="MI at two decimals minus log₂(L²/4R_eff²), in bits, mean over networks",
        paper_value="approximately equal",
        measured=levels.mean(skipna=False) - squares,
        criterion=near(0, 1),  # the paper calls 76 and 100 equal, and a factor of 2 small
        control=Control(UNCONNECTED, unconnected - squares),
        tolerance=BITS,
    )
    yield Claim(
        "tiling",
        statement="How the information compares with the black curve of Fig 5, which tiles with discs",
        quantity="MI at two decimals minus log₂(L²/πR_eff²), in bits, mean over networks",
        measured=levels.mean(skipna=False) + math.log2(math.pi * radius**2),
        tolerance=BITS,
    )
    yield Claim(
        "mi_bits",
        statement="Two decimals of the centre carry about 6.25 bits (C ≈ 76)",
        where="Section III B",
        quantity="MI at two decimals, in bits, mean over networks",
        paper_value=f"{_PRINTED_BITS}",
        measured=levels.mean(skipna=False),
        criterion=near(_PRINTED_BITS, HALF_BIT),
        tolerance=BITS,
    )
    yield Claim(
        "mi_bits",
        statement="How much the information differs between networks",
        quantity="largest minus smallest MI at two decimals, in bits",
        measured=levels.max() - levels.min(),
        tolerance=BITS,
    )


def _drift(trials: pd.DataFrame, long_trials: pd.DataFrame) -> Claim:
    both = trials.merge(long_trials[["trial", "x", "y"]], on="trial", suffixes=("", "_late"))
    before = torus_distance(both[["site_x", "site_y"]], both[["x", "y"]])
    after = torus_distance(both[["x", "y"]], both[["x_late", "y_late"]])
    return Claim(
        "drift",
        statement="A bump makes its excursion predominantly before T = 40τ",
        where="Section IV",
        quantity="share of bumps that move less from T to 400τ than from the site to their place at T",
        paper_value="predominantly",
        measured=(after < before).mean(),
        criterion=above(0.5),
        tolerance=Tolerance(absolute=0.002),
    )


def _precision_claims(information: pd.DataFrame) -> Iterator[Claim]:
    for protocol, reading in {"published": "rate-weighted centre", "unweighted": "unweighted centre"}.items():
        two, four, six = (_bits(information, decimals, protocol) for decimals in (2, 4, 6))
        read = partial(
            Claim,
            reading=reading,
            corrected=protocol == "unweighted",
            reason="The printed formula weights the centre of excitation by the rates, and Fig 3 comes out"
            " only with the plain mean position of the active neurons.",
        )
        yield read(
            "saturation",
            statement="The information saturates once four decimals of the bump's centre are kept",
            where="Fig 3, caption",
            quantity=f"MI at six decimals minus MI at four, in bits, {reading}",
            paper_value="0",
            measured=six - four,
            criterion=below(0.2),
            tolerance=_FINE_BITS,
        )
        yield read(
            "fraction",
            statement="Two decimals of the bump's centre keep 87.5% of the largest information",
            where="Section III B",
            quantity=f"MI at two decimals over MI at four, {reading}",
            paper_value=f"{_PRINTED_FRACTION}",
            measured=two / four if four else math.nan,
            criterion=near(_PRINTED_FRACTION, 0.05),
            tolerance=Tolerance(absolute=0.002),
        )
    yield Claim(
        "saturation",
        statement="What further decimals add when each trial lasts ten times as long",
        quantity="MI at six decimals minus MI at four, in bits, at T = 400τ",
        measured=_bits(information, 6, "long") - _bits(information, 4, "long"),
        tolerance=_FINE_BITS,
    )

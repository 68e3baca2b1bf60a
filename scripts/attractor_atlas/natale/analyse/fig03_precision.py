"""Fig 3: mutual information against the decimals kept of the centre of excitation."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import information_in
from attractor_atlas.natale.analyse.standards import HALF_BIT, ONE_NETWORK, REWIRED
from attractor_atlas.natale.information import tiling_information
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import below, near
from attractor_atlas.pipeline.selection import lookup

_PRINTED_BITS, _PRINTED_FRACTION = 6.25, 0.875
_BITS = Tolerance(absolute=0.01)
_FINE_BITS = Tolerance(absolute=0.05)  # float32 rounding reaches the sixth decimal


def run(
    settings: Settings,
    trials: pd.DataFrame,
    long_trials: pd.DataFrame,
    bumps: pd.DataFrame,
    rewired_trials: pd.DataFrame,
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
    tiling = float(tiling_information(bumps["radius"].mean())) if len(bumps) else math.nan
    rewired_bits = information_in(rewired_trials, 2)["bits"]
    printed = pd.DataFrame({"decimals": [2, 4], "bits": [_PRINTED_BITS, _PRINTED_BITS / _PRINTED_FRACTION]})
    counts = dict.fromkeys(["information.capacity", "information.distinct_labels"], Tolerance(relative=0.03))
    return Analysis(
        {"information": information, "printed": printed},
        [*_level_claims(information, tiling, rewired_bits), *_precision_claims(information)],
        {"information.bits": _FINE_BITS, **counts},
    )


def _bits(information: pd.DataFrame, decimals: int, protocol: str = "published") -> float:
    return lookup(information, "bits", protocol=protocol, decimals=decimals)


def _level_claims(information: pd.DataFrame, tiling: float, rewired_bits: float) -> Iterator[Claim]:
    yield Claim(
        "tiling",
        statement="The network tells apart about as many places as bumps would tile the plane",
        where="Abstract; Section III B",
        headline=True,
        quantity="MI at two decimals minus log₂(L²/πR_eff²), in bits",
        paper_value="approximately equal",
        measured=_bits(information, 2) - tiling,
        criterion=near(0, 1),  # the paper calls 76 and 100 equal, and a factor of 2 small
        control=Control(REWIRED, rewired_bits - tiling),
        tolerance=_BITS,
    )
    yield Claim(
        "mi_bits",
        statement="Two decimals of the centre carry about 6.25 bits (C ≈ 76)",
        where="Section III B",
        quantity="MI at two decimals, in bits",
        paper_value=f"{_PRINTED_BITS}",
        measured=_bits(information, 2),
        criterion=near(_PRINTED_BITS, HALF_BIT),
        caveat=ONE_NETWORK,
        tolerance=_BITS,
    )


def _precision_claims(information: pd.DataFrame) -> Iterator[Claim]:
    for protocol, reading in {"published": "rate-weighted centre", "unweighted": "unweighted centre"}.items():
        two, four, six = (_bits(information, decimals, protocol) for decimals in (2, 4, 6))
        read = partial(
            Claim,
            reading=reading,
            corrected=protocol == "unweighted",
            reason="The printed centre is weighted by the rates, and Fig 3 comes out only if it is not.",
        )
        yield read(
            "saturation",
            statement="The information saturates by four decimals",
            where="Fig 3, caption",
            quantity=f"MI at six decimals minus MI at four, in bits, {reading}",
            paper_value="0",
            measured=six - four,
            criterion=below(0.2),
            tolerance=_FINE_BITS,
        )
        yield read(
            "fraction",
            statement="Two decimals keep 87.5% of the information at four",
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

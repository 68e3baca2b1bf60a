"""Fig 3: mutual information against the decimals kept of the centre of excitation."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import information_in
from attractor_atlas.natale.analyse.standards import HALF_BIT, ONE_NETWORK
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import below, near
from attractor_atlas.pipeline.selection import lookup

_PRINTED_BITS, _PRINTED_FRACTION = 6.25, 0.875
_BITS = Tolerance(absolute=0.01)
_FINE_BITS = Tolerance(absolute=0.05)  # float32 rounding reaches the sixth decimal


def run(settings: Settings, trials: pd.DataFrame, long_trials: pd.DataFrame) -> Analysis:
    chains = {
        "published": (settings.trial.duration, trials),
        "long": (settings.fig03.long_duration, long_trials),
    }
    information = pd.DataFrame(
        {"protocol": protocol, "duration": duration, "trials": len(chain), "decimals": decimals}
        | {"site_bits": math.log2(chain["site"].nunique())}
        | information_in(chain, decimals)
        for protocol, (duration, chain) in chains.items()
        for decimals in settings.fig03.decimals
    )
    printed = pd.DataFrame({"decimals": [2, 4], "bits": [_PRINTED_BITS, _PRINTED_BITS / _PRINTED_FRACTION]})
    counts = dict.fromkeys(["information.capacity", "information.distinct_labels"], Tolerance(relative=0.03))
    return Analysis(
        {"information": information, "printed": printed},
        _claims(information),
        {"information.bits": _FINE_BITS, **counts},
    )


def _claims(information: pd.DataFrame) -> Iterator[Claim]:
    def bits(decimals: int, protocol: str = "published") -> float:
        return lookup(information, "bits", protocol=protocol, decimals=decimals)

    yield Claim(
        "mi_bits",
        statement="Two decimals of the centre carry about 6.25 bits (C ≈ 76)",
        quantity="MI at two decimals, in bits",
        paper_value=f"{_PRINTED_BITS}",
        measured=bits(2),
        criterion=near(_PRINTED_BITS, HALF_BIT),
        caveat=ONE_NETWORK,
        tolerance=_BITS,
    )
    yield Claim(
        "saturation",
        statement="The information saturates by four decimals",
        quantity="MI at six decimals minus MI at four, in bits",
        paper_value="0",
        measured=bits(6) - bits(4),
        criterion=below(0.2),
        tolerance=_FINE_BITS,
    )
    yield Claim(
        "saturation",
        statement="What further decimals add when each trial lasts ten times as long",
        quantity="MI at six decimals minus MI at four, in bits, at T = 400τ",
        measured=bits(6, "long") - bits(4, "long"),
        tolerance=_FINE_BITS,
    )
    yield Claim(
        "fraction",
        statement="Two decimals keep 87.5% of the information at four",
        quantity="MI at two decimals over MI at four",
        paper_value=f"{_PRINTED_FRACTION}",
        measured=bits(2) / bits(4) if bits(4) else math.nan,
        criterion=near(_PRINTED_FRACTION, 0.05),
        tolerance=Tolerance(absolute=0.002),
    )

"""What the paper says of the level of the information, and of the decimals kept of a centre."""

import math
from collections.abc import Callable, Iterator

import pandas as pd

from attractor_atlas.natale.claims.readings import SHUFFLED, printed_capacity
from attractor_atlas.natale.claims.tolerances import BITS, CAPACITY, FINE_BITS
from attractor_atlas.natale.claims.words import BIT, HALF_BIT, MOST
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import Criterion, below, near
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement

PRINTED_BITS, PRINTED_FRACTION = 6.25, 0.875
_CENTRES = {"published": "rate-weighted centre", "unweighted": "unweighted centre"}
_WEIGHTS = (
    "The printed formula weights the centre of excitation by the rates, and Fig 3 comes out only with the"
    " plain mean position of the active neurons."
)


def statements(
    information: pd.DataFrame,
    levels: pd.DataFrame,
    shuffled_bits: float,
    radii: dict[str, float],
    excursions: pd.DataFrame,
) -> Iterator[Statement]:
    """`levels` has each network's `bits` at two decimals; `near_bits` credits only bumps near their site."""
    mean = levels.mean(skipna=False)
    yield Statement(
        "tiling",
        "The network tells apart about as many places as bumps would tile the plane",
        list(_against_tiling(mean, shuffled_bits, radii)),
        where="Abstract; Section III B",
        headline=True,
        reason="The radius of a bump decides, and the paper does not say how its fit treats empty pixels. The"
        " capacity is within a factor of 2 of the tiling with the printed radius or our usual fit, but about"
        " half of it or less with the smaller radius that silent pixels give.",
    )
    discs = Measurement(
        "MI at two decimals minus log₂(L²/πR_eff²), in bits, mean over networks",
        mean["bits"] + math.log2(math.pi * radii["our fitted R_eff"] ** 2),
        tolerance=BITS,
    )
    yield Statement(
        "tiling-2",
        "How the information compares with the black curve of Fig 5, which tiles with discs",
        [discs],
    )
    yield Statement(
        "mi_bits",
        "Two decimals of the centre carry about 6.25 bits (C ≈ 76)",
        list(printed_capacity("MI at two decimals", mean["bits"], 2**PRINTED_BITS)),
        where="Section III B",
    )
    spread = Measurement(
        "largest minus smallest MI at two decimals, in bits",
        levels["bits"].max() - levels["bits"].min(),
        tolerance=BITS,
    )
    yield Statement("mi_bits-2", "How much the information differs between networks", [spread])
    yield from _decimals(information)
    yield from _stopped(information)
    early = Measurement(
        "share of bumps that move less from T to 400τ than from the site to their place at T",
        (excursions["after"] < excursions["before"]).mean(),
        MOST,
        paper_value="predominantly",
        tolerance=Tolerance(absolute=0.002),
    )
    yield Statement(
        "drift", "A bump makes its excursion predominantly before T = 40τ", [early], where="Section IV"
    )


def _against_tiling(mean: pd.Series, shuffled_bits: float, radii: dict[str, float]) -> Iterator[Measurement]:
    """The plain MI is high for any varied end states, even at shuffled places, so it has no control."""
    for name, radius in radii.items():
        squares = -2 * math.log2(2 * radius)  # the baseline of Section III B; Fig 5 draws discs instead
        for trials, column, control in [
            ("all bumps", "bits", None),
            ("only bumps near their site", "near_bits", Control(SHUFFLED, shuffled_bits - squares)),
        ]:
            yield Measurement(
                f"MI at two decimals minus log₂(L²/4R_eff²), in bits, mean over networks, {trials}, {name}",
                mean[column] - squares,
                near(0, BIT),  # the paper calls 76 and 100 equal
                paper_value="approximately equal",
                control=control,
                reading=f"{trials}, {name}",
                tolerance=BITS,
            )


def _decimals(information: pd.DataFrame) -> Iterator[Statement]:
    bits = {
        protocol: {at: lookup(information, "bits", protocol=protocol, decimals=at) for at in (2, 4, 6)}
        for protocol in _CENTRES
    }

    def of_both_centres(
        quantity: str,
        measure: Callable[[dict[int, float]], float],
        criterion: Criterion,
        paper_value: str,
        tolerance: Tolerance,
    ) -> list[Measurement]:
        return [
            Measurement(
                f"{quantity}, {reading}",
                measure(bits[protocol]),
                criterion,
                paper_value=paper_value,
                reading=reading,
                corrected=protocol == "unweighted",
                tolerance=tolerance,
            )
            for protocol, reading in _CENTRES.items()
        ]

    yield Statement(
        "saturation",
        "The information saturates once four decimals of the bump's centre are kept",
        of_both_centres(
            "MI at six decimals minus MI at four, in bits",
            lambda at: at[6] - at[4],
            below(0.2),
            "0",
            FINE_BITS,
        ),
        where="Fig 3, caption",
        reason=_WEIGHTS,
    )
    yield Statement(
        "fraction",
        "Two decimals of the bump's centre keep 87.5% of the largest information",
        of_both_centres(
            "MI at two decimals over MI at four",
            lambda at: at[2] / at[4] if at[4] else math.nan,
            near(PRINTED_FRACTION, 0.05),
            f"{PRINTED_FRACTION}",
            Tolerance(absolute=0.002),
        ),
        where="Section III B",
        reason=_WEIGHTS,
    )
    largest = PRINTED_BITS / PRINTED_FRACTION
    yield Statement(
        "largest",
        "The largest information is about 7.14 bits, of which 6.25 are 87.5%",
        of_both_centres(
            "MI at four decimals, in bits",
            lambda at: at[4],
            near(largest, HALF_BIT),
            f"{largest:.2f}",
            FINE_BITS,
        ),
        where="Section III B",
        reason="The seed and the centre decide: with the plain mean position our networks lie about half a"
        " bit above it, some just more and most less, and with the rate-weighted centre two bits above.",
    )
    yield Statement(
        "rounding",
        "Keeping only two decimals changes the capacity by less than a factor of 2",
        of_both_centres(
            "C at four decimals over C at two",
            lambda at: 2 ** (at[4] - at[2]),
            below(2),
            "less than 2",
            Tolerance(relative=0.04),
        ),
        where="Fig 3, caption",
        reason="The seed and the centre decide: with the plain mean position the factor is about 2, on"
        " either side, and with the rate-weighted centre it is 6 to 8.",
    )


def _stopped(information: pd.DataFrame) -> Iterator[Statement]:
    two, four, six = (lookup(information, "bits", protocol="long", decimals=at) for at in (2, 4, 6))
    gain = Measurement(
        "MI at six decimals minus MI at four, in bits, at T = 400τ", six - four, tolerance=FINE_BITS
    )
    yield Statement(
        "saturation-2", "What further decimals add when each trial lasts ten times as long", [gain]
    )
    capacity = Measurement("C at two decimals, at T = 400τ", 2**two, tolerance=CAPACITY)
    yield Statement("mi_bits-3", "The capacity of the network shown once every bump has stopped", [capacity])

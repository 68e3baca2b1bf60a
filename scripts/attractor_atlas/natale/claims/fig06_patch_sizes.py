"""What the paper says of the radius of the input patch. Each kind of patch is a reading."""

from collections.abc import Callable, Iterator
from functools import partial

import pandas as pd

from attractor_atlas.natale.claims.tolerances import BITS, SHARE, SHORT_CHAIN_BITS, SHORT_CHAIN_SHARE
from attractor_atlas.natale.claims.words import BIT, HALF_BIT, MOST, ONLY, SAME_BUMP, about
from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import TIGHT, Tolerance
from attractor_atlas.pipeline.criteria import Criterion, above, at_most, below
from attractor_atlas.pipeline.selection import at_largest, lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

_RADIUS = "radius_in_spacings"
_PATCHES = {"wrapped": "wrapped patch", "cut off": "cut-off patch"}
_BEYOND = {"wrapped": 50, "cut off": 55}  # "beyond 50λ"; a wrapped patch is the same at any radius over 45.3λ
_CAPTION = "Fig 6, caption"


def statements(curves: dict[str, pd.DataFrame], unselected: pd.DataFrame) -> Iterator[Statement]:
    """`curves` has a row for each radius, by patch; `unselected` the trials on other networks."""
    yield from _plateau(curves)
    yield from _decline(curves)
    yield from _end(curves, unselected)


def _of_each_patch(
    curves: dict[str, pd.DataFrame],
    quantity: str,
    measure: Callable[[pd.DataFrame], float],
    criterion: Criterion,
    paper_value: str,
    tolerance: Tolerance = SHORT_CHAIN_BITS,
    reading: str = "",
) -> list[Measurement]:
    return [
        Measurement(
            f"{quantity}, {name}",
            measure(curves[patch]),
            criterion,
            paper_value=paper_value,
            reading=f"{name}, {reading}" if reading else name,
            tolerance=tolerance,
        )
        for patch, name in _PATCHES.items()
    ]


def _at(curve: pd.DataFrame, radius: float, column: str = "bits") -> float:
    return lookup(curve, column, radius_in_spacings=radius)


def _span(curve: pd.DataFrame, start: float) -> float:
    bits = curve.loc[curve[_RADIUS].between(start, 6), "bits"]
    return bits.max() - bits.min()


def _plateau(curves: dict[str, pd.DataFrame]) -> Iterator[Statement]:
    yield Statement(
        "flat",
        "The information hardly varies for patch radii near the cutoff",
        [
            measurement
            for start in (3, 2)
            for measurement in _of_each_patch(
                curves,
                f"largest minus smallest MI from {start}λ to 6λ, in bits",
                partial(_span, start=start),
                below(HALF_BIT),
                "not significantly",
                reading=f"from {start}λ",
            )
        ],
        where=_CAPTION,
        reason="It is flat from 3λ on in every variant. At 2λ it is nearly a bit lower if the stimulus is"
        " weak, or if each site is visited ten times.",
    )
    span = Measurement(
        "largest minus smallest MI there, in bits", _span(curves["wrapped"], 2), tolerance=BITS
    )
    yield Statement("flat-2", "How much the information varies for patch radii from 2λ to 6λ", [span])
    yield Statement(
        "same_bump",
        "Patch radii from 3λ to 6λ give the same bump",
        _of_each_patch(
            curves,
            "least share of trials that end within 0.01 L of the bump for ρ = ξ",
            lambda curve: curve.loc[curve[_RADIUS].between(3, 6), "share_same_bump"].min(),
            SAME_BUMP,
            "the same bump",
            SHORT_CHAIN_SHARE,
        ),
        where="Section III C",
    )
    yield Statement(
        "same_bump-2",
        "A stimulus with a radius of only about 2 neuron spacings still gives the same bump",
        _of_each_patch(
            curves,
            "share of trials at 2λ that end within 0.01 L of the bump for ρ = ξ",
            lambda curve: _at(curve, 2, "share_same_bump"),
            SAME_BUMP,
            "the same bump",
            SHORT_CHAIN_SHARE,
        ),
        where="Section III C",
        reason="So small a patch needs a strong stimulus to overcome the bump that is already there.",
    )


def _decline(curves: dict[str, pd.DataFrame]) -> Iterator[Statement]:
    yield Statement(
        "decline",
        "The information begins to fall at a patch radius of roughly 7λ",
        _of_each_patch(
            curves,
            "MI at 6λ minus MI at 10λ, in bits",
            lambda curve: _at(curve, 6) - _at(curve, 10),
            above(HALF_BIT),
            "a similar decrease",
        ),
        where=_CAPTION,
    )
    steady = _of_each_patch(
        curves,
        "largest rise between neighbouring radii from 6λ on, in bits",
        lambda curve: 0.0 - smallest_step(-curve.loc[curve[_RADIUS] >= 6, "bits"]),
        at_most(0.1),
        "monotonic",
    )
    steep = _of_each_patch(
        curves,
        "MI at 6λ minus MI at 20λ, in bits",
        lambda curve: _at(curve, 6) - _at(curve, 20),
        above(BIT),
        "a steep decrease",
    )
    yield Statement(
        "decline-2",
        "With larger patches the information falls steeply and steadily",
        steady + steep,
        where=_CAPTION,
    )
    yield Statement(
        "preferred",
        "A patch that covers a large share of the neurons evokes preferred states",
        _of_each_patch(
            curves,
            "share of bumps at the five commonest centres, at the largest radius where most trials leave one",
            lambda curve: at_largest(curve[curve["share_without_bump"] < 0.5], "share_preferred", of=_RADIUS),
            MOST,
            "preferred, or global, states",
            SHORT_CHAIN_SHARE,
        ),
        where=_CAPTION,
    )
    usual = Measurement(
        "share of bumps at the five commonest centres, at ρ = 3.84λ",
        _at(curves["wrapped"], 3.84, "share_preferred"),
        tolerance=SHARE,
    )
    yield Statement("preferred-2", "How much those states draw with the patch of the other figures", [usual])


def _end(curves: dict[str, pd.DataFrame], unselected: pd.DataFrame) -> Iterator[Statement]:
    def silent(patch: str) -> Iterator[Measurement]:
        others = rows(unselected, patch=patch, radius_in_spacings=_BEYOND["cut off"])
        for networks, share, tolerance in [
            ("the network shown", _at(curves[patch], _BEYOND[patch], "share_without_bump"), SHARE),
            (
                "networks that are not selected",
                (others["outcome"] == "none").mean(),
                Tolerance(absolute=0.05),
            ),
        ]:
            reading = f"{_PATCHES[patch]}, {networks}"
            yield Measurement(
                f"share of trials with no active neuron beyond 50λ, {reading}",
                share,
                ONLY,
                paper_value="only excitations below the threshold",
                reading=reading,
                tolerance=tolerance,
            )

    yield Statement(
        "subthreshold",
        "A patch of radius beyond 50λ leaves no neuron above the threshold",
        [measurement for patch in _PATCHES for measurement in silent(patch)],
        where=_CAPTION,
        reason="The network decides: ours falls silent, but it is selected to stay uniform without input. On"
        " networks that are not selected, a sixth to a third of such trials leave a bump.",
    )
    yield Statement(
        "zero_at",
        "The information reaches zero only at a patch radius of about 50 neuron spacings",
        _of_each_patch(
            curves,
            "first radius from 6λ on with MI below 0.1 bit, in λ",
            lambda curve: curve.loc[(curve[_RADIUS] >= 6) & (curve["bits"] < 0.1), _RADIUS].min(),
            about(50),
            "50",
            TIGHT,
        ),
        where=_CAPTION,
        reason="The paper does not say whether the patch wraps round the edges of the plane: the information"
        " lasts to about 50λ if it is cut off there, and half as far if it wraps.",
    )

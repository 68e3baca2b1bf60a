"""The abstract's last sentence: asymmetry does not impair the capacity, and can enhance it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.selection import rows
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.tolerances import MEAN_RATIO, ONE_RATIO
from attractor_atlas.spalla.claims.words import HIGHER, MODERATE_ASYMMETRY, NOT_HEAVILY_IMPAIRED

LOADS = {"critical_load": "p_c", "half_load": "the half-load"}
SWEEPS = ("fig11.line", "fig11.sheet", "fig11.control_every", "retrieval.cued_share")
TUNED = ("fig11.line", "fig11.tuned", "retrieval.cued_share")
_RANDOM = ("fig10", "retrieval.random_share")
_WHERE = "Abstract; Discussion; Fig 11"
_SHORT = 20  # the longest maps that both panels of Fig 11 have
BEST_F, _FROM_RANDOM = "each γ at its best f", "from random rates"


class Comparisons(NamedTuple):
    """Other networks than those of Fig 11, each with a row for every `asymmetry` and `length` that it has."""

    unrelated: pd.DataFrame
    """Its antisymmetric weights are of maps that are not stored."""
    tuned: pd.DataFrame
    """Each point at its best f."""
    tuned_static: pd.DataFrame
    """A second set of symmetric networks, after the same search."""
    random: pd.DataFrame
    """Fig 10 under the protocol of the text."""
    diluted: pd.DataFrame
    """Fig 8."""


def statements(planes: dict[int, pd.DataFrame], others: Comparisons) -> Iterator[Statement]:
    yield Statement(
        "unimpaired",
        "Asymmetry does not heavily impair the capacity",
        _unimpaired(planes, others),
        where=_WHERE,
        headline=True,
        reason="The reading decides. Averaged over L at the authors' f it does not. But γ = 2 costs long maps"
        " 40% to 50% if each γ has its best f, and γ = 3 costs the diluted network 65%.",
    )
    least = Measurement(
        f"half-load at moderate γ over that at γ = 0 at the worst L, {BEST_F}",
        np.min([_moderate(maps) for _, maps in others.tuned.groupby("length")]),
        about=TUNED,
        tolerance=ONE_RATIO,
    )
    yield Statement("unimpaired-2", "How much moderate asymmetry costs where it costs most, in 1D", [least])
    yield Statement(
        "enhanced",
        "In certain regimes, moderate asymmetry raises the capacity of a fully connected network",
        _enhanced(planes, others),
        where=_WHERE,
        headline=True,
    )
    yield Statement(
        "enhanced-2",
        "How the gain from asymmetry depends on the length of 1D maps, and on f",
        _gains(planes[1], others.tuned),
    )
    highest = Measurement(
        "largest half-load over L and f at moderate γ, over that at γ = 0",
        _moderate(others.tuned.groupby("asymmetry", as_index=False)["half_load"].max()),
        caveat="The search is coarse in γ, L and f, and may miss either maximum.",
        about=TUNED,
        tolerance=ONE_RATIO,
    )
    yield Statement("enhanced-3", "Whether asymmetry raises the highest capacity of any 1D maps", [highest])


def _over_static(middles: pd.DataFrame, column: str) -> pd.Series:
    """The mean over L at each γ above 0, over that at γ = 0."""
    means = middles.groupby("asymmetry")[column].mean()
    return means[means.index > 0] / means.get(0, np.nan)


def _worst(middles: pd.DataFrame, column: str = "half_load") -> float:
    return _over_static(middles, column).min()


def _worst_anywhere(middles: pd.DataFrame) -> float:
    return np.min([_worst(maps) for _, maps in middles.groupby("length")])


def _moderate(middles: pd.DataFrame, column: str = "half_load") -> float:
    return _over_static(middles, column).loc[MODERATE_ASYMMETRY.low : MODERATE_ASYMMETRY.high].mean()


def _unimpaired(planes: dict[int, pd.DataFrame], others: Comparisons) -> Iterator[Measurement]:
    for column, load in LOADS.items():
        rival = Control("antisymmetric weights of maps that are not stored", _worst(others.unrelated, column))
        for dimensions, plane in planes.items():
            yield Measurement(
                f"{load} at the worst γ over that at γ = 0, averaged over L in {dimensions}D",
                _worst(plane, column),
                NOT_HEAVILY_IMPAIRED,
                control=rival if dimensions == 1 else None,
                reading=f"{load}, averaged over L",
                about=SWEEPS,
                tolerance=MEAN_RATIO,
            )
    anywhere = [(f"in {dimensions}D", plane, "at every L", SWEEPS) for dimensions, plane in planes.items()]
    for which, middles, reading, about in [*anywhere, (f"in 1D, {BEST_F}", others.tuned, BEST_F, TUNED)]:
        yield Measurement(
            f"the half-load at the worst γ over that at γ = 0, at the worst L {which}",
            _worst_anywhere(middles),
            NOT_HEAVILY_IMPAIRED,
            reading=reading,
            caveat="The least of many noisy ratios.",
            about=about,
            tolerance=ONE_RATIO,
        )
    yield Measurement(
        f"the half-load at the worst γ over that at γ = 0, for the maps of Fig 10 {_FROM_RANDOM}",
        _worst(others.random),
        NOT_HEAVILY_IMPAIRED,
        reading=_FROM_RANDOM,
        about=_RANDOM,
        tolerance=ONE_RATIO,
    )
    yield Measurement(
        "α_c at the worst γ over that at γ = 0, in the diluted network of Fig 8",
        _worst(others.diluted, "capacity"),
        NOT_HEAVILY_IMPAIRED,
        reading="the diluted network",
        about=["fig08"],
    )


def _enhanced(planes: dict[int, pd.DataFrame], others: Comparisons) -> Iterator[Measurement]:
    short, second = (table[table["length"] <= _SHORT] for table in (others.tuned, others.tuned_static))
    yield Measurement(
        f"the half-load at moderate γ over that at γ = 0, averaged over L up to {_SHORT} in 1D, {BEST_F}",
        _moderate(short),
        HIGHER,
        control=Control(
            "other symmetric networks, after the same search for the best f",
            second["half_load"].mean() / rows(short, asymmetry=0)["half_load"].mean(),
        ),
        reading=BEST_F,
        about=TUNED,
        tolerance=MEAN_RATIO,
    )
    for column, load in LOADS.items():
        for dimensions, plane in planes.items():
            yield Measurement(
                f"{load} at moderate γ over that at γ = 0, averaged over L in {dimensions}D",
                _moderate(plane, column),
                HIGHER,
                reading=f"{load}, averaged over L",
                about=SWEEPS,
                tolerance=MEAN_RATIO,
            )
    yield Measurement(
        f"the half-load at moderate γ over that at γ = 0, for the maps of Fig 10 {_FROM_RANDOM}",
        _moderate(others.random),
        HIGHER,
        reading=_FROM_RANDOM,
        about=_RANDOM,
        tolerance=ONE_RATIO,
    )


def _gains(line: pd.DataFrame, tuned: pd.DataFrame) -> Iterator[Measurement]:
    about = [*SWEEPS, *TUNED]
    for sparsity, middles in {
        "at the authors' f": line[line["length"].isin(tuned["length"])],
        BEST_F: tuned,
    }.items():
        lengths = middles["length"]
        for which, maps in {
            "for the shortest maps": middles[lengths == lengths.min()],
            "for the longest maps": middles[lengths == lengths.max()],
            "averaged over the L of the search": middles,
        }.items():
            yield Measurement(
                f"half-load at moderate γ over that at γ = 0 {which}, {sparsity}",
                _moderate(maps),
                about=about,
                tolerance=ONE_RATIO,
            )

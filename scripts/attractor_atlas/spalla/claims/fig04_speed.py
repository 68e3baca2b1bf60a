"""What the paper says of the shift and the shape of the analytic bump."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims import fig04_sparsity
from attractor_atlas.spalla.claims.words import AGREES, COINCIDES

_THEORY = ("fig04.gain", "fig04.log_asymmetries")
_AT_WIDTH = (*_THEORY, "fig04.neurons", "fig04.length", "fig04.simulated_asymmetries", "steps", "transient")
_CURVES = {"speed": ("|Δx|", 1.66), "printed_peak_position": ("|arctan k_r|", 1.42)}


def statements(
    theory: pd.DataFrame,
    speeds: pd.DataFrame,
    by_sparsity: pd.DataFrame,
    by_width: pd.DataFrame,
    static_bump: pd.DataFrame,
    length: float,
) -> Iterator[Statement]:
    yield from _curves(theory)
    yield _maximum(theory)
    yield _half_width(static_bump, length)
    yield _theory_against_network(speeds)
    yield from fig04_sparsity.statements(by_sparsity, by_width)


def _curves(theory: pd.DataFrame) -> Iterator[Statement]:
    rises = [
        Measurement(
            f"least rise of {symbol} between neighbouring γ",
            smallest_step(theory[column]),
            above(0),
            about=_THEORY,
        )
        for column, (symbol, _) in _CURVES.items()
    ]
    yield Statement(
        "curves",
        "The analytic bump grows more lopsided with γ, and with that it shifts further",
        rises,
        where="After Eq 16; Fig 4",
    )
    ends = [
        Measurement(
            f"{symbol} at γ = 10⁵",
            lookup(theory, column, asymmetry=1e5),
            paper_value=f"about {stored}",
            about=_THEORY,
        )
        for column, (symbol, stored) in _CURVES.items()
    ]
    yield Statement(
        "curves-2", "Where the analytic curves end, beside the plot in the authors' notebook", ends
    )


def _maximum(theory: pd.DataFrame) -> Statement:
    formulas = {"as printed": "printed_peak_position", "as arctan(k_r/k_i)/k_i": "peak_position"}
    distances = [
        Measurement(
            f"largest distance from the maximum of Eq 15 in units of R, {reading}",
            ((theory[column] - theory["found_peak_position"]).abs() / theory["half_width"]).max(),
            COINCIDES,
            paper_value="0",
            reading=reading,
            corrected=reading != "as printed",
            about=_THEORY,
        )
        for reading, column in formulas.items()
    ]
    return Statement(
        "maximum",
        "The maximum of the analytic bump lies at arctan k_r",
        distances,
        where="Fig 4, caption",
        reason="The formula is exact when lengths are in units of 1/k_i; in general it is"
        " arctan(k_r/k_i)/k_i. The journal's version has neither the formula nor its panel.",
    )


def _half_width(bump: pd.DataFrame, length: float) -> Statement:
    """A static bump has a gain, the slope of its rates against their field, and so a k_i."""
    rates, field = bump["rate"].to_numpy(), bump["field"].to_numpy()
    active = rates > 0
    gain = np.ptp(rates[active]) / np.ptp(field[active]) if np.ptp(field[active]) else math.nan
    wavenumber = math.sqrt(2 * gain - 1) if gain > 0.5 else math.nan
    phases = {"as printed": math.pi / 2, "as (π − arctan k_i)/k_i": math.pi - math.atan(wavenumber)}
    ratios = [
        Measurement(
            f"R over the half-width of a simulated bump at γ = 0, {reading}",
            phase / wavenumber / (active.mean() * length / 2),
            AGREES,
            paper_value="1",
            reading=reading,
            corrected=reading != "as printed",
            about=_AT_WIDTH,
        )
        for reading, phase in phases.items()
    ]
    return Statement(
        "half_width",
        "The bump's half-width is R = π/(2k_i)",
        ratios,
        where="Eq 16",
        reason="Eq 16 is the half-width of the cosine alone; with the constant term of Eq 15 the symmetric"
        " bump reaches (π − arctan k_i)/k_i. The journal's version adds that relation as its Eq 44.",
    )


def _theory_against_network(speeds: pd.DataFrame) -> Statement:
    ratios = speeds["theory"] / speeds["network"]
    extremes = [
        Measurement(
            f"{which} speed by Eq 13 over that of the network",
            ratio,
            caveat="The paper makes no such comparison. The network is held at the width 2R of Eq 16.",
            about=_AT_WIDTH,
        )
        for which, ratio in {"least": ratios.min(), "largest": ratios.max()}.items()
    ]
    return Statement(
        "theory_vs_sim",
        "How the fixed-sparsity solution of Eq 13 compares with the speed of the network",
        extremes,
    )

"""Fig 4: the shift and the asymmetry that Eq 13 gives, against the speed of the network."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import above, below, near_relative
from attractor_atlas.pipeline.errors import explained
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.spans import linear_grid
from attractor_atlas.spalla.analyse.fig04_sparsity import equivalence_claims, sparsity_claims, with_theory
from attractor_atlas.spalla.characteristic import Solution, solve
from attractor_atlas.spalla.errors import NoBumpError
from attractor_atlas.spalla.settings import Settings

_THEORY = ("fig04.gain", "fig04.log_asymmetries")


@explained(NoBumpError, "spalla.fig04")
def run(
    settings: Settings, motions: pd.DataFrame, speeds: pd.DataFrame, static_bump: pd.DataFrame
) -> Analysis:
    figure, span = settings.fig04, settings.fig04.log_asymmetries
    asymmetries = 10 ** linear_grid(span)
    roots = [solve(figure.gain, asymmetry) for asymmetry in asymmetries]
    theory = pd.DataFrame(
        {
            "asymmetry": asymmetries,
            "speed": [abs(root.shift) for root in roots],
            "printed_peak_position": [abs(np.arctan(root.growth)) for root in roots],
            "peak_position": [abs(root.peak_position) for root in roots],
            "half_width": [root.half_width for root in roots],
        }
    )
    by_sparsity = with_theory(motions, figure.length)
    claims = [
        *_curves(theory),
        *_maximum(roots),
        *_half_width(static_bump, figure.length),
        *_theory_against_network(speeds),
        *sparsity_claims(by_sparsity),
        *equivalence_claims(by_sparsity),
    ]
    return Analysis({"theory": theory, "speeds": speeds, "by_sparsity": by_sparsity}, claims)


def _curves(theory: pd.DataFrame) -> Iterator[Claim]:
    curves = [("speed", "|Δx|", 1.66), ("printed_peak_position", "|arctan k_r|", 1.42)]
    for column, symbol, stored in curves:
        yield Claim(
            "curves",
            statement="The analytic bump grows more lopsided with γ, and with that it shifts further",
            where="After Eq 16; Fig 4",
            quantity=f"least rise of {symbol} between neighbouring γ",
            measured=smallest_step(theory[column]),
            criterion=above(0),
            about=_THEORY,
        )
        yield Claim(
            "curves",
            statement="Where the analytic curves end, beside the plot in the authors' notebook",
            quantity=f"{symbol} at γ = 10⁵",
            paper_value=f"about {stored}",
            measured=lookup(theory, column, asymmetry=1e5),
            about=_THEORY,
        )


def _maximum(roots: list[Solution]) -> Iterator[Claim]:
    x = np.linspace(-1, 1, 4001) * roots[0].half_width
    found = np.array([x[root.shape(x).argmax()] for root in roots])
    formulas = {
        "as printed": [math.atan(root.growth) for root in roots],
        "as arctan(k_r/k_i)/k_i": [root.peak_position for root in roots],
    }
    for reading, places in formulas.items():
        yield Claim(
            "maximum",
            statement="The maximum of the analytic bump lies at arctan k_r",
            where="Fig 4, caption",
            reading=reading,
            corrected=reading != "as printed",
            reason="The formula is exact when lengths are in units of 1/k_i; in general it is"
            " arctan(k_r/k_i)/k_i.",
            quantity=f"largest distance from the maximum of Eq 15 in units of R, {reading}",
            paper_value="0",
            measured=np.abs(places - found).max() / x[-1],
            criterion=below(0.01),
            about=_THEORY,
        )


def _half_width(bump: pd.DataFrame, length: float) -> Iterator[Claim]:
    """A static bump has a gain, the slope of its rates against their field, and so a k_i."""
    rates, field = bump["rate"].to_numpy(), bump["field"].to_numpy()
    active = rates > 0
    gain = np.ptp(rates[active]) / np.ptp(field[active]) if np.ptp(field[active]) else math.nan
    wavenumber = math.sqrt(2 * gain - 1) if gain > 0.5 else math.nan
    phases = {"as printed": math.pi / 2, "as (π − arctan k_i)/k_i": math.pi - math.atan(wavenumber)}
    for reading, phase in phases.items():
        yield Claim(
            "half_width",
            statement="The bump's half-width is R = π/(2k_i)",
            where="Eq 16",
            reading=reading,
            corrected=reading != "as printed",
            reason="Eq 16 is the half-width of the cosine alone; with the constant term of Eq 15 the"
            " symmetric bump reaches (π − arctan k_i)/k_i.",
            quantity=f"R over the half-width of a simulated bump at γ = 0, {reading}",
            paper_value="1",
            measured=phase / wavenumber / (active.mean() * length / 2),
            criterion=near_relative(1, 0.1),
        )


def _theory_against_network(speeds: pd.DataFrame) -> Iterator[Claim]:
    ratios = speeds["theory"] / speeds["network"]
    for which, ratio in {"least": ratios.min(), "largest": ratios.max()}.items():
        yield Claim(
            "theory_vs_sim",
            statement="How the fixed-sparsity solution of Eq 13 compares with the speed of the network",
            quantity=f"{which} speed by Eq 13 over that of the network",
            measured=ratio,
            caveat="The paper makes no such comparison. The network is held at the width 2R of Eq 16.",
        )

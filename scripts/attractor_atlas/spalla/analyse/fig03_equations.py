"""Whether Eqs 11 and 13, which Fig 3 solves, follow from Eq 9 with the kernel of Eq 10."""

from collections.abc import Iterator

import numpy as np
from scipy.integrate import quad

from attractor_atlas.pipeline.claims import Claim
from attractor_atlas.pipeline.criteria import below

_ASYMMETRY, _EXPONENT = 1.0, 0.3 + 1j  # any k with |Re k| < 1 will do


def equation_claims(gain: float) -> Iterator[Claim]:
    """For V = exp(kx), both equations give a value to V″(x + Δx) − V(x + Δx), and so does the integral."""
    k, twice = _EXPONENT, 2 * gain

    def weighted(distance: float) -> complex:
        return (1 + _ASYMMETRY * np.sign(distance)) * np.exp(-abs(distance) - k * distance)

    integral = sum(quad(weighted, *side, complex_func=True, limit=200)[0] for side in [(-60, 0), (0, 60)])
    exact, drift = (k**2 - 1) * gain * integral, twice * _ASYMMETRY * k
    equations = {
        "11": (
            "Differentiating Eq 9 twice gives Eq 11",
            "In our copy of the text the term 2gV has a plus sign; Eqs 9, 12 and 13 need a minus.",
            {"as printed": drift + twice, "with −2gV": drift - twice},
        ),
        "13": (
            "Eq 13 is the characteristic function for the kernel of Eq 10",
            "Eq 13 belongs to the mirror-image kernel of Eq 36, which changes the direction of"
            " motion and nothing else.",
            {"as printed": -drift - twice, "with −2gγk": drift - twice},
        ),
    }
    for number, (statement, reason, forms) in equations.items():
        for reading, value in forms.items():
            yield Claim(
                f"eq{number}",
                statement=statement,
                where=f"Eq {number}",
                reading=reading,
                corrected=reading != "as printed",
                reason=reason,
                quantity=f"relative distance from the integral of Eq 9 for an exponential V, {reading}",
                paper_value="0",
                measured=abs(value / exact - 1),
                criterion=below(1e-6),
                about=["fig03.gain"],
            )

"""Whether Eqs 11 and 13, which Fig 3 solves, follow from Eq 9 with the kernel of Eq 10."""

from collections.abc import Iterator

import numpy as np
from scipy.integrate import quad

from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.statements import Measurement, Statement

_ASYMMETRY, _EXPONENT = 1.0, 0.3 + 1j  # any k with |Re k| < 1 will do


def statements(gain: float) -> Iterator[Statement]:
    """For V = exp(kx), both equations give a value to V″(x + Δx) − V(x + Δx), and so does the integral."""
    k, twice = _EXPONENT, 2 * gain

    def weighted(distance: float) -> complex:
        return (1 + _ASYMMETRY * np.sign(distance)) * np.exp(-abs(distance) - k * distance)

    integral = sum(quad(weighted, *side, complex_func=True, limit=200)[0] for side in [(-60, 0), (0, 60)])
    exact, drift = (k**2 - 1) * gain * integral, twice * _ASYMMETRY * k

    def distance(reading: str, value: complex) -> Measurement:
        return Measurement(
            f"relative distance from the integral of Eq 9 for an exponential V, {reading}",
            abs(value / exact - 1),
            below(1e-6),
            paper_value="0",
            reading=reading,
            corrected=reading != "as printed",
            about=["fig03.gain"],
        )

    yield Statement(
        "eq11",
        "Differentiating Eq 9 twice gives Eq 11",
        [distance("as printed", drift + twice), distance("with −2gV", drift - twice)],
        where="Eq 11",
        reason="The term 2gV has a plus sign, as in the journal's Eq 38; Eqs 9, 12 and 13 need a minus.",
    )
    yield Statement(
        "eq13",
        "Eq 13 is the characteristic function for the kernel of Eq 10",
        [distance("as printed", -drift - twice), distance("with −2gγk", drift - twice)],
        where="Eq 13",
        reason="Eq 13 belongs to the mirror-image kernel of Eq 36, which changes the direction of motion and"
        " nothing else.",
    )

"""The equations that only the analyses evaluate, and the fits that judge a decay."""

import numpy as np
import pandas as pd
import pytest

from attractor_atlas.darshan.analyse.fig01_rings import _eq53_as_printed
from attractor_atlas.darshan.analyse.fig05_convergence import _eq101
from attractor_atlas.darshan.analyse.figS03_autoencoder import _ends
from attractor_atlas.darshan.analyse.measures import decay_fits
from attractor_atlas.darshan.curves import Curve
from attractor_atlas.darshan.stability import spectrum
from attractor_atlas.darshan.untrained import untrained_ring


def test_the_terms_of_eq_53_cancel_as_printed():
    assert _eq53_as_printed(1.2, 1.2) < 1e-12


def test_eq_101_is_the_second_eigenvalue_of_the_symmetric_ring(reservoir):
    ring = untrained_ring(reservoir.with_heterogeneity(0), 1.5)
    assert _eq101(1.5) == pytest.approx(spectrum(ring, 1.5 * ring.feedback[:, 0])[1].real, abs=1e-6)


def test_the_closest_point_of_a_ring_has_the_angle_of_the_start():
    runs = pd.DataFrame({"strength": 0, "run": 0, "z_1": [0.3, 9], "z_2": [0.4, 9], "angle": [0, 2]})
    (end,) = _ends(runs, Curve(1.2)).itertuples()
    assert (end.angle, end.closest) == pytest.approx((2, np.arctan2(4, 3)), abs=1e-3)


def test_a_power_law_is_told_from_an_exponential():
    counts = np.array([4, 6, 8, 12, 16, 24])
    table = pd.DataFrame({"curve": 0, "samples": counts, "power": counts**-3.0, "exponential": 0.5**counts})
    for column in ("power", "exponential"):
        straight, power = (
            decay_fits(table, ["curve"], column, is_power=at)["fit"][0] for at in (False, True)
        )
        assert straight > 0.8
        assert (power > straight) == (column == "power")

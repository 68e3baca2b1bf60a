import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from attractor_atlas.numerics.arrays import checked_array, checked_square, require_count, require_number
from attractor_atlas.numerics.gaussian import normal_grid
from attractor_atlas.numerics.periodic import wrap


@given(st.floats(-2, 2))
def test_the_grid_gives_the_gaussian_generating_function(slope):
    nodes, weights = normal_grid()
    assert weights @ np.exp(slope * nodes) == pytest.approx(np.exp(slope**2 / 2), rel=1e-12)


@given(st.floats(-0.49, 0.49), st.integers(-9, 9), st.floats(0.1, 50))
def test_wrapping_removes_whole_turns(share, turns, period):
    assert wrap((share + turns) * period, period) == pytest.approx(share * period, abs=1e-10)


@pytest.mark.parametrize(
    "call",
    [
        lambda: checked_array("x", [1, np.nan]),
        lambda: checked_array("x", ["1"]),
        lambda: checked_array("x", [[1], [1, 2]]),
        lambda: checked_array("x", [], (None,)),
        lambda: checked_square("x", np.ones((2, 3))),
        lambda: require_number("x", np.inf),
        lambda: require_number("x", 0, above=0),
        lambda: require_count("x", 2.5),
    ],
)
def test_a_refusal_names_the_argument(call):
    with pytest.raises(ValueError, match=r"^x must"):
        call()

from types import SimpleNamespace

import pytest

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.schema import Span
from attractor_atlas.spalla.analyse import fig12_symmetric_shots
from attractor_atlas.spalla.settings import Excesses, Fig04, Fig09, Fig12, Fig14, Shooting, Sweep

SWEEP = {"side": 10, "networks": 1, "steps": 5, "asymmetries": [0, 1], "loads": [2]}


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Sweep(**SWEEP, lengths=[5, 6], sparsities=[0.1]), "one value for each"),
        (lambda: Sweep(**SWEEP, lengths=[6, 5], sparsities=[0.1, 0.2]), "must rise"),
        (lambda: Fig04(0.51, Span(0, 1, 2), [1], 100, 10, None, None), "width of the bump"),
        (lambda: Fig09(Span(0, 100, 3), Span(0, 3, 3)), "lengths must lie"),
        (lambda: Fig14(0.7, -1.3, [0], 20, 15), "half of ring_length"),
    ],
)
def test_keys_that_disagree_are_refused(make, message):
    with pytest.raises(ValueError, match=message):
        make()


def test_a_step_with_no_bump_names_its_section_and_the_cure():
    figure = Fig12(gain=1, offset=0, excesses=Excesses(-0.1, 0, 0.1))
    with pytest.raises(AtlasError, match=r"spalla.fig12: there is no bump.*must be below -0.7979"):
        fig12_symmetric_shots.run(SimpleNamespace(fig12=figure, shooting=Shooting(0.1, 5, 1e-4)))

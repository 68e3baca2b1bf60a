"""Settings that leave a transition unreached must not yield a number or a point for it."""

from itertools import product
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from attractor_atlas.spalla.analyse import fig10_transition
from attractor_atlas.spalla.plot import fig10_transition as plot


@pytest.mark.parametrize(("loads", "overlap", "side"), [([1, 2], 1.0, "above"), ([28, 30], 0.3, "below")])
def test_fig10_draws_no_transition_that_never_happened(loads, overlap, side):
    cells = product([0, 1], ["cued", "random"], loads, [0.0, 1.0, 2.0])
    runs = pd.DataFrame(cells, columns=["network", "protocol", "load", "asymmetry"])
    settings = SimpleNamespace(
        retrieval=SimpleNamespace(cued_share=0.9, random_share=0.95),
        fig10=SimpleNamespace(line=SimpleNamespace(side=300, length=10, sparsity=0.2)),
    )
    analysis = fig10_transition.run(settings, runs.assign(overlap=overlap, second_overlap=0.3))
    assert set(analysis.tables["transitions"]["beyond"]) == {side}
    assert analysis.tables["authors"].empty  # their networks are larger
    judged = [claim.measured for statement in analysis.claims for claim in statement if claim.criterion]
    assert judged
    assert np.isnan(judged).all()
    summary = plot.run(**analysis.tables).axes[2]
    assert all(np.isnan(line.get_ydata()).all() for line in summary.lines if line.get_marker() == "o")
    assert any("no transition" in text.get_text() for text in summary.texts)

import numpy as np
import pandas as pd
import pytest

from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.pipeline.judging import claims_table
from attractor_atlas.reporting.check import differences
from attractor_atlas.reporting.summaries import summarise

RAMP = np.linspace(1, 2, 100)


@pytest.fixture
def compare(tmp_path, recipe):
    def summary(columns, tolerances):
        outputs = {name: tmp_path / f"{name}.parquet" for name in ("curve", "claims")}
        claims_table.write(
            Analysis({"curve": pd.DataFrame(columns)}, [], tolerances), recipe(outputs=outputs)
        )
        return summarise(outputs)

    return lambda old, new, **tolerances: list(
        differences(summary(old, tolerances), summary(new, tolerances))
    )


def test_rounding_passes_and_a_small_shift_fails_unless_allowed(compare):
    assert compare({"y": RAMP}, {"y": RAMP + 1e-9}) == []
    assert compare({"y": RAMP}, {"y": RAMP + 1e-3})[0].startswith("curve.y (mean): pinned 1.5, now 1.501")
    assert compare({"y": RAMP}, {"y": RAMP + 1e-3}, curve=Tolerance(0.01)) == []


@pytest.mark.parametrize(
    "changed", [{"y": RAMP[::-1]}, {"y": RAMP[:-1]}, {"z": RAMP}, {"y": RAMP * np.nan}, {"y": ["a"] * 100}]
)
def test_order_length_names_and_missing_values_count(compare, changed):
    assert compare({"y": RAMP}, changed)


def test_the_shares_of_labels_count(compare):
    assert compare({"outcome": ["bump"] * 10}, {"outcome": ["bump"] * 9 + ["none"]})

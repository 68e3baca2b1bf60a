import io

import pandas as pd

from attractor_atlas.reporting.site.csv_text import as_csv


def test_text_stays_text_and_numbers_stay_numbers():
    table = pd.DataFrame({"text": ["=1+1", "-0.5", 'σ, "a"\nb', "@x"], "number": [-1, 0.1, 1e-300, None]})
    read = pd.read_csv(io.BytesIO(as_csv(table)))
    assert list(read["text"]) == ["'=1+1", "-0.5", 'σ, "a"\nb', "'@x"]
    pd.testing.assert_series_equal(read["number"], table["number"])

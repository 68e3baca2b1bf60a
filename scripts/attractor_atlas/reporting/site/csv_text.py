"""A table as CSV, in which text stays text."""

import codecs
import io

import pandas as pd
import pyarrow as pa
from pyarrow import csv

_FORMULA = r"^(?=[=+\-@\t\r])(?![+-]?[\d.]+(?:e[+-]?\d+)?$)"


def as_csv(table: pd.DataFrame) -> bytes:
    """UTF-8. Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    guarded = {
        name: column.astype(object).str.replace(_FORMULA, "'", regex=True)
        for name, column in table.items()
        if pd.api.types.is_string_dtype(column) and column.str.match(r"[=+\-@\t\r]").any()
    }
    file = io.BytesIO()
    csv.write_csv(pa.Table.from_pandas(table.assign(**guarded), preserve_index=False, nthreads=1), file)
    text = file.getvalue()
    return text if text.isascii() else codecs.BOM_UTF8 + text  # or Excel garbles the Greek

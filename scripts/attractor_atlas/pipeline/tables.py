"""Parquet tables that carry their provenance."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.mistakes import undeclared_tables, wrong_result
from attractor_atlas.pipeline.provenance import provenance

FORMAT_VERSION = 1
_METADATA_KEY = b"attractor_atlas"

Tables = dict[str, pd.DataFrame]


def write(tables: Mapping[str, pd.DataFrame], recipe: Recipe) -> None:
    """Stores a simulate step's tables. A sweep's coordinates become columns."""
    require_declared(tables, recipe)
    for name, table in tables.items():
        coordinates = {key: value for key, value in recipe.part.items() if key not in table}
        write_table(table.assign(**coordinates), recipe.outputs[name], recipe)


def require_declared(tables: Mapping[str, pd.DataFrame], recipe: Recipe) -> None:
    """Fails unless these are the tables that the rule file declares."""
    if not (
        isinstance(tables, Mapping) and all(isinstance(table, pd.DataFrame) for table in tables.values())
    ):
        raise wrong_result(recipe.module, "its tables as a dictionary of data frames, by name")
    if tables.keys() != recipe.outputs.keys():
        raise undeclared_tables(recipe.module, recipe.declared_in, tables, recipe.outputs)


def write_table(table: pd.DataFrame, path: str | Path, recipe: Recipe, **extra: Any) -> None:
    """Writes the columns of `table`, with what produced them as metadata."""
    if any(name is not None and name not in table for name in table.index.names):
        raise wrong_result(
            recipe.module, f"tables with no index, or {table.index.names} would be lost; call reset_index()"
        )
    described = {"format_version": FORMAT_VERSION, **provenance(recipe), **extra}
    arrow = pa.Table.from_pandas(table, preserve_index=False, nthreads=1)
    arrow = arrow.replace_schema_metadata({_METADATA_KEY: json.dumps(described, sort_keys=True)})
    with replacing(path) as partial, partial.open("wb") as file:
        pq.write_table(arrow, file, compression="zstd", write_page_checksum=True)


def read_table(path: str | Path) -> pd.DataFrame:
    """A result table; its provenance is in `.attrs`."""
    try:
        with Path(path).open("rb") as file:
            arrow = pq.ParquetFile(file, page_checksum_verification=True).read(use_threads=False)
        described = json.loads((arrow.schema.metadata or {})[_METADATA_KEY])
    except FileNotFoundError:
        raise
    except (pa.ArrowException, OSError, KeyError, ValueError):
        raise AtlasError(
            f"{path} is damaged or is not a result of this pipeline."
            " Delete it and run the same command again to rebuild it."
        ) from None
    if described["format_version"] > FORMAT_VERSION:
        raise AtlasError(
            f"{path} has format {described['format_version']}; upgrade attractor-atlas to read it."
        )
    table = arrow.to_pandas(use_threads=False)
    table.attrs = described
    return table


def read_tables(paths: Sequence[str]) -> pd.DataFrame:
    """The parts of one table, joined in order."""
    parts = [read_table(path) for path in paths]
    for part in parts:
        part.attrs = {}  # pandas would deep-copy them in every operation
    return pd.concat(
        [part for part in parts if len(part)] or parts[:1] or [pd.DataFrame()], ignore_index=True
    )

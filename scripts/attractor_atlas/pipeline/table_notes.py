"""A paper's `columns.yaml`: what a row of each table is, which panels draw it, and what each column means."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.paper_folders import shown
from attractor_atlas.pipeline.settings.yaml_files import read_yaml

_FIELDS: dict[str, dict[str, type]] = {
    "tables": {"row": str, "panels": list},
    "columns": {"means": str, "unit": str},
}


class TableNotes:
    """With no file, every note is empty."""

    def __init__(self, path: Path | None) -> None:
        self._notes = read_yaml(path) if path else {}
        if path and (fault := _fault(self._notes)):
            raise AtlasError(f"{shown(path)}: {fault}.")

    def of(self, figure: str, table: str, columns: Iterable[str]) -> dict[str, Any]:
        """As stored with the table. A column's name may be narrowed to a figure, or to one of its tables."""
        known = self._notes.get("columns", {})

        def column(name: str) -> dict[str, str]:
            keys = [f"{figure}.{table}.{name}", f"{figure}.{name}", name]
            return {"means": "", "unit": ""} | next((known[key] for key in keys if key in known), {})

        own = self._notes.get("tables", {}).get(f"{figure}.{table}", {})
        return {"row": "", "panels": [], **own, "columns": {name: column(name) for name in columns}}


def _fault(notes: dict[str, Any]) -> str:
    for section, entries in notes.items():
        if section not in _FIELDS or not isinstance(entries, dict):
            return f"`{section}` should be one of the sections `tables` and `columns`"
        fields = _FIELDS[section]
        for key, entry in entries.items():
            if not isinstance(entry, dict) or not all(
                isinstance(value, fields.get(name, ())) for name, value in entry.items()
            ):
                form = ", ".join(f"{name}: {'[…]' if kind is list else '…'}" for name, kind in fields.items())
                return f"`{key}` should have the form {{{form}}}; quote a text that holds a comma"
    return ""

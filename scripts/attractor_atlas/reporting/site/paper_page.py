"""A paper's page: its conclusion, its model, and each figure with its statements and data."""

from functools import reduce
from pathlib import Path
from typing import Any

import pandas as pd

from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.settings.trees import is_within, merge, nested
from attractor_atlas.pipeline.tables import read_table
from attractor_atlas.reporting.described_settings import described_settings
from attractor_atlas.reporting.finished_build import build_command
from attractor_atlas.reporting.sensitivity import Sensitivity
from attractor_atlas.reporting.site.csv_text import as_csv
from attractor_atlas.reporting.site.files import Files
from attractor_atlas.reporting.site.pages import departures, render, size_of
from attractor_atlas.reporting.site.prose import caption_html, read_prose
from attractor_atlas.reporting.site_details import with_texts
from attractor_atlas.reporting.statements import statements_in


def run(recipe: Recipe, claims: pd.DataFrame, paper: dict[str, Any], site: dict[str, Any]) -> Files:
    """The page has its own links to the tables and pictures, in `data/`.

    So `figures/` can be sent on its own, and a figure that is rerun alone does not change under the page.
    """
    files: Files = {}
    paper, exhibits = with_texts(paper), []
    for exhibit in paper["exhibits"]:
        folder = f"figures/{paper['key']}/data/{exhibit['name']}"
        files |= {f"{folder}/{Path(path).name}": Path(path) for path in exhibit["files"].values()}
        notes = {}
        for name, path in exhibit["tables"].items():
            table, copy = read_table(path), f"{folder}/{name}"
            known, table.attrs = table.attrs, {}
            columns = {column: known["columns"][column] for column in table if "columns" in known}
            notes[name] = {"row": known.get("row"), "panels": known.get("panels"), "columns": columns}
            files |= {f"{copy}.parquet": Path(path), f"{copy}.csv": as_csv(table)}
        settings = described_settings(exhibit["settings"], Path(paper["folder"]), paper["published"])
        shown = {
            "notes": notes,
            "settings": list(settings.itertuples()),
            "body": caption_html(exhibit["caption"]),
            "size": size_of(exhibit["picture"]),
            "image": f"data/{exhibit['name']}/{Path(exhibit['picture']).name}",
            "command": _command(f"figures/{paper['key']}/{exhibit['name']}", exhibit["settings"], site),
        }
        exhibits.append(exhibit | shown)
    prose, statements = read_prose(paper["prose"], "../", paper["key"] in site["ours"]), statements_in(claims)
    sensitivity = Sensitivity({paper["key"]: paper["folder"]})
    values = {
        "sensitivity": sensitivity,
        "omitted": sensitivity.omitted(paper["key"], paper["published"], statements),
    }
    page = render(
        "paper.html",
        site,
        "../",
        paper=paper,
        exhibits=exhibits,
        prose=prose,
        statements=statements,
        **values,
    )
    return files | {recipe.outputs["page"]: page}


def _command(target: str, settings: dict[str, Any], site: dict[str, Any]) -> str:
    given = [
        nested(key, value)
        for key, value in departures(site).items()
        if "." not in key or any(is_within(key, read) for read in settings)
    ]
    return build_command(target, reduce(merge, given, {}))

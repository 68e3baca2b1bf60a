"""The front page, which says what held and why the rest did not, and the page of all statements."""

from pathlib import Path
from typing import Any

import pandas as pd

from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.reporting.sensitivity import Sensitivity
from attractor_atlas.reporting.site.csv_text import as_csv
from attractor_atlas.reporting.site.files import Files
from attractor_atlas.reporting.site.pages import render, size_of
from attractor_atlas.reporting.site.prose import read_prose
from attractor_atlas.reporting.site_details import with_texts
from attractor_atlas.reporting.statements import statements_in
from attractor_atlas.reporting.thumbnails import reduced


def run(
    recipe: Recipe,
    claims: pd.DataFrame,
    papers: list[dict[str, Any]],
    site: dict[str, Any],
    experiments: list[dict[str, Any]],
) -> Files:
    """A rule set that tests no statement of a paper is shown as a comparison."""
    statements = statements_in(claims)
    files: Files = {recipe.outputs["table"]: as_csv(claims)}
    cards, sensitivity = [], Sensitivity({paper["key"]: paper["folder"] for paper in papers})
    for paper in map(with_texts, papers):
        (cover,) = (exhibit for exhibit in paper["exhibits"] if exhibit["name"] == paper["cover"])
        files[f"figures/covers/{paper['key']}.png"] = reduced(Path(cover["picture"]))
        own = [statement for statement in statements if statement.paper == paper["key"]]
        shown = {
            "cover": cover | {"size": size_of(cover["picture"])},
            "prose": read_prose(paper["prose"], ""),
            "statements": own,
            "omitted": sensitivity.omitted(paper["key"], paper["published"], own),
            "is_paper": any(statement.where for statement in own),
        }
        cards.append(paper | shown)
    values = {
        "cards": cards,
        "statements": statements,
        "experiments": experiments,
        "sensitivity": sensitivity,
    }
    files[recipe.outputs["page"]] = render("front.html", site, "", **values)
    files[recipe.outputs["statements"]] = render("statements.html", site, "", **values)
    return files

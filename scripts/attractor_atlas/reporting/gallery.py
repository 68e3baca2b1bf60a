"""The gallery: one static page with every figure, its caption, its claims and its data."""

from pathlib import Path
from typing import Any

import pandas as pd
from docutils.core import publish_parts
from jinja2 import Environment, StrictUndefined
from markupsafe import Markup
from PIL import Image

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.tables import read_table
from attractor_atlas.reporting.captions import body_of, label_of, title_of
from attractor_atlas.reporting.verdicts import count_verdicts, format_measured

_PLAIN_DOCUTILS = {"raw_enabled": False, "file_insertion_enabled": False, "_disable_config": True}


def run(
    recipe: Recipe, claims: pd.DataFrame, papers: list[dict[str, Any]], changes: dict[str, Any], template: str
) -> None:
    """Writes figures/index.html. It needs no script and no network."""
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["measured"] = format_measured
    sections = [
        paper
        | {"counts": count_verdicts(claims, paper["key"]), "exhibits": list(map(_card, paper["exhibits"]))}
        for paper in papers
    ]
    page = environment.from_string(template).render(
        papers=sections, counts=count_verdicts(claims), scale=recipe.scale, seed=recipe.seed, changes=changes
    )
    with replacing(recipe.outputs["page"]) as path:
        path.write_text(page + "\n", "utf-8")


def _card(exhibit: dict[str, Any]) -> dict[str, Any]:
    picture, tables = exhibit["picture"], exhibit["tables"]
    with Image.open(picture) as image:
        size = image.size
    body = publish_parts(body_of(exhibit["caption"]), writer="html5", settings_overrides=_PLAIN_DOCUTILS)[
        "body"
    ]
    return {
        "name": exhibit["name"],
        "label": label_of(exhibit["name"]),
        "title": title_of(exhibit["caption"]),
        "caption": Markup(body),
        "picture": Path(picture).relative_to("figures").as_posix(),
        "size": size,
        "files": {
            suffix.upper(): Path(path).relative_to("figures").as_posix()
            for suffix, path in exhibit["files"].items()
        },
        "tables": {name: f"../{path}" for name, path in tables.items()},
        "claims": read_table(tables["claims"]).to_dict("records") if tables else [],
    }

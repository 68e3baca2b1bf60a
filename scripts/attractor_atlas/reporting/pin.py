"""Records the current numbers as the references of the regeneration check."""

import json
from typing import Any

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import published_file
from attractor_atlas.pipeline.settings.paper_folders import reference_file
from attractor_atlas.reporting.checkout import require_writable
from attractor_atlas.reporting.summaries import libraries_file, summarise


def run(
    recipe: Recipe,
    folders: dict[str, str],
    libraries: dict[str, dict[str, str]],
    overridden: list[str],
    tables_by_figure: dict[str, dict[str, str]],
    paper_settings: dict[str, Any],
) -> None:
    """At the paper scale this also records the settings as the default ones."""
    if overridden:
        raise AtlasError(f"References are pinned at config.yaml's settings; drop {', '.join(overridden)}.")
    require_writable(folders, "pin")
    for figure, tables in tables_by_figure.items():
        if tables:
            summary = summarise(tables)
            summary["allowed"] = summary["allowed"].map("{:.3g}".format)
            paper, name = figure.split("/")
            with replacing(reference_file(folders[paper], recipe.scale, name)) as path:
                summary.to_csv(path, float_format="%.9g", lineterminator="\n")
    for paper, versions in libraries.items():
        with replacing(libraries_file(folders[paper], recipe.scale)) as path:
            path.write_text(json.dumps(versions, indent=1, sort_keys=True) + "\n")
    if recipe.scale == "paper":
        for paper, sections in paper_settings.items():
            lines = [f" {json.dumps(key)}: {json.dumps(value)}" for key, value in sections.items()]
            with replacing(published_file(folders[paper])) as path:
                path.write_text("{\n" + ",\n".join(lines) + "\n}\n")
    print(f"Pinned {', '.join(paper_settings)} at scale {recipe.scale}. Review the change with `git diff`.")

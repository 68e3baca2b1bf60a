"""What the site and the manual are told of the papers. Prose goes by its path, and the job reads it."""

import re
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.declarations.atlas import Atlas
from attractor_atlas.pipeline.declarations.paper import Exhibit, Paper
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import Config
from attractor_atlas.pipeline.settings.paper_folders import shown as as_typed
from attractor_atlas.pipeline.settings.trees import value_at

_GENERATED = re.compile(r"<!-- generated: \w+ -->.*?<!-- end generated -->", re.DOTALL)


def of_site(atlas: Atlas, shown: list[str]) -> dict[str, Any]:
    """What every page needs: the templates, the menu, and how the `shown` papers were built."""
    config = atlas.planner.config
    return {
        "templates": str(atlas.root / "workflow/site"),
        "menu": {key: key.replace("_", " ").capitalize() for key in [*config.listed, *shown]},
        "ours": [key for key in shown if config.sources.folders[key].is_ours],
        "scale": config.scale,
        "seed": config.seed,
        "departures": {key: value for key, value in config.departures.items() if key.split(".")[0] in shown},
    }


def of_paper(paper: Paper, config: Config) -> dict[str, Any]:
    """A paper and its figures. Its texts are read once here, so that a fault stops the build at its start."""
    details = {
        "key": paper.key,
        "authors": paper.authors,
        "title": paper.title,
        "cover": paper.cover_exhibit.name,
        "folder": str(paper.folder.path),
        "published": config.published[paper.key],
        "prose": str(paper.folder.prose) if paper.folder.prose.exists() else "",
        "exhibits": [_of_exhibit(exhibit, config) for exhibit in paper.exhibits],
    }
    with_texts(details)
    return details


def with_texts(paper: dict[str, Any]) -> dict[str, Any]:
    """The details of a paper, with its prose and captions in place of their paths."""
    prose = _GENERATED.sub("", read_text(paper["prose"])) if paper["prose"] else ""
    exhibits = [exhibit | {"caption": read_text(exhibit["caption"])} for exhibit in paper["exhibits"]]
    return paper | {"prose": prose, "exhibits": exhibits}


def templates(atlas: Atlas) -> list[Path]:
    """The site's own files."""
    return sorted((atlas.root / "workflow/site").glob("[!.]*"))


def texts(papers: list[Paper]) -> list[Path]:
    """The papers' prose, captions, and what is known of their chosen values."""
    captions = [exhibit.caption for paper in papers for exhibit in paper.exhibits]
    return [
        *(paper.folder.prose for paper in papers if paper.folder.prose.exists()),
        *captions,
        *choices(papers),
    ]


def choices(papers: list[Paper]) -> list[Path]:
    """The descriptions of their settings, and their records of variants."""
    paths = [paper.folder.path / name for paper in papers for name in ("origins.yaml", "variants.csv")]
    return [path for path in paths if path.exists()]


def caption_of(exhibit: Exhibit) -> str:
    """The path of a figure's caption."""
    if not exhibit.caption.exists():
        raise AtlasError(
            f"The figure {exhibit.name} has no caption; write {as_typed(exhibit.caption)}, with the title in"
            " **bold** on its first line."
        )
    return str(exhibit.caption)


def read_text(path: str | Path) -> str:
    """Of a caption or a page."""
    try:
        return Path(path).read_text("utf-8")
    except (OSError, UnicodeDecodeError):
        raise AtlasError(f"{as_typed(path)} cannot be read; save it as UTF-8.") from None


def _of_exhibit(exhibit: Exhibit, config: Config) -> dict[str, Any]:
    behind = sorted(exhibit.drawing.plan.settings_behind)
    return {
        "name": exhibit.name,
        "caption": caption_of(exhibit),
        "picture": exhibit.drawing.reported,
        "is_chaotic": exhibit.is_chaotic,
        "files": exhibit.drawing.outputs,
        "tables": exhibit.tables,
        "settings": {key: value_at(config.papers, key) for key in behind},
    }

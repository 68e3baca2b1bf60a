"""What the site and the manual are told. Their prose goes into the recipe, so that editing it redoes them."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine.paper import Exhibit, Paper
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import Config
from attractor_atlas.pipeline.settings.trees import value_at

_GENERATED = re.compile(r"<!-- generated: \w+ -->.*?<!-- end generated -->", re.DOTALL)


def of_paper_page(root: Path, paper: Paper, papers: list[Paper], config: Config) -> dict[str, Any]:
    """The arguments of `reporting.site.paper_page`."""
    return {"paper": _paper(root, paper, config), "site": site(root, papers, config, [paper.key])}


def of_front_page(
    root: Path, papers: list[Paper], config: Config, experiments: Callable[[], list[dict[str, Any]]]
) -> dict[str, Any]:
    """The arguments of `reporting.site.front_page`."""
    return {
        "papers": [_paper(root, paper, config) for paper in papers],
        "site": site(root, papers, config, list(config.papers)),
        "experiments": experiments(),
    }


def of_manual(root: Path, papers: list[Paper], config: Config, only_compares: bool) -> dict[str, Any]:
    """The arguments of `reporting.manual`."""
    return {
        "papers": [_paper(root, paper, config) for paper in papers],
        "root": str(root),
        "overridden": config.overridden,
        "only_compares": only_compares,
    }


def site(root: Path, papers: list[Paper], config: Config, shown: list[str]) -> dict[str, Any]:
    """What every page needs: the templates, the menu, and how the `shown` papers were built."""
    return {
        "templates": {path.name: _read(path) for path in sorted((root / "workflow/site").glob("[!.]*"))},
        "menu": {paper.key: paper.key.capitalize() for paper in papers},
        "scale": config.scale,
        "seed": config.seed,
        "departures": {key: value for key, value in config.departures.items() if key.split(".")[0] in shown},
    }


def _paper(root: Path, paper: Paper, config: Config) -> dict[str, Any]:
    prose = _GENERATED.sub("", _read(page := root / f"docs/papers/{paper.key}.md"))
    if "\n## Conclusion\n" not in prose:
        raise AtlasError(f"{page} needs a section `## Conclusion`, for the site.")
    return {
        "key": paper.key,
        "authors": paper.authors,
        "title": paper.title,
        "cover": paper.cover_exhibit.name,
        "prose": prose,
        "exhibits": [_exhibit(exhibit, config) for exhibit in paper.exhibits],
    }


def _exhibit(exhibit: Exhibit, config: Config) -> dict[str, Any]:
    return {
        "name": exhibit.name,
        "caption": _read(exhibit.caption),
        "picture": exhibit.drawing.reported,
        "is_chaotic": exhibit.is_chaotic,
        "files": exhibit.drawing.outputs,
        "tables": exhibit.tables,
        "settings": {
            key: value_at(config.papers, key) for key in sorted(exhibit.drawing.plan.settings_behind)
        },
    }


def _read(path: Path) -> str:
    try:
        return path.read_text("utf-8")
    except (OSError, UnicodeDecodeError):
        raise AtlasError(f"{path} is missing, or is not UTF-8.") from None

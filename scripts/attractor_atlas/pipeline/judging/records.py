"""The part of a paper's records that goes into the recipe of one figure's analysis."""

import json
from functools import cache
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine.fingerprint import digest
from attractor_atlas.pipeline.judging.seeds import read_seeds
from attractor_atlas.pipeline.judging.variants import read_variants
from attractor_atlas.pipeline.settings.config import Config
from attractor_atlas.pipeline.settings.origins import Variant, chosen_keys, variants_of
from attractor_atlas.pipeline.settings.trees import is_within, value_or_none

_seeds, _variants = cache(read_seeds), cache(read_variants)


def records_for(
    config: Config, paper: str, figure: str, behind: set[str], is_recording: bool
) -> dict[str, Any]:
    """Fields of a `Recipe`. `behind` has the dotted keys of the settings that reach the figure."""
    folder, published = config.sources.folders[paper].path, config.published[paper]
    variants, chosen = _choices(folder, paper, json.dumps(published))
    wanted = [
        one for one in variants if any(is_within(key, one.key) or is_within(one.key, key) for key in behind)
    ]
    changed = [
        key
        for key in config.changed
        if (is_recording or key in chosen) and any(is_within(key, read) for read in behind)
    ]
    records: dict[str, Any] = {"details": {"chosen": changed} if changed else {}}
    if not is_recording:
        rows = [row for row in _seeds(folder) if row.figure == figure]
        records["recorded"] = [[row.seed, row.id, row.quantity, row.measured] for row in rows]
    if wanted:
        records["variants"] = {
            "wanted": wanted,
            "record": [] if is_recording else [row for row in _variants(folder) if row.figure == figure],
            "settings": digest({key: value_or_none(config.published, key) for key in behind}),
        }
    return records


@cache
def _choices(folder: Path, paper: str, published: str) -> tuple[list[Variant], set[str]]:
    settings = json.loads(published)
    return list(variants_of(folder, paper, settings)), {
        f"{paper}.{key}" for key in chosen_keys(folder, settings)
    }

"""What every table and figure says of how it was made."""

import platform
from typing import Any

from attractor_atlas import __version__
from attractor_atlas.pipeline.engine.recipe import Recipe

PUBLISHED_SEED = 0


def provenance(recipe: Recipe) -> dict[str, Any]:
    """It holds no time and no path, so equal builds have equal bytes."""
    return {
        "package_version": __version__,
        "python_version": platform.python_version(),
        "library_versions": recipe.libraries,
        "step": recipe.module,
        "scale": recipe.scale,
        "seed": recipe.seed,
        "settings": recipe.settings,
        "changed_settings": recipe.changed,
        "part": recipe.part,
        "code_fingerprint": recipe.code,
        "upstream_fingerprint": recipe.upstream,
    }

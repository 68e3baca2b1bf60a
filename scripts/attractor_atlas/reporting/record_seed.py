"""Stores this seed's measurements beside the other seeds', which the outcomes rest on."""

import pandas as pd

from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging.seeds import Recorded, read_seeds, write_seeds
from attractor_atlas.reporting.checkout import require_writable
from attractor_atlas.reporting.statements import of_paper


def run(
    recipe: Recipe,
    claims: pd.DataFrame,
    folders: dict[str, str],
    seed: int,
    overridden: list[str],
) -> None:
    """Replaces the earlier record of this seed, and keeps the others."""
    changes = [key for key in overridden if key != "seed"]
    if recipe.scale != "paper":
        changes.append(f"scale={recipe.scale}")
    if changes:
        raise AtlasError(f"Seeds are recorded at the default settings; drop {', '.join(changes)}.")
    if recipe.changed:
        raise AtlasError("config.yaml departs from the default settings; restore it, or pin it first.")
    require_writable(folders, "record_seed")
    for paper, folder in folders.items():
        others = [row for row in read_seeds(folder) if row.seed != seed]
        measured = of_paper(claims, paper)[list(Recorded._fields[1:])].itertuples(index=False)
        write_seeds(folder, others + [Recorded(seed, *row) for row in measured])
        print(f"Recorded seed {seed} of {paper}.")

"""Stores this seed's verdicts beside the other seeds', so that those that differ can say so."""

import csv

import pandas as pd

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.engine.seeds import COLUMNS, read_seeds, seed_dependent, seed_file
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.reporting.checkout import require_checkout
from attractor_atlas.reporting.verdicts import of_paper


def run(
    recipe: Recipe, claims: pd.DataFrame, root: str, papers: list[str], seed: int, overridden: list[str]
) -> None:
    """Replaces the earlier record of this seed, and keeps the others."""
    changes = [key for key in overridden if key != "seed"]
    if recipe.scale != "paper":
        changes.append(f"scale={recipe.scale}")
    if changes:
        raise AtlasError(f"Seeds are recorded at the published settings; drop {', '.join(changes)}.")
    if (claims["verdict"] == "not judged").any():
        raise AtlasError("config.yaml departs from the published settings; restore it, or pin it first.")
    require_checkout(root, "Seeds are recorded")
    judged = claims[claims["verdict"] != "finding"]
    judged = judged.assign(seed=str(seed), measured=judged["measured"].map("{:.6g}".format))[COLUMNS]
    for paper in papers:
        others = [row for row in read_seeds(root, paper) if row["seed"] != str(seed)]
        rows = sorted(others + of_paper(judged, paper).to_dict("records"), key=lambda row: int(row["seed"]))
        with replacing(seed_file(root, paper)) as path, path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, COLUMNS, lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)
        print(f"Recorded seed {seed} of {paper}. Verdicts that differ by seed: {len(seed_dependent(rows))}.")

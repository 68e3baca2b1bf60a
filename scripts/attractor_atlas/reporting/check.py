"""The regeneration check: have our own numbers moved since they were pinned?"""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.reporting.summaries import STATISTICS, reference_file, summarise

_PINNED_PRECISION = 1e-8  # references keep nine digits


def run(
    recipe: Recipe, root: str, overridden: list[str], tables_by_figure: dict[str, dict[str, str]]
) -> None:
    """Fails with a line for each quantity that moved."""
    faults, compared = [], 0
    for figure, tables in tables_by_figure.items():
        path = reference_file(root, recipe.scale, figure)
        if tables and not path.exists():
            faults.append(f"{figure}: has no pinned reference")
        elif tables:
            pinned = pd.read_csv(path, index_col="quantity")
            faults += [f"{figure}: {fault}" for fault in differences(pinned, summarise(tables))]
            compared += len(pinned)
    if faults:
        cause = f"The references are for the default settings, and you changed {', '.join(overridden)}."
        cure = f"If that is intended, run `snakemake pin --config scale={recipe.scale}`."
        heading = f"Regeneration check FAILED at scale {recipe.scale}:"
        raise AtlasError("\n  ".join([heading, *faults]) + "\n" + (cause if overridden else cure))
    print(f"Regeneration check passed at scale {recipe.scale}: {compared} quantities are within tolerance.")


def differences(pinned: pd.DataFrame, current: pd.DataFrame) -> Iterator[str]:
    """Words each quantity that moved by more than its pinned allowance, or that only one side has."""
    before, after = pinned.to_dict("index"), current.to_dict("index")
    for quantity in before | after:
        if ": share of " in quantity:  # a rare label may not occur at all
            absent = {**(before.get(quantity) or after[quantity]), "value": 0.0}
            yield from _moved(quantity, before.get(quantity, absent), after.get(quantity, absent))
        elif quantity not in after:
            yield f"{quantity}: pinned {before[quantity]['value']:.9g}, now missing"
        elif quantity not in before:
            yield f"{quantity}: not pinned, now {after[quantity]['value']:.9g}"
        else:
            yield from _moved(quantity, before[quantity], after[quantity])


def _moved(quantity: str, pinned: dict[str, float], current: dict[str, float]) -> Iterator[str]:
    allowed = 0.0 if math.isnan(pinned["allowed"]) else pinned["allowed"]
    for statistic in STATISTICS:
        old, new = pinned[statistic], current[statistic]
        if math.isnan(old) and math.isnan(new):
            continue
        if not math.isclose(old, new, rel_tol=_PINNED_PRECISION, abs_tol=allowed):
            label = "" if math.isnan(pinned["sd"]) else f" ({statistic.replace('value', 'mean')})"
            yield f"{quantity}{label}: pinned {old:.9g}, now {new:.9g} (may move by {allowed:.2g})"
            return

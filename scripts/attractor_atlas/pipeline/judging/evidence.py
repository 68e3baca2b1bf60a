"""All that is known of one measurement: this build's value, and those of the recorded seeds and variants."""

import math
from typing import NamedTuple

from attractor_atlas.pipeline.claims import Claim
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging.variants import Varied
from attractor_atlas.pipeline.provenance import PUBLISHED_SEED
from attractor_atlas.pipeline.settings.origins import Variant
from attractor_atlas.pipeline.settings.trees import is_within


class Evidence(NamedTuple):
    """Of one measurement."""

    by_seed: dict[int, float]
    by_variant: dict[Variant, bool | None] | None
    """Whether it passes in each variant that reaches it; None if they are not recorded, or out of date."""
    chosen_keys: list[str]
    """The keys of those variants."""
    is_own: bool
    """Whether this build changes chosen values behind it, and no others. The records then do not apply."""


def evidence_for(identifier: str, claim: Claim, recipe: Recipe) -> Evidence:
    """From the records that the recipe holds."""
    behind = recipe.details["settings_behind"]
    for key in claim.about or ():
        if not any(is_within(known, key) for known in behind):
            raise AtlasError(f"{identifier} is about `{key}`, which is not among its settings: {behind}.")

    def reaches(key: str) -> bool:
        own = key.partition(".")[2]
        return claim.about is None or any(is_within(own, one) or is_within(one, own) for one in claim.about)

    changed = set(filter(reaches, recipe.changed))
    is_own = bool(changed) and changed <= set(recipe.details.get("chosen", ()))
    wanted = [Variant(*variant) for variant in recipe.variants.get("wanted", ()) if reaches(variant[0])]
    recorded = {
        seed: value
        for seed, name, quantity, value in ([] if is_own else recipe.recorded)
        if (name, quantity) == (identifier, claim.quantity)
    }
    present = [recipe.seed] if recipe.seed is not None else list(recorded) or [PUBLISHED_SEED]
    by_seed = recorded | dict.fromkeys(present, float(claim.measured))
    by_variant = None if changed else _by_variant(identifier, claim, recipe, wanted, by_seed)
    return Evidence(by_seed, by_variant, list(dict.fromkeys(variant.key for variant in wanted)), is_own)


def _by_variant(
    identifier: str, claim: Claim, recipe: Recipe, wanted: list[Variant], by_seed: dict[int, float]
) -> dict[Variant, bool | None] | None:
    if not wanted:
        return {}
    rows = (Varied(*row) for row in recipe.variants["record"])
    own = {
        Variant(row.key, row.value): row
        for row in rows
        if (row.id, row.quantity) == (identifier, claim.quantity)
    }
    default = own.get(Variant("", recipe.variants["settings"]))
    if (
        not default
        or default.note != (claim.criterion.text if claim.criterion else "")
        or set(wanted) - own.keys()
    ):
        return None
    allowed = claim.tolerance.absolute + claim.tolerance.relative * abs(default.measured)
    if not math.isclose(default.measured, by_seed.get(PUBLISHED_SEED, default.measured), abs_tol=allowed):
        return None
    return {variant: own[variant].passes for variant in wanted}

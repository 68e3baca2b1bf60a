"""Finds the steps that a target needs, or suggests the right target for a mistyped one."""

import difflib
import os
from collections.abc import Collection, Iterable, Mapping

from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.errors import AtlasError


def steps_for(target: str, named: Mapping[str, list[Step]], steps: Collection[Step]) -> list[Step]:
    """`target` is a name, a rule, or a path that a step writes."""
    if target in named:
        return named[target]
    path = target if os.path.isabs(target) else os.path.relpath(target)  # noqa: PTH117, as Snakemake does
    for step in steps:
        if target == step.rule or _writes(step, path):
            return [step]
    # Also for a file that exists: Snakemake would call it up to date, whatever settings made it.
    known = [*named, *(name for step in steps for name in [step.rule, *step.outputs.values()])]
    hint = nearest(os.path.relpath(target), [name for name in known if "{" not in name])
    raise AtlasError(f"There is no target `{target}`.{hint} `attractor-atlas list` shows the figures.")


def nearest(word: str, known: Iterable[str]) -> str:
    """` Did you mean …?`, or nothing."""
    found = difflib.get_close_matches(word, list(known), n=1, cutoff=0.4)
    return f" Did you mean `{found[0]}`?" if found else ""


def _writes(step: Step, path: str) -> bool:
    patterns = [at for at in [*step.outputs.values(), step.log_file] if path.startswith(at.partition("{")[0])]
    return any(pattern.format(part=part) == path for pattern in patterns for part in step.recipes)

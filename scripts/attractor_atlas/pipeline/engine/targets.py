"""Suggests the right target for a mistyped one."""

import difflib
import sys
from collections.abc import Collection
from pathlib import Path

from attractor_atlas.pipeline.errors import AtlasError


def require_known_targets(known: Collection[str]) -> None:
    """Snakemake does not tell a Snakefile its targets, so they are read from the command line."""
    if "snakemake" not in Path(sys.argv[0]).parts[-2:]:  # driven through Snakemake's API
        return
    words = [word for word in sys.argv[1:] if not word.startswith("-") and "=" not in word]
    unknown = {word for word in words if Path(word).as_posix() not in known and not Path(word).is_file()}
    if not unknown:
        return
    # Only Snakemake's own parser, which is slow to build, can tell a target from the value of a flag.
    from snakemake.cli import get_argument_parser

    for target in unknown.intersection(get_argument_parser().parse_known_args()[0].targets or ()):
        if not target.startswith("results/logs/"):
            nearest = difflib.get_close_matches(target, known, n=1, cutoff=0.4)
            hint = f" Did you mean `{nearest[0]}`?" if nearest else ""
            raise AtlasError(
                f"There is no target `{target}`.{hint} `attractor-atlas list` shows the figures."
            )

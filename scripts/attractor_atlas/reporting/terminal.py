"""`attractor-atlas claims`: the statements of a finished build, in a terminal."""

import argparse
import shutil
import textwrap
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from attractor_atlas.pipeline.errors import AtlasError, nearest
from attractor_atlas.pipeline.judging import OWN_VERDICT
from attractor_atlas.pipeline.tables import read_tables
from attractor_atlas.reporting import statements
from attractor_atlas.reporting.statements import FINDING, SYMBOLS, Statement


def print_claims(arguments: list[str]) -> None:
    """From each figure's own claims, so that it shows whatever has been built."""
    parser = argparse.ArgumentParser("attractor-atlas claims")
    parser.add_argument("paper", nargs="?")
    parser.add_argument("--outcome", choices=SYMBOLS, action="append")
    parser.add_argument("--scale", choices=["paper", "quick"])
    parser.add_argument("--directory", "-d", type=Path, default=Path())
    asked = parser.parse_args(arguments)

    built = sorted({path.parts[-3] for path in asked.directory.glob("results/*/*/*/claims.parquet")})
    for scale in [asked.scale] if asked.scale else ["paper", "quick"]:
        if paths := sorted(asked.directory.glob(f"results/{scale}/{asked.paper or '*'}/*/claims.parquet")):
            break
    build = f"Run `attractor-atlas figures/{asked.paper + '/' if asked.paper else ''}all`"
    if not paths:
        of, hint = (f" of `{asked.paper}`", nearest(asked.paper, built)) if asked.paper else ("", "")
        raise AtlasError(
            f"No claims{of} have been built in {asked.directory.resolve()}.{hint} {build} first."
        )
    claims = read_tables(list(map(str, paths)))
    if "outcome" not in claims or claims["outcome"].isna().any():
        raise AtlasError(f"Some of these claims were built before there were outcomes. {build} again.")

    shown = [at for at in statements.statements_in(claims) if at.outcome in (asked.outcome or SYMBOLS)]
    width = min(shutil.get_terminal_size((110, 0)).columns, 130)
    for paper, members in groupby(shown, lambda statement: statement.paper):
        print(f"{paper}\n{'=' * len(paper)}")
        for statement in members:
            for indent, line in _lines(statement):
                print(textwrap.fill(line, width, initial_indent=indent, subsequent_indent=indent + "  "))
        print()
    counts = [f"{outcome}: {count}" for outcome, count in statements.count_outcomes(shown).items() if count]
    print(f"At the {scale} scale. {', '.join(counts) or 'None has that outcome'}.")


def _lines(statement: Statement) -> Iterator[tuple[str, str]]:
    notes = [statement.address, statement.where, "headline" * statement.headline]
    notes.append("rests on one seed" * statement.rests_on_one_seed)
    outcome = statement.outcome if statement.outcome in (FINDING, "holds") else statement.outcome.upper()
    yield "", f"{SYMBOLS[statement.outcome]} {outcome}: {statement.text} [{'; '.join(filter(None, notes))}]"
    if statement.reason:
        yield "    ", f"Why: {statement.reason}"
    if statement.sensitivity:
        yield "    ", statement.sensitivity
    if any(OWN_VERDICT in caveat for caveat in statement.caveats):
        yield "    ", OWN_VERDICT
    for row in statement.rows:
        is_split = statement.outcome == "unclear" and 0 < row.seeds_passing < row.seeds
        seeds = f"; met at {row.seeds_passing} of {row.seeds} seeds" if is_split else ""
        test = f" (criterion: {row.criterion}; {row.verdict}{seeds})" if row.criterion else ""
        yield "    ", f"{row.quantity}: {statements.format_measured(row.measured)}{test}"

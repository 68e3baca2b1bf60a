"""`attractor-atlas claims` and `sensitivity`: the statements of a finished build, in a terminal."""

import argparse
import shutil
import textwrap
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from attractor_atlas.pipeline.errors import AtlasError, nearest
from attractor_atlas.pipeline.judging import OWN_VERDICT
from attractor_atlas.pipeline.settings.config import load_config
from attractor_atlas.pipeline.tables import read_tables
from attractor_atlas.reporting import statements
from attractor_atlas.reporting.sensitivity import Sensitivity
from attractor_atlas.reporting.statements import FINDING, SYMBOLS, Statement

Lines = Iterator[tuple[str, str]]
"""Each line's indent and text."""


def print_claims(arguments: list[str]) -> None:
    """From each figure's own claims, so that it shows whatever has been built."""
    parser = build_parser("claims")
    parser.add_argument("paper", nargs="?")
    parser.add_argument("--outcome", choices=SYMBOLS, action="append")
    asked = parser.parse_args(arguments)
    built, scale = _built(asked, asked.paper)
    shown = [statement for statement in built if statement.outcome in (asked.outcome or SYMBOLS)]
    for paper, members in groupby(shown, lambda statement: statement.paper):
        print(f"{paper}\n{'=' * len(paper)}")
        print_wrapped(line for statement in members for line in _lines(statement))
        print()
    counts = [f"{outcome}: {count}" for outcome, count in statements.count_outcomes(shown).items() if count]
    print(f"At the {scale} scale. {', '.join(counts) or 'None has that outcome'}.")


def print_sensitivity(root: Path, arguments: list[str]) -> None:
    """Of the statements with an id or address; or for a paper, the omitted values that matter."""
    parser = build_parser("sensitivity")
    parser.add_argument("id", help="such as can.fig05.small, or a paper, such as can")
    asked = parser.parse_args(arguments)
    built, _ = _built(asked, paper := asked.id.partition(".")[0])
    config = load_config(root, asked.directory.resolve())
    if paper not in config.papers:
        raise AtlasError(f"The settings in {asked.directory.resolve()} do not list `{paper}` under `papers`.")
    known = Sensitivity({paper: config.sources.folders[paper].path})
    if asked.id == paper:
        omitted = known.omitted(paper, config.published[paper], built)
        for value in omitted:
            ends = " and ".join(variant.value for variant in value.variants)
            print_wrapped(
                [("", f"{value.key}: {value.description.means}. Default {value.default}; tried {ends}.")]
            )
            print_wrapped(("    ", f"{one.address}: {one.text}") for one in value.statements)
        waiting = sum(statement.awaits_variants for statement in built)
        print(
            f"{len(omitted)} omitted values change a result."
            + f" {waiting} statements await variants." * bool(waiting)
        )
    elif shown := [statement for statement in built if asked.id in (statement.address, statement.rows[0].id)]:
        print_wrapped(line for statement in shown for line in _lines(statement, known))
    else:
        hint = nearest(asked.id, [statement.address for statement in built])
        raise AtlasError(f"No statement `{asked.id}` has been built.{hint}")


def build_parser(command: str) -> argparse.ArgumentParser:
    """With the flags that say which build a command reads."""
    parser = argparse.ArgumentParser(f"attractor-atlas {command}")
    parser.add_argument("--scale", choices=["paper", "quick"])
    parser.add_argument("--directory", "-d", type=Path, default=Path())
    return parser


def _built(asked: argparse.Namespace, paper: str | None) -> tuple[list[Statement], str]:
    """The statements of one paper or of all, and their scale."""
    found = sorted(asked.directory.glob("results/*/*/*/claims.parquet"))
    for scale in [asked.scale] if asked.scale else ["paper", "quick"]:
        if paths := [path for path in found if path.parts[-4] == scale and paper in (None, path.parts[-3])]:
            break
    build = f"Run `attractor-atlas figures/{paper + '/' if paper else ''}all`"
    if not paths:
        others = {path.parts[-3] for path in found} - {paper}
        of, hint = (f" of `{paper}`", nearest(paper, others)) if paper else ("", "")
        raise AtlasError(
            f"No claims{of} have been built in {asked.directory.resolve()}.{hint} {build} first."
        )
    claims = read_tables(list(map(str, paths)))
    if "outcome" not in claims or claims["outcome"].isna().any():
        raise AtlasError(f"Some of these claims were built before there were outcomes. {build} again.")
    return statements.statements_in(claims), scale


def print_wrapped(lines: Iterable[tuple[str, str]]) -> None:
    """Each line's indent and text, at the terminal's width."""
    width = min(shutil.get_terminal_size((110, 0)).columns, 130)
    for indent, line in lines:
        print(textwrap.fill(line, width, initial_indent=indent, subsequent_indent=indent + "  "))


def _lines(statement: Statement, known: Sensitivity | None = None) -> Lines:
    notes = [statement.address, statement.where, "headline" * statement.headline]
    notes.append("rests on one seed" * statement.rests_on_one_seed)
    outcome = statement.outcome if statement.outcome in (FINDING, "holds") else statement.outcome.upper()
    yield "", f"{SYMBOLS[statement.outcome]} {outcome}: {statement.text} [{'; '.join(filter(None, notes))}]"
    if statement.reason:
        yield "    ", f"Why: {statement.reason}"
    if statement.sensitivity:
        yield "    ", statement.sensitivity
    elif known and not any(row.varied for row in statement.rows):
        yield "    ", "No chosen value reaches it."
    if statement.is_own:
        yield "    ", OWN_VERDICT
    for row in statement.rows:
        is_split = statement.outcome == "unclear" and 0 < row.seeds_passing < row.seeds
        seeds = f"; met at {row.seeds_passing} of {row.seeds} seeds" if is_split else ""
        test = f" (criterion: {row.criterion}; {row.verdict}{seeds})" if row.criterion else ""
        yield "    ", f"{row.quantity}: {statements.format_measured(row.measured)}{test}"
        for one in known.of_row(row) if known else ():
            mark = {True: "✓", False: "✗", None: "∅" if one.note else "○"}[one.passes]
            yield (
                "      ",
                f"{mark} {one.key} = {one.value}: {one.note or statements.format_measured(one.measured)}",
            )

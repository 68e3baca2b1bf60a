"""The manual's generated tables, in Markdown."""

from collections.abc import Iterable, Sequence
from typing import Any

import pandas as pd

from attractor_atlas.pipeline.claims import OUTCOMES
from attractor_atlas.reporting.captions import body_of, label_of, title_of
from attractor_atlas.reporting.sensitivity import Omitted
from attractor_atlas.reporting.statements import (
    FINDING,
    Statement,
    count_outcomes,
    exceptions,
    format_measured,
    format_range,
)


def summary(statements: list[Statement], papers: list[dict[str, Any]]) -> str:
    """The counts of outcomes, for the README."""

    def row(name: str, members: list[dict[str, Any]]) -> list[Any]:
        own = [at for at in statements if at.paper in {paper["key"] for paper in members}]
        figures = sum(exhibit["name"].startswith("fig") for paper in members for exhibit in paper["exhibits"])
        counts, headlines = count_outcomes(own), [at.outcome for at in own if at.headline]
        held = f"{headlines.count('holds')} of {len(headlines)}"
        return [name, figures, held, *(counts[outcome] for outcome in OUTCOMES)]

    tested = [paper for paper in papers if any(at.where and at.paper == paper["key"] for at in statements)]
    rows = [row(f"[{paper['authors']}](docs/papers/{paper['key']}.md)", [paper]) for paper in tested]
    header = [
        "Paper",
        "Figures",
        "Headlines that hold",
        "Statements: hold",
        "hold once corrected",
        "fail",
        "unclear",
    ]
    return _table(header, [*rows, row("**All**", tested)])


def headlines(statements: list[Statement]) -> str:
    """What the abstract rests on."""
    rows = [
        [
            at.text,
            _outcome(at),
            "; ".join(dict.fromkeys(row.control_system for row in at.rows if row.control_system)),
        ]
        for at in statements
        if at.headline
    ]
    return _table(["Headline statement", "Outcome", "Control, which fails the test"], rows)


def not_holding(statements: list[Statement]) -> str:
    """Each statement that does not simply hold, with its reason."""
    lines = [
        f"- **{at.outcome.capitalize()}.** {at.text} ({at.where}; `{at.address}`) {at.reason}"
        + f" {at.sensitivity}" * bool(at.depends_on)
        for at in exceptions(statements)
    ]
    return "\n".join(lines) or "Every statement that we tested holds."


def omitted(values: list[Omitted], statements: list[Statement]) -> str:
    """The values that a paper omits and that change a result."""
    if waiting := sum(statement.awaits_variants for statement in statements):
        return f"No variants are on record, so {waiting} outcomes are of our chosen values alone."
    rows = [
        [
            f"`{value.key}`",
            value.description.means,
            value.default,
            " and ".join(variant.value for variant in value.variants),
            ", ".join(
                f"`{one.address.partition('.')[2]}`" + " (headline)" * one.headline
                for one in value.statements
            ),
        ]
        for value in values
    ]
    header = ["Omitted value", "Meaning", "Ours", "Tried", "Changes the result of"]
    return _table(header, rows) if rows else "No end of a chosen value changes a result."


def verdicts(statements: list[Statement]) -> str:
    """Every measurement. A statement stands in the first of its rows, and findings are folded away."""

    def first_cell(at: Statement) -> str:
        return " ".join(
            [f"`{at.address.partition('.')[2]}`", at.text, *(f"*{caveat}*" for caveat in at.caveats)]
        )

    tested = [
        [
            *([first_cell(at), at.where, _outcome(at)] if row is at.rows[0] else [""] * 3),
            row.quantity,
            row.paper_value,
            _measured(row),
            row.criterion,
            f"{row.seeds_passing}/{row.seeds}",
            "not run"
            if pd.isna(row.variants)
            else f"{row.variants_passing}/{row.variants}" * bool(row.variants),
        ]
        for at in statements
        if at.where
        for row in at.rows
    ]
    found = [
        [first_cell(at) if row is at.rows[0] else "", row.quantity, _measured(row)]
        for at in statements
        if at.outcome == FINDING
        for row in at.rows
    ]
    findings = _table(["Finding", "Quantity", "Measured"], found)
    if not tested:
        return findings
    header = [
        "Statement",
        "Where",
        "Outcome",
        "Quantity",
        "Paper",
        "Measured (over seeds)",
        "Criterion",
        "Seeds passing",
        "Variants passing",
    ]
    folded = f"<details><summary>Findings: our own measurements</summary>\n\n{findings}\n\n</details>"
    return f"{_table(header, tested)}\n\n{folded}" if found else _table(header, tested)


def seeds(statements: list[Statement]) -> str:
    """The measurements that meet their criterion at some seeds only."""
    tests = [(at, row) for at in statements if at.where for row in at.rows]
    rows = [
        [
            f"`{at.address}`",
            row.quantity,
            row.criterion,
            format_range(row),
            f"{row.seeds_passing}/{row.seeds}",
            at.outcome,
        ]
        for at, row in tests
        if 0 < row.seeds_passing < row.seeds
    ]
    table = _table(["Statement", "Quantity", "Criterion", "Over seeds", "Seeds passing", "Outcome"], rows)
    return f"{len(rows)} of the {len(tests)} verdicts differ among the recorded seeds.\n\n{table}"


def gallery(papers: list[dict[str, Any]]) -> str:
    """Every figure with its caption."""
    parts = []
    for paper in papers:
        parts += [
            f"## {paper['authors']}",
            f"*{paper['title']}.* [Methods and outcomes](../papers/{paper['key']}.md).",
        ]
        for exhibit in paper["exhibits"]:
            title, picture = title_of(exhibit["caption"]), exhibit["picture"].removeprefix("figures/")
            parts += [
                f"### {label_of(exhibit['name'])}. {title}",
                f"![{title}]({picture})",
                body_of(exhibit["caption"]),
            ]
    return "\n\n".join(parts)


def _outcome(statement: Statement) -> str:
    return statement.outcome if statement.outcome == "holds" else f"**{statement.outcome}**"


def _measured(row: Any) -> str:
    return format_measured(row.measured) + (f" ({format_range(row)})" if format_range(row) else "")


def _table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(str(cell).replace("|", r"\|") for cell in line) + " |" for line in lines
    )


def benchmark(table: pd.DataFrame) -> str:
    """Fast methods against plain ones."""
    rows = [
        [
            row.paper,
            row.case,
            f"{row.baseline_seconds:.3g}" + (" (extrapolated)" if row.extrapolated else ""),
            f"{row.fast_seconds:.3g}",
            f"{row.speedup:.1f}×" if row.speedup < 10 else f"{row.speedup:.0f}×",
            f"{row.floor:g}×",
            f"{_agreement(row.agreement)}: {row.agreement_measure}",
        ]
        for row in table.itertuples()
    ]
    return _table(["Paper", "Case", "Plain, s", "Fast, s", "Speed-up", "Floor", "Agreement"], rows)


def _agreement(value: float) -> str:
    """A share near 1 needs many digits to show its shortfall, and a small difference few."""
    return f"{value:.7g}" if value > 0.5 else f"{value:.2g}"


def scaling(table: pd.DataFrame) -> str:
    """Growth at ten times the size."""
    rows = [
        [
            row.paper,
            row.kernel,
            f"{row.usual_size} {row.size_name}",
            f"{row.seconds:.2g} s, {row.megabytes:.3g} MB",
            *(f"{growth:.3g}×" for growth in (row.time_growth, row.arithmetic_growth, row.memory_growth)),
        ]
        for row in table.itertuples()
    ]
    return _table(
        ["Paper", "Kernel", "Usual size", "Cost there", "Time at 10×", "Arithmetic", "Memory"], rows
    )

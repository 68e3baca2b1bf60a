"""Refreshes what the manual takes from a paper-scale build: its tables and its reduced figures."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from attractor_atlas.pipeline.claims import VERDICTS
from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.tables import read_table
from attractor_atlas.reporting.captions import body_of, label_of, title_of
from attractor_atlas.reporting.thumbnails import write_reduced, write_strip
from attractor_atlas.reporting.verdicts import count_verdicts, format_measured, of_paper

_STRIP = ("cohen/fig03", "natale/fig04", "can/fig04", "darshan/fig07")


def run(
    recipe: Recipe, claims: pd.DataFrame, papers: list[dict[str, Any]], root: str, overridden: list[str]
) -> None:
    """Fills each `<!-- generated: NAME -->` block. The timing tables stay as they are unless measured."""
    docs = Path(root, "docs")
    if recipe.scale != "paper" or overridden or not docs.is_dir():
        raise AtlasError(
            "The manual is refreshed in a checkout, at the paper scale and the default settings."
        )
    _fill(Path(root, "README.md"), "summary", _summary(claims, papers))
    for paper in papers:
        _fill(docs / f"papers/{paper['key']}.md", "verdicts", _verdicts(of_paper(claims, paper["key"])))
        for exhibit in paper["exhibits"]:
            write_reduced(Path(exhibit["picture"]), docs / "gallery" / _reduced(exhibit))
    _fill(docs / "gallery/README.md", "gallery", "\n\n".join(map(_gallery_section, papers)))
    write_strip([Path(f"figures/{name}.png") for name in _STRIP], docs / "gallery/strip.png")
    for name, tabulate in [("benchmark", _benchmark), ("scaling", _scaling)]:
        if (path := Path(f"results/{name}.parquet")).exists():
            _fill(docs / "performance.md", name, tabulate(read_table(path)))


def _fill(page: Path, name: str, content: str) -> None:
    block = re.compile(f"(<!-- generated: {name} -->\n).*?(<!-- end generated -->)", re.DOTALL)
    text, found = block.subn(lambda match: f"{match[1]}\n{content}\n\n{match[2]}", page.read_text("utf-8"))
    if found != 1:
        raise AtlasError(f"{page} must have one `<!-- generated: {name} -->` block.")
    with replacing(page) as path:
        path.write_text(text, "utf-8")


def _table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(str(cell).replace("|", r"\|") for cell in line) + " |" for line in lines
    )


def _summary(claims: pd.DataFrame, papers: list[dict[str, Any]]) -> str:
    def row(name: str, key: str, members: list[dict[str, Any]]) -> list[Any]:
        figures = sum(exhibit["name"].startswith("fig") for paper in members for exhibit in paper["exhibits"])
        counts = count_verdicts(claims, key)
        return [name, figures, of_paper(claims, key)["id"].nunique(), *(counts[at] for at in VERDICTS[:3])]

    rows = [
        row(f"[{paper['authors']}](docs/papers/{paper['key']}.md)", paper["key"], [paper]) for paper in papers
    ]
    header = ["Paper", "Figures", "Claims", "Measurements: reproduced", "not reproduced", "findings"]
    return _table(header, [*rows, row("**All**", "", papers)])


def _verdicts(claims: pd.DataFrame) -> str:
    rows = [
        [
            f"`{claim.id.partition('.')[2]}`",
            claim.statement.rstrip(".") + "." + (f" *{claim.caveat}*" if claim.caveat else ""),
            claim.quantity,
            claim.paper_value,
            format_measured(claim.measured),
            claim.criterion,
            f"**{claim.verdict}**" if claim.verdict == "not reproduced" else claim.verdict,
        ]
        for claim in claims.itertuples()
    ]
    return _table(["Claim", "Statement", "Quantity", "Paper", "Measured", "Criterion", "Verdict"], rows)


def _reduced(exhibit: dict[str, Any]) -> str:
    return Path(exhibit["picture"]).relative_to("figures").as_posix()


def _gallery_section(paper: dict[str, Any]) -> str:
    parts = [
        f"## {paper['authors']}",
        f"*{paper['title']}.* [Methods and verdicts](../papers/{paper['key']}.md).",
    ]
    for exhibit in paper["exhibits"]:
        title = title_of(exhibit["caption"])
        parts += [
            f"### {label_of(exhibit['name'])}. {title}",
            f"![{title}]({_reduced(exhibit)})",
            body_of(exhibit["caption"]),
        ]
    return "\n\n".join(parts)


def _benchmark(table: pd.DataFrame) -> str:
    rows = [
        [
            row.paper,
            row.case,
            f"{row.baseline_seconds:.3g}" + (" (extrapolated)" if row.extrapolated else ""),
            f"{row.fast_seconds:.3g}",
            f"{row.speedup:.0f}×",
            f"{row.floor:g}×",
            f"{row.agreement:.7g}: {row.agreement_measure}",
        ]
        for row in table.itertuples()
    ]
    return _table(["Paper", "Case", "Plain, s", "Fast, s", "Speed-up", "Floor", "Agreement"], rows)


def _scaling(table: pd.DataFrame) -> str:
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

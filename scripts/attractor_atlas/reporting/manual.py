"""Refreshes what the manual takes from a paper-scale build, or checks that it is still of that build."""

import io
import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd
from PIL import Image, ImageChops, ImageStat

from attractor_atlas.pipeline.engine.files import replacing
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.judging.seeds import read_seeds
from attractor_atlas.pipeline.provenance import PUBLISHED_SEED
from attractor_atlas.pipeline.settings.paper_folders import reference_file
from attractor_atlas.pipeline.tables import read_table
from attractor_atlas.reporting import manual_tables as tables
from attractor_atlas.reporting.library_reference import library_reference
from attractor_atlas.reporting.sensitivity import Sensitivity
from attractor_atlas.reporting.site_details import with_texts
from attractor_atlas.reporting.statements import statements_in
from attractor_atlas.reporting.thumbnails import reduced

_MOST_PIXEL_CHANGE = 4  # of 255, on average


def run(
    recipe: Recipe,
    claims: pd.DataFrame,
    papers: list[dict[str, Any]],
    root: str,
    overridden: list[str],
    only_compares: bool,
) -> None:
    """Fills each `<!-- generated: NAME -->` block. The timing tables stay as they are unless measured."""
    if recipe.scale != "paper" or overridden or not Path(root, "docs/gallery").is_dir():
        raise AtlasError("The manual is made in a checkout, at the paper scale and the default settings.")
    files: dict[Path, bytes] = {}
    papers = list(map(with_texts, papers))
    for page, name, content in _blocks(
        _as_pinned(claims, {paper["key"]: paper["folder"] for paper in papers}),
        papers,
        with_timings=not only_compares,
    ):
        path = Path(root, page)
        files[path] = _filled(files.get(path) or path.read_bytes(), name, content, page)
    pictures = {
        Path(root, "docs/gallery", Path(exhibit["picture"]).relative_to("figures")): exhibit
        for paper in papers
        for exhibit in paper["exhibits"]
    }
    files |= {path: reduced(Path(exhibit["picture"])) for path, exhibit in pictures.items()}

    if only_compares:
        chaotic = {path for path, exhibit in pictures.items() if exhibit["is_chaotic"]}
        if outdated := [path for path, data in files.items() if not _agrees(path, data, path in chaotic)]:
            names = ", ".join(str(path.relative_to(root)) for path in outdated)
            raise AtlasError(f"The manual differs from this build in {names}. Run `snakemake manual`.")
    else:
        for path, data in files.items():
            with replacing(path) as partial:
                partial.write_bytes(data)
    print(f"The {len(files)} generated pages and pictures of the manual are those of this build.")


def _blocks(
    claims: pd.DataFrame, papers: list[dict[str, Any]], with_timings: bool
) -> Iterator[tuple[str, str, str]]:
    statements = statements_in(claims)
    yield "README.md", "summary", tables.summary(statements, papers)
    yield "docs/outcomes.md", "seeds", tables.seeds(statements)
    yield "docs/gallery/README.md", "gallery", tables.gallery(papers)
    yield "docs/library/reference.md", "reference", library_reference([paper["key"] for paper in papers])
    sections = []
    for paper in papers:
        page, own = f"docs/papers/{paper['key']}.md", [at for at in statements if at.paper == paper["key"]]
        sections.append(f"## {paper['authors']}\n\n{tables.verdicts(own)}")
        if any(statement.where for statement in own):
            yield page, "headlines", tables.headlines(own)
            omitted = Sensitivity({paper["key"]: paper["folder"]}).omitted(
                paper["key"], paper["published"], own
            )
            yield page, "exceptions", f"{tables.not_holding(own)}\n\n{tables.omitted(omitted, own)}"
    yield "docs/statements.md", "verdicts", "\n\n".join(sections)
    for name, tabulate in {"benchmark": tables.benchmark, "scaling": tables.scaling}.items():
        if with_timings and (path := Path(f"results/{name}.parquet")).exists():
            yield "docs/performance.md", name, tabulate(read_table(path))


def _as_pinned(claims: pd.DataFrame, folders: dict[str, str]) -> pd.DataFrame:
    """With the pinned value wherever ours is within its tolerance, so that CPUs print the same digits."""
    rows = []
    for (paper, figure), own in claims.groupby([claims["id"].str.partition(".")[0], "figure"], sort=False):
        path = reference_file(folders[paper], "paper", figure)
        pinned = pd.read_csv(path, index_col="quantity")["value"].to_dict() if path.exists() else {}
        record = [at for at in read_seeds(folders[paper]) if at.seed != PUBLISHED_SEED]
        for row in own.to_dict("records"):
            value = pinned.get(f"{row['id']}: {row['quantity']}", math.nan)
            if math.isclose(value, row["measured"], rel_tol=1e-8, abs_tol=row["check_tolerance"]):
                others = [
                    at.measured for at in record if (at.id, at.quantity) == (row["id"], row["quantity"])
                ]
                is_fixed = row["low"] == row["high"]
                spread = [value] if is_fixed else [value, *others]
                row |= {"measured": value, "low": min(spread), "high": max(spread)}
            rows.append(row)
    return pd.DataFrame(rows)


def _filled(text: bytes, name: str, content: str, page: str) -> bytes:
    block = re.compile(f"(<!-- generated: {name} -->\n).*?(<!-- end generated -->)", re.DOTALL)
    filled, found = block.subn(lambda match: f"{match[1]}\n{content}\n\n{match[2]}", text.decode())
    if found != 1:
        raise AtlasError(f"{page} must have one `<!-- generated: {name} -->` block.")
    return filled.encode()


def _agrees(path: Path, data: bytes, is_chaotic: bool) -> bool:
    if not path.exists() or path.suffix == ".md":
        return path.exists() and path.read_bytes() == data
    kept, built = (Image.open(file).convert("RGB") for file in (path, io.BytesIO(data)))
    change = ImageStat.Stat(ImageChops.difference(kept, built)).mean
    return kept.size == built.size and (is_chaotic or max(change) <= _MOST_PIXEL_CHANGE)

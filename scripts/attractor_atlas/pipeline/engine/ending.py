"""A build's last words: the counts of the outcomes, and what to open."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from attractor_atlas.pipeline.engine.steps import Step


def last_words(steps: Sequence[Step], files: Sequence[str]) -> Iterator[str]:
    """Of the steps that the named targets list, and of the files that were asked for by path."""
    claims = [path for step in steps if "claims" in step.outputs for path in step.files("claims")]
    # An experiment's runs have no one outcome for a statement.
    if counts := _count_outcomes([at for at in dict.fromkeys(claims) if "/experiments/" not in at]):
        yield counts
    pages = list(dict.fromkeys(step.outputs["page"] for step in steps if "page" in step.outputs))
    if "figures/index.html" in pages:
        pages = [page for page in pages if page.count("/") != 2]
    for path in pages or dict.fromkeys([*(step.reported for step in steps if step.reported), *files]):
        yield f"Open {Path(path).resolve()}"


def _count_outcomes(paths: list[str]) -> str:
    if not paths:
        return ""
    import pyarrow.parquet as pq

    columns = ["id", "statement", "where", "outcome"]
    rows = [
        row for path in paths for row in pq.ParquetFile(path).read(columns, use_threads=False).to_pylist()
    ]
    outcomes = {(row["id"], row["statement"]): row["outcome"] or "not judged" for row in rows if row["where"]}
    counts = ", ".join(f"{outcome}: {count}" for outcome, count in Counter(outcomes.values()).most_common())
    why = " Statements are judged at the published settings only." if "not judged" in counts else ""
    return (
        f"Outcomes of {len(outcomes)} statement{'s' * (len(outcomes) > 1)}. {counts}.{why}" if counts else ""
    )

"""The manual's examples run, its links lead somewhere, and its verdicts are the pinned ones."""

import re
from pathlib import Path

import pandas as pd
import pytest

from attractor_atlas.pipeline.engine.seeds import read_seeds, seed_dependent

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
PAPERS = ["can", "cohen", "darshan", "natale", "spalla"]


@pytest.mark.parametrize("paper", PAPERS)
def test_the_library_example_runs(paper):
    (example,) = re.findall(
        r"```python\n(.*?)```", (ROOT / f"docs/library/{paper}.md").read_text(), re.DOTALL
    )
    assert "assert " in example
    exec(example, {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_to_files(page):
    links = re.findall(r"\]\(([\w./-]+\.(?:md|png|gif|yaml|sh))[)#]", page.read_text())
    assert [link for link in links if not (page.parent / link).exists()] == []


def pinned_claims(paper):
    pinned = pd.concat(map(pd.read_csv, ROOT.glob(f"tests/reference/paper/{paper}/*.csv")))
    return pinned[pinned["quantity"].str.startswith(f"{paper}.")].set_index("quantity")


def generated_rows(page):
    block = (ROOT / "docs" / page).read_text().split("<!--")[1]
    return [line.replace(r"\|", "|").split(" | ") for line in block.splitlines() if line.startswith("| `")]


@pytest.mark.parametrize("paper", PAPERS)
def test_the_tables_of_verdicts_show_the_pinned_measurements(paper):
    pinned, rows = pinned_claims(paper), generated_rows(f"papers/{paper}.md")
    shown = {f"{paper}.{row[0].strip('|` ')}: {row[2]}": float(row[4]) for row in rows}
    assert shown.keys() == set(pinned.index), "run `snakemake manual`"
    for quantity, claim in pinned.iterrows():
        assert shown[quantity] == pytest.approx(claim["value"], rel=1e-3, abs=claim["allowed"]), quantity


@pytest.mark.parametrize("paper", PAPERS)
def test_the_record_of_seeds_is_of_the_pinned_results(paper):
    pinned = pinned_claims(paper)
    recorded = [row for row in read_seeds(ROOT, paper) if row["seed"] == "0"]
    assert recorded
    for row in recorded:
        claim = pinned.loc[f"{row['id']}: {row['quantity']}"]
        expected = pytest.approx(claim["value"], rel=1e-5, abs=claim["allowed"])
        assert float(row["measured"]) == expected, f"run `snakemake record_seed/{paper}` with each seed"


def test_the_manual_marks_just_the_verdicts_that_differ_by_seed():
    differing = sorted(entry for paper in PAPERS for entry in seed_dependent(read_seeds(ROOT, paper)))
    marked = [
        [f"{paper}.{row[0].strip('|` ')}", row[2]]
        for paper in PAPERS
        for row in generated_rows(f"papers/{paper}.md")
        if "Depends on the seed" in row[1]
    ]
    tabled = [[row[0].strip("|` "), row[1]] for row in generated_rows("check.md")]
    assert sorted(marked) == sorted(tabled) == differing, "run `snakemake manual`"

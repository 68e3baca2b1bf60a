"""The manual's examples run, its links lead somewhere, and its verdicts are the pinned ones."""

import re
from pathlib import Path

import pandas as pd
import pytest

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


@pytest.mark.parametrize("paper", PAPERS)
def test_the_tables_of_verdicts_show_the_pinned_measurements(paper):
    pinned = pd.concat(map(pd.read_csv, ROOT.glob(f"tests/reference/paper/{paper}/*.csv")))
    pinned = pinned[pinned["quantity"].str.startswith(f"{paper}.")].set_index("quantity")
    block = (ROOT / f"docs/papers/{paper}.md").read_text().split("<!--")[1]
    rows = [line.replace(r"\|", "|").split(" | ") for line in block.splitlines() if line.startswith("| `")]
    shown = {f"{paper}.{row[0].strip('|` ')}: {row[2]}": float(row[4]) for row in rows}
    assert shown.keys() == set(pinned.index), "run `snakemake manual`"
    for quantity, claim in pinned.iterrows():
        assert shown[quantity] == pytest.approx(claim["value"], rel=1e-3, abs=claim["allowed"]), quantity

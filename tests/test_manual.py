"""The manual's examples run and its links lead somewhere. `snakemake check_manual` checks its numbers."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from PIL import Image

from attractor_atlas.pipeline.judging.outcomes import UNEXPLAINED
from attractor_atlas.pipeline.judging.seeds import read_seeds

ROOT = Path(__file__).parents[1]
PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/**/*.md"))]
PAPERS = ["can", "cohen", "darshan", "natale", "spalla"]


def run_examples(page, folder):
    """Those that need a build are run by tests/built."""
    blocks = re.findall(r"```python\n(.*?)```", page.read_text(), re.DOTALL)
    code = "\n".join(block for block in blocks if "atlas.figure(" not in block)
    assert code
    (folder / "example.py").write_text(f"import sys; sys.path.insert(0, {str(ROOT / 'scripts')!r})\n{code}")
    subprocess.run([sys.executable, "example.py"], cwd=folder, check=True)


@pytest.mark.parametrize("name", [*PAPERS, "recall"])
def test_the_library_example_draws_the_picture_that_the_manual_shows(name, tmp_path, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    run_examples(ROOT / f"docs/library/{name}.md", tmp_path)
    drawn, shown = (Image.open(at / f"{name}.png") for at in (tmp_path, ROOT / "docs/library"))
    assert drawn.width / drawn.height == pytest.approx(shown.width / shown.height, rel=0.02)


def test_the_example_of_the_readme_runs(tmp_path):
    run_examples(ROOT / "README.md", tmp_path)


def test_the_readme_counts_in_its_words_what_its_generated_table_does():
    readme = (ROOT / "README.md").read_text()
    _, held, headlines, *counts = map(int, re.findall(r"\d+", re.search(r"\*\*All\*\*.*", readme)[0]))
    hold, corrected, fail, unclear = counts
    assert f"Of the {headlines} statements that the abstracts rest on, {held} hold" in readme
    assert f"Of {sum(counts)} statements, {hold} hold as printed, and {corrected} more" in readme
    assert f"**{fail} fail**" in readme
    assert f"- {unclear} are unclear" in readme


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_to_files_and_headings(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("paper", PAPERS)
def test_a_paper_has_headlines_reasons_and_five_seeds(paper):
    page = (ROOT / f"docs/papers/{paper}.md").read_text()
    headlines = page.partition("<!-- generated: headlines -->")[2].partition("<!--")[0]
    assert 3 <= headlines.count("\n| ") - 2 <= 6
    assert UNEXPLAINED not in page
    assert {row.seed for row in read_seeds(ROOT / "scripts/attractor_atlas" / paper)} >= set(range(5))

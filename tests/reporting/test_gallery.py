from pathlib import Path

import pandas as pd
from PIL import Image

from attractor_atlas.pipeline import claims
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.reporting import gallery

TEMPLATE = (Path(__file__).parents[2] / "workflow/gallery.html").read_text()


def test_the_page_shows_verdicts_needs_no_network_and_keeps_text_as_text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    common = ("attractor_atlas.cohen.step", "", "paper", 0, "", "", {})
    tables = {"claims": "results/claims.parquet"}
    failing = Claim("a", statement="x < 1", quantity="x", measured=2.5, criterion=below(1))
    claims.write(
        Analysis({}, [failing]),
        Recipe(*common, outputs=tables, details={"figure": "fig01", "settings_behind": []}),
    )
    Path("figures").mkdir()
    Image.new("RGB", (9, 9)).save("figures/fig01.png")
    exhibit = {
        "name": "fig01",
        "caption": "**Title.**\n\nThe *body*.",
        "picture": "figures/fig01.png",
        "files": {},
        "tables": tables,
    }
    papers = [{"key": "cohen", "authors": "A & B", "title": "T", "exhibits": [exhibit]}]

    recipe = Recipe(*common, outputs={"page": "figures/index.html"})
    gallery.run(recipe, pd.read_parquet(tables["claims"]), papers, {"key": "<script>"}, TEMPLATE)

    page = Path("figures/index.html").read_text()
    assert all(
        text in page for text in ["Fig 1. Title", "<em>body</em>", "x &lt; 1", ">2.5<", "&lt;script&gt;"]
    )
    assert "<td>All</td><td>0</td><td>1</td>" in page
    assert "<script" not in page
    assert "http" not in page

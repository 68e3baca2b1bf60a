"""Recording the variants of a paper whose results are known: each figure measures one of its settings."""

import pytest

ANALYSIS = """
import pandas as pd
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.statements import Measurement, Statement
def run(settings):
    size = Measurement("size", 1 / settings.KEY, below(1))
    return Analysis({"table": pd.DataFrame()}, [Statement("small", "<Small>", [size], where="Eq 1")])
"""
PLOT = "from matplotlib.figure import Figure\ndef run(): return Figure((1, 1))"
FILES = {
    "atlas.yaml": "papers: [known]",
    "known/config.yaml": "gain: 2\nrate: 2",
    "known/origins.yaml": """
gain: {means: the gain, origin: chosen, range: [0.5, 4], why: any}
rate: {means: the rate, origin: chosen, range: [0, 4], why: any}
""",
    "known/rules.smk": """
@atlas.paper("known", authors="Nobody", title="Reciprocals")
def known(paper):
    for name in ("fig01", "fig02"):
        paper.figure(name, tables=["table"], formats=["png"])
""",
    **{
        f"known/analyse/{name}.py": ANALYSIS.replace("KEY", key)
        for name, key in [("fig01", "gain"), ("fig02", "rate")]
    },
    **{f"known/plot/{name}.py": PLOT for name in ("fig01", "fig02")},
    **{f"known/captions/{name}.rst": "**A reciprocal.**" for name in ("fig01", "fig02")},
}


@pytest.fixture
def known(original, tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    return original.sibling(tmp_path)


def test_variants_are_recorded_judged_shown_and_checked(known, original):
    def atlas(*words):
        return original.atlas(*words, cwd=known.path)

    assert "Not computed in fig02 with known.rate = 0: ZeroDivisionError" in atlas("record/known").stdout
    known.computed(atlas("figures/all", "pin"))
    variants = known.table("results/paper/variants.parquet")
    assert variants[["key", "value", "measured", "passes"]].astype(object).fillna(
        "-"
    ).to_numpy().tolist() == [
        ["known.gain", "0.5", 2, False],
        ["known.gain", "4", 0.25, True],
        ["known.rate", "0", "-", "-"],
        ["known.rate", "4", 0.25, True],
    ]
    claims = known.table("results/paper/claims.parquet")
    assert list(claims["decided_by"]) == ["an omitted value", "a variant that cannot be computed"]
    line = "Passes in 1 of 2 variants; not with known.gain = 0.5."
    page = (known.path / "figures/known/index.html").read_text()
    assert line in page
    assert page.count('class="variant') == 3 + 1  # the ticks, and the picture
    assert line in atlas("sensitivity", "known.fig01.small").stdout

    known.edit("known/analyse/fig01.py", "1 / settings", "0.1 / settings")
    known.computed(atlas("pin"))
    assert "run `attractor-atlas record/known/fig01`" in atlas("check").stdout
    assert set(known.computed(atlas("record/known/fig01"))) == {"known_analyse_fig01", "record/known/fig01"}
    assert "check passed" in atlas("check").stdout
    assert list(known.table("results/paper/claims.parquet")["outcome"]) == ["holds", "unclear"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("range: [0.5, 4], ", "", "`gain` is chosen, so give it a `range`"),
        ("the gain", "the gain, g", "quote a text that holds a comma"),
        ("gain: {", "gian: {", "describes `gian`, which is no setting"),
        ("[0.5, 4]", "[2, 4]", "lists the default"),
        ("[0.5, 4]", "[many]", "should be a finite number"),
    ],
)
def test_a_faulty_description_is_named(known, original, old, new, words):
    known.edit("known/origins.yaml", old, new)
    result = original.atlas("record/known", cwd=known.path)
    assert result.returncode != 0
    assert words in result.stdout
    assert "origins.yaml" in result.stdout

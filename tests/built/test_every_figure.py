"""Every figure of the whole build in ATTRACTOR_ATLAS_BUILD. `.ci/run` makes one."""

import io
import os
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from attractor_atlas import figure
from attractor_atlas.drawing.legibility import text_faults
from attractor_atlas.drawing.membership import axes_of, colour_bars, letters_of

ROOT = Path(__file__).parents[2]
BUILD = os.environ.get("ATTRACTOR_ATLAS_BUILD")
CAPTIONS = sorted(ROOT.glob("scripts/attractor_atlas/*/captions/*.rst"))
FIGURES = [f"{path.parents[1].name}/{path.stem}" for path in CAPTIONS]

pytestmark = pytest.mark.skipif(not BUILD, reason="needs a whole build")


@pytest.mark.parametrize("name", FIGURES)
def test_tables_columns_and_settings_are_described(name):
    built = figure(name, directory=BUILD)
    columns = built.columns
    assert len(columns) == sum(len(table.columns) for table in built.tables.values())
    assert list(columns.query("meaning == ''").itertuples()) == []
    assert set(columns.query("row == ''")["table"]) == set()
    assert list(built.settings.query("meaning == ''")["key"]) == []


@pytest.mark.parametrize("name", FIGURES)
def test_the_figure_and_each_panel_alone_are_legible(name):
    built = figure(name, directory=BUILD)
    whole = built.draw()
    marks, faults = letters_of(whole), text_faults(whole)
    if not marks:
        faults += text_faults(built.draw(style="poster"))
    else:  # no axes are left out of every panel
        members = {axes for mark in marks.values() for axes in axes_of(whole, mark)}
        assert set(whole.axes) - {bar.ax for bar in colour_bars([whole])} == members
    for panel in marks:
        alone = built.draw(panel, "talk")
        faults += [f"{panel}: {fault}" for fault in text_faults(alone)]
        alone.savefig(file := io.BytesIO(), format="svg")
        assert ElementTree.fromstring(file.getvalue()).find(".//{*}text") is not None
    assert faults == []
    assert {panel for table in built.tables.values() for panel in table.attrs["panels"]} <= set(marks)


@pytest.mark.parametrize("paper", sorted({name.partition("/")[0] for name in FIGURES}))
def test_the_library_page_rebuilds_the_network_behind_a_panel(paper, monkeypatch):
    monkeypatch.chdir(BUILD)
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / f"docs/library/{paper}.md").read_text(), re.DOTALL)
    (code,) = (block for block in blocks if "atlas.figure(" in block)
    assert "np.testing.assert_allclose(" in code and ".tables[" in code
    exec(code, {})

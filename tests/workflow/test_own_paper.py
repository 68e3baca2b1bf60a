"""A user's paper, as `attractor-atlas new` writes it and as its author then breaks it."""

import shutil
import sys

import pytest

from attractor_atlas.new_paper import write_paper
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.layers import read_layer

SIMULATION, ANALYSIS = (f"mine/{step}/fig01_capacity.py" for step in ("simulations", "analyse"))
CURVE = "results/paper/mine/fig01/curve.parquet"


@pytest.fixture
def new(original, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda name="mine": write_paper(name, original.path)


@pytest.fixture
def mine(new, original, tmp_path):
    new()
    paper = original.sibling(tmp_path)
    paper.edit("mine/config.yaml", "[2, 5, 8, 10, 12, 15, 20]", "[5, 15]")
    return paper


@pytest.mark.parametrize(
    "name", ["cohen", "numpy", "json", "seed", "class", "a", "My Paper", "../up", "x.y", "é1"]
)
def test_a_name_that_is_invalid_ours_or_a_packages_is_refused(new, tmp_path, name):
    with pytest.raises(AtlasError, match=r"cannot name|choose another"):
        new(name)
    assert list(tmp_path.iterdir()) == []


def test_new_writes_at_most_ten_files_and_never_overwrites(new, tmp_path):
    new()
    assert len([path for path in tmp_path.rglob("*") if path.is_file()]) <= 10
    (tmp_path / "mine/model.py").write_text("my work")
    with pytest.raises(AtlasError, match="already here"):
        new()
    assert (tmp_path / "mine/model.py").read_text() == "my work"


@pytest.mark.parametrize(
    ("file", "text", "listed"),
    [
        ("atlas.yaml", "seed: 3 # kept", []),
        ("atlas.yaml", "\ufeffpapers: [cohen, ] # kept\r\nseed: 3\r\n", ["cohen"]),
        ("atlas.yaml", "papers: [] # kept", []),
        ("config.yaml", "papers: # kept\n  - cohen\n  - can\nseed: 3", ["cohen", "can"]),
    ],
)
def test_new_lists_the_paper_and_keeps_the_rest_of_the_file(new, tmp_path, file, text, listed):
    (path := tmp_path / file).write_bytes(text.encode())
    before = read_layer(path)
    new()
    assert read_layer(path) == before | {"papers": [*listed, "mine"]}
    assert b"# kept" in path.read_bytes()


def test_new_leaves_a_file_that_is_not_ours_or_that_it_cannot_edit(new, tmp_path):
    (tmp_path / "config.yaml").write_text("samples: [a]")
    new()
    assert (tmp_path / "config.yaml").read_text() == "samples: [a]"
    (tmp_path / "atlas.yaml").write_text("{papers: [mine]}")
    with pytest.raises(AtlasError, match="list other under `papers`"):
        new("other")
    assert (tmp_path / "atlas.yaml").read_text() == "{papers: [mine]}"
    assert not (tmp_path / "other").exists()


@pytest.mark.parametrize(
    ("file", "old", "new_text", "words"),
    [
        ("mine/rules.smk", 'simulate("fig01_capacity', 'simulate("fig1_capacity', "call it `fig01_capacity`"),
        ("mine/rules.smk", '"memories": "memories"', '"memories": "memory"', "call it `memories`"),
        ("mine/rules.smk", 'tables=["recalls"]', 'tables="recalls"', "write tables=['recalls']"),
        ("mine/rules.smk", 'tables=["curve"]', 'table=["curve"]', "call it `tables`"),
        ("mine/rules.smk", '["curve"]', '["curve"], seconds=paper.settings.neuron', "call it `neurons`"),
        ("mine/rules.smk", 'paper("mine"', 'paper("mien"', "call it `mine`"),
        ("mine/rules.smk", "    paper.figure(", "    # ", "declares no figure"),
        (ANALYSIS, "def run(recalls", "def run(recals", "call it `recalls`"),
        (ANALYSIS, "def run(", "def analyse(", "has no function `run`"),
        (SIMULATION, "settings.networks", "settings.network", "call it `networks`"),
        ("mine/config.yaml", "networks:", "netwroks:", "networks: is missing; netwroks: unknown key"),
        ("mine/settings.py", "class Settings", "class Setings", "must define a class `Settings`"),
        ("mine/captions/fig01.rst", "", None, "has no caption"),
        (SIMULATION, '{"recalls":', '{"more": pd.DataFrame(), "recalls":', "make its `tables` name the same"),
        (ANALYSIS, "return Analysis(", "return (", "must return an `Analysis`"),
    ],
)
def test_an_authors_mistake_gets_one_sentence_with_the_file_and_the_mend(
    mine, original, file, old, new_text, words
):
    if new_text is None:
        (mine.path / file).unlink()
    else:
        mine.edit(file, old, new_text)
    result = original.atlas("figures/mine/all", cwd=mine.path)
    assert result.returncode != 0
    assert "Traceback" not in result.stdout
    sentence = next(line for line in result.stdout.splitlines() if words in line)
    assert file in sentence
    assert ". " not in sentence


def test_a_failure_names_the_line_of_the_users_own_code(mine, original):
    mine.edit("mine/model.py", "np.fill_diagonal(weights, 0)", "np.fill_diagonal(weights[0], 0)")
    assert "mine/model.py, line 9." in original.atlas(CURVE, cwd=mine.path).stdout


def test_reruns_follow_its_own_imports_and_its_libraries(mine, original, tmp_path_factory):
    library = tmp_path_factory.mktemp("library")
    (library / "tiny_library.py").touch()
    (record := library / "tiny_library-1.dist-info").mkdir()
    (record / "top_level.txt").write_text("tiny_library")
    (record / "METADATA").write_text("Name: tiny-library\nVersion: 1")
    (mine.path / "helpers.py").write_text("import tiny_library")
    (mine.path / "random.py").write_text("raise SystemExit('not the standard one')")
    mine.edit(
        ANALYSIS, "import math", "import math, helpers\nfrom attractor_atlas import cohen\ncohen.Activation"
    )
    mine.append(
        "mine/rules.smk", f'rule copy:\n    input: "{CURVE}"\n    output: "c"\n    shell: "cp {{input}} c"'
    )

    def built(*words):
        return set(mine.computed(original.atlas("c", *words, cwd=mine.path, PYTHONPATH=str(library))))

    simulate, after = "mine_simulate_fig01_capacity", {"mine_analyse_fig01", "copy"}
    assert built() == {simulate, *after}
    mine.append("mine/settings.py", "UNUSED = 1")
    mine.append("mine/model.py", "# a comment")
    assert built() == set()
    mine.append("helpers.py", "EDITED = 1")
    assert built() == after
    (record / "METADATA").write_text("Name: tiny-library\nVersion: 2")
    assert built() == after
    mine.append("mine/model.py", "EDITED = 1")
    assert "mine.model was edited" in original.atlas("c", "-n", cwd=mine.path).stdout


def test_a_schematic_needs_only_its_rules_a_plot_and_a_caption(mine, original):
    for name in ("config.yaml", "settings.py", "model.py"):
        (mine.path / "mine" / name).unlink()
    shutil.rmtree(mine.path / "mine/simulations")
    (mine.path / "mine/rules.smk").write_text(
        'atlas.paper("mine", authors="<i>Me", title="T").figure("fig01_a")'
    )
    (mine.path / "mine/plot/fig01_a.py").write_text(
        "from matplotlib.figure import Figure\ndef run(): return Figure()"
    )
    assert "gallery" in mine.computed(original.atlas("figures/all", "check", cwd=mine.path))
    assert "&lt;i&gt;Me" in (mine.path / "figures/index.html").read_text()


def test_without_a_schema_a_value_must_be_of_its_defaults_kind(mine, original):
    (mine.path / "mine/settings.py").unlink()
    mine.edit(SIMULATION, "from ..settings import Settings", "Settings = None")
    refused = original.atlas(CURVE, "--config", "mine.neurons=many", "mine.netwroks=2", cwd=mine.path).stdout
    assert "mine.neurons: should be a finite number" in refused
    assert "Did you mean `networks`" in refused
    mine.computed(original.atlas(CURVE, "--config", "mine.neurons=5e1", cwd=mine.path))


def test_a_module_takes_a_users_paper(mine, original):
    module = 'module a:\n    snakefile: SNAKEFILE\n    config: {"papers": ["mine"]}\nuse rule * from a'
    (mine.path / "Snakefile").write_text(f"from attractor_atlas import SNAKEFILE\n{module}")
    command = [sys.executable, "-m", "snakemake", CURVE, "--cores", "1"]
    result = mine.run(command, PYTHONPATH=str(original.path / "scripts"))
    assert result.returncode == 0, result.stdout
    assert len(mine.table(CURVE)) == 4

"""Experiments, through both commands."""

import html
import re
import shutil

import pandas as pd
import pytest
import yaml

KEY = "cohen.figS05.neurons"
TABLE = "results/experiments/wider/measurements.parquet"
PAGE = "figures/experiments/wider/index.html"


def vary(project, *words):
    return project.atlas("vary", "wider", "cohen/figS05", *words, "--config", "scale=quick")


def test_runs_equal_plain_builds_and_no_work_is_done_twice(built, original):
    assert "Job stats" in vary(built, f"{KEY}=64,120", "-n").stdout
    assert not (built.path / "results/experiments").exists()

    shutil.rmtree(built.path / "results/.kept")  # so 120 can come only from the plain build
    assert sorted(built.computed(vary(built, f"{KEY}=64,120"))) == sorted([*built.steps, "page"])
    assert built.products() == original.products()
    assert sorted(built.computed(vary(built, f"{KEY}=120,80,64"))) == sorted([*built.steps, "page"])
    assert built.computed(vary(built, f"{KEY}=80,64")) == ["page"]
    table = built.table(TABLE)
    assert dict(zip(table["run"], table[KEY], strict=True)) == {"neurons-80": 80, "neurons-64": 64}
    for top in ("results", "figures"):
        assert not (built.path / top / "experiments/wider/neurons-120").exists()

    (shown,) = re.findall(r"<pre[^>]*><code>(.*?)</code>", (built.path / PAGE).read_text(), re.DOTALL)
    (built.path / "mine.yaml").write_text(html.unescape(shown))
    assert yaml.safe_load(html.unescape(shown))["scale"] == "quick"
    assert "Nothing to be done" in built.snakemake("experiments/wider", "--configfile", "mine.yaml").stdout

    plain = built.sibling(built.path / "plain")
    built.build(built.figure, "--directory", plain.path, config=["cohen={figS05: {neurons: 64}}"])
    for path, content in plain.products().items():
        top, *rest = (part for part in path.parts if part != "quick")
        assert built.path.joinpath(top, "experiments/wider/neurons-64", *rest).read_bytes() == content


def test_delete_all_output_takes_every_file_of_an_experiment(built):
    built.computed(vary(built, f"{KEY}=120"))
    assert vary(built, f"{KEY}=120", "--delete-all-output").returncode == 0
    left = [path for top in ("results", "figures") for path in built.path.glob(f"{top}/experiments/**/*")]
    assert [path for path in left if path.is_file()] == []


def test_a_failed_run_is_named_on_the_page_and_the_others_are_kept(built):
    fault = "if rows == 64: raise ValueError('<b>no such size</b>')"
    built.edit(built.model, '    require_count("columns"', f'    {fault}\n    require_count("columns"')
    result = vary(built, f"{KEY}=80,64", "cohen.figS05.loads=[0.25,0.5],[0.5]")
    assert result.returncode != 0
    assert "FAILED: cohen/figS05 of `wider`" in result.stdout
    assert PAGE in result.stdout

    page = (built.path / PAGE).read_text()
    assert "2 runs failed" in page
    assert "&lt;b&gt;no such size" in page
    runs = built.table(TABLE)[[KEY, "cohen.figS05.loads"]].drop_duplicates()
    assert runs.to_numpy().tolist() == [[80, "[0.25, 0.5]"], [80, "[0.5]"]]
    again = vary(built, f"{KEY}=80,64", "cohen.figS05.loads=[0.25,0.5],[0.5]", "-n").stdout
    assert again.count(f"rule experiment_wider__{built.simulate}:") == 2
    assert len(pd.read_csv(built.path / "figures/experiments/wider/measurements.csv")) == len(
        built.table(TABLE)
    )


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([f"{KEY}=64,-1"], f"the run with {KEY} = -1 is refused"),
        ([f"{KEY}=64,5e5"], "GB of memory"),
        (["cohen.neurons=64,128"], "cohen.neurons has no effect on cohen/figS05"),
        (["cohen/fig3", "seed=1"], "Did you mean `cohen/fig03`"),
    ],
)
def test_a_bad_run_is_refused_before_any_job(fresh, words, message):
    result = vary(fresh, *words)
    assert result.returncode != 0
    assert message in result.stdout
    assert not (fresh.path / "results").exists()


def test_seeds_are_refused_for_a_figure_that_draws_no_random_numbers(fresh):
    assert "seed has no effect on can/balanced" in fresh.atlas("vary", "m", "can/balanced", "seed=0,1").stdout

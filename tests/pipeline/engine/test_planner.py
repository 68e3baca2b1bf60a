import runpy
from pathlib import Path

import pytest

from attractor_atlas.pipeline.declarations.atlas import Atlas
from attractor_atlas.pipeline.engine.fingerprint import CodeIndex
from attractor_atlas.pipeline.engine.libraries import installed_versions
from attractor_atlas.pipeline.engine.planner import Planner
from attractor_atlas.pipeline.engine.steps import Plan, Step
from attractor_atlas.pipeline.settings.config import load_config

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="module")
def affected(tmp_path_factory):
    """The rule of each of cohen's jobs that these settings change."""
    code = CodeIndex(tmp_path_factory.mktemp("index") / "cache.json")

    def planner(**flags):
        return Planner(load_config(ROOT, ROOT, flags=flags), code, installed_versions())

    rules = runpy.run_path(ROOT / "workflow/rules/cohen.smk", {"atlas": Atlas(ROOT, planner())})

    def jobs(**flags):
        steps = rules["cohen"].declared_for(planner(**flags)).steps
        return {(step.rule, recipe.key) for step in steps for recipe in step.recipes.values()}

    before = jobs()
    return lambda **sections: sorted(rule.removeprefix("cohen_") for rule, _ in jobs(cohen=sections) - before)


def test_a_setting_changes_only_the_recipes_of_its_readers_and_what_follows(affected):
    assert affected(figS04={"near_optimal": 0.9}) == ["analyse_figS04", "plot_figS04"]
    assert affected(fig02={"survey": {"draws": 3}}) == [
        "analyse_fig02",
        "plot_fig02",
        "simulate_fig02_survey",
    ]


def test_one_more_point_of_a_sweep_is_one_more_job(affected):
    more = affected(fig03={"variations": [0.5, 1, 2, 3, 4, 8]})
    assert [rule for rule in more if "simulate" in rule] == ["simulate_fig03_phase_diagrams"]


def test_other_steps_run_between_the_jobs_of_a_sweep():
    def step(parts, seconds):
        return Step("simulate", "", "", {}, [], lambda: Plan(dict.fromkeys(parts), set()), seconds)

    jobs = [(at, part) for at in (step("abc", 10), step("x", 8)) for part in at.recipes]
    assert [part for at, part in sorted(jobs, key=lambda job: -job[0].priority(job[1]))] == list("cxba")

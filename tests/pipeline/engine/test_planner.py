from pathlib import Path

from attractor_atlas.pipeline.engine.atlas import Atlas
from attractor_atlas.pipeline.engine.fingerprint import CodeIndex
from attractor_atlas.pipeline.settings.config import load_config

ROOT = Path(__file__).parents[3]


def recipes(code, **flags):
    """A paper's rule file is plain Python."""
    atlas = Atlas(ROOT, load_config(ROOT, ROOT, flags=flags), code)
    exec((ROOT / "workflow/rules/cohen.smk").read_text(), {"atlas": atlas})
    return {(step.rule, file) for step in atlas.papers[0].steps for file in step.recipe_files.values()}


def test_a_setting_changes_only_the_recipes_of_its_readers_and_what_follows(tmp_path):
    code = CodeIndex(tmp_path / "cache.json")
    before = recipes(code)

    def affected(**sections):
        return sorted(rule.removeprefix("cohen_") for rule, _ in recipes(code, cohen=sections) - before)

    assert affected(figS04={"near_optimal": 0.9}) == ["analyse_figS04", "plot_figS04"]
    assert affected(fig02={"survey": {"draws": 3}}) == [
        "analyse_fig02",
        "plot_fig02",
        "simulate_fig02_survey",
    ]
    one_more_point = affected(fig03={"variations": [0.5, 1, 2, 3, 4, 8]})
    assert [rule for rule in one_more_point if "simulate" in rule] == ["simulate_fig03_phase_diagrams"]
    assert affected(fig03={"shown": {"threshold": -4}}) == ["analyse_fig03", "plot_fig03"]


def test_other_steps_run_between_the_jobs_of_a_sweep(tmp_path):
    atlas = Atlas(ROOT, load_config(ROOT, ROOT), CodeIndex(tmp_path / "cache.json"))
    exec((ROOT / "workflow/rules/natale.smk").read_text(), {"atlas": atlas})
    jobs = [(step, part) for step in atlas.papers[0].steps if not step.runs_alone for part in step.recipes]
    jobs.sort(key=lambda job: -job[0].priority({"part": job[1]}))
    order = [part or step.rule for step, part in jobs]
    assert order[:2] == ["natale_simulate_network_choice", "cutoff-0.2"]
    assert order.index("radius_in_spacings-50") < order.index("cutoff-0.16")

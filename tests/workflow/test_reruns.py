"""A step reruns when, and only when, its code, settings or inputs changed."""

import os
import re
import shutil
import time

SMALLER = ["cohen={figS05: {neurons: 64}}"]


def test_changes_without_substance_rerun_nothing(built):
    for file in [
        *built.path.glob("scripts/**/*.py"),
        *built.path.glob("workflow/**/*"),
        built.path / "config.yaml",
    ]:
        file.touch()
    built.edit(built.model, "# Y⁺ X is only", "# A new comment.\n    # Y⁺ X is only")
    built.edit(built.model, "The centre and radius", "The middle and radius")
    built.edit("scripts/attractor_atlas/cohen/activation.py", "import ", "import os\nimport ")  # not imported
    assert built.planned(config=["seed=0", "cohen={figS05: {neurons: 1.2e2}, neurons: 48}"]) == set()


def test_editing_the_engine_reruns_nothing(built):
    for module in built.path.glob("scripts/attractor_atlas/pipeline/engine/*.py"):
        built.append(module, "EDITED = True")
    assert built.planned() == set()


def test_a_dry_run_names_the_setting_and_the_module(built):
    built.edit(built.model, "1 - correlation**2", "1 - correlation**4")
    shown = built.snakemake(built.figure, "-n", config=SMALLER).stdout
    assert (
        "reason: cohen.figS05.neurons was 120, is 64; attractor_atlas.cohen.gaussian_pairs was edited"
        in shown
    )


def test_a_figure_that_is_rerun_alone_does_not_change_under_its_page(built):
    built.keep_one_figure().build("figures/all")
    page = built.path / "figures/cohen/index.html"
    links = {
        page,
        *(page.parent / link for link in re.findall(r'(?:src|href)="([^"#:]+)"', page.read_text())),
    }
    before = {path: path.read_bytes() for path in links}
    assert {".png", ".pdf", ".csv"} <= {path.suffix for path in links}
    assert built.build(config=SMALLER) == built.steps
    assert {path: path.read_bytes() for path in links} == before
    assert (built.path / f"{built.figure}.png").read_bytes() not in before.values()

    built.build("figures/all", config=SMALLER)
    assert (built.path / f"{built.figure}.png").read_bytes() in {path.read_bytes() for path in links}


def test_a_deleted_figure_is_rebuilt_alone_with_the_same_bytes(built):
    before = built.products()
    (built.path / f"{built.figure}.pdf").unlink()
    assert built.planned() == {built.plot}
    built.build()
    assert built.products() == before


def test_the_default_target_remakes_any_deleted_file_though_a_page_has_read_it(fresh):
    fresh.keep_one_figure().build("--cores", "1")
    before = fresh.products()
    for deleted in (f"{fresh.figure}.pdf", "results/quick/cohen/figS05/discs.parquet"):
        (fresh.path / deleted).unlink()
        fresh.build("--cores", "1")
        assert fresh.products() == before


def test_editing_a_model_reruns_what_imports_it(built):
    built.edit(built.model, "1 - correlation**2", "1 - correlation**4")
    assert built.planned() == built.steps


def test_editing_the_style_only_redraws(built):
    built.edit("scripts/attractor_atlas/drawing/style.py", '"font.size": 7.5', '"font.size": 9')
    assert built.planned() == {built.plot}


def test_a_setting_reruns_its_readers_and_a_dry_run_leaves_no_trace(built):
    assert built.planned(config=["cohen={figS05: {x_deviation: 3}}"]) == built.steps
    assert built.planned() == set()


def test_the_scales_keep_their_results_and_share_the_figure(built):
    before = built.products()
    built.build(config=["scale=paper"])
    assert built.products() != before
    shutil.rmtree(built.path / ".snakemake")
    assert built.planned() == {built.plot}
    built.build()
    assert built.products() == before


def test_losing_snakemakes_records_keeps_finished_work_and_still_notices_an_edit(built):
    shutil.rmtree(built.path / ".snakemake")
    assert built.planned() == set()
    built.edit(built.model, "1 - correlation**2", "1 - correlation**4")
    assert built.planned() == built.steps


def test_copied_results_of_other_settings_do_not_pass_as_current(built):
    built.planned(config=SMALLER)
    for name in ("results", "figures"):
        shutil.copytree(built.path / name, built.path / "copy" / name, copy_function=shutil.copy)
    assert built.planned("--directory", "copy") == set()
    assert built.build(built.figure, "--directory", "copy", config=SMALLER) == built.steps
    assert len(built.table(f"copy/{built.spectra}")) < len(built.table(built.spectra))


def test_a_foreign_table_does_not_pass_as_current_whatever_its_date(built, original):
    built.build(built.spectra, "--directory", "other", config=SMALLER)
    shutil.copy(built.path / "other" / built.spectra, built.path / built.spectra)
    os.utime(built.path / built.spectra, (time.time() + 3600,) * 2)
    built.build()
    assert built.products() == original.products()


def test_code_edited_during_a_build_leaves_no_result(fresh, original):
    edit = (
        f"Path({fresh.model!r}).write_text(Path({fresh.model!r}).read_text().replace('**2) * n', '**4) * n'))"
    )
    fresh.append("Snakefile", f"onstart:\n    {edit}")
    result = fresh.snakemake()
    assert result.returncode != 0
    assert "was edited during the build" in result.stdout
    for name in ("Snakefile", fresh.model):
        shutil.copy(original.path / name, fresh.path / name)
    assert fresh.build() == fresh.steps
    assert fresh.products() == original.products()


def test_a_point_that_leaves_a_sweep_takes_its_file_along(fresh):
    fresh.keep_one_figure().edit(
        "workflow/rules/cohen.smk", "seconds=30", 'seconds=3, over={"at": "figS05.loads"}'
    )
    for loads in ("[0.2, 0.4]", "[0.3]"):
        fresh.build(
            "results/quick/cohen/figS05/discs.parquet", config=[f"cohen={{figS05: {{loads: {loads}}}}}"]
        )
    parts = (fresh.path / fresh.spectra).with_suffix("").iterdir()
    assert [part.name for part in parts] == ["at-0.3.parquet"]


def test_going_back_restores_until_the_kept_results_are_cleared(built, original):
    assert built.build(config=["seed=7"]) == built.steps
    assert built.build() == set()
    assert built.products() == original.products()
    assert built.build(built.figure, "--force", "--forcerun", built.plot) == {built.plot}
    built.build("clear_kept")
    assert built.build(built.spectra, config=["seed=7", "kept_results_gb=0"]) == {built.simulate}
    assert not list(built.path.glob("results/.kept/*"))

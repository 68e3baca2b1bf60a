"""A step reruns when, and only when, its code, settings or inputs changed."""

import shutil

MODEL = "scripts/attractor_atlas/cohen/gaussian_pairs.py"


def test_changes_without_substance_rerun_nothing(built):
    for file in [
        *built.path.glob("scripts/**/*.py"),
        *built.path.glob("workflow/**/*"),
        built.path / "config.yaml",
    ]:
        file.touch()
    built.edit(MODEL, "# Y⁺ X is only", "# A new comment.\n    # Y⁺ X is only")
    built.edit(MODEL, "The centre and radius", "The middle and radius")
    built.edit(
        "scripts/attractor_atlas/cohen/activation.py", "width = self", "width = 2 * self"
    )  # not imported
    assert built.planned(config=["seed=0", "cohen={figS05: {neurons: 1.2e2}, neurons: 48}"]) == set()


def test_a_deleted_figure_is_rebuilt_alone_with_the_same_bytes(built):
    before = built.products()
    (built.path / f"{built.figure}.pdf").unlink()
    assert built.build() == {built.plot}
    assert built.products() == before


def test_editing_a_model_reruns_what_imports_it(built):
    built.edit(MODEL, "1 - correlation**2", "1 - correlation**4")
    assert built.planned() == {built.simulate, built.analyse, built.plot}


def test_editing_the_style_only_redraws(built):
    built.edit("scripts/attractor_atlas/drawing/style.py", '"font.size": 7.5', '"font.size": 9')
    assert built.planned() == {built.plot}


def test_a_setting_reruns_its_readers_and_a_dry_run_leaves_no_trace(built):
    assert built.planned(config=["cohen={figS05: {x_deviation: 3}}"]) == {
        built.simulate,
        built.analyse,
        built.plot,
    }
    assert built.planned() == set()


def test_the_scales_keep_their_results_and_share_the_figure(built):
    before = built.products()
    built.build(config=["scale=paper"])
    assert built.products() != before
    shutil.rmtree(built.path / ".snakemake")
    assert built.build() == {built.plot}
    assert built.products() == before


def test_losing_snakemakes_records_keeps_finished_work_and_still_notices_an_edit(built):
    shutil.rmtree(built.path / ".snakemake")
    assert built.planned() == set()
    built.edit(MODEL, "1 - correlation**2", "1 - correlation**4")
    assert built.planned() == {built.simulate, built.analyse, built.plot}


def test_editing_a_kernels_callee_changes_the_numbers(fresh):
    table = "results/quick/cohen/simulations/figS04_mean_rates/mean_rates.parquet"
    fresh.build(table)
    before = fresh.table(table)
    fresh.edit(
        "scripts/attractor_atlas/cohen/arnoldi.py",
        "vector[j] /= factors[j, j]",
        "vector[j] /= -factors[j, j]",
    )
    fresh.build(table)
    assert not fresh.table(table).equals(before)

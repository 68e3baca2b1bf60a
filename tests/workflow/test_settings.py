"""What a user sees on giving settings or targets."""

import json

import pytest
from PIL import Image

from attractor_atlas import __version__
from attractor_atlas.pipeline.tables import read_table


@pytest.mark.parametrize(
    ("arguments", "config", "words"),
    [
        ([], ["cohen={nuerons: 64}"], ["cohen.nuerons", "Did you mean `neurons`"]),
        (["figures/cohen/fig01"], ["cohen={neurons: 5e5}"], ["GB", "cohen.neurons"]),
        ([], ["--config", "seed=7"], ["--config is given 2 times"]),
        (["figures/cohen/fig3"], [], ["Did you mean `figures/cohen/fig03`"]),
    ],
)
def test_a_mistake_stops_the_build_before_any_job(fresh, arguments, config, words):
    result = fresh.snakemake(*arguments, config=config)
    assert result.returncode != 0
    assert all(word in result.stdout for word in words), result.stdout
    assert "Traceback" not in result.stdout
    assert not (fresh.path / "results").exists()


def test_a_config_file_from_windows_that_restates_defaults_reruns_nothing(built):
    text = "cohen:\r\n  figS05:\r\n    neurons: '120'\r\n    loads: [25e-2, .5, 0.75]\r\n"
    (built.path / "mine.yaml").write_bytes(text.encode("utf-8-sig"))
    assert built.planned("--configfile", "mine.yaml") == set()


def test_claims_are_judged_only_at_the_published_settings(fresh):
    claims = "results/paper/cohen/figS05/claims.parquet"
    fresh.build(claims, config=["scale=paper"])
    assert "not judged" not in set(fresh.table(claims)["verdict"])
    fresh.edit("config.yaml", "  figS05:\n    neurons: 500", "  figS05:\n    neurons: 100")
    fresh.build(claims, config=["scale=paper"])
    assert set(fresh.table(claims)["verdict"]) == {"not judged"}


def test_the_command_merges_flags_and_files_and_each_output_says_what_made_it(fresh, original):
    (fresh.path / "é.yaml").write_bytes("cohen: {figS05: {loads: [0.5]}} # é".encode("cp1252"))
    (fresh.path / "empty.yaml").write_text("# nothing\n", "utf-16")
    flags = ["--config", "scale=quick", "--configfile", "é.yaml", "--configfile", "empty.yaml"]
    fresh.computed(fresh.atlas(*flags, "--config", "seed=7", "cohen.figS05.neurons=64", fresh.figure))

    picture = Image.open(fresh.path / f"{fresh.figure}.png")
    changed = {"cohen.figS05.loads": [0.5], "cohen.figS05.neurons": 64}
    expected = {"package_version": __version__, "seed": 7, "scale": "quick", "changed_settings": changed}
    for described in (read_table(fresh.path / fresh.spectra).attrs, json.loads(picture.info["Description"])):
        assert expected.items() <= described.items()
    assert b'"cohen.figS05.neurons": 64' in (fresh.path / f"{fresh.figure}.pdf").read_bytes()


def test_a_figure_of_another_seed_has_a_line_that_says_so(built, original):
    built.build(config=["seed=7"])
    marked, plain = (Image.open(at.path / f"{at.figure}.png").convert("RGB") for at in (built, original))
    strip = marked.crop((0, plain.height, marked.width, marked.height))
    assert any(red > 150 > blue for _, (red, _, blue) in strip.getcolors(2**24))


def test_a_config_yaml_where_the_command_is_typed_holds_in_another_directory(fresh, tmp_path):
    (tmp_path / "config.yaml").write_text("scale: quick")
    command = [*fresh.command()[:3], fresh.figure, "-n", "-d", "other", "-s", fresh.path / "Snakefile"]
    assert fresh.spectra in fresh.sibling(tmp_path).run(command).stdout


def test_a_users_profile_limits_the_cores(fresh):
    (fresh.path / "mine").mkdir()
    (fresh.path / "mine/config.yaml").write_text("cores: 1")
    assert "Provided cores: 1" in fresh.snakemake(fresh.spectra, "--profile", "mine", "-p").stdout


@pytest.mark.parametrize(
    ("flags", "limiter"), [([], "None"), (["--max-jobs-per-timespan", "5/1s"], "JobRateLimiter")]
)
def test_only_a_users_rate_limit_stays_on(fresh, flags, limiter):
    fresh.append("Snakefile", "onstart:\n    print('limiter', workflow.scheduler.job_rate_limiter)")
    lines = fresh.snakemake(fresh.spectra, *flags).stdout.splitlines()
    assert [limiter in line for line in lines if line.startswith("limiter")] == [True]


def test_jobs_limits_the_cores_and_the_scheduler_knows_the_memory(fresh):
    shown = fresh.snakemake(fresh.spectra, "-j", "1", "-p", config=["memory_limit_gb=0.6"]).stdout
    assert "Provided cores: 1" in shown
    assert "mem_mb=600" in shown  # the job asks for more
    assert (fresh.path / fresh.spectra).exists()


def test_a_users_own_default_profile_is_laid_over_ours(fresh, tmp_path):
    (tmp_path / "profiles/default").mkdir(parents=True)
    (tmp_path / "profiles/default/config.yaml").write_text("config: [scale=quick]")
    assert fresh.computed(fresh.atlas(fresh.spectra, cwd=tmp_path)) == [fresh.simulate]


def test_atlas_yaml_is_read_in_place_of_someone_elses_config_yaml(fresh, tmp_path):
    (tmp_path / "config.yaml").write_text("samples: [a, b]")
    refused = fresh.atlas(fresh.figure, "-n", cwd=tmp_path)
    assert refused.returncode != 0
    assert "put an atlas.yaml beside it" in refused.stdout
    (tmp_path / "atlas.yaml").write_text("scale: quick")
    assert fresh.spectra in fresh.atlas(fresh.figure, "-n", cwd=tmp_path).stdout


def test_a_file_that_these_settings_do_not_make_is_no_target_though_it_exists(built):
    result = built.snakemake(built.spectra, config=["scale=paper"])
    assert result.returncode != 0
    assert f"There is no target `{built.spectra}`" in result.stdout

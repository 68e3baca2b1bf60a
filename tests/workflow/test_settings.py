"""What a user sees on giving settings or targets."""

import pytest


@pytest.mark.parametrize(
    ("arguments", "config", "words"),
    [
        ([], ["cohen={nuerons: 64}"], ["cohen.nuerons", "Did you mean `neurons`"]),
        ([], ["cohen={neurons: 5e5}"], ["GB", "cohen.neurons"]),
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
    fresh.edit("config.yaml", "neurons: 500 # N, printed\n    x_dev", "neurons: 100\n    x_dev")
    fresh.build(claims, config=["scale=paper"])
    assert set(fresh.table(claims)["verdict"]) == {"not judged"}

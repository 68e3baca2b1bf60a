"""The regeneration check passes, fails on a wrong constant, and passes again once re-pinned."""

import pytest


@pytest.fixture
def one_figure(built):
    """The project with its first paper cut down to one figure."""
    rules = built.path / "workflow/rules/cohen.smk"
    text = rules.read_text()
    rules.write_text(text[: text.index("entries =")] + text[text.index("gaussian_spectra =") :])
    return built


def test_a_wrong_constant_fails_the_check_until_it_is_pinned(one_figure):
    project = one_figure
    assert "check passed" in project.snakemake("check/cohen").stdout

    project.edit(
        "scripts/attractor_atlas/cohen/gaussian_pairs.py", "load / (1 - load)", "load / (1.01 - load)"
    )
    result = project.snakemake("check/cohen")
    assert result.returncode != 0
    (line,) = [line for line in result.stdout.splitlines() if "discs.radius" in line]
    assert all(word in line for word in ["cohen/figS05", "pinned 0.", "now 0."])

    project.build("pin/cohen")
    assert "check passed" in project.snakemake("check/cohen").stdout

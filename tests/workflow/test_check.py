"""The regeneration check passes, fails on a wrong constant, and passes again once re-pinned."""


def test_a_wrong_constant_fails_the_check_until_it_is_pinned(built):
    project = built.keep_one_figure()
    assert "check passed" in project.snakemake("check/cohen").stdout

    project.edit(project.model, "load / (1 - load)", "load / (1.01 - load)")
    project.edit("envs/requirements.txt", "numpy==", "numpy==0.")
    result = project.snakemake("check/cohen")
    assert result.returncode != 0
    (line,) = [line for line in result.stdout.splitlines() if "discs.radius" in line]
    assert all(word in line for word in ["cohen/figS05", "pinned 0.", "now 0."])
    assert "other library versions than yours: numpy" in result.stdout

    project.build("pin/cohen")
    assert "check passed" in project.snakemake("check/cohen").stdout


def test_the_record_of_seeds_must_be_of_this_build_and_only_reruns_the_analysis(fresh):
    project, paper = fresh.keep_one_figure(), ["scale=paper"]
    for record in project.path.glob("scripts/attractor_atlas/cohen/*.csv"):
        record.unlink()
    project.build("record_seed", config=[*paper, "seed=1"])
    result = project.snakemake("check", config=paper)
    assert result.returncode != 0
    assert "is not recorded for seed 0" in result.stdout
    assert "record/cohen" in result.stdout

    project.build("record_seed", config=paper)
    assert project.build("check", config=paper) == {project.analyse, "join_claims", "check"}

import pytest

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.command_line import for_snakemake, require_single_config_flags


@pytest.mark.parametrize(
    "command",
    [
        "target -n --config seed=7 cohen.neurons=64",
        "-n --config seed=1 --config seed=7 --config cohen={neurons:\t64} target",
        "-C seed=7 target -n --config=cohen.neurons=64",
    ],
)
def test_settings_end_up_in_one_flag_after_the_target(command):
    assert for_snakemake(command.split(" ")) == [
        "target",
        "-n",
        "--config",
        "seed=7",
        'cohen={"neurons": 64}',
    ]


@pytest.mark.parametrize("command", ["--config a=1 -n -C b=2", "--configfile a --configfiles b"])
def test_plain_snakemake_may_not_drop_a_flag(command):
    with pytest.raises(AtlasError, match="is given 2 times"):
        require_single_config_flags(command.split())

"""What we use of Snakemake that it does not promise is in one module, and breaks loudly."""

import re
from pathlib import Path

import pytest

from attractor_atlas.pipeline.engine import snakemake_internals as internals

SOURCE = Path(internals.__file__)


@pytest.mark.parametrize("name", ["rundir", "dag_settings", "scheduling_settings", "get_log_handlers"])
def test_a_name_that_snakemake_drops_stops_the_build_and_is_named(fresh, name):
    path = fresh.path.joinpath("scripts", *SOURCE.parts[-4:])
    path.write_text(path.read_text().replace(f".{name}", f".{name}_of_old"))
    result = fresh.snakemake()
    assert result.returncode != 0
    assert f"{name}_of_old" in result.stdout
    assert not fresh.products()


def test_no_other_module_reaches_into_snakemake():
    pattern = re.compile(r"^\s*(from|import) snakemake|\b_?workflow\.\w|currentframe", re.MULTILINE)
    assert [path for path in SOURCE.parents[2].rglob("*.py") if pattern.search(path.read_text())] == [SOURCE]

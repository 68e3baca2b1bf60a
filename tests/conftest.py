import os

import pytest
from hypothesis import settings

for pool in ("OMP", "OPENBLAS", "RAYON"):
    os.environ.setdefault(f"{pool}_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def recipe():
    """Makes the recipe of a step of cohen's Fig 1, with any fields changed."""
    from attractor_atlas.pipeline.engine.recipe import Recipe

    usual = {"module": "attractor_atlas.cohen.step", "writer": "", "scale": "paper", "seed": 0, "code": "abc"}
    usual.update(libraries={"numpy": "2"}, details={"figure": "fig01", "settings_behind": []})
    return lambda **fields: Recipe(**usual | fields)

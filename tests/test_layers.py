"""Science modules stand alone: no workflow, no plotting, no other paper."""

import subprocess
import sys
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "scripts/attractor_atlas"
PAPERS = sorted(path.parent.name for path in PACKAGE.glob("*/settings.py"))


@pytest.mark.parametrize("paper", PAPERS)
def test_importing_the_models_loads_nothing_else(paper):
    models = [
        path.stem for path in (PACKAGE / paper).glob("*.py") if path.stem not in ("settings", "__init__")
    ]
    code = f"import sys; from attractor_atlas.{paper} import {', '.join(models)}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=PACKAGE.parent, text=True).split()
    others = [f"attractor_atlas.{name}" for name in [*PAPERS, "pipeline", "drawing"] if name != paper]
    assert not {"snakemake", "matplotlib", *others} & set(loaded)

"""Every setting of our papers is described, and every end of a range is a valid value."""

from pathlib import Path

import pytest

from attractor_atlas.pipeline.settings.config import load_config
from attractor_atlas.pipeline.settings.origins import described
from attractor_atlas.pipeline.settings.recording import SEEDS, Recording
from attractor_atlas.pipeline.settings.trees import leaves

ROOT = Path(__file__).parents[1]
CONFIG = load_config(ROOT, ROOT)


@pytest.mark.parametrize("paper", CONFIG.listed)
def test_every_setting_is_described_and_every_variant_is_valid(paper):
    settings, folder = CONFIG.published[paper], CONFIG.sources.folders[paper].path
    assert [key for key, _ in leaves(settings) if key not in described(folder, settings)] == []
    assert len(Recording.of(paper).runs(CONFIG)) > len(SEEDS)

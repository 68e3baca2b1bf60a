import io

import pytest
from PIL import Image

from attractor_atlas.reporting.manual import _agrees


def picture(grey, width=8):
    Image.new("L", (width, 8), grey).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


@pytest.mark.parametrize(
    ("name", "kept", "built", "agrees"),
    [
        ("can/page.md", b"0.128", b"0.128", True),
        ("can/page.md", b"0.128", b"0.129", False),
        ("can/fig05.png", picture(200), picture(203), True),
        ("can/fig05.png", picture(200), picture(210), False),
        ("can/fig06.png", picture(200), picture(210), True),
        ("can/fig06.png", picture(200), picture(200, width=9), False),
    ],
    ids=range(6),
)
def test_the_manual_may_differ_from_a_build_only_as_processors_do(tmp_path, name, kept, built, agrees):
    (tmp_path / "can").mkdir()
    is_chaotic = name == "can/fig06.png"
    assert not _agrees(tmp_path / name, built, is_chaotic)
    (tmp_path / name).write_bytes(kept)
    assert _agrees(tmp_path / name, built, is_chaotic) == agrees

import numpy as np
import pytest
from PIL import Image

from attractor_atlas.drawing.output import write
from attractor_atlas.drawing.style import new_figure


@pytest.mark.parametrize("place", ["outside lower center", "outside upper center", "outside center right"])
def test_the_note_of_another_seed_goes_below_a_figure_and_moves_nothing(tmp_path, recipe, place):
    def ink(seed):
        figure = new_figure(3, 2)
        figure.subplots().plot([0, 1], label="a line")
        figure.legend(loc=place)
        write(figure, recipe(seed=seed, outputs={"png": tmp_path / "figure.png"}))
        return np.asarray(Image.open(tmp_path / "figure.png").convert("L")) < 128

    plain, noted = ink(0), ink(7)
    assert noted[len(plain) :].any()
    rows = [np.flatnonzero(image[: len(plain)].any(axis=1)) for image in (plain, noted)]
    assert rows[0][[0, -1]] == pytest.approx(rows[1][[0, -1]], abs=1)
    assert noted[: len(plain)].sum() == pytest.approx(plain.sum(), rel=0.1)

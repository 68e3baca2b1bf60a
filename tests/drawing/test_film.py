import numpy as np
import pytest
from PIL import Image, ImageSequence

from attractor_atlas.drawing.output import Film, write
from attractor_atlas.drawing.style import new_figure


def frames(recipe, names_what_moves):
    figure = new_figure(2, 2)
    axes = figure.subplots()
    axes.set(xlim=(-1, 3), ylim=(-1, 3))
    (dot,) = axes.plot([0], [0], "o")
    moving = [dot, axes.spines["top"]] if names_what_moves else []  # a hidden artist must stay hidden
    film = Film(figure, 3, lambda at: dot.set_data([at], [at]), moving=moving)
    write(film, recipe)
    with Image.open(recipe.outputs["gif"]) as image:
        return np.array([frame.convert("RGB") for frame in ImageSequence.Iterator(image)])


@pytest.mark.parametrize("scale", ["paper", "quick"])
def test_drawing_only_what_moves_gives_the_same_frames(tmp_path, recipe, scale):
    film = recipe(scale=scale, outputs={"gif": tmp_path / "film.gif"})
    whole, partial = (frames(film, flag) for flag in (False, True))
    assert len(whole) == 3
    assert (whole[0] != whole[1]).any()
    np.testing.assert_array_equal(partial, whole)

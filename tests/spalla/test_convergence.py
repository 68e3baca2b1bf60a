"""Halving a numerical step of config.yaml moves little."""

from pathlib import Path

import pytest

from attractor_atlas import spalla
from attractor_atlas.pipeline.settings.layers import read_layer

SETTINGS = read_layer(Path(__file__).parents[2] / "config.yaml")["spalla"]


@pytest.mark.parametrize(("sparsity", "width"), [(0.02, 2), (0.4, 1)])
def test_the_euler_step_of_eq_2(sparsity, width):
    """The narrowest bump under the widest kernel converges last."""
    figure = SETTINGS["fig04"]
    ring, continuous = spalla.Lattice(figure["neurons"], figure["length"]), figure["continuous"]
    kernel = spalla.interaction_kernel(ring, continuous["asymmetry"], width=width)

    def speed(step):
        states = spalla.simulate(ring, kernel, ring.cue(), 6, sparsity=sparsity, time_step=step).states
        return spalla.velocities(ring, states[len(states) // 2 :]).mean() / step

    assert speed(continuous["time_step"] / 2) == pytest.approx(speed(continuous["time_step"]), rel=0.03)


def test_the_step_of_a_shot():
    figure, step = SETTINGS["fig13"], SETTINGS["shooting"]["step"]
    coarse, fine = (
        spalla.critical_shift(figure["asymmetry"], gain=figure["gain"], offset=figure["offset"], step=at)
        for at in (step, step / 2)
    )
    assert fine == pytest.approx(coarse, rel=1e-4)

"""Halving an Euler step moves what is measured with it by little."""

import numpy as np
import pytest

from attractor_atlas.darshan.curves import Curve, decoded_angle, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.open_loop import open_loop_states
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.training import train
from attractor_atlas.darshan.untrained import untrained_ring

RING = Curve(1.2)


def test_the_velocity_of_fig_s1d(reservoir):
    network = untrained_ring(reservoir.with_heterogeneity(0.5), RING.amplitude)
    starts = open_loop_states(network, RING.points(half_phases(16)))
    coarse, fine = (
        records.squared_velocity(simulate(network, starts, duration=2, time_step=step))
        for step in (0.25, 0.125)
    )
    assert coarse == pytest.approx(fine, rel=0.02)


@pytest.mark.parametrize(("samples", "strength"), [(8, 0), (40, 0.01)])
def test_the_drift_and_the_response_to_an_input(reservoir, samples, strength):
    network = train(reservoir, RING.points(half_phases(samples)), check=False).network
    starts, cue = open_loop_states(network, RING.points([0.3, 1.0])), RING.cue(np.pi / 2, strength)
    runs = (simulate(network, starts, duration=100, time_step=step, inputs=cue) for step in (1, 0.5))
    coarse, fine = (decoded_angle(run.outputs[-1]) - decoded_angle(run.outputs[0]) for run in runs)
    np.testing.assert_allclose(coarse, fine, rtol=0.01)

import numpy as np
import pytest

from attractor_atlas.darshan import representation, theory
from attractor_atlas.darshan._kernels.thin_product import thin_product
from attractor_atlas.darshan.curves import Curve, decoded_angle, half_phases
from attractor_atlas.darshan.dynamics import simulate
from attractor_atlas.darshan.gain import open_loop_gains
from attractor_atlas.darshan.network import Reservoir
from attractor_atlas.darshan.stability import reduced_eigenvalues, rightmost_eigenvalues
from attractor_atlas.darshan.training import fit_readout, train

RING = Reservoir(np.eye(8), 0.1).closed(np.ones((8, 2)))
STATES = np.ones((3, 8))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Curve(1, 3), "symmetry must be even"),
        (lambda: Curve(1, 2, 1.0), "deformation"),
        (lambda: Curve(-1), "amplitude"),
        (lambda: half_phases(7), "even"),
        (lambda: decoded_angle([1, 2, 3]), "last axis"),
        (lambda: Reservoir(np.ones((3, 4)), 1), "square"),
        (lambda: Reservoir(np.eye(4), -1), "heterogeneity"),
        (lambda: RING.closed(np.ones((2, 8))), "readout"),
        (lambda: train(RING, np.ones((2, 5))), "targets"),
        (lambda: train(RING, [[1, np.nan]]), "finite"),
        (lambda: train(RING, [[1, 0]], tolerance=0), "tolerance"),
        (lambda: fit_readout(STATES, np.ones((2, 2))), "targets"),
        (lambda: simulate(RING, STATES.T, duration=1), "starts"),
        (lambda: simulate(RING, STATES, duration=1, time_step=2), "time_step"),
        (lambda: simulate(RING, STATES, duration=5, inputs=np.ones((5, 2))), "inputs"),
        (lambda: simulate(RING, STATES, duration=1, noise=0.1), "rng"),
        (lambda: open_loop_gains(RING, STATES, RING.readout)[0].along(2), "coordinate"),
        (lambda: open_loop_gains(RING, STATES, RING.readout)[0].timescale([0, 0]), "tangent"),
        (lambda: rightmost_eigenvalues(RING, STATES), "state"),
        (lambda: reduced_eigenvalues(RING, STATES, np.ones((3, 2)), 2, point=3), "point"),
        (lambda: representation.principal_axes(STATES, 4), "fewer"),
        (lambda: thin_product(np.eye(4), STATES), "shape"),
        (lambda: theory.effective_timescale(3, 1.2), "chaotic"),
        (lambda: theory.effective_timescale([1], 1.2), "heterogeneity"),
        (lambda: theory.effective_timescale(1, 0), "amplitude"),
        (lambda: theory.sampling_eigenvalue(1, 1.2, 5), "even"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()

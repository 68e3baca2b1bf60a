"""The network in time, with input and noise: the discrete map, or Eq 2."""

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, Seed, require_number
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.numerics.simulation import Trajectory, drive_through
from attractor_atlas.spalla.kernels import checked_kernel
from attractor_atlas.spalla.lattice import Lattice
from attractor_atlas.spalla.network import checked_start, recurrent_input, threshold_rank, thresholded


@names_a_wrong_model
def simulate(
    lattice: Lattice,
    kernel: ArrayLike,
    start: ArrayLike,
    duration: float,
    *,
    sparsity: float,
    maps: ArrayLike | None = None,
    drive: ArrayLike = 0.0,
    noise: float = 0.0,
    rng: Seed | None = None,
    time_step: float = 1.0,
    record_every: int = 1,
) -> Trajectory:
    """The rates V under τ dV/dt = −V + g [JV + drive − h₀]⁺ (Eq 2), from `start`, for `duration` τ.

    A `time_step` of 1 is the paper's discrete map (Eq 6), and a shorter one takes Euler steps of Eq 2. At
    each step h₀ leaves a share f (`sparsity`) of the units above threshold, and g makes their mean over all
    units 1. J holds `kernel` in each of `maps` (Eq 34); by default there is one, with unit i on site i.

    `drive` is a number, a value for each unit, or rows of those that share the duration equally. It and the
    white `noise` are in the units of JV, whose mean is the sum of the kernel times the number of maps. The
    threshold absorbs a drive that is the same for all units.
    """
    require_number("time_step", time_step, above=0, at_most=1)
    field_of = recurrent_input(checked_kernel(lattice, kernel), maps)
    rank, gap_share = threshold_rank(lattice.neurons, sparsity)

    def advance(rates: Array, inputs: Array) -> Array:
        passed = np.empty(inputs.shape)
        # The map's threshold stops at 0, so it could not follow a drive that lies below that.
        for step, external in enumerate(inputs - inputs.min(axis=1, keepdims=True)):
            target = thresholded(field_of(rates) + external, rank, gap_share)
            passed[step] = rates = target if time_step == 1 else rates + time_step * (target - rates)
        return passed

    return drive_through(
        advance,
        checked_start(start, lattice.neurons).astype(float),
        duration,
        time_step=time_step,
        drive=drive,
        noise=noise,
        rng=rng,
        record_every=record_every,
    )

"""Integrating one's own signals along zero modes, and seeing when a channel is lost (Sec. V)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.can.integrator import channels
from attractor_atlas.can.model import GatedNetwork
from attractor_atlas.can.stepping import simulate
from attractor_atlas.numerics.arrays import Array, Seed, checked_array
from attractor_atlas.numerics.model_kinds import names_a_wrong_model
from attractor_atlas.numerics.simulation import step_means, whole_steps


class Integration(NamedTuple):
    """What a network made of some signals. The tables have a row for each time and a column for each one."""

    times: Array
    stored: Array
    """|R| (h − h*) of the channel's frozen unit: the read-out by the left zero mode."""
    integrals: Array
    """What a perfect integrator would hold."""
    lost_at: Array
    """When each channel's own gate first opened, after which it leaks. Infinite if it never did."""
    units: Array
    """The frozen unit that holds each channel."""


@names_a_wrong_model
def integrate_signals(
    network: GatedNetwork,
    fixed_point: ArrayLike,
    signals: ArrayLike,
    duration: float,
    *,
    units: ArrayLike | None = None,
    noise: float = 0.0,
    rng: Seed | None = None,
    time_step: float = 0.05,
) -> Integration:
    """Feeds each column s of `signals` along the zero mode of its own frozen unit: I = Σ s(t) R/|R|.

    The rows share the duration equally, and a flat array is one signal. `units` are by default the first
    frozen ones. With no noise, a channel holds its integral exactly until it is lost.
    """
    start, samples = network.checked_state(fixed_point), checked_array("signals", signals)
    samples = checked_array("signals", samples[:, None] if samples.ndim == 1 else samples, (None, None))
    network.warn_unless_at_rest(start)
    count, steps = samples.shape[1], whole_steps(duration, time_step)
    if len(samples) > max(1, steps):
        raise ValueError(f"signals has {len(samples)} rows, but there are {steps} steps; lower time_step")
    if units is None:
        units = np.flatnonzero(~network.active(start))
        if len(units) < count:
            raise ValueError(f"signals has {count} columns, but only {len(units)} units are frozen")
        units = units[:count]
    chosen, directions, lengths = channels(network, start, units)
    if len(set(chosen)) != count or len(chosen) != count:
        raise ValueError(f"units must name a different unit for each of the {count} columns of signals")

    drive = samples @ directions.T
    times, states = simulate(network, start, duration, drive=drive, noise=noise, rng=rng, time_step=time_step)
    received = step_means(samples.astype(float), steps, 0, steps)
    is_open = network.active(states)[:, chosen]
    return Integration(
        times=times,
        stored=(states[:, chosen] - start[chosen]) * lengths,
        integrals=np.vstack([np.zeros(count), time_step * received.cumsum(axis=0)]),
        lost_at=np.where(is_open.any(axis=0), times[is_open.argmax(axis=0)], np.inf),
        units=chosen,
    )

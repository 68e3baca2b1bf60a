"""Sequential trials with the compiled integrator. Each starts from the end of the one before."""

import math
import warnings
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.natale._kernels.integrator import initial_state, run_chain
from attractor_atlas.natale._kernels.schedule import TOLERANCE, choose_schedule
from attractor_atlas.natale._kernels.tiles import lay_out
from attractor_atlas.natale.centre import centre_of_excitation
from attractor_atlas.natale.model import PUBLISHED_DYNAMICS, Dynamics, checked_rates
from attractor_atlas.natale.network import Network
from attractor_atlas.natale.protocol import FIRST_SITE, LONGEST_DURATION, PUBLISHED_TRIAL, Trial
from attractor_atlas.natale.torus import checked_points
from attractor_atlas.numerics.arrays import Array, require_number

_RATES_PER_BATCH = 2**18
_TIME_PER_BATCH = 25_600  # so that Python runs between compiled calls, and hears Ctrl-C
_LONGEST_CALL = 1000
_ROUNDING = 1e-6  # of aN: two states this close differ only by float32 rounding


class EndStates(NamedTuple):
    """The network at time T of successive trials."""

    rates: Array
    """A row for each trial, in float32."""
    speeds: Array
    """Σ|dr/dt| / aN, which is 0 at an attractor."""


class Simulation:
    """A network and its present `rates`, which every method carries forward. They start at r = a.

    `tolerance` is the error of one step, as a share of aN. With `stop_early` a trial ends once the rates have
    all but settled; turn it off to read a centre beyond four decimals.
    """

    def __init__(
        self,
        network: Network,
        dynamics: Dynamics = PUBLISHED_DYNAMICS,
        *,
        rates: ArrayLike | None = None,
        tolerance: float = TOLERANCE,
        stop_early: bool = True,
    ) -> None:
        start = np.full(network.neurons, dynamics.mean_rate) if rates is None else rates
        self.network, self.dynamics = network, dynamics
        self._schedule = choose_schedule(network, dynamics, tolerance, stop_early)
        self._tiles = lay_out(network, dynamics)
        self.rates = start

    @property
    def rates(self) -> Array:
        """A copy of the present rates. Assign to it to start from others."""
        return self._rates.astype(float)

    @rates.setter
    def rates(self, rates: ArrayLike) -> None:
        self._rates = checked_rates(rates, self.network.neurons)
        self._state = initial_state(self._tiles, self._rates)

    def relax(self, duration: float = 100.0) -> Array:
        """Runs with no stimulus, and returns the rates."""
        require_number("duration", duration, at_least=0, at_most=LONGEST_DURATION)
        self._run(np.zeros((1, 2)), (0.0, 0.0, 0.0, float(duration)))
        return self.rates

    def prepare(self, trial: Trial = PUBLISHED_TRIAL, relaxation: float = 100.0) -> Array:
        """The paper's opening: a relaxation, then one trial in the middle of the plane. Returns the rates."""
        self.relax(relaxation)
        return self.stimulate(FIRST_SITE, trial)

    def stimulate(self, site: ArrayLike, trial: Trial = PUBLISHED_TRIAL) -> Array:
        """Runs one trial, and returns the rates at its end."""
        next(self.end_states(checked_points("site", site, (2,))[None], trial))
        return self.rates

    def centres(self, sites: ArrayLike, trial: Trial = PUBLISHED_TRIAL, threshold: float = 10.0) -> Array:
        """Runs a trial at each site, and returns the centres of excitation. `threshold` is in units of a."""
        require_number("threshold", threshold, at_least=0)
        if 0 < threshold < 1:
            warnings.warn(
                f"threshold is a multiple of a, so {threshold:g} is below the mean rate", stacklevel=2
            )
        positions, active_rate = self.network.positions, threshold * self.dynamics.mean_rate
        batches = self.end_states(sites, trial)
        return np.concatenate([centre_of_excitation(ends.rates, positions, active_rate) for ends in batches])

    def end_states(self, sites: ArrayLike, trial: Trial = PUBLISHED_TRIAL) -> Iterator[EndStates]:
        """Runs a trial at each site as it is iterated, in batches of about a megabyte."""
        points = np.ascontiguousarray(checked_points("sites", sites))
        size = max(1, int(min(_RATES_PER_BATCH / self.network.neurons, _TIME_PER_BATCH / trial.duration)))
        batches = [points[start : start + size] for start in range(0, len(points), size)]
        numbers = trial.amplitude, trial.patch_radius, trial.stimulus_duration, trial.duration
        protocol = tuple(map(float, numbers))
        if trial.patch_radius > math.sqrt(0.5 if trial.wrap else 2):
            return self._run_identical(batches, protocol, trial.wrap)
        return (self._run(batch, protocol, trial.wrap) for batch in batches)

    def _run(self, sites: Array, protocol: tuple[float, ...], wrap: bool = True) -> EndStates:
        if protocol[-1] > _LONGEST_CALL:
            return _joined([self._run_in_pieces(site, protocol, wrap) for site in sites])
        ends = EndStates(np.empty((len(sites), len(self._rates)), np.float32), np.empty(len(sites)))
        run_chain(self._tiles, self._state, self._schedule, protocol, sites, *ends, bool(wrap))  # type: ignore[arg-type]
        if not np.isfinite(ends.speeds).all():
            raise FloatingPointError("the rates left the range of float32; use natale.reference instead")
        self._rates = ends.rates[-1].copy()
        return ends

    def _run_in_pieces(self, site: Array, protocol: tuple[float, ...], wrap: bool) -> EndStates:
        amplitude, radius, stimulus_duration, duration = protocol
        for is_on, length in [(True, stimulus_duration), (False, duration - stimulus_duration)]:
            pieces = math.ceil(length / _LONGEST_CALL)
            for _ in range(pieces):
                piece = amplitude * is_on, radius * is_on, length / pieces * is_on, length / pieces
                ends = self._run(site[None], piece, wrap)
        return ends

    def _run_identical(
        self, batches: list[Array], protocol: tuple[float, ...], wrap: bool
    ) -> Iterator[EndStates]:
        """A patch that covers the plane makes all trials alike: once one ends as it began, so do the rest."""
        last, is_fixed = None, False
        for sites in batches:
            rows = []
            for site in sites:
                if last is None or not is_fixed:
                    before, last = self.rates, self._run(site[None], protocol, wrap)
                    is_fixed = np.abs(self._rates - before).sum() < _ROUNDING * self._tiles.total_rate
                rows.append(last)
            yield _joined(rows)


def _joined(parts: list[EndStates]) -> EndStates:
    return EndStates(*map(np.concatenate, zip(*parts, strict=True)))

"""What `characterise` found. A quantity that does not apply to the kind of attractor is None."""

from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from attractor_atlas.numerics.arrays import Array, checked_array, require_number
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.recall.decoder import TEMPLATE_ANGLES
from attractor_atlas.recall.flow import Flow
from attractor_atlas.recall.task import CHANCE

if TYPE_CHECKING:
    import pandas as pd

_AT_REST = 2e-6  # radians per τ; single precision resolves no less
_PROBES = 24
_WALKERS = 20  # for each cue
_NO_MEMORY = {
    "diverging": "Its rates diverge within {time:g} τ, so it holds no memory.",
    "fading": "It has no ring: what tells the cues apart fades{decay}.",
    "unstable": "It has no ring: the cued states lie on a curve, but that is unstable across itself.",
    "restless": "It has no ring: the cued states scatter, and do not come to rest within {time:g} τ.",
}


class Report:
    """`kind` is `ring`, `sheet`, `separate`, `fading`, `diverging`, `unstable` or `restless`."""

    def __init__(
        self,
        kind: str,
        flow: Flow,
        time: float,
        cues: Array | None = None,
        states: Array | None = None,
        *,
        gap: float | None = None,
        slow_directions: int | None = None,
        decay: float | None = None,
        points: Array | None = None,
        rng: np.random.Generator | None = None,
    ) -> None:
        self.kind, self._flow, self._points = kind, flow, points
        self._seed = int(rng.integers(2**63)) if rng else 0
        self.speed = float(flow.task.model.speed)
        self.time = time
        """How long the cues relaxed, in τ."""
        self.gap = gap
        """Of a ring, per τ: the slowest decay across it, at the worst of six places."""
        self.slow_directions = slow_directions
        """1 for a ring. For a sheet it is a lower bound, and at most 4 are looked for."""
        self.decay = decay
        """Of a memory that fades, per τ, if it lasts long enough to tell."""
        self.cues, self.states = (cues, states) if kind != "unstable" else (None, None)
        """The cued angles, and the states that they relaxed to: on a ring, the slow curve."""
        self.angles: Array | None = None
        """Radians: the places round a ring at which `drift` and `tuning_curves` are given."""
        self.drift: Array | None = None
        """Radians per τ, beyond the model's `speed`."""
        self.resolution = _AT_REST
        """Radians per τ: a smaller drift is rounding, or ripples faster than the `angles` can follow."""
        if kind == "ring" and states is not None:
            self.angles = TEMPLATE_ANGLES.copy()
            self.drift = np.interp(self.angles, *flow.drift(states), period=2 * np.pi)
            between = flow.task.cued(np.random.default_rng(self._seed).uniform(0, 2 * np.pi, _PROBES))
            places, drift = flow.drift(flow.run(between, time))
            misses = np.abs(drift - np.interp(places, self.angles, self.drift, period=2 * np.pi))
            self.resolution = max(_AT_REST, 2 * float(np.quantile(misses, 0.75)))

    @cached_property
    def shifts(self) -> Array | None:
        """Radians: how far each of the `cues` had strayed when it had relaxed."""
        if self.states is None:
            return None
        return wrap(
            self._flow.decoder.angles(self._flow.rates(self.states)) - self.cues - self.speed * self.time
        )

    @cached_property
    def tuning_curves(self) -> Array | None:
        """The rates: a column for each unit, and a row for each of the `angles`, or else the `cues`."""
        if self.states is None or self.angles is None:
            return None if self.states is None else self._flow.rates(self.states)
        places, rates = self._flow.angles(self.states), self._flow.rates(self.states)
        return np.column_stack([np.interp(self.angles, places, unit, period=2 * np.pi) for unit in rates.T])

    @cached_property
    def fixed_points(self) -> "pd.DataFrame":
        """The `angle` of each isolated one, and whether it is `stable`. A ring with no drift has none."""
        import pandas as pd

        angles, stable = np.empty(0), np.empty(0, bool)
        if self._points is not None:
            growth = self._flow.growth_rates(self._points, 1, np.random.default_rng(self._seed))[:, 0]
            angles, stable = self._flow.angles(self._points), growth < 0
        if self.angles is not None and self.drift is not None:
            velocity = self.speed + self.drift
            places, velocity = (at[np.abs(velocity) > self.resolution] for at in (self.angles, velocity))
            turns = np.flatnonzero(velocity * np.roll(velocity, -1) < 0)
            before, after = velocity[turns], np.roll(velocity, -1)[turns]
            widths = (np.roll(places, -1) - places)[turns] % (2 * np.pi)
            angles, stable = (places[turns] + widths * before / (before - after)) % (2 * np.pi), before > 0
        return pd.DataFrame({"angle": angles, "stable": stable}).sort_values("angle", ignore_index=True)

    @cached_property
    def diffusion(self) -> float | None:
        """Of a ring or a sheet: under weak noise ε the angle's variance grows as diffusion · ε² · T.

        It is the mean round the circle. That of a ring has 1440 samples or more, and is good to about 4%.
        """
        if self.kind not in ("ring", "sheet") or self.states is None:
            return None
        flow, rng = self._flow, np.random.default_rng(self._seed)
        if not self.gap:
            return max(flow.sustained_spread(self.states, rng), 0.0)
        duration = min(3 / self.gap, 30)
        spread = flow.spread(self.states, duration, 4 if flow.task.neurons > 500 else 16, rng)
        # Meanwhile the drift has stretched some arcs and shrunk others. That is no diffusion.
        before, after = (flow.angles(states) for states in (self.states, flow.run(self.states, duration)))
        arcs, later = (np.abs(wrap(np.roll(at, -1) - np.roll(at, 1))) + 1e-9 for at in (before, after))
        return float(np.average(spread * (arcs / later) ** 2, weights=arcs))

    def predicted_errors(self, delays: ArrayLike, noise: float = 0.0) -> Array:
        """The task's mean absolute error in radians at each delay, without running the network.

        On a ring, the angle drifts and diffuses. Otherwise it stays where its cue relaxed to, and on a sheet
        diffuses from there; jumps between separate states are not foreseen. With no memory it is NaN.
        """
        delays = checked_array("delays", np.atleast_1d(delays), (None,))
        require_number("the least of the delays", delays.min(), at_least=0)
        require_number("noise", noise, at_least=0)
        if self.shifts is None:
            return np.full(len(delays), np.nan)
        rng, rate = np.random.default_rng(self._seed), noise**2 * (self.diffusion or 0) if noise else 0
        cues = 2 * np.pi * (np.arange(count := 360 * _WALKERS) + 0.5) / count
        if self.angles is None or self.drift is None:
            nearest = np.searchsorted(np.asarray(self.cues), cues - np.pi / 360).clip(
                max=len(self.shifts) - 1
            )
            ends = (np.asarray(self.cues) + self.shifts)[nearest]
            spread = np.sqrt(rate * delays)[:, None] * rng.standard_normal(count)
            return _mean_error(ends + spread, cues)
        time_step, places = self._flow.time_step, cues.copy()
        steps, errors = np.round(delays / time_step), np.empty(len(delays))
        for step in range(int(steps.max()) + 1):
            errors[steps == step] = _mean_error(places, cues + self.speed * time_step * step)
            velocity = self.speed + np.interp(places, self.angles, self.drift, period=2 * np.pi)
            places += time_step * velocity + (rate * time_step) ** 0.5 * rng.standard_normal(count)
        return errors

    def plot(self) -> Any:
        """One matplotlib figure: the slow curve, the flow along it, and tuning curves."""
        # By name, or each simulation that makes a report would rerun when a drawing is edited.
        return import_module("attractor_atlas.recall.plot.report").report_figure(self)

    def __str__(self) -> str:
        if self.kind in _NO_MEMORY:
            decay = f", with a time constant of {1 / self.decay:.3g} τ" if self.decay else " away"
            return _NO_MEMORY[self.kind].format(time=self.time, decay=decay)
        stable, count = int(self.fixed_points["stable"].sum()), len(self.fixed_points)
        strayed = f"Cues end {np.degrees(self.predicted_errors(0)[0]):.2g}° from their angle on average."
        if self.kind == "separate":
            states = f"{count} separate states, of which {stable} are stable"
            return f"It has no ring: the cues end in {states}. {strayed}"
        spread = np.degrees(0.1 * np.sqrt(100 * (self.diffusion or 0)))
        noisy = f"Noise of ε = 0.1 spreads the angle by {spread:.2g}° in 100 τ."
        if self.drift is None:
            slow = f"at least {self.slow_directions} directions are slow"
            return f"It has a sheet and no ring, since {slow}. {strayed} {noisy}"
        fastest = np.degrees(np.abs(self.drift).max())
        if self.speed:
            along = f"The memory turns at {np.degrees(self.speed):.3g}° per τ, give or take {fastest:.2g}°."
        elif np.abs(self.drift).max() <= self.resolution:
            along = f"Every angle is at rest, to within {np.degrees(self.resolution):.1g}° per τ."
        else:
            goal = f"towards {stable} stable point{'s' * (stable != 1)}" if count else "all the way round"
            along = f"The angle drifts by up to {fastest:.2g}° per τ, {goal}."
        return f"It has a ring, to which states return at {self.gap:.2g} per τ or faster. {along} {noisy}"

    def __repr__(self) -> str:
        return str(self)


def _mean_error(places: Array, expected: Array) -> Any:
    """As the task's decoder reads them: to the nearest degree."""
    errors = np.abs(wrap(np.radians(np.round(np.degrees(places))) - expected))
    return np.nan_to_num(errors, nan=CHANCE).mean(axis=-1)

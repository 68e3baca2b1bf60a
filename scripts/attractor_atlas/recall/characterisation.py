"""What kind of attractor a model has, from its `MemoryModel` members alone.

After Ságodi et al. 2024 (arXiv:2408.00109): relax the cues onto the slow curve, and read the flow on it.
"""

import numpy as np

from attractor_atlas.numerics.arrays import Array, Seed, generator
from attractor_atlas.numerics.periodic import wrap
from attractor_atlas.recall.damage import Damage
from attractor_atlas.recall.decoder import TEMPLATE_ANGLES
from attractor_atlas.recall.flow import Flow
from attractor_atlas.recall.report import Report
from attractor_atlas.recall.task import MemoryModel, Task

_ROUND, _MOST_ROUNDS = 20, 5  # τ of relaxing, and how often that may be repeated
_GAPS_TO_SETTLE = 8
_FADING = 1e-3  # the share of its contrast that a state may lose per τ
_SLOW = 0.01  # per τ: a direction that decays no faster holds a memory too
_MARGINAL = 1e-3  # likewise, among states that lie apart
_COARSE, _BREAK = 0.3, 0.7  # steps between neighbouring states, in radii of the curve
_DIRECTIONS, _PLACES = 4, 6  # of the spectrum


def characterise(model: MemoryModel, rng: Seed = 0, damage: Damage | None = None) -> Report:
    """Finds out what holds the model's memory: a ring, a sheet, separate states, or nothing.

    The `Report` prints as a few sentences, draws itself with `plot`, and predicts the task's errors. With
    `damage`, it is of the jitter and lesion that `Task(model, rng)` draws. No gradients are needed.
    """
    if not isinstance(damage, Damage | None) or (damage and damage.noise):
        raise ValueError("damage must be a Damage with no noise; give that to predicted_errors")
    draws = generator(rng)
    return characterise_task(Task(model, draws, trials=1), damage or Damage(), draws)


def characterise_task(task: Task, damage: Damage, rng: np.random.Generator) -> Report:
    """`characterise`, for a model whose task is at hand."""
    flow, time = Flow(task, damage), float(_ROUND)
    cues, states = TEMPLATE_ANGLES, flow.run(task.template_states, _ROUND)
    while (fading := _fading(flow, states)) > _FADING and time < _ROUND * _MOST_ROUNDS:
        states, time = flow.run(states, _ROUND), time + _ROUND
        if np.isnan(flow.angles(states)).any():
            break
    if not np.isfinite(flow.rates(states)).all() or (_contrasts(flow, states) > 1e3).any():
        return Report("diverging", flow, time)
    if fading > _FADING or np.isnan(flow.angles(states)).mean() > 0.5:
        return Report("fading", flow, time, decay=fading if fading > _FADING else None)

    cues, states = _filled_in(flow, cues, states, time)
    rates = flow.growth_rates(states[:: len(states) // _PLACES], _DIRECTIONS, rng)
    is_broken = _steps_between(flow, states).max() > _BREAK or np.isnan(flow.angles(states)).any()
    if is_broken and np.median((np.abs(rates) < _MARGINAL).sum(axis=1)) < 2:  # gates can tear a sheet
        return _separate(flow, cues, states, time, rng)
    gap = -float(rates[:, 1].max()) if rates.shape[1] > 1 else np.inf
    if (slow := int(np.median((rates > -_SLOW).sum(axis=1)))) > 1 or gap < _SLOW:
        kind = "unstable" if np.median(rates[:, 0]) > _SLOW else "sheet"
        return Report(kind, flow, time, cues, states, slow_directions=max(slow, 2), rng=rng)
    if (more := min(_GAPS_TO_SETTLE / gap, _ROUND * _MOST_ROUNDS) - time) > 0:
        states, time = flow.run(states, more), time + flow.steps_in(more) * flow.time_step
    turns = round(wrap(np.diff(angles := flow.angles(states), append=angles[0])).sum() / (2 * np.pi))
    if turns != 1:
        return _separate(flow, cues, states, time, rng)
    return Report("ring", flow, time, cues, states, gap=gap, slow_directions=1, rng=rng)


def _contrasts(flow: Flow, states: Array) -> Array:
    """How far each state's rates are from those of the middle of all, over the same for the cues."""
    with np.errstate(all="ignore"):
        now, cued = (
            np.linalg.norm(rates - rates.mean(axis=0), axis=1)
            for rates in (flow.rates(states).astype(float), flow.templates)
        )
        return now / cued.mean()


def _fading(flow: Flow, states: Array) -> float:
    """The rate at which nine states in ten lose their contrast. Drift round a ring raises that of some."""
    sample, span = states[::10], flow.steps_in(2) * flow.time_step
    before, after = _contrasts(flow, sample), _contrasts(flow, flow.run(sample, span))
    with np.errstate(all="ignore"):
        return float(np.nan_to_num(np.quantile(np.log(before / after), 0.1), posinf=0) / span)


def _steps_between(flow: Flow, states: Array) -> Array:
    """From each state to the next, in radii of the cues' curve or of their own if that is smaller."""
    rates = flow.rates(states)
    radius = min(
        np.linalg.norm(at - flow.templates.mean(axis=0), axis=1).mean() for at in (rates, flow.templates)
    )
    return np.linalg.norm(np.roll(rates, -1, axis=0) - rates, axis=1) / radius


def _filled_in(flow: Flow, cues: Array, states: Array, time: float) -> tuple[Array, Array]:
    """States flee an unstable point of a ring, so cues are added there. A true break never fills in."""
    for _ in range(5):
        wide = np.flatnonzero(_steps_between(flow, states) > _COARSE)
        if not 0 < len(wide) < 24:
            break
        middles = cues[wide] + np.diff(cues, append=2 * np.pi)[wide] / 2
        added = flow.run(flow.task.cued(middles), time)
        cues, states = np.insert(cues, wide + 1, middles), np.insert(states, wide + 1, added, axis=0)
    return cues, states


def _separate(flow: Flow, cues: Array, states: Array, time: float, rng: np.random.Generator) -> Report:
    """Neighbouring cues that end alike are followed further as one."""
    is_new = np.roll(_steps_between(flow, states), 1) > 0.1
    is_new[0] |= not is_new.any()
    ends = flow.run(states[is_new], _ROUND * _MOST_ROUNDS - time + _ROUND)
    states, time = ends[np.cumsum(is_new) - 1], _ROUND * (_MOST_ROUNDS + 1)
    rates = flow.rates(ends).astype(float)
    radius = np.linalg.norm(rates - flow.templates.mean(axis=0), axis=1).mean()
    speeds = np.linalg.norm(flow.rates(flow.step(ends)) - rates, axis=1) / (radius * flow.time_step)
    if not np.median(speeds) < 1e-3:
        return Report("restless", flow, time)
    squares = (rates**2).sum(axis=1)
    is_alike = squares[:, None] + squares - 2 * rates @ rates.T < (0.1 * radius) ** 2
    distinct = ends[~np.tril(is_alike, -1).any(axis=1) & (speeds < 1e-2)]
    return Report("separate", flow, time, cues, states, points=distinct, rng=rng)

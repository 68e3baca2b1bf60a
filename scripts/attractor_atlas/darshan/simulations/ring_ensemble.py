"""One of the rings behind Figs 3C, 4E-F and S5A. At each g, one set of states serves every M."""

import numpy as np
import pandas as pd

from attractor_atlas.darshan.curves import Curve, decoded_angle
from attractor_atlas.darshan.dynamics import Run, simulate_together
from attractor_atlas.darshan.gain import gains_by_readout
from attractor_atlas.darshan.network import Network
from attractor_atlas.darshan.open_loop import NotSettledError
from attractor_atlas.darshan.settings import Probe, Settings
from attractor_atlas.darshan.simulations import records
from attractor_atlas.darshan.simulations.networks import Grids, drawn_reservoir, states_with_effort
from attractor_atlas.darshan.training import tangential_error
from attractor_atlas.darshan.untrained import untrained_ring
from attractor_atlas.numerics.arrays import Array
from attractor_atlas.numerics.simulation import step_count
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import Tables


def run(settings: Settings, streams: Streams, network: int) -> Tables:
    ensemble, solver = settings.ensemble, settings.solver
    ring, counts = Curve(settings.amplitude), ensemble.sample_counts
    base = drawn_reservoir(streams, ensemble.neurons, network)
    grids = Grids.of([*counts, settings.samples, ensemble.drift_angles])
    inputs = ring.points(np.append(grids.phases, np.radians(ensemble.probe.start_degrees)))
    between, stride = (
        grids.rows[ensemble.drift_angles],
        min(ensemble.drift.stride, ensemble.drift_angles // 2),
    )
    responses, eigenvalues, drifts, controls, probed, starts = [], [], [], [], [], []
    for level in progress([ensemble.baseline_heterogeneity, *ensemble.heterogeneities], "darshan rings"):
        reservoir = base.with_heterogeneity(level)
        states, residuals = states_with_effort(reservoir, inputs, solver, ensemble.effort)
        is_settled = residuals.max() <= ensemble.effort.accepted_residual
        responses.append((level, residuals.max(), is_settled))
        if not is_settled:
            continue
        probed.append(grids.fit(reservoir, ring, states, settings.samples, solver.cutoff))
        starts.append(states[-1:])
        if level not in ensemble.heterogeneities:
            continue
        sparse = {count: grids.fit(reservoir, ring, states, count, solver.cutoff) for count in counts}
        *speeds, untrained_speed = _squared_velocities(
            [*sparse.values(), untrained_ring(reservoir, ring.amplitude)],
            states[between[network % stride :: stride]],
            ensemble.drift.duration,
            settings.time_step,
        )
        controls.append((level, untrained_speed))
        for (count, trained), speed in zip(sparse.items(), speeds, strict=True):
            errors = tangential_error(trained.decode(states[between]), inputs[between])
            drifts.append((level, count, np.mean(errors**2), speed))
        eigenvalues += _eigenvalues(sparse, states, grids, ensemble.gain_tolerance, solver.max_steps)
    table = pd.DataFrame(responses, columns=["heterogeneity", "residual", "settled"]).assign(mobility=np.nan)
    if probed:
        table.loc[table["settled"], "mobility"] = _mobilities(
            probed, ring, starts, ensemble.probe, settings.time_step
        )
    return {
        "responses": table,
        "marginal_eigenvalues": pd.DataFrame(
            eigenvalues, columns=["heterogeneity", "samples", "point", "eigenvalue"]
        ),
        "drifts": pd.DataFrame(
            drifts, columns=["heterogeneity", "samples", "squared_error", "squared_velocity"]
        ),
        "untrained_drifts": pd.DataFrame(controls, columns=["heterogeneity", "squared_velocity"]),
    }


def _squared_velocities(
    networks: list[Network], starts: Array, duration: float, time_step: float
) -> list[float]:
    runs = simulate_together(networks, [starts] * len(networks), duration=duration, time_step=time_step)
    return [records.squared_velocity(run) for run in runs]


def _mobilities(
    networks: list[Network], ring: Curve, starts: list[Array], probe: Probe, time_step: float
) -> list[float]:
    cue = ring.cue(np.radians(probe.cue_degrees), probe.strength)
    runs = simulate_together(networks, starts, duration=probe.duration, time_step=time_step, inputs=cue)
    return [_mobility(run, ring, cue, probe.transient, time_step) for run in runs]


def _mobility(run: Run, ring: Curve, cue: Array, transient: float, time_step: float) -> float:
    """The bump's velocity over the tangential error of the input, which Eq 4 puts at 1/τ_eff."""
    skipped = min(step_count(transient, time_step), len(run.times) - 2)
    angles = np.unwrap(decoded_angle(run.outputs[skipped:, 0]))
    passed = ring.points((angles[1:] + angles[:-1]) / 2)
    return float(np.mean(np.diff(angles)) / time_step / np.mean(tangential_error(passed + cue, passed)))


def _eigenvalues(
    networks: dict[int, Network], states: Array, grids: Grids, tolerance: float, max_steps: int
) -> list[tuple[float, int, int, float]]:
    """Λ_ψ at each trained point; NaN where the open loop is too near instability for the series."""
    any_one = next(iter(networks.values()))
    used = max(grids.rows[count].max() for count in networks) + 1
    readouts = np.array([network.readout for network in networks.values()])
    try:
        gains = gains_by_readout(any_one, states[:used], readouts, tolerance=tolerance, max_steps=max_steps)
    except NotSettledError:
        gains = []
    return [
        (any_one.heterogeneity, count, point, gains[index][row].marginal_eigenvalue() if gains else np.nan)
        for index, count in enumerate(networks)
        for point, row in enumerate(grids.rows[count])
    ]

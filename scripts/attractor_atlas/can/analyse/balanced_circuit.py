"""Appendix E: the balanced circuit against its description as one gated unit."""

import numpy as np
import pandas as pd

from attractor_atlas.can.balanced import BalancedCircuit
from attractor_atlas.can.claims.balanced_circuit import statements
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.spans import linear_grid


def run(settings: Settings) -> Analysis:
    chosen = settings.balanced
    circuit = BalancedCircuit(**vars(chosen.circuit))
    rates, times = linear_grid(chosen.rates), linear_grid(chosen.times)
    time_constants = pd.DataFrame(
        {
            "rate": rates,
            "circuit": [circuit.slowest_time_constant(rate) for rate in rates],
            "gated": circuit.effective_time_constant(rates),
        }
    )
    decays = pd.DataFrame(
        {
            "time": times,
            "circuit": circuit.decay(chosen.initial_rate, times),
            "gated": circuit.gated_decay(chosen.initial_rate, times),
            "constant": chosen.initial_rate * np.exp(-times / circuit.effective_time_constant(0)),
        }
    )
    claims = statements(circuit, chosen.tested_rates, time_constants, decays[times >= chosen.transient])
    return Analysis({"time_constants": time_constants, "decays": decays}, claims)

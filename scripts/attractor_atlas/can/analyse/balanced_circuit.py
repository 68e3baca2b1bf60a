"""Appendix E: the balanced circuit against its description as one gated unit."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.can.balanced import BalancedCircuit
from attractor_atlas.can.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import below, near_relative
from attractor_atlas.pipeline.spans import linear_grid

_SLOW_REGIME = "The circuit is chosen so that JΔτ φ' is far above τ_E. Where φ saturates, Eq E8 fails."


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
    claims = [*_time_constants(circuit, chosen.tested_rates), *_decays(decays[times >= chosen.transient])]
    claims += _validity(circuit, time_constants)
    return Analysis({"time_constants": time_constants, "decays": decays}, claims)


def _time_constants(circuit: BalancedCircuit, rates: list[float]) -> Iterator[Claim]:
    for rate in rates:
        predicted = float(circuit.effective_time_constant(rate))
        yield Claim(
            "appE.time_constant",
            statement="The balanced circuit has the time constant τ + JΔτ φ'(r)",
            where="Eq E8",
            quantity=f"slowest time constant at r = {rate:g}",
            paper_value=f"{predicted:.4g}",
            measured=circuit.slowest_time_constant(rate),
            criterion=near_relative(predicted, 0.05),
            caveat=_SLOW_REGIME,
        )


def _validity(circuit: BalancedCircuit, time_constants: pd.DataFrame) -> Iterator[Claim]:
    errors = (time_constants["gated"] / time_constants["circuit"] - 1).abs()
    for symbol, time in {"τ_I": circuit.inhibitory_time, "τ_E": circuit.excitatory_time}.items():
        yield Claim(
            "appE.time_constant",
            statement="Eq E8 is valid whenever the rate varies slowly beside τ_I",
            where="Appendix E, after Eq E7",
            reading=f"slow beside {symbol}",
            corrected=symbol == "τ_E",
            quantity=f"largest relative error of Eq E8 where the circuit's time constant exceeds 50 {symbol}",
            paper_value="small",
            measured=errors[time_constants["circuit"] > 50 * time].max(),
            criterion=below(0.05),
            reason="The rate must vary slowly beside the slower synapse, τ_E,"
            " which matters when τ_E is well above τ_I.",
        )


def _decays(decays: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "appE.trajectory",
        statement="One gated unit follows the decay of the balanced circuit",
        where="Appendix E",
        quantity="largest gap in r after the transient",
        paper_value="about 0",
        measured=(decays["gated"] - decays["circuit"]).abs().max(),
        criterion=below(0.05),
        caveat=_SLOW_REGIME,
    )
    yield Claim(
        "appE.trajectory",
        statement="A unit with a fixed time constant does not follow the circuit",
        quantity="largest gap in r after the transient, with the time constant of r = 0",
        measured=(decays["constant"] - decays["circuit"]).abs().max(),
    )

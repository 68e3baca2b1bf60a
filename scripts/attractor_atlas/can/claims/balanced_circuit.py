"""Appendix E: the balanced circuit against its description as one gated unit."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.balanced import BalancedCircuit
from attractor_atlas.can.claims.words import APPROXIMATELY, FAR_BELOW
from attractor_atlas.pipeline.criteria import below, near
from attractor_atlas.pipeline.selection import at_largest
from attractor_atlas.pipeline.statements import Measurement, Statement

_SLOW_REGIME = "The circuit is chosen so that JΔτ φ' is far above τ_E. Where φ saturates, Eq E8 fails."


def statements(
    circuit: BalancedCircuit, rates: list[float], time_constants: pd.DataFrame, decays: pd.DataFrame
) -> Iterator[Statement]:
    """`decays` begins after the transient."""
    ratios = [
        Measurement(
            f"slowest time constant over that of Eq E8, r = {rate:g}",
            circuit.slowest_time_constant(rate) / float(circuit.effective_time_constant(rate)),
            near(1, APPROXIMATELY),
            paper_value="1",
            caveat=_SLOW_REGIME,
            about=["balanced.circuit", "balanced.tested_rates"],
        )
        for rate in rates
    ]
    yield Statement(
        "appE.time_constant",
        "The balanced circuit has the time constant τ + JΔτ φ'(r)",
        ratios,
        where="Eq E8",
        reason="Eq E8 is short by about τ_E + τ_I, which counts where the feedback is weak.",
    )
    yield from _validity(circuit, time_constants)
    yield from _decays(decays)


def _validity(circuit: BalancedCircuit, table: pd.DataFrame) -> Iterator[Statement]:
    table = table.assign(error=(table["gated"] / table["circuit"] - 1).abs())
    about = ["balanced.circuit", "balanced.rates"]

    def where_slow(symbol: str, time: float) -> tuple[str, float]:
        quantity = (
            f"largest relative error of Eq E8 where the circuit's time constant exceeds {FAR_BELOW} {symbol}"
        )
        return quantity, table["error"][table["circuit"] > FAR_BELOW * time].max()

    readings = {
        "at a fixed factor": where_slow("τ_I", circuit.inhibitory_time),
        "as a limit": (
            "relative error of Eq E8 where the circuit is slowest",
            at_largest(table, "error", of="circuit"),
        ),
    }
    yield Statement(
        "appE.time_constant-2",
        "Eq E8 is valid whenever the rate varies slowly beside τ_I",
        [
            Measurement(*error, below(APPROXIMATELY), paper_value="small", reading=reading, about=about)
            for reading, error in readings.items()
        ],
        where="Appendix E, after Eq E7",
        reason="It is true as a limit. But the error is set by the slower synapse, τ_E, so being fifty times"
        " slower than τ_I is not enough when τ_E is well above τ_I.",
    )
    beside = Measurement(*where_slow("τ_E", circuit.excitatory_time), about=about)
    yield Statement(
        "appE.time_constant-3", "Eq E8 is close where the rate varies slowly beside τ_E", [beside]
    )


def _decays(decays: pd.DataFrame) -> Iterator[Statement]:
    gated = Measurement(
        "largest gap in r after the transient",
        (decays["gated"] - decays["circuit"]).abs().max(),
        below(APPROXIMATELY),
        paper_value="about 0",
        caveat=_SLOW_REGIME,
    )
    yield Statement(
        "appE.trajectory",
        "One gated unit follows the decay of the balanced circuit",
        [gated],
        where="Appendix E",
        reason="From a rate at which φ saturates, the decay is at first too fast for Eq E8.",
    )
    fixed = Measurement(
        "largest gap in r after the transient, with the time constant of r = 0",
        (decays["constant"] - decays["circuit"]).abs().max(),
    )
    text = "A unit with a fixed time constant does not follow the circuit"
    yield Statement("appE.trajectory-2", text, [fixed])

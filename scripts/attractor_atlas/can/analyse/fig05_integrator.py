"""Fig 5: how well the ssRNN integrates pulses, and keeps them apart."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.can.analyse.standards import SWITCHING
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import below, near
from attractor_atlas.pipeline.selection import rows

_WEAK_PULSES = "The amplitude is chosen. A stronger pulse more often opens a gate, which loses that channel."


def run(networks: pd.DataFrame, channels: pd.DataFrame, traces: pd.DataFrame) -> Analysis:
    pulses = rows(channels, network=traces["network"].iloc[0])[["channel", "onset", "area"]]
    tables = {"channels": channels, "traces": traces, "pulses": pulses}
    claims = [*_storage(networks, channels), *_crosstalk(networks)]
    return Analysis(tables, claims, dict.fromkeys(tables, SWITCHING))


def _storage(networks: pd.DataFrame, channels: pd.DataFrame) -> Iterator[Claim]:
    gains = channels["stored"] / channels["area"]
    yield Claim(
        "gain",
        statement="A pulse along a zero mode is integrated and retained",
        quantity="final excess projection over pulse area, median over channels",
        paper_value="1",
        measured=gains.median(),
        criterion=near(1, 0.05),
        caveat=_WEAK_PULSES,
        tolerance=SWITCHING,
    )
    yield Claim(
        "gain",
        statement="Some channels lose what they stored",
        quantity="share of channels that end within 10% of their pulse area",
        measured=gains.between(0.9, 1.1).mean(),
        tolerance=SWITCHING,
    )
    yield Claim(
        "gain",
        statement="Not every network offers a fixed point to store pulses at",
        quantity="share of networks that settle with enough frozen units",
        measured=networks["usable"].mean(),
        tolerance=SWITCHING,
    )
    yield Claim(
        "inside_gate",
        statement="An input added inside the gate is not stored",
        quantity="final excess projection over pulse area, median over channels",
        measured=(channels["stored_inside_gate"] / channels["area"]).median(),
        tolerance=SWITCHING,
    )


def _crosstalk(networks: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "crosstalk",
        statement="Pulses along different zero modes do not interfere",
        quantity="largest change of another channel over the largest pulse area, median over networks",
        paper_value="0",
        measured=networks["crosstalk"].median(),
        criterion=below(0.1),
        caveat=_WEAK_PULSES,
        tolerance=SWITCHING,
    )
    yield Claim(
        "crosstalk",
        statement="Reading out with the left zero modes removes the remaining interference",
        quantity="the same change in the left-mode read-out, median over networks",
        measured=networks["readout_crosstalk"].median(),
        tolerance=SWITCHING,
    )

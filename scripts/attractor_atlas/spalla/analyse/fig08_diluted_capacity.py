"""Fig 8: the diluted capacity against asymmetry, and the law of Eq 30."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.pipeline.aggregates import smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, near_relative
from attractor_atlas.pipeline.selection import lookup


def run(optima: pd.DataFrame) -> Analysis:
    noise = 1 + optima["asymmetry"] ** 2
    symmetric = lookup(optima, "capacity", asymmetry=0)
    capacities = optima.assign(approximation=symmetric / noise, rescaled=optima["capacity"] * noise)
    # A maximum is flat, so its place is known far less well than its value.
    places = {f"capacities.{column}": Tolerance(relative=3e-4) for column in ("gain", "offset", "height")}
    return Analysis({"capacities": capacities}, _claims(capacities), places)


def _claims(capacities: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "alpha",
        statement="The diluted capacity falls monotonically with γ",
        quantity="least fall of α_c between neighbouring γ",
        measured=smallest_step(-capacities["capacity"]),
        criterion=above(0),
    )
    for asymmetry in (0, 1.5, 3):
        yield Claim(
            "alpha",
            statement=f"The diluted capacity at γ = {asymmetry}",
            quantity=f"α_c at γ = {asymmetry}",
            measured=lookup(capacities, "capacity", asymmetry=asymmetry),
        )
    ratios = (capacities["capacity"] / capacities["approximation"]).to_numpy()
    yield Claim(
        "eq30",
        statement="The diluted capacity falls as 1/(1 + γ²) (Eq 30)",
        quantity="α_c (1 + γ²) over its value at γ = 0, where they differ most",
        paper_value="1",
        measured=ratios[abs(ratios - 1).argmax()],
        criterion=near_relative(1, 0.1),
    )

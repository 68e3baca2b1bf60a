"""Fig 2: the shape and size of bumps."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.analyse.standards import PRINTED_RADIUS_IN_CUTOFFS
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import at_most, below, near_relative

_SHAPE = Tolerance(relative=1e-4)
_COUNT = Tolerance(absolute=0.03)  # a neuron on the threshold may fall either side


def run(settings: Settings, bumps: pd.DataFrame, examples: pd.DataFrame, pixels: pd.DataFrame) -> Analysis:
    rounded = ["examples.x", "examples.y", "examples.enclosing_radius", "examples.radius"]
    rounded += ["pixels.rate_percent", "pixels.fit_percent", *(f"bumps.{column}" for column in bumps)]
    return Analysis(
        {"examples": examples, "pixels": pixels, "bumps": bumps},
        _claims(bumps, settings.network.cutoff),
        dict.fromkeys(rounded, _SHAPE)
        | {"bumps.active_neurons": _COUNT, "bumps.centre_to_peak": Tolerance(absolute=5e-5)},
    )


def _claims(bumps: pd.DataFrame, cutoff: float) -> Iterator[Claim]:
    for reading, column in {
        "empty pixels left out": "radius",
        "empty pixels silent": "radius_with_empty",
    }.items():
        yield Claim(
            "reff",
            statement="The bump radius is about 0.78 of the cutoff distance of the synapses",
            where="Section III A",
            reading=reading,
            reason="The paper does not say how its fit treats the pixels that hold no neuron: the radius is"
            " within 10% of the printed one if they are left out, and smaller if they count as silent.",
            quantity=f"mean R_eff / ξ, {reading}",
            paper_value=f"{PRINTED_RADIUS_IN_CUTOFFS}",
            measured=bumps[column].mean() / cutoff,
            criterion=near_relative(PRINTED_RADIUS_IN_CUTOFFS, 0.1),
            tolerance=_SHAPE,
        )
    yield Claim(
        "centres",
        statement="The centre of excitation coincides well with the peak of the fitted Gaussian",
        where="Section III B",
        quantity="median distance between them, in L",
        paper_value="coincide well",
        measured=bumps["centre_to_peak"].median(),
        criterion=below(0.01),  # a pixel of the fit, and the precision to which the paper keeps a centre
        tolerance=Tolerance(absolute=5e-5),
    )
    gaps = (bumps["active_neurons"] - bumps["participation_number"]).abs()
    yield Claim(
        "participation",
        statement="The count of active neurons is within 10 of the participation number",
        where="Section III B",
        quantity="mean absolute difference at ξ = 0.06",
        paper_value="at most 10",
        measured=gaps.mean(),
        criterion=at_most(10),
        caveat="Depends on the chosen ν = 1.",
        tolerance=_COUNT,
    )
    yield Claim(
        "participation",
        statement="How many single bumps keep that bound",
        quantity="share of bumps with a difference of at most 10",
        measured=(gaps <= 10).mean(),
        tolerance=Tolerance(absolute=0.01),
    )

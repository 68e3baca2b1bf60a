"""Fig 2: the shape and size of bumps."""

import pandas as pd

from attractor_atlas.natale.claims.fig02_bump_shapes import statements
from attractor_atlas.natale.claims.tolerances import NEURON_COUNT, SHAPE
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Tolerance


def run(settings: Settings, bumps: pd.DataFrame, examples: pd.DataFrame, pixels: pd.DataFrame) -> Analysis:
    rounded = ["examples.x", "examples.y", "examples.enclosing_radius", "examples.radius"]
    rounded += ["pixels.rate_percent", "pixels.fit_percent", *(f"bumps.{column}" for column in bumps)]
    return Analysis(
        {"examples": examples, "pixels": pixels, "bumps": bumps},
        statements(bumps, settings.network.cutoff, settings.network.neurons**-0.5),
        dict.fromkeys(rounded, SHAPE)
        | {"bumps.active_neurons": NEURON_COUNT, "bumps.centre_to_peak": Tolerance(absolute=5e-5)},
    )

"""What the `cohen` section of config.yaml may hold."""

from typing import Annotated

from annotated_types import Interval

from attractor_atlas.pipeline.schema import Grid, OpenFraction, Positive, Section

Neurons = Annotated[int, Interval(ge=32, le=10**6)]


class FigS05(Section):
    neurons: Neurons
    x_deviation: Positive
    y_deviation: Positive
    loads: Grid[OpenFraction]
    correlations: Grid[Annotated[float, Interval(gt=-1, lt=1)]]


class Settings(Section):
    figS05: FigS05

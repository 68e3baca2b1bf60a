"""What the `cohen` section of config.yaml may hold."""

from typing import Annotated

from annotated_types import Interval

from attractor_atlas.pipeline.schema import (
    Axis,
    Count,
    Fraction,
    Grid,
    OpenFraction,
    Positive,
    Section,
    Values,
)

Neurons = Annotated[int, Interval(ge=32, le=10**6)]
Exponent = Annotated[float, Interval(ge=0.25, le=4)]
Smoothness = Annotated[float, Interval(ge=0.01, le=100)]
Threshold = Annotated[float, Interval(ge=-100, le=100)]
Variation = Annotated[float, Interval(ge=0.05, le=10)]
Scale = Annotated[float, Interval(ge=0.01, le=100)]
Sparseness = Annotated[float, Interval(ge=0.05, le=1)]
DenseLoad = Annotated[float, Interval(gt=0, le=0.98)]


class Shape(Section):
    exponent: Exponent
    smoothness: Smoothness


class Point(Shape):
    threshold: Threshold
    variation: Variation


class Example(Point):
    load: DenseLoad


class Curves(Section):
    loads: Axis[DenseLoad]
    networks: Count
    tested_patterns: Count
    non_normal_patterns: Count
    solver_loads: Grid[DenseLoad]
    solver_rows: Count


class Sizes(Section):
    neurons: Axis[Neurons]
    pooled_neurons: Count
    loads: Axis[DenseLoad]
    marginal: Shape
    moment_neurons: Axis[Neurons]
    control_gain: Scale


class SelfCoupled(Section):
    variations: Grid[Variation]
    networks: Count


class Fig01(Section):
    activations: Values[Shape]
    variations: Grid[Variation]
    sizes: Sizes
    self_coupled: SelfCoupled

    def __post_init__(self) -> None:
        if len({(shape.exponent, shape.smoothness) for shape in self.activations}) < len(self.activations):
            raise ValueError("activations lists a pair twice; list each once")


class Examples(Section):
    main: Example
    bulk: Values[Example]
    average: Values[Example]
    memory: Values[Example]
    marked_patterns: Count


class Survey(Section):
    variations: Grid[Variation]
    draws: Count
    patterns: Count
    exponents: Grid[Exponent]
    smoothnesses: Grid[Smoothness]
    thresholds: Grid[Threshold]
    loads: Grid[DenseLoad]


class Fig02(Section):
    examples: Examples
    survey: Survey


class Slice(Section):
    variation: Variation
    exponent: Exponent
    smoothness: Smoothness
    threshold: Threshold


class Fig03(Section):
    variations: Grid[Variation]
    exponents: Axis[Exponent]
    smoothnesses: Axis[Smoothness]
    thresholds: Axis[Threshold]
    shown: Slice

    def __post_init__(self) -> None:
        grids = {
            "variation": self.variations,
            "exponent": self.exponents,
            "smoothness": self.smoothnesses,
            "threshold": self.thresholds,
        }
        for name, grid in grids.items():
            if getattr(self.shown, name) not in grid:
                raise ValueError(f"shown.{name} must be one of the simulated values {grid}")


class SparsePoint(Section):
    exponent: Exponent
    variation: Variation


class Controls(Section):
    sparseness: Sparseness
    smaller_sizes: Grid[Neurons]
    least_size_rows: Count
    inset_neurons: Neurons
    exponents: Grid[Exponent]
    variations: Grid[Variation]
    thresholds: Grid[Threshold]


class WholeMatrix(Section):
    sparseness: Sparseness
    relative_load: Annotated[float, Interval(gt=0, le=0.7)]


class SparseSizes(WholeMatrix):
    threshold: Threshold
    neurons: Axis[Neurons]
    rows: Count


class FigS01(Section):
    threshold: Threshold
    sparsenesses: Grid[Sparseness]
    rows: Count
    moment_loads: Axis[Annotated[float, Interval(gt=0, le=0.9)]]
    capacity_loads: Axis[Annotated[float, Interval(gt=0, le=3)]]
    controls: Controls
    whole_matrices: Values[WholeMatrix]
    sizes: SparseSizes


class Transition(Section):
    sparseness: Sparseness
    neurons: Neurons | None
    networks: Count
    loads: Axis[Annotated[float, Interval(gt=0, le=5)]]


class Transitions(Section):
    dense: Transition
    half: Transition
    quarter: Transition
    tenth: Transition
    half_small: Transition
    half_medium: Transition


class ExponentSweep(Section):
    variations: Grid[Variation]
    sparsenesses: Grid[Sparseness]
    exponents: Axis[Exponent]


class FigS02(Section):
    thresholds: Grid[Threshold]
    near_best: Positive
    transitions: Transitions
    sweep: ExponentSweep


class FigS03(Section):
    thresholds: Grid[Threshold]


class FigS04(Section):
    mean_rates: Grid[Scale]
    variations: Grid[Variation]
    near_optimal: Fraction
    direct_point: Point
    direct_mean_rates: Grid[Scale]


class FigS05(Section):
    neurons: Neurons
    x_deviation: Scale
    y_deviation: Scale
    loads: Grid[OpenFraction]
    correlations: Grid[Annotated[float, Interval(gt=-1, lt=1)]]


class Constraints(Section):
    neurons: Neurons
    networks: Count
    rows: Count
    pattern_step: Annotated[int, Interval(ge=1, le=16)]
    inhibitory_shares: Grid[OpenFraction]
    densities: Grid[OpenFraction]
    diluted_share: OpenFraction


class Settings(Section):
    neurons: Neurons
    pattern_step: Annotated[int, Interval(ge=2)]
    dense: Point
    sparse: SparsePoint
    curves: Curves
    fig01: Fig01
    fig02: Fig02
    fig03: Fig03
    figS01: FigS01
    figS02: FigS02
    figS03: FigS03
    figS04: FigS04
    figS05: FigS05
    constraints: Constraints

    def __post_init__(self) -> None:
        if 2 * self.pattern_step >= self.neurons:
            raise ValueError(f"pattern_step must be below half of neurons ({self.neurons})")

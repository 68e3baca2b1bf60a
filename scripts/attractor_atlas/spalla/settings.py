"""What the `spalla` section of config.yaml may hold."""

import math
from itertools import pairwise
from typing import Annotated

from annotated_types import Interval, MinLen

from attractor_atlas.pipeline.schema import (
    Axis,
    Count,
    Fraction,
    Grid,
    Positive,
    Section,
    Several,
    Span,
    Values,
    require_within,
)

Side = Annotated[int, Interval(ge=5, le=10**7)]
Length = Annotated[float, Interval(ge=0.1, le=1000)]
RingLength = Annotated[float, Interval(ge=20, le=2000)]
Sparsity = Annotated[float, Interval(ge=1e-6, le=0.99)]
Asymmetry = Annotated[float, Interval(ge=0, le=1e9)]
Gain = Annotated[float, Interval(gt=0.5, le=100)]
Offset = Annotated[float, Interval(ge=-30, le=30)]
Shift = Annotated[float, Interval(ge=0, le=100)]
Reach = Annotated[float, Interval(ge=0.1, le=100)]


class Network(Section):
    side: Side
    length: Length
    sparsity: Sparsity


class Retrieval(Section):
    cued_share: Fraction
    random_share: Fraction


class GeometryGaps(Section):
    line: Count
    sheet: Count
    volume: Count


class Fig02(Section):
    asymmetry: Asymmetry
    line_asymmetry_ratio: Annotated[float, Interval(ge=0, le=100)]
    random_starts: Count
    line: Network
    sheet: Network
    volume: Network
    snapshot_gaps: GeometryGaps


class Animation(Section):
    frames: Annotated[int, Interval(ge=2, le=1000)]


class Fig03(Section):
    gain: Gain
    asymmetries: Grid[Asymmetry]
    real_reach: Reach
    imaginary_reach: Reach
    points: Annotated[int, Interval(ge=10, le=10**5)]


class SparsitySweep(Section):
    sparsities: Axis[Annotated[float, Interval(ge=1e-3, le=0.9)]]
    asymmetries: Grid[Annotated[float, Interval(ge=0.01, le=1e9)]]


class Continuous(Section):
    asymmetry: Annotated[float, Interval(ge=0.01, le=100)]
    widths: Grid[Annotated[float, Interval(ge=0.01, le=100)]]
    time_step: Annotated[float, Interval(ge=1e-4, le=0.5)]
    steps: Annotated[int, Interval(ge=4, le=10**7)]


class Fig04(Section):
    gain: Gain
    log_asymmetries: Span
    simulated_asymmetries: Grid[Annotated[float, Interval(ge=1e-9, le=1e9)]]
    neurons: Side
    length: Length
    by_sparsity: SparsitySweep
    continuous: Continuous

    def __post_init__(self) -> None:
        require_within("log_asymmetries", self.log_asymmetries, -9, 9)
        width = math.pi / math.sqrt(2 * self.gain - 1)
        if self.length <= width:
            raise ValueError(f"length must be above {width:.4g}, the width of the bump at this gain")


class KernelGaps(Section):
    gaussian_derivative: Count
    sine: Count
    step: Count


class Fig05(Section):
    line: Network
    asymmetry: Asymmetry
    snapshot_gaps: KernelGaps


class Decades(Section):
    asymmetries: Span
    widths: Span

    def __post_init__(self) -> None:
        require_within("asymmetries", self.asymmetries, 1e-6, 1e6)
        require_within("widths", self.widths, 1e-6, 1e6)


class Fig06(Section):
    line: Network
    asymmetries: Span
    widths: Span
    wide: Decades

    def __post_init__(self) -> None:
        require_within("asymmetries", self.asymmetries, 0, 1e9)
        require_within("widths", self.widths, 1e-6, 1e6)


class Rings(Section):
    asymmetry: Asymmetry
    line: Network


class Fig07(Section):
    maps: Annotated[int, Interval(ge=2, le=8)]
    asymmetry: Asymmetry
    steps: Several
    line: Network
    sheet: Network
    snapshot_gap: Count
    random_starts: Count
    journal: Rings


class Fig08(Section):
    length: Annotated[float, Interval(ge=1, le=1e9)]
    asymmetries: Span
    fine_asymmetries: Span

    def __post_init__(self) -> None:
        require_within("asymmetries", self.asymmetries, 0, 100)
        require_within("fine_asymmetries", self.fine_asymmetries, 0, 100)


class Fig09(Section):
    lengths: Span
    asymmetries: Span

    def __post_init__(self) -> None:
        require_within("lengths", self.lengths, 1, 1e9)
        require_within("asymmetries", self.asymmetries, 0, 100)


class Fig10(Section):
    line: Network
    networks: Count
    asymmetries: Grid[Asymmetry]
    loads: Grid[Count]
    cued_steps: Count
    random_steps: Count


class Sweep(Section):
    side: Side
    networks: Count
    steps: Count
    asymmetries: Axis[Asymmetry]
    loads: Grid[Count]
    lengths: Annotated[list[Length], MinLen(2)]
    sparsities: Values[Sparsity]

    def __post_init__(self) -> None:
        if len(self.sparsities) != len(self.lengths):
            raise ValueError(f"sparsities must hold one value for each of the {len(self.lengths)} lengths")
        if any(following <= length for length, following in pairwise(self.lengths)):
            raise ValueError("lengths must rise, with sparsities in the same order")


class Sizes(Section):
    sides: Axis[Side]
    length: Length
    sparsity: Sparsity
    steps: Count


class Growth(Section):
    networks: Count
    asymmetry: Asymmetry
    line: Sizes
    sheet: Sizes


class Tuned(Section):
    networks: Count
    asymmetries: Axis[Asymmetry]
    loads: Grid[Count]
    lengths: Axis[Length]
    bump_widths: Grid[Length]

    def __post_init__(self) -> None:
        if self.bump_widths[0] >= self.lengths[0]:
            raise ValueError("the least of bump_widths must be below the least of lengths")


class Fig11(Section):
    line: Sweep
    sheet: Sweep
    control_every: Count
    tuned: Tuned
    growth: Growth


class Shooting(Section):
    step: Annotated[float, Interval(ge=1e-3, le=0.1)]
    extent: Annotated[float, Interval(ge=1, le=200)]
    excess: Annotated[float, Interval(ge=1e-12, le=0.1)]


class Excesses(Section):
    below: Annotated[float, Interval(ge=-10, lt=0)]
    critical: Annotated[float, Interval(ge=0, le=10)]
    above: Annotated[Positive, Interval(le=10)]


class Fig12(Section):
    gain: Gain
    offset: Offset
    excesses: Excesses


class Shifts(Section):
    below: Shift
    above: Shift


class Fig13(Section):
    gain: Gain
    offset: Offset
    asymmetry: Annotated[float, Interval(gt=0, le=100)]
    shifts: Shifts
    ring_length: RingLength


class Fig14(Section):
    gain: Gain
    offset: Offset
    asymmetries: Grid[Annotated[float, Interval(ge=0, le=100)]]
    ring_length: RingLength
    reach: Reach

    def __post_init__(self) -> None:
        if self.reach > self.ring_length / 2:
            raise ValueError(f"reach must be at most {self.ring_length / 2:g}, half of ring_length")


class Settings(Section):
    steps: Several
    transient: Count
    retrieval: Retrieval
    fig02: Fig02
    animation: Animation
    fig03: Fig03
    fig04: Fig04
    fig05: Fig05
    fig06: Fig06
    fig07: Fig07
    fig08: Fig08
    fig09: Fig09
    fig10: Fig10
    fig11: Fig11
    shooting: Shooting
    fig12: Fig12
    fig13: Fig13
    fig14: Fig14

    def __post_init__(self) -> None:
        gaps = [*vars(self.fig02.snapshot_gaps).values(), *vars(self.fig05.snapshot_gaps).values()]
        runs = [("steps", self.steps, max(gaps)), ("fig07.steps", self.fig07.steps, self.fig07.snapshot_gap)]
        for name, steps, gap in runs:
            if steps < (least := self.transient + 2 * gap):
                raise ValueError(f"{name} must be at least {least}: the transient and two snapshot gaps")

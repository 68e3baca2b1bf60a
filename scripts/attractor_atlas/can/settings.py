"""What the `can` section of config.yaml may hold."""

from typing import Annotated

from annotated_types import Interval, Len, MaxLen

from attractor_atlas.pipeline.schema import (
    Axis,
    Count,
    Grid,
    NonNegative,
    OpenFraction,
    Positive,
    Section,
    Several,
    Span,
    Values,
    require_order,
    require_within,
)

Neurons = Annotated[int, Interval(ge=10, le=10**6)]
Scale = Annotated[float, Interval(ge=1e-6, le=1e3)]
Signed = Annotated[float, Interval(ge=-1e3, le=1e3)]
TimeStep = Annotated[float, Interval(ge=1e-6, le=1)]
Duration = Annotated[float, Interval(gt=0, le=1e9)]
Perturbation = Annotated[float, Interval(ge=1e-6, le=10)]
Matrix = Annotated[list[Annotated[list[Signed], Len(3, 3)]], Len(3, 3)]


class Settling(Section):
    time_step: TimeStep
    tolerance: Annotated[float, Interval(ge=1e-13, le=1e-2)]
    duration: Duration

    def __post_init__(self) -> None:
        require_order(self, "time_step", "duration")


class SelfStabilised(Section):
    output_gain: Scale
    active_gain: Scale
    bias: Signed


class FiniteNetworks(Section):
    sizes: Grid[Neurons]
    gains: Grid[Scale]
    networks: Count
    larger_sizes: Grid[Neurons]
    larger_networks: Count
    ungated_networks: Count
    settling: Settling


class HeldNetworks(Section):
    sizes: Grid[Neurons]
    gains: Grid[Scale]
    units: Count
    settling: Settling

    def __post_init__(self) -> None:
        if self.units < self.sizes[-1]:
            raise ValueError(f"units ({self.units}) must be at least the largest of the sizes")


class Fig01(Section):
    active_fraction: Annotated[float, Interval(ge=0.01, le=0.99)]
    gains: Span
    held: HeldNetworks
    finite: FiniteNetworks

    def __post_init__(self) -> None:
        require_within("gains", self.gains, 1e-6, 1e3)


class Ensemble(Section):
    neurons: Neurons
    gain: Scale
    networks: Count
    settling: Settling


class Fig02(Ensemble):
    displacement: Annotated[float, Interval(ge=1e-9, le=1e3)]


class Fig03(Ensemble):
    symmetries: Annotated[Values[Annotated[float, Interval(ge=-1, le=1)]], MaxLen(11)]
    high_gain: Scale
    bias_shift: Signed


class Fig04(Section):
    gain: Scale
    coupling: Matrix
    gating: Matrix
    starts: Span
    central_starts: Span
    settling: Settling
    mesh_points: Annotated[int, Interval(ge=11, le=2001)]
    origin_radius: Positive
    gap_radii: Grid[Positive]
    views: Annotated[list[Annotated[list[Signed], Len(2, 2)]], Len(1, 4)]

    def __post_init__(self) -> None:
        require_within("starts", self.starts, -1e3, 1e3)
        require_within("central_starts", self.central_starts, -1e3, 1e3)


class Pulsed(Ensemble):
    pulse_duration: Duration
    rest_duration: Duration
    amplitude: Scale

    def __post_init__(self) -> None:
        require_order(self, "settling.time_step", "pulse_duration")


class Fig05(Pulsed):
    channels: Annotated[int, Interval(ge=2, le=1000)]
    high_gain: Scale
    bias_shift: Signed
    strong_amplitude: Scale
    small_neurons: Neurons
    ungated_networks: Count

    def __post_init__(self) -> None:
        super().__post_init__()
        require_order(self, "channels", "neurons")


class Window(Section):
    start: NonNegative
    stop: Duration
    lag: Duration

    def __post_init__(self) -> None:
        if self.start + 2 * self.lag > self.stop:
            raise ValueError(f"the window from {self.start:g} to {self.stop:g} must span at least two lags")


class Fig06(Section):
    neurons: Neurons
    steepness: Annotated[float, Interval(gt=0, le=1e9)]
    gain: Scale
    inset_gain: Scale
    initial_mean: Signed
    time_step: TimeStep
    late_time_step: TimeStep
    sample_interval: Duration
    duration: Duration
    traces: Count
    networks: Count
    window: Window
    late_span: Duration

    def __post_init__(self) -> None:
        require_order(self, "time_step", "sample_interval", "window.lag", "window.stop", "duration")
        require_order(self, "traces", "neurons")
        if self.gain == self.inset_gain:
            raise ValueError("gain and inset_gain must differ")


class StepCheck(Section):
    networks: Count
    time_step: TimeStep


class Fig07(Section):
    neurons: Neurons
    kick_variance: Scale
    gains: Grid[Scale]
    networks: Count
    kicks: Count
    attempts: Count
    control_networks: Count
    settling: Settling
    relaxing: Settling
    step_check: StepCheck


class Fig08(Ensemble):
    small_neurons: Neurons
    high_gain: Scale
    selecting_gain: Scale
    biases: Axis[Signed]
    bias_networks: Count

    def __post_init__(self) -> None:
        require_order(self, "small_neurons", "neurons")


class SpotCheck(Section):
    neurons: Neurons
    dimensions: Grid[OpenFraction]
    gated_gain: Scale
    self_stabilised_gain: Scale
    lower_active_gain: Scale
    networks: Count
    settling: Settling

    def __post_init__(self) -> None:
        if min(self.dimensions[0], 1 - self.dimensions[-1]) * self.neurons < 1:
            raise ValueError("each of the dimensions must leave at least one unit frozen and one active")


class Fig09(Section):
    dimensions: Span
    largest_gain: Scale
    spot_check: SpotCheck

    def __post_init__(self) -> None:
        require_within("dimensions", self.dimensions, 0.001, 0.999)


class Fig10(Pulsed):
    notch_width: Scale
    other_amplitudes: Grid[Scale]


class Robustness(Pulsed):
    perturbations: Grid[Perturbation]
    tested_perturbations: Grid[Perturbation]
    gain_perturbation: Perturbation
    outer_norms: Grid[Scale]


class Geometry(Section):
    sizes: Axis[Neurons]
    gain: Scale
    networks: Count
    extra_small_networks: Annotated[int, Interval(ge=0, le=10**9)]
    normals: Several
    difference_step: Annotated[float, Interval(ge=1e-9, le=1e-2)]
    settling: Settling


class Circuit(Section):
    feedback: Annotated[float, Interval(gt=0, le=1e4)]
    time_constant: Annotated[float, Interval(ge=1e-2, le=1e3)]
    excitatory_time: Annotated[float, Interval(ge=1e-2, le=1e3)]
    inhibitory_time: Annotated[float, Interval(ge=1e-2, le=1e3)]

    def __post_init__(self) -> None:
        if self.excitatory_time <= self.inhibitory_time:
            raise ValueError("excitatory_time must be above inhibitory_time")


class Balanced(Section):
    circuit: Circuit
    rates: Span
    tested_rates: Grid[Signed]
    initial_rate: Signed
    times: Span
    transient: NonNegative

    def __post_init__(self) -> None:
        require_within("times", self.times, 0, 1e9)
        require_order(self, "transient", "times.stop")


class Settings(Section):
    initial_deviation: Scale
    self_stabilised: SelfStabilised
    fig01: Fig01
    fig02: Fig02
    fig03: Fig03
    fig04: Fig04
    fig05: Fig05
    fig06: Fig06
    fig07: Fig07
    fig08: Fig08
    fig09: Fig09
    fig10: Fig10
    robustness: Robustness
    geometry: Geometry
    balanced: Balanced

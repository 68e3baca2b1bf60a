"""What the `darshan` section of config.yaml may hold."""

from typing import Annotated

from annotated_types import Interval, MultipleOf

from attractor_atlas.pipeline.schema import Count, Fraction, Grid, Section, Values, require_order

Neurons = Annotated[int, Interval(ge=32, le=10**6)]
Amplitude = Annotated[float, Interval(ge=0.05, le=10)]
Size = Annotated[float, Interval(ge=0, le=100)]
Heterogeneity = Annotated[float, Interval(ge=0, le=4)]
Samples = Annotated[int, Interval(ge=4, le=2000), MultipleOf(2)]
Angles = Annotated[int, Interval(ge=8, le=2000), MultipleOf(2)]
Starts = Annotated[int, Interval(ge=2, le=2000), MultipleOf(2)]
Few = Annotated[int, Interval(ge=1, le=12)]
Networks = Annotated[int, Interval(ge=1, le=10**4)]
Symmetry = Annotated[int, Interval(ge=2, le=32), MultipleOf(2)]
Deformation = Annotated[float, Interval(gt=-1, lt=1)]
Degrees = Annotated[float, Interval(ge=-360, le=360)]
Duration = Annotated[float, Interval(ge=1, le=10**5)]
TimeStep = Annotated[float, Interval(ge=0.01, le=1)]
Accuracy = Annotated[float, Interval(ge=1e-14, le=1e-2)]


class Solver(Section):
    cutoff: Accuracy
    tolerance: Accuracy
    rough_tolerance: Accuracy
    gain_tolerance: Accuracy
    max_steps: Count


class Effort(Section):
    patience: Count
    accepted_residual: Accuracy


class Shape(Section):
    symmetry: Symmetry
    deformation: Deformation


class Case(Section):
    symmetry: Symmetry
    deformation: Deformation
    heterogeneity: Heterogeneity
    amplitude: Amplitude


class Family(Section):
    symmetry: Symmetry
    deformations: Grid[Deformation]
    heterogeneity: Heterogeneity


class Drive(Section):
    strength: Fraction
    start_degrees: Values[Degrees]
    cue_degrees: Values[Degrees]
    duration: Duration

    def __post_init__(self) -> None:
        if len(self.start_degrees) != len(self.cue_degrees):
            raise ValueError("start_degrees and cue_degrees must be equally long: a run takes one of each")


class Probe(Section):
    strength: Fraction
    start_degrees: Degrees
    cue_degrees: Degrees
    transient: Duration
    duration: Duration

    def __post_init__(self) -> None:
        if self.transient + 1 > self.duration:
            raise ValueError("duration must exceed transient by at least 1")
        if (self.cue_degrees - self.start_degrees) % 180 == 0:
            raise ValueError("start_degrees must not be in line with cue_degrees, or the bump cannot move")


class FreeDrift(Section):
    stride: Count
    duration: Duration


class Ensemble(Section):
    neurons: Neurons
    networks: Networks
    heterogeneities: Grid[Heterogeneity]
    baseline_heterogeneity: Heterogeneity
    sample_counts: Grid[Samples]
    drift_angles: Angles
    gain_tolerance: Accuracy
    effort: Effort
    probe: Probe
    drift: FreeDrift

    def __post_init__(self) -> None:
        if self.baseline_heterogeneity >= min(self.heterogeneities):
            raise ValueError("baseline_heterogeneity must be below all the heterogeneities")


class Fig01(Section):
    heterogeneity: Heterogeneity
    strength: Fraction
    cue_degrees: Values[Degrees]
    cue_duration: Duration
    pause: Duration
    starts: Starts
    duration: Duration
    heterogeneities: Grid[Heterogeneity]
    histogram_heterogeneities: Grid[Heterogeneity]
    networks: Networks
    effort: Effort
    theory_draws: Annotated[int, Interval(ge=100, le=10**6)]


class Fig02(Section):
    ellipse: Shape
    neurons: Neurons
    large_neurons: Neurons
    large_angles: Angles
    angles: Angles


class Fig03(Section):
    ring: Drive
    heterogeneities: Grid[Heterogeneity]
    onset: Duration
    shapes: Values[Shape]
    shaped: Drive
    transient: Duration
    networks: Networks
    tested_duration: Duration


class Sparse(Section):
    neurons: Neurons
    samples: Samples
    angles: Angles
    starts: Few
    start_radii: Values[Size]
    simulated_duration: Duration
    duration: Duration

    def __post_init__(self) -> None:
        require_order(self, "simulated_duration", "duration", strictly=True)


class Fig04(Section):
    sparse: Sparse
    heterogeneities: Grid[Heterogeneity]
    sample_counts: Grid[Samples]
    angles: Angles
    starts: Starts
    duration: Duration
    networks: Networks
    basin_angles: Angles
    shown_sample_counts: Grid[Samples]
    shown_heterogeneities: Grid[Heterogeneity]


class Perturbation(Section):
    heterogeneities: Grid[Heterogeneity]
    time_step: TimeStep
    pulse: Fraction
    pulse_time: Duration
    noise: Fraction
    duration: Duration

    def __post_init__(self) -> None:
        if self.pulse_time + 2 > self.duration:
            raise ValueError("duration must exceed pulse_time by at least 2")


class Fig05(Section):
    perturbation: Perturbation
    heterogeneities: Grid[Heterogeneity]
    networks: Networks
    effort: Effort
    spectrum_heterogeneities: Grid[Heterogeneity]


class Collapse(Section):
    shape: Shape
    noise: Fraction
    midway: Duration
    duration: Duration

    def __post_init__(self) -> None:
        require_order(self, "midway", "duration", strictly=True)


class HeterogeneitySweep(Section):
    heterogeneities: Grid[Heterogeneity]
    networks: Networks
    effort: Effort


class Fig06(Section):
    neurons: Neurons
    collapse: Collapse
    families: Values[Family]
    components: Grid[Count]
    sweep: HeterogeneitySweep


class Fig07(Section):
    cases: Values[Case]
    components: Grid[Count]


class Scatter(Section):
    amplitudes: Grid[Amplitude]
    heterogeneities: Grid[Annotated[float, Interval(ge=1e-3, le=4)]]
    networks: Networks
    starts: Starts
    time_step: TimeStep
    duration: Duration


class Errors(Section):
    neurons: Neurons
    networks: Networks
    heterogeneities: Grid[Annotated[float, Interval(ge=1e-3, le=4)]]
    angles: Angles


class FigS01(Section):
    strength: Fraction
    cue_degrees: Degrees
    starts: Starts
    duration: Duration
    networks: Networks
    cued_networks: Networks
    tested_starts: Starts
    scatter: Scatter
    large: Errors
    many: Errors


class FigS02(Section):
    bins: Annotated[int, Interval(ge=2, le=1000)]


class FigS03(Section):
    shape: Shape
    strength: Fraction
    cue_degrees: Degrees
    extent: Amplitude
    grid_points: Annotated[int, Interval(ge=3, le=1001)]
    starts: Few
    start_amplitudes: Values[Size]
    start_noise: Size
    duration: Duration


class FigS04(Section):
    neurons: Neurons
    samples: Samples
    cutoff: Accuracy | None
    compared_cutoff: Accuracy
    tolerance: Accuracy
    shapes: Values[Shape]
    drive: Drive
    transient: Duration
    networks: Networks


class Holding(Section):
    heterogeneities: Grid[Heterogeneity]
    sample_counts: Grid[Samples]


class FigS05(Section):
    families: Values[Family]
    sample_counts: Grid[Samples]
    networks: Networks
    holding: Holding


class FigS06(Section):
    neurons: Neurons
    samples: Samples
    cutoff: Accuracy | None
    tolerance: Accuracy
    cases: Values[Case]
    stride: Count
    networks: Networks


class Settings(Section):
    neurons: Neurons
    amplitude: Amplitude
    heterogeneity: Heterogeneity
    samples: Samples
    compared_samples: Samples
    control_samples: Samples
    time_step: TimeStep
    angles: Angles
    solver: Solver
    ensemble: Ensemble
    fig01: Fig01
    fig02: Fig02
    fig03: Fig03
    fig04: Fig04
    fig05: Fig05
    fig06: Fig06
    fig07: Fig07
    figS01: FigS01
    figS02: FigS02
    figS03: FigS03
    figS04: FigS04
    figS05: FigS05
    figS06: FigS06

    def __post_init__(self) -> None:
        for key in ("sample_counts", "heterogeneities"):
            simulated = getattr(self.ensemble, key)
            if missing := [at for at in getattr(self.fig04, f"shown_{key}") if at not in simulated]:
                raise ValueError(
                    f"fig04.shown_{key} lists {missing[0]:g}, which ensemble.{key} does not simulate;"
                    " change one of the two"
                )

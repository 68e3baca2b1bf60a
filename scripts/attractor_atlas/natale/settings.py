"""What the `natale` section of config.yaml may hold."""

from typing import Annotated

from annotated_types import Interval, Len

from attractor_atlas.pipeline.schema import Axis, Count, Grid, Positive, Section, Values, require_order

Cutoff = Annotated[float, Interval(ge=0, le=1)]
Decimals = Annotated[int, Interval(ge=0, le=9)]
Duration = Annotated[float, Interval(ge=0.01, le=1e6)]
Site = Annotated[list[Annotated[float, Interval(ge=0, le=1)]], Len(2, 2)]
StepTolerance = Annotated[float, Interval(ge=1e-5, le=1e-2)]
Threshold = Annotated[float, Interval(ge=1, le=1e6)]
Amplitude = Annotated[float, Interval(ge=0, le=1e9)]
Neurons = Annotated[int, Interval(ge=64, le=10**6)]
Radius = Annotated[float, Interval(ge=1e-3, le=1e3)]
Trials = Annotated[int, Interval(ge=2, le=10**7)]
Bumps = Annotated[int, Interval(ge=1, le=10**5)]


class NetworkSettings(Section):
    neurons: Neurons
    cutoff: Annotated[float, Interval(ge=1e-4, le=1)]
    log_mean: Annotated[float, Interval(ge=-10, le=5)]
    log_deviation: Annotated[float, Interval(ge=0, le=3)]


class DynamicsSettings(Section):
    mean_rate: Annotated[float, Interval(ge=1e-6, le=1e3)]
    scale: Annotated[float, Interval(ge=1e-6, le=1e6)]
    steepness: Annotated[float, Interval(ge=1e-3, le=1e3)]
    threshold: Annotated[float, Interval(ge=0, le=1e6)]
    exponent: Annotated[float, Interval(ge=0.5, le=5)]

    def __post_init__(self) -> None:
        if self.steepness * self.threshold * self.exponent > 50:
            raise ValueError("steepness × threshold × exponent must be at most 50, or f(0) underflows")


class TrialSettings(Section):
    amplitude: Amplitude
    patch_radius: Annotated[float, Interval(gt=0, le=1)]
    stimulus_duration: Duration
    duration: Duration
    wrap: bool

    def __post_init__(self) -> None:
        require_order(self, "stimulus_duration", "duration")


class Ensemble(Section):
    networks: Count
    trials: Trials
    cutoffs: Grid[Cutoff]


class Fig01(Section):
    previous_site: Site
    sites: Values[Site]
    time_step: Positive
    probes: Bumps
    separation: Annotated[float, Interval(gt=0, le=0.5)]
    random_starts: Bumps
    distribution_trials: Trials


class Fig02(Section):
    sites: Annotated[list[Site], Len(1, 6)]
    bumps: Bumps
    participation_power: Positive


class Fig03(Section):
    passes: Count
    decimals: Grid[Decimals]
    long_duration: Duration
    long_passes: Count
    long_tolerance: StepTolerance


class Fig05(Section):
    cutoffs: Grid[Cutoff]
    passes: Count
    patch_follows_cutoff: bool
    strict_threshold: Threshold
    bumps: Bumps
    end_cutoffs: Grid[Cutoff]
    end_trials: Trials


class Fig06(Section):
    radii_in_spacings: Grid[Radius]
    passes: Count
    variant_radii_in_spacings: Grid[Radius]
    variant_trials: Trials
    unselected_networks: Count
    unselected_trials: Count


class Capacity(Section):
    neurons: Axis[Neurons]
    networks: Count
    trials: Trials


class Settings(Section):
    network: NetworkSettings
    candidates: Annotated[int, Interval(ge=1, le=1000)]
    dynamics: DynamicsSettings
    trial: TrialSettings
    relaxation: Annotated[float, Interval(ge=0, le=1e6)]
    sites_per_side: Annotated[int, Interval(ge=2, le=10**4)]
    active_threshold: Threshold
    decimals: Decimals
    pixels: Annotated[int, Interval(ge=10, le=2000)]
    tolerance: StepTolerance
    sweep_tolerance: StepTolerance
    control_trials: Count
    control_bumps: Bumps
    amplitude_ends: Annotated[Axis[Amplitude], Len(2, 2)]
    ensemble: Ensemble
    fig01: Fig01
    fig02: Fig02
    fig03: Fig03
    fig05: Fig05
    fig06: Fig06
    capacity: Capacity

    def __post_init__(self) -> None:
        require_order(self, "trial.stimulus_duration", "fig03.long_duration")

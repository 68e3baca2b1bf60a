"""What the `recall` section of config.yaml may hold."""

import math
import re
from typing import Annotated, Any, Literal

from annotated_types import Interval

from attractor_atlas.pipeline.schema import Axis, Count, Grid, OpenFraction, Section

Neurons = Annotated[int, Interval(ge=32, le=10**6)]
LocalNeurons = Annotated[int, Interval(ge=1000, le=10**6)]
Delay = Annotated[int, Interval(ge=1, le=10**6)]
Share = Annotated[float, Interval(gt=0, le=1)]
Strength = Annotated[float, Interval(gt=0, le=100)]


class Stepped(Section):
    time_step: Annotated[float, Interval(ge=1e-3, le=1)]

    def __post_init__(self) -> None:
        if not math.isclose(round(1 / self.time_step) * self.time_step, 1):
            raise ValueError(f"time_step ({self.time_step:g}) must divide τ into whole steps")


class TrainedRing(Stepped):
    neurons: Neurons
    heterogeneity: Annotated[float, Interval(ge=0, le=10)]
    amplitude: Strength
    samples: Annotated[int, Interval(ge=4, le=10**4)]

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.samples % 2:
            raise ValueError(f"samples ({self.samples}) must be even")


class RingMap(Section):
    neurons: Neurons
    asymmetry: Annotated[float, Interval(ge=-1e3, le=1e3)]
    length: Strength
    sparsity: OpenFraction
    dead_units: Literal["compete", "silent", "removed"]


class StoredPatterns(Stepped):
    neurons: Neurons
    load: OpenFraction
    variation: Strength
    smoothness: Strength
    threshold: Annotated[float, Interval(ge=-100, le=100)]


class GatedSheet(Stepped):
    neurons: Neurons
    gain: Strength
    radius: Strength


class LocalNetwork(Stepped):
    neurons: LocalNeurons


class Models(Section):
    darshan: TrainedRing
    spalla_static: RingMap
    spalla_moving: RingMap
    cohen: StoredPatterns
    can: GatedSheet
    natale: LocalNetwork


class TypicalDamage(Section):
    noise: Strength
    jitter: Strength
    lesion: Share


class Fig01(Section):
    cues: Annotated[int, Interval(ge=1, le=1000)]
    units: Annotated[int, Interval(ge=2, le=10**4)]


class Fig02(Section):
    delays: Axis[Delay]
    noise: Axis[Strength]
    jitter: Axis[Strength]
    lesion: Axis[Share]


class Fig03(Section):
    sizes: Grid[Neurons]
    natale_sizes: Grid[LocalNeurons]
    added_error: Annotated[float, Interval(gt=0, lt=90)]


class Fig04(Section):
    networks: Annotated[int, Interval(ge=2, le=10**6)]
    trials: Count
    delays: Axis[Delay]
    lesions: Grid[OpenFraction]
    rule_lesions: Axis[Share]
    asymmetries: Axis[Strength]
    clock_errors: Axis[Share]


class Fig05(Section):
    trials: Annotated[int, Interval(ge=2, le=10**6)]


class Settings(Section):
    networks: Count
    trials: Count
    delay: Delay
    weak_noise: Annotated[float, Interval(ge=0, le=100)]
    typical_damage: TypicalDamage
    models: Models
    fig01: Fig01
    fig02: Fig02
    fig03: Fig03
    fig04: Fig04
    fig05: Fig05
    own_models: dict[str, dict[str, Any]]

    def __post_init__(self) -> None:
        for name, model in self.own_models.items():
            if not re.fullmatch(r"[A-Za-z]\w{0,39}", name, re.ASCII) or name in [
                *vars(self.models),
                "darshan_retrained",
            ]:
                raise ValueError(
                    f"own_models.{name} needs a name of letters and digits that is not one of ours"
                )
            if not re.fullmatch(r"\w+(\.\w+)*:\w+", str(model.get("builder"))):
                raise ValueError(f"own_models.{name}.builder must name a function, like my_models:build_ring")
        for kind, level in vars(self.typical_damage).items():
            if level not in getattr(self.fig02, kind):
                raise ValueError(f"typical_damage.{kind} ({level:g}) must be one of fig02.{kind}")

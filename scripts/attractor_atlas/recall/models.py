"""The five papers' mechanisms, set up to hold an angle."""

from collections.abc import Callable
from functools import partial

from attractor_atlas.numerics.arrays import Seed, generator
from attractor_atlas.recall.mechanisms.gated_sheet import GatedSheet
from attractor_atlas.recall.mechanisms.leaky_units import LeakyUnits
from attractor_atlas.recall.mechanisms.local_network import LocalNetwork
from attractor_atlas.recall.mechanisms.ring_map import RingMap
from attractor_atlas.recall.mechanisms.stored_patterns import StoredPatterns
from attractor_atlas.recall.mechanisms.trained_ring import TrainedRing

_MECHANISMS: dict[str, Callable[..., LeakyUnits]] = {
    "darshan": TrainedRing,
    "spalla_static": partial(RingMap, asymmetry=0.0),
    "spalla_moving": partial(RingMap, asymmetry=1.0),
    "cohen": StoredPatterns,
    "can": GatedSheet,
    "natale": LocalNetwork,
}
MODELS = tuple(_MECHANISMS)
"""The names that `build` takes."""


def build(name: str, rng: Seed, neurons: int | None = None, **parameters: float | str) -> LeakyUnits:
    """One network of the model `name`, as a `MemoryModel`. By default it has the paper's size.

    `parameters` are that model's keys under `recall.models` in config.yaml, which are also the defaults,
    except that the figures give the stored patterns the others' size.
    """
    if name not in MODELS:
        raise ValueError(f"name must be one of {', '.join(MODELS)}, not {name!r}")
    size = {} if neurons is None else {"neurons": neurons}
    return _MECHANISMS[name](generator(rng), **size, **parameters)

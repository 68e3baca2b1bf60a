"""How far our numbers may move on another CPU. No verdict uses these."""

from attractor_atlas.pipeline.claims import Tolerance

BITS = Tolerance(absolute=0.02)
FINE_BITS = Tolerance(absolute=0.05)  # float32 rounding reaches the sixth decimal
SHORT_CHAIN_BITS = Tolerance(absolute=0.08)
WANDERING_BITS = Tolerance(absolute=0.5)  # where the stimulus fails, one rounding changes all later trials
CAPACITY = Tolerance(relative=0.03)
EXPONENT = Tolerance(absolute=0.02)
SHAPE = Tolerance(relative=1e-4)  # of the rates of one bump, and of what is fitted to them
NEURON_COUNT = Tolerance(absolute=0.03)  # of a mean: a neuron on the threshold may fall either side
DISTANCE = Tolerance(absolute=0.01)
WANDERING_DISTANCE = Tolerance(absolute=0.05)
SHARE = Tolerance(absolute=0.005)
SHORT_CHAIN_SHARE = Tolerance(absolute=0.02)


def sweep_tolerances() -> dict[str, Tolerance]:
    """For the tables of both sweeps. Where the stimulus fails, one rounding changes all later trials."""
    return {
        "information.bits": Tolerance(absolute=0.1),
        "information.capacity": CAPACITY,
        "information.distinct_labels": CAPACITY,
        "information.share_without_bump": SHARE,
        **{f"distances.{quartile}": DISTANCE for quartile in ("lower", "median", "upper")},
    }

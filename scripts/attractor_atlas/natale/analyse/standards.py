"""How the paper's words are read, and how far our numbers may move, the same way in every claim."""

from attractor_atlas.pipeline.claims import Tolerance

PRINTED_RADIUS_IN_CUTOFFS = 0.78
HALF_BIT = 0.5
"""Two informations this close count as equal. The paper itself calls a whole bit a small difference."""
ONE_NETWORK = "Measured on one selected network, as the paper's value is on one network."
REWIRED = "the same weights between neurons at shuffled places"
UNCONNECTED = "the same neurons with no synapses"

BITS = Tolerance(absolute=0.02)
SHORT_CHAIN_BITS = Tolerance(absolute=0.08)
WANDERING_BITS = Tolerance(absolute=0.5)  # where the stimulus fails, one rounding changes all later trials


def bump_diameter(cutoff: float) -> float:
    """By the paper's R_eff. A bump that ends within this of its site is "in the vicinity"."""
    return 2 * PRINTED_RADIUS_IN_CUTOFFS * cutoff


def sweep_tolerances() -> dict[str, Tolerance]:
    """For the tables of both sweeps. Where the stimulus fails, one rounding changes all later trials."""
    return {
        "information.bits": Tolerance(absolute=0.1),
        "information.capacity": Tolerance(relative=0.03),
        "information.distinct_labels": Tolerance(relative=0.03),
        "information.share_without_bump": Tolerance(absolute=0.005),
        **{f"distances.{quartile}": Tolerance(absolute=0.01) for quartile in ("lower", "median", "upper")},
    }

"""Fig 3: mutual information against the decimals kept of the centre of excitation."""

import math

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import information_in, only_near, short_chains
from attractor_atlas.natale.claims.fig03_precision import PRINTED_BITS, PRINTED_FRACTION, statements
from attractor_atlas.natale.claims.readings import radii
from attractor_atlas.natale.claims.tolerances import CAPACITY, FINE_BITS
from attractor_atlas.natale.claims.words import bump_diameter
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows


def run(
    settings: Settings,
    trials: pd.DataFrame,
    long_trials: pd.DataFrame,
    bumps: pd.DataFrame,
    rewired_trials: pd.DataFrame,
    further_trials: pd.DataFrame,
) -> Analysis:
    chains = {
        "published": (settings.trial.duration, trials),
        "unweighted": (settings.trial.duration, trials.assign(x=trials["plain_x"], y=trials["plain_y"])),
        "long": (settings.fig03.long_duration, long_trials),
    }
    information = pd.DataFrame(
        {"protocol": protocol, "duration": duration, "trials": len(chain), "decimals": decimals}
        | {"site_bits": math.log2(chain["site"].nunique())}
        | information_in(chain, decimals)
        for protocol, (duration, chain) in chains.items()
        for decimals in settings.fig03.decimals
    )
    reach, sites = bump_diameter(settings.network.cutoff), settings.sites_per_side**2
    further = rows(further_trials, cutoff=settings.network.cutoff)

    def of_networks(shown: pd.DataFrame, others: pd.DataFrame) -> list[float]:
        return [information_in(shown, 2)["bits"], *short_chains(others, ["network"], 2, sites)["bits"]]

    levels = {
        "bits": of_networks(trials, further),
        "near_bits": of_networks(only_near(trials, reach), only_near(further, reach)),
    }
    shuffled = short_chains(only_near(rewired_trials, reach), ["threshold"], 2, sites)["bits"].item()
    claims = statements(
        information,
        pd.DataFrame(levels),
        shuffled,
        radii(bumps, settings.network.cutoff),
        _excursions(trials, long_trials),
    )
    printed = pd.DataFrame({"decimals": [2, 4], "bits": [PRINTED_BITS, PRINTED_BITS / PRINTED_FRACTION]})
    counts = dict.fromkeys(["information.capacity", "information.distinct_labels"], CAPACITY)
    return Analysis(
        {"information": information, "printed": printed}, claims, {"information.bits": FINE_BITS, **counts}
    )


def _excursions(trials: pd.DataFrame, long_trials: pd.DataFrame) -> pd.DataFrame:
    """How far each bump moves from its site until T, and from there until it stops."""
    both = trials.merge(long_trials[["trial", "x", "y"]], on="trial", suffixes=("", "_late"))
    before = torus_distance(both[["site_x", "site_y"]], both[["x", "y"]])
    after = torus_distance(both[["x", "y"]], both[["x_late", "y_late"]])
    return pd.DataFrame({"before": before, "after": after})

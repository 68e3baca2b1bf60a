"""Fig 6: mutual information against the radius of the input patch."""

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import end_alike, information_by, short_chains, with_bump
from attractor_atlas.natale.claims.fig06_patch_sizes import statements
from attractor_atlas.natale.claims.tolerances import DISTANCE, SHARE, SHORT_CHAIN_BITS, sweep_tolerances
from attractor_atlas.natale.information import centre_labels
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.aggregates import quartiles
from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.pipeline.selection import rows

_RADIUS = "radius_in_spacings"


def run(
    settings: Settings, trials: pd.DataFrame, variant_trials: pd.DataFrame, unselected_trials: pd.DataFrame
) -> Analysis:
    usual_radius = settings.network.cutoff * settings.network.neurons**0.5
    information = information_by(trials, [_RADIUS], settings.decimals)
    agreement = _agreement(trials, usual_radius)
    variants = short_chains(
        variant_trials, ["patch", "amplitude", _RADIUS], settings.decimals, settings.sites_per_side**2
    )
    curves = {
        patch: curve.merge(_agreement(chains, usual_radius), how="left").merge(
            _preferred(chains, settings.decimals), how="left"
        )
        for patch, curve, chains in [
            ("wrapped", information, trials),
            ("cut off", rows(variants, patch="cut off"), rows(variant_trials, patch="cut off")),
        ]
    }
    tables = {
        "information": information,
        "distances": quartiles(with_bump(trials), "distance", by=_RADIUS),
        "agreement": agreement,
        "setup": pd.DataFrame({"cutoff_in_spacings": [usual_radius]}),
        "variants": variants,
    }
    tables["patch_distances"] = tables["distances"].merge(information[[_RADIUS, "share_without_bump"]])
    tolerances = {
        "patch_distances": DISTANCE,
        "agreement.share_same_bump": Tolerance(absolute=0.003),
        "variants.bits": SHORT_CHAIN_BITS,
        "variants.share_without_bump": SHARE,
    }
    return Analysis(tables, statements(curves, unselected_trials), sweep_tolerances() | tolerances)


def _agreement(trials: pd.DataFrame, usual_radius: float) -> pd.DataFrame:
    """How often each trial ends as it does with ρ = ξ. Empty if the sweep lacks that radius."""
    usual = rows(trials, radius_in_spacings=usual_radius).set_index("trial")
    paired = trials[trials["trial"].isin(usual.index)]
    same = paired.assign(share_same_bump=end_alike(paired, usual.loc[paired["trial"]]))
    return same.groupby(_RADIUS, as_index=False)["share_same_bump"].mean()


def _preferred(trials: pd.DataFrame, decimals: int) -> pd.DataFrame:
    """The share of all bumps that end at the five commonest centres."""
    found = with_bump(trials.assign(label=centre_labels(trials[["x", "y"]], decimals)))
    shares = found.groupby(_RADIUS)["label"].agg(
        lambda labels: labels.value_counts(normalize=True).head(5).sum()
    )
    return shares.reset_index(name="share_preferred")

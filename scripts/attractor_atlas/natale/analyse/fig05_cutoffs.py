"""Fig 5: mutual information against the cutoff distance."""

import math

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import information_by, short_chains, with_bump
from attractor_atlas.natale.claims.fig05_cutoffs import (
    HIGHEST_CAPACITY,
    LAST_MEMORY,
    LOWEST_CAPACITY,
    PLATEAU,
    statements,
)
from attractor_atlas.natale.claims.fig05_edges import (
    large_cutoffs,
    small_cutoffs,
    strict_threshold,
    unconnected,
)
from attractor_atlas.natale.claims.tolerances import (
    DISTANCE,
    SHARE,
    SHORT_CHAIN_BITS,
    WANDERING_DISTANCE,
    sweep_tolerances,
)
from attractor_atlas.natale.information import tiling_information
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.aggregates import quartiles
from attractor_atlas.pipeline.claims import Analysis, Tolerance
from attractor_atlas.pipeline.selection import rows


def run(
    settings: Settings,
    trials: pd.DataFrame,
    bumps: pd.DataFrame,
    further_trials: pd.DataFrame,
    end_trials: pd.DataFrame,
    faint_trials: pd.DataFrame,
    control_states: pd.DataFrame,
) -> Analysis:
    decimals, sites, spacing = settings.decimals, settings.sites_per_side**2, settings.network.neurons**-0.5
    information = information_by(trials, ["threshold", "cutoff"], decimals)
    usual = rows(information, threshold=settings.active_threshold)
    usual_trials = rows(trials, threshold=settings.active_threshold)
    further = short_chains(further_trials, ["network", "cutoff"], decimals, sites)
    networks = pd.concat([usual[usual["cutoff"].isin(further["cutoff"])].assign(network=-1), further])
    mean = networks.groupby("cutoff", as_index=False)["bits"].mean()
    radii = bumps.groupby("cutoff")["radius"].agg(bumps="size", radius="median").reset_index()
    end_distances = with_bump(end_trials).groupby(["amplitude", "cutoff"])["distance"].median()
    printed = {
        "highest_bits": math.log2(HIGHEST_CAPACITY),
        "lowest_bits": math.log2(LOWEST_CAPACITY),
        "last_memory": LAST_MEMORY,
        "plateau_start": PLATEAU[0],
        "plateau_end": PLATEAU[1],
        "strict_end": 5 * spacing,
    }
    tables = {
        "information": information,
        "distances": quartiles(with_bump(usual_trials), "distance", by="cutoff"),
        "tiling": radii.assign(bits=tiling_information(radii["radius"])),
        "setup": pd.DataFrame({"spacing": [spacing], "threshold": settings.active_threshold}),
        "further": further,
        "mean": mean,
        "ends": end_distances.reset_index(name="median"),
        "printed": pd.DataFrame([printed]),
    }
    tables["cutoff_distances"] = tables["distances"].merge(usual[["cutoff", "share_without_bump"]])
    faint = short_chains(faint_trials, ["cutoff"], decimals, sites)
    claims = [
        *statements(networks, mean, usual, tables["tiling"], bumps),
        *small_cutoffs(mean, usual, spacing),
        *unconnected(control_states.iloc[0], settings.dynamics.mean_rate, settings.trial.patch_radius),
        *large_cutoffs(usual, usual_trials, faint),
        strict_threshold(usual, rows(information, threshold=settings.fig05.strict_threshold)),
    ]
    tolerances = {
        "tiling": Tolerance(relative=0.01),
        "further.bits": SHORT_CHAIN_BITS,
        "further.share_without_bump": SHARE,
        "mean.bits": SHORT_CHAIN_BITS,
        "ends.median": WANDERING_DISTANCE,
        "cutoff_distances": DISTANCE,
    }
    return Analysis(tables, claims, sweep_tolerances() | tolerances)

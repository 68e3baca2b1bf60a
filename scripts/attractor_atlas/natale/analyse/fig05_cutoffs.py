"""Fig 5: mutual information against the cutoff distance."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.natale.analyse.fig05_edges import (
    large_cutoff_claims,
    small_cutoff_claims,
    strict_claims,
    unconnected_claims,
)
from attractor_atlas.natale.analyse.outcomes import information_by, short_chains, with_bump
from attractor_atlas.natale.analyse.standards import BITS, HALF_BIT, SHORT_CHAIN_BITS, sweep_tolerances
from attractor_atlas.natale.information import tiling_information
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.aggregates import quartiles
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, below, between, near
from attractor_atlas.pipeline.selection import at_largest, lookup, rows

_HIGHEST_BITS, _LOWEST_BITS = math.log2(156), math.log2(72)  # the printed capacities of the plateau
_PLATEAU, _LAST_MEMORY = (0.02, 0.11), 0.16  # its printed ends, and the last cutoff said to store any


def run(
    settings: Settings,
    trials: pd.DataFrame,
    bumps: pd.DataFrame,
    further_trials: pd.DataFrame,
    end_trials: pd.DataFrame,
    control_states: pd.DataFrame,
) -> Analysis:
    decimals, sites = settings.decimals, settings.sites_per_side**2
    information = information_by(trials, ["threshold", "cutoff"], decimals)
    usual = rows(information, threshold=settings.active_threshold)
    usual_trials = rows(trials, threshold=settings.active_threshold)
    further = short_chains(further_trials, ["network", "cutoff"], decimals, sites)
    networks = pd.concat([usual[usual["cutoff"].isin(further["cutoff"])].assign(network=-1), further])
    radii = bumps.groupby("cutoff")["radius"].agg(bumps="size", radius="median").reset_index()
    end_distances = with_bump(end_trials).groupby(["amplitude", "cutoff"])["distance"].median()
    printed = {"highest_bits": _HIGHEST_BITS, "lowest_bits": _LOWEST_BITS, "last_memory": _LAST_MEMORY}
    tables = {
        "information": information,
        "distances": quartiles(with_bump(usual_trials), "distance", by="cutoff"),
        "tiling": radii.assign(bits=tiling_information(radii["radius"])),
        "setup": pd.DataFrame(
            {"spacing": [settings.network.neurons**-0.5], "threshold": settings.active_threshold}
        ),
        "further": further,
        "ends": end_distances.reset_index(name="median"),
        "printed": pd.DataFrame([printed | {"plateau_start": _PLATEAU[0], "plateau_end": _PLATEAU[1]}]),
    }
    by_amplitude = {settings.trial.amplitude: usual_trials}
    by_amplitude |= {end: rows(end_trials, amplitude=end) for end in settings.amplitude_ends}
    claims = [
        *_plateau_claims(networks, usual),
        *small_cutoff_claims(networks, usual),
        *unconnected_claims(control_states.iloc[0], settings.dynamics.mean_rate, settings.trial.patch_radius),
        *large_cutoff_claims(by_amplitude, usual, decimals, sites),
        *strict_claims(usual, rows(information, threshold=settings.fig05.strict_threshold)),
        *_size_claims(bumps[bumps["cutoff"] <= _LAST_MEMORY]),
    ]
    tolerances = {
        "tiling": Tolerance(relative=0.01),
        "further.bits": SHORT_CHAIN_BITS,
        "further.share_without_bump": Tolerance(absolute=0.005),
        "ends.median": Tolerance(absolute=0.05),
    }
    return Analysis(tables, claims, sweep_tolerances() | tolerances)


def _plateau_claims(networks: pd.DataFrame, shown: pd.DataFrame) -> Iterator[Claim]:
    mean = networks.groupby("cutoff", as_index=False)["bits"].mean()
    plateaus = networks[networks["cutoff"].between(*_PLATEAU)].groupby("network")["bits"]
    claim = partial(Claim, where="Section III C", tolerance=BITS)
    yield Claim(
        "peak_xi",
        statement="The best cutoff is about 0.02 L",
        where="Section III C",
        quantity="ξ of the largest mean MI over networks, in L",
        paper_value="0.02",
        measured=at_largest(mean, "cutoff", of="bits"),
        criterion=between(0.015, 0.025),
    )
    yield claim(
        "peak_bits",
        statement="The best cutoff resolves about 156 sites",
        quantity="largest MI, in bits, mean over networks",
        paper_value=f"{_HIGHEST_BITS:.2f}",
        measured=networks.groupby("network")["bits"].max().mean(),
        criterion=near(_HIGHEST_BITS, HALF_BIT),
        caveat="Depends on our reading that ρ stays 0.06 L at every cutoff.",
    )
    yield claim(
        "plateau_low",
        statement="The lowest point of the plateau resolves about 72 sites",
        quantity="smallest MI for ξ from 0.02 to 0.11, in bits, mean over networks",
        paper_value=f"{_LOWEST_BITS:.2f}",
        measured=plateaus.min().mean(),
        criterion=near(_LOWEST_BITS, HALF_BIT),
    )
    yield Claim(
        "plateau_low",
        statement="How low the plateau of the network shown lies",
        quantity="smallest MI for ξ from 0.02 to 0.11, in bits",
        measured=shown.loc[shown["cutoff"].between(*_PLATEAU), "bits"].min(),
        tolerance=BITS,
    )
    yield claim(
        "plateau_span",
        statement="The information varies by about one bit over cutoffs from 0.02 L to 0.11 L",
        quantity="largest minus smallest MI there, in bits, mean over networks",
        paper_value=f"{_HIGHEST_BITS - _LOWEST_BITS:.2f}",
        measured=(plateaus.max() - plateaus.min()).mean(),
        criterion=near(_HIGHEST_BITS - _LOWEST_BITS, HALF_BIT),
    )
    yield claim(
        "usual_cutoff",
        statement="The cutoff of the other figures, 0.06 L, is within about a bit of the best",
        quantity="largest mean MI minus that at ξ = 0.06, in bits",
        paper_value="less than the plateau's span",
        measured=mean["bits"].max() - lookup(mean, "bits", cutoff=0.06),
        criterion=below(_HIGHEST_BITS - _LOWEST_BITS),  # the printed 156 and 76 are 1.04 bits apart
    )


def _size_claims(bumps: pd.DataFrame) -> Iterator[Claim]:
    gaps = (bumps["active_neurons"] - bumps["participation_number"]).abs()
    means = bumps.assign(gap=gaps).groupby("cutoff", as_index=False).mean()
    ratios, ranks = means["radius"] / means["cutoff"], means.rank()
    for end, ratio in {"smallest": ratios.min(), "largest": ratios.max()}.items():
        yield Claim(
            "radius",
            statement="The bump radius is of the order of the cutoff, whatever the cutoff",
            where="Section III A",
            quantity=f"{end} mean R_eff / ξ for ξ from λ to 10λ",
            paper_value="of the order of 1",
            measured=ratio,
            criterion=between(0.5, 2),
            tolerance=Tolerance(relative=0.01),
        )
    yield Claim(
        "participation",
        statement="The count of active neurons follows the participation number up to a cutoff of 10λ",
        where="Section III B",
        quantity="rank correlation of their means over ξ from λ to 10λ",
        paper_value="similar qualitative behavior",
        measured=ranks["active_neurons"].corr(ranks["participation_number"]) if len(ranks) > 1 else math.nan,
        criterion=above(0.9),
        caveat="Depends on the chosen ν = 1.",
        tolerance=Tolerance(absolute=0.03),  # two neighbouring cutoffs may swap ranks
    )
    for cutoff in (_PLATEAU[1], _LAST_MEMORY):
        yield Claim(
            "participation",
            statement="How far the two counts part at large cutoffs",
            quantity=f"mean absolute difference at ξ = {cutoff}, in neurons",
            measured=lookup(means, "gap", cutoff=cutoff),
            tolerance=Tolerance(relative=0.1),
        )

"""Fig 6: mutual information against the radius of the input patch."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import information_by, with_bump
from attractor_atlas.natale.analyse.standards import CHOSEN_AMPLITUDE, HALF_BIT, sweep_tolerances
from attractor_atlas.natale.settings import Settings
from attractor_atlas.natale.torus import torus_distance
from attractor_atlas.pipeline.aggregates import quartiles, smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_least, at_most, below
from attractor_atlas.pipeline.selection import lookup, rows

_RADIUS = "radius_in_spacings"
_SAME_PLACE = 0.01  # the spacing of the published sites
_BITS, _SHARE = Tolerance(absolute=0.02), Tolerance(absolute=0.003)
_UNIFORM_NETWORK = "Depends on the network, which was selected to stay uniform without input."


def run(settings: Settings, trials: pd.DataFrame) -> Analysis:
    cutoff_in_spacings = settings.network.cutoff * settings.network.neurons**0.5
    information = information_by(trials, [_RADIUS], settings.decimals)
    agreement = _agreement(trials, rows(trials, radius_in_spacings=cutoff_in_spacings))
    tables = {
        "information": information,
        "distances": quartiles(with_bump(trials), "distance", by=_RADIUS),
        "agreement": agreement,
        "setup": pd.DataFrame({"cutoff_in_spacings": [cutoff_in_spacings]}),
    }
    claims = [*_plateau_claims(information, agreement), *_decline_claims(information)]
    return Analysis(tables, claims, sweep_tolerances() | {"agreement.share_same_bump": _SHARE})


def _agreement(trials: pd.DataFrame, usual: pd.DataFrame) -> pd.DataFrame:
    """How often each trial ends as it does with ρ = ξ. Empty if the sweep lacks that radius."""
    pairs = trials.merge(usual[["trial", "outcome", "x", "y"]], on="trial", suffixes=("", "_usual"))
    apart = torus_distance(pairs[["x", "y"]], pairs[["x_usual", "y_usual"]])
    same = (apart <= _SAME_PLACE) & (pairs["outcome"] == pairs["outcome_usual"])
    return same.groupby(pairs[_RADIUS]).mean().reset_index(name="share_same_bump")


def _plateau_claims(information: pd.DataFrame, agreement: pd.DataFrame) -> Iterator[Claim]:
    plateau = information.loc[information[_RADIUS].between(2, 6), "bits"]
    yield Claim(
        "flat",
        statement="The information varies little for patch radii from 2λ to 6λ",
        quantity="largest minus smallest MI there, in bits",
        paper_value="not significantly",
        measured=plateau.max() - plateau.min(),
        criterion=below(HALF_BIT),
        caveat=CHOSEN_AMPLITUDE,
        tolerance=_BITS,
    )
    for radii, (low, high), caveat in [("from 3λ to 6λ", (3, 6), ""), ("of 2λ", (2, 2), CHOSEN_AMPLITUDE)]:
        yield Claim(
            "same_bump",
            statement=f"A patch radius {radii} gives the same bump as ρ = ξ",
            quantity=f"least share of trials that end within 0.01 L of it, for a radius {radii}",
            paper_value="the same bump",
            measured=agreement.loc[agreement[_RADIUS].between(low, high), "share_same_bump"].min(),
            criterion=above(0.8),
            caveat=caveat,
            tolerance=_SHARE,
        )


def _decline_claims(information: pd.DataFrame) -> Iterator[Claim]:
    def at(radius: float, column: str = "bits") -> float:
        return lookup(information, column, radius_in_spacings=radius)

    yield Claim(
        "decline",
        statement="Beyond 6λ the information never rises again",
        quantity="largest rise between neighbouring radii from 6λ on, in bits",
        paper_value="monotonic",
        measured=0.0 - smallest_step(-information.loc[information[_RADIUS] >= 6, "bits"]),
        criterion=at_most(0.1),
        tolerance=_BITS,
    )
    yield Claim(
        "decline",
        statement="Large patches take the information off its plateau",
        quantity="MI at 6λ minus MI at 20λ, in bits",
        paper_value="a steep decrease",
        measured=at(6) - at(20),
        criterion=above(1),
        tolerance=_BITS,
    )
    yield Claim(
        "subthreshold",
        statement="A patch of radius 50λ leaves no neuron above the threshold",
        quantity="share of trials with no active neuron at 50λ",
        paper_value="1",
        measured=at(50, "share_without_bump"),
        criterion=above(0.99),
        caveat=_UNIFORM_NETWORK,
        tolerance=_SHARE,
    )
    yield Claim(
        "zero_at",
        statement="The information reaches zero only near 50λ",
        quantity="first radius from 6λ on with MI below 0.1 bit, in λ",
        paper_value="50",
        measured=information.loc[(information[_RADIUS] >= 6) & (information["bits"] < 0.1), _RADIUS].min(),
        criterion=at_least(40),
        caveat=f"{_UNIFORM_NETWORK} Our patch wraps round the torus; the paper does not say if theirs does.",
    )

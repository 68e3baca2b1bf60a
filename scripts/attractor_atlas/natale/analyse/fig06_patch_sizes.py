"""Fig 6: mutual information against the radius of the input patch."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.natale.analyse.outcomes import end_alike, information_by, short_chains, with_bump
from attractor_atlas.natale.analyse.standards import BITS, HALF_BIT, SHORT_CHAIN_BITS, sweep_tolerances
from attractor_atlas.natale.settings import Settings
from attractor_atlas.pipeline.aggregates import quartiles, smallest_step
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, below, between
from attractor_atlas.pipeline.selection import lookup, rows

_RADIUS = "radius_in_spacings"
_SHARE = Tolerance(absolute=0.02)
_UNIFORM_NETWORK = "Depends on the network, which was selected to stay uniform without input."


def run(settings: Settings, trials: pd.DataFrame, variant_trials: pd.DataFrame) -> Analysis:
    usual_radius = settings.network.cutoff * settings.network.neurons**0.5
    information = information_by(trials, [_RADIUS], settings.decimals)
    agreement = _agreement(trials, usual_radius)
    curves = {"wrapped patch": information.merge(agreement, how="left")}
    variants = short_chains(
        variant_trials, ["patch", "amplitude", _RADIUS], settings.decimals, settings.sites_per_side**2
    )
    for (patch, amplitude), chains in variant_trials.groupby(["patch", "amplitude"]):
        curve = rows(variants, patch=patch, amplitude=amplitude)
        reading = "cut-off patch" if patch == "cut off" else f"wrapped patch, A = {amplitude:g}"
        curves[reading] = curve.merge(_agreement(chains, usual_radius), how="left")
    tables = {
        "information": information,
        "distances": quartiles(with_bump(trials), "distance", by=_RADIUS),
        "agreement": agreement,
        "setup": pd.DataFrame({"cutoff_in_spacings": [usual_radius]}),
        "variants": variants,
    }
    claims = [claim for reading, curve in curves.items() for claim in _plateau_claims(reading, curve)]
    for reading, silent_from in {"wrapped patch": 50, "cut-off patch": 55}.items():
        claims += _decline_claims(reading, curves[reading], silent_from)
    tolerances = {
        "agreement.share_same_bump": Tolerance(absolute=0.003),
        "variants.bits": SHORT_CHAIN_BITS,
        "variants.share_without_bump": Tolerance(absolute=0.005),
    }
    return Analysis(tables, [*claims, _wider_plateau(information)], sweep_tolerances() | tolerances)


def _agreement(trials: pd.DataFrame, usual_radius: float) -> pd.DataFrame:
    """How often each trial ends as it does with ρ = ξ. Empty if the sweep lacks that radius."""
    usual = rows(trials, radius_in_spacings=usual_radius).set_index("trial")
    paired = trials[trials["trial"].isin(usual.index)]
    same = paired.assign(share_same_bump=end_alike(paired, usual.loc[paired["trial"]]))
    return same.groupby(_RADIUS, as_index=False)["share_same_bump"].mean()


def _plateau_claims(reading: str, curve: pd.DataFrame) -> Iterator[Claim]:
    near_usual = curve[curve[_RADIUS].between(3, 6)]
    yield Claim(
        "flat",
        statement="The information hardly varies for patch radii near the cutoff",
        where="Fig 6, caption",
        reading=reading,
        quantity=f"largest minus smallest MI from 3λ to 6λ, in bits, {reading}",
        paper_value="not significantly",
        measured=near_usual["bits"].max() - near_usual["bits"].min(),
        criterion=below(HALF_BIT),
        tolerance=SHORT_CHAIN_BITS,
    )
    same_bump = partial(
        Claim,
        "same_bump",
        where="Section III C",
        reading=reading,
        paper_value="the same bump",
        criterion=above(0.8),
        tolerance=_SHARE,
    )
    yield same_bump(
        statement="Patch radii from 3λ to 6λ give the same bump",
        quantity=f"least share of trials that end within 0.01 L of the bump for ρ = ξ, {reading}",
        measured=near_usual["share_same_bump"].min(),
    )
    yield same_bump(
        statement="A stimulus with a radius of only about 2 neuron spacings still gives the same bump",
        reason="The stimulus amplitude, which the paper does not give, decides: so small a patch needs a"
        " strong stimulus to overcome the bump that is already there.",
        quantity=f"share of trials at 2λ that end within 0.01 L of the bump for ρ = ξ, {reading}",
        measured=lookup(curve, "share_same_bump", radius_in_spacings=2),
    )


def _wider_plateau(information: pd.DataFrame) -> Claim:
    plateau = information.loc[information[_RADIUS].between(2, 6), "bits"]
    return Claim(
        "flat",
        statement="How much the information varies for patch radii from 2λ to 6λ",
        quantity="largest minus smallest MI there, in bits",
        measured=plateau.max() - plateau.min(),
        tolerance=BITS,
    )


def _decline_claims(reading: str, curve: pd.DataFrame, silent_from: float) -> Iterator[Claim]:
    """`silent_from` stands for "beyond 50λ". A wrapped patch is the same at every radius beyond 45.3λ."""

    def at(radius: float, column: str = "bits") -> float:
        return lookup(curve, column, radius_in_spacings=radius)

    large = curve[curve[_RADIUS] >= 6]
    claim = partial(Claim, where="Fig 6, caption", reading=reading, tolerance=SHORT_CHAIN_BITS)
    yield claim(
        "decline",
        statement="The information begins to fall at a patch radius of roughly 7λ",
        quantity=f"MI at 6λ minus MI at 10λ, in bits, {reading}",
        paper_value="a similar decrease",
        measured=at(6) - at(10),
        criterion=above(HALF_BIT),
    )
    decline = partial(
        claim, "decline", statement="With larger patches the information falls steeply and steadily"
    )
    yield decline(
        quantity=f"largest rise between neighbouring radii from 6λ on, in bits, {reading}",
        paper_value="monotonic",
        measured=0.0 - smallest_step(-large["bits"]),
        criterion=at_most(0.1),
    )
    yield decline(
        quantity=f"MI at 6λ minus MI at 20λ, in bits, {reading}",
        paper_value="a steep decrease",
        measured=at(6) - at(20),
        criterion=above(1),
    )
    yield claim(
        "subthreshold",
        statement="A patch of radius beyond 50λ leaves no neuron above the threshold",
        quantity=f"share of trials with no active neuron at {silent_from}λ, {reading}",
        paper_value="1",
        measured=at(silent_from, "share_without_bump"),
        criterion=above(0.99),
        caveat=_UNIFORM_NETWORK,
        tolerance=Tolerance(absolute=0.005),
    )
    yield Claim(
        "zero_at",
        statement="The information reaches zero only at a patch radius of about 50 neuron spacings",
        where="Fig 6, caption",
        reading=reading,
        reason="The paper does not say whether the patch wraps round the edges of the plane: the information"
        " lasts to about 50λ if it is cut off there, and half as far if it wraps.",
        quantity=f"first radius from 6λ on with MI below 0.1 bit, in λ, {reading}",
        paper_value="50",
        measured=large.loc[large["bits"] < 0.1, _RADIUS].min(),
        criterion=between(40, 60),
        caveat=_UNIFORM_NETWORK,
    )

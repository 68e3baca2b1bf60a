"""Fig 1: the bias that the frozen units supply, against the bias that stability needs."""

import math
from collections.abc import Iterator
from functools import partial

import pandas as pd
from scipy.optimize import brentq

from attractor_atlas.can.analyse.standards import TYPICALLY, UNGATED, per_share
from attractor_atlas.can.settings import Settings
from attractor_atlas.can.theory import critical_bias, max_stable_gain, typical_bias
from attractor_atlas.pipeline.claims import Analysis, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import above, below, near
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.spans import linear_grid

_VISIBLE_BIAS = 1e-6
_THEORY = ["fig01.active_fraction"]
_TIME = Tolerance(relative=0.3)


def run(
    settings: Settings, runs: pd.DataFrame, ungated_runs: pd.DataFrame, held_runs: pd.DataFrame
) -> Analysis:
    share, gains = settings.fig01.active_fraction, linear_grid(settings.fig01.gains)
    biases = pd.DataFrame(
        [(gain, typical_bias(gain, share), critical_bias(gain, share)) for gain in gains],
        columns=["gain", "typical", "critical"],
    )
    landmarks, finite = _landmarks(share), settings.fig01.finite
    settling, held = (
        _summary(runs).assign(cap=finite.settling.duration),
        _summary(held_runs).drop(columns="time"),
    )
    claims = [
        *_self_organisation(settling, _summary(ungated_runs)),
        *_theory_claims(biases, landmarks),
        *_bound_claims(held),
        *_free_findings(settling),
    ]
    return Analysis(
        {"biases": biases, "landmarks": pd.DataFrame([landmarks]), "settling": settling, "held": held},
        claims,
        {
            "settling.share": per_share(finite.networks),
            "settling.time": _TIME,
            "held.share": Tolerance(absolute=0.3),
        },
    )


def _summary(runs: pd.DataFrame) -> pd.DataFrame:
    """The median `time` is the cap, or near it, where no more than half settle."""
    groups = runs.groupby(["neurons", "gain"])
    return groups.agg(
        networks=("settled", "size"), share=("settled", "mean"), time=("time", "median")
    ).reset_index()


def _landmarks(share: float) -> dict[str, float]:
    crossing, saturated = max_stable_gain(share), math.sqrt(1 - share)
    return {
        "onset": brentq(lambda gain: critical_bias(gain, share) - _VISIBLE_BIAS, 1, crossing, xtol=1e-9),
        "crossing": crossing,
        "saturated_bias": saturated,
    }


def _self_organisation(settling: pd.DataFrame, ungated: pd.DataFrame) -> Iterator[Claim]:
    neurons = ungated["neurons"].iloc[0]
    for gain in 1.5, 2, 3:
        share = partial(lookup, neurons=neurons, gain=gain)
        yield Claim(
            "self_organises",
            statement="With random weights and no tuning, the gated network comes to rest over a range of"
            " gains",
            where="Abstract; Section II A",
            headline=True,
            quantity=f"share of networks that come to rest, N = {neurons}, g = {gain:g}",
            paper_value="all, for 1 < g ≤ 3.27",
            measured=share(settling, "share"),
            criterion=above(0.8),
            # Just above g = 1, a plain network of this size often rests too.
            control=Control(UNGATED, share(ungated, "share")) if gain >= 2 else None,
            reason="Some finite networks are still moving at the end of the run.",
            tolerance=per_share(settling["networks"].max()),
        )


def _theory_claims(biases: pd.DataFrame, landmarks: dict[str, float]) -> Iterator[Claim]:
    yield Claim(
        "g_max",
        statement="By mean field, the frozen units stabilise the active ones up to g = 3.27",
        where="Section II B; Fig 1",
        quantity="gain at which the typical bias equals the critical one",
        paper_value="3.27",
        measured=landmarks["crossing"],
        criterion=near(3.27, 0.005),
        about=_THEORY,
    )
    yield Claim(
        "g_onset",
        statement="Below g = √2 any bias stabilises the active units",
        where="Fig 1, caption",
        quantity=f"gain at which the critical bias reaches {_VISIBLE_BIAS:g}",
        paper_value="√2",
        measured=landmarks["onset"],
        criterion=near(math.sqrt(2), 0.005),
        about=_THEORY,
    )
    yield Claim(
        "saturation",
        statement="How near the typical bias comes to that of saturated units",
        quantity="largest typical bias in Fig 1b over the saturated one",
        measured=biases["typical"].max() / landmarks["saturated_bias"],
        about=[*_THEORY, "fig01.gains"],
    )


def _bound_claims(held: pd.DataFrame) -> Iterator[Claim]:
    small, large = held["neurons"].min(), held["neurons"].max()
    share = partial(lookup, held, "share")
    bound = partial(
        Claim,
        "finite_n_bound",
        statement="Typical frozen units bring a large network to rest below g = 3.27, and not above",
        where="Section II B; Fig 1, caption",
        caveat="The gates are held, as in Eq 2 and the mean-field theory.",
        reason="The bound is a large-N result, and a finite network near it can fall on either side.",
        tolerance=per_share(held["networks"].min()),
    )
    for gain, paper_value, criterion in (2.5, "1", TYPICALLY), (4, "0", below(0.5)):
        yield bound(
            quantity=f"share that come to rest with half the gates held shut, N = {large}, g = {gain:g}",
            paper_value=paper_value,
            measured=share(neurons=large, gain=gain),
            criterion=criterion,
        )
    yield bound(
        quantity=f"fall in that share at g = 4, from N = {small} to N = {large}",
        paper_value="above 0",
        measured=share(neurons=small, gain=4) - share(neurons=large, gain=4),
        criterion=above(0),
    )
    yield Claim(
        "finite_n_bound",
        statement="A small network often rests above the bound, even with its gates held",
        quantity=f"share that come to rest with half the gates held shut, N = {small}, above the bound",
        measured=share(neurons=small, gain=4),
        tolerance=per_share(held["networks"].max()),
    )


def _free_findings(settling: pd.DataFrame) -> Iterator[Claim]:
    finding = partial(
        Claim,
        "finite_n_bound",
        statement="With free gates, finite networks rest above the bound too, after a time that grows with N",
    )
    for neurons in 100, 200:
        yield finding(
            quantity=f"share of networks that settle at g = 4, N = {neurons}",
            measured=lookup(settling, "share", neurons=neurons, gain=4),
            tolerance=per_share(settling["networks"].max()),
        )
    for neurons in 100, 400:
        yield finding(
            quantity=f"median time to rest at g = 4, N = {neurons}",
            measured=lookup(settling, "time", neurons=neurons, gain=4),
            tolerance=_TIME,
        )

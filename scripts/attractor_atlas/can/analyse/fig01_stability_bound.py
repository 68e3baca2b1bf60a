"""Fig 1: the bias that the frozen units supply, against the bias that stability needs."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from attractor_atlas.can.settings import Settings
from attractor_atlas.can.theory import critical_bias, max_stable_gain, typical_bias
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import at_most, below, near
from attractor_atlas.pipeline.selection import lookup
from attractor_atlas.pipeline.spans import linear_grid

_VISIBLE_BIAS = 1e-6
_THEORY = ["fig01.active_fraction"]


def run(settings: Settings, runs: pd.DataFrame) -> Analysis:
    share, gains = settings.fig01.active_fraction, linear_grid(settings.fig01.gains)
    biases = pd.DataFrame(
        [(gain, typical_bias(gain, share), critical_bias(gain, share)) for gain in gains],
        columns=["gain", "typical", "critical"],
    )
    landmarks = _landmarks(share)
    groups = runs.groupby(["neurons", "gain"])["settled"]
    settling = groups.agg(networks="size", share="mean").reset_index()
    # Chaotic transients end at another time on another CPU, so a few runs may cross the cap.
    chaotic = Tolerance(absolute=1 / math.sqrt(settling["networks"].iloc[0]))
    return Analysis(
        {"biases": biases, "landmarks": pd.DataFrame([landmarks]), "settling": settling},
        [*_theory_claims(biases, landmarks), *_finite_claims(settling, chaotic)],
        {"settling.share": chaotic},
    )


def _landmarks(share: float) -> dict[str, float]:
    crossing, saturated = max_stable_gain(share), math.sqrt(1 - share)
    return {
        "onset": brentq(lambda gain: critical_bias(gain, share) - _VISIBLE_BIAS, 1, crossing, xtol=1e-9),
        "crossing": crossing,
        "saturated_bias": saturated,
    }


def _theory_claims(biases: pd.DataFrame, landmarks: dict[str, float]) -> Iterator[Claim]:
    yield Claim(
        "g_max",
        statement="The frozen units stabilise the active ones up to g = 3.27",
        quantity="gain at which the typical bias equals the critical one",
        paper_value="3.27",
        measured=landmarks["crossing"],
        criterion=near(3.27, 0.005),
        about=_THEORY,
    )
    yield Claim(
        "g_onset",
        statement="Below g = √2 any bias stabilises the active units",
        quantity=f"gain at which the critical bias reaches {_VISIBLE_BIAS:g}",
        paper_value="√2",
        measured=landmarks["onset"],
        criterion=near(math.sqrt(2), 0.005),
        about=_THEORY,
    )
    yield Claim(
        "saturation",
        statement="The typical bias stays under that of saturated units",
        quantity="largest standard deviation of the typical bias",
        paper_value="under 1/√2",
        measured=biases["typical"].max(),
        criterion=below(1 / np.sqrt(2)),
        about=[*_THEORY, "fig01.gains"],
    )


def _finite_claims(settling: pd.DataFrame, tolerance: Tolerance) -> Iterator[Claim]:
    for neurons in settling["neurons"].unique():
        yield Claim(
            "finite_n_bound",
            statement="Above g = 3.27 the gRNN does not come to rest",
            quantity=f"share of networks that settle at g = 4, N = {neurons}",
            paper_value="0",
            measured=lookup(settling, "share", neurons=neurons, gain=4),
            criterion=at_most(0.05),
            caveat="The bound is a mean-field result, and the sizes are chosen. Larger networks take longer.",
            tolerance=tolerance,
        )

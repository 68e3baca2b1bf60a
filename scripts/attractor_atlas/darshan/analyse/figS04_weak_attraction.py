"""Fig S4: where the amplitude attracts weakly, transitions leave the manifold."""

import math
from collections.abc import Iterator

import pandas as pd

from attractor_atlas.darshan.analyse.measures import velocity_errors
from attractor_atlas.darshan.analyse.standards import AGREES, ONE_NETWORK
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, near
from attractor_atlas.pipeline.selection import lookup, rows

_NEAR_CUTOFF = Tolerance(relative=0.02, absolute=1e-5)  # the readout uses singular values near its cutoff
_FITS = {
    "drawn": "with the M of the authors' code",
    "usual samples": "with the printed M",
    "compared cutoff": "with the M of the authors' code and a far lower cutoff",
}


def run(
    settings: Settings,
    profiles: pd.DataFrame,
    runs: pd.DataFrame,
    cues: pd.DataFrame,
    predictions: pd.DataFrame,
    attraction: pd.DataFrame,
) -> Analysis:
    tables = {
        "profiles": profiles,
        "runs": runs.assign(settled=runs["time"] >= settings.figS04.transient),
        "cues": cues,
        "predictions": predictions,
        "attraction": attraction,
    }
    claims = [
        *_eigenvalues(attraction),
        *_departures(runs, velocity_errors(runs, predictions, ["curve"], settings.figS04.transient)),
    ]
    return Analysis(tables, claims, dict.fromkeys(tables.keys() - {"cues"}, _NEAR_CUTOFF))


def _eigenvalues(attraction: pd.DataFrame) -> Iterator[Claim]:
    """Each printed value has one digit, so the test is that ours rounds to it."""
    for fit, reading in _FITS.items():
        yield Claim(
            "lambda_weak",
            statement="The square of Fig S4A attracts weakly, with a largest amplitude eigenvalue of −0.1",
            where="Fig S4A-C",
            reading=reading,
            reason="It attracts, but the value depends on M and on how the readout treats tiny singular"
            " values, which the paper does not state.",
            quantity=f"largest over the trained points, {reading}",
            paper_value="-0.1",
            measured=lookup(attraction, "eigenvalue", curve=0, fit=fit),
            criterion=near(-0.1, 0.05),
            caveat=ONE_NETWORK,
            tolerance=_NEAR_CUTOFF,
        )
        yield Claim(
            "lambda_marginal",
            statement="The star of Fig S4D barely attracts, with a largest amplitude eigenvalue of −0.002",
            where="Fig S4D-F",
            reading=reading,
            corrected=fit != "usual samples",
            reason="It does with the 80 trained points of the authors' code, whose M = 40 counts half of the"
            " curve; with 40 in all it is nearer −0.0015.",
            quantity=f"largest over the trained points, {reading}",
            paper_value="-0.002",
            measured=lookup(attraction, "eigenvalue", curve=1, fit=fit),
            criterion=near(-0.002, 0.0005),
            caveat=ONE_NETWORK,
            tolerance=_NEAR_CUTOFF,
        )


def _departures(runs: pd.DataFrame, errors: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "leaves_manifold",
        statement="Where a manifold barely attracts, an input drives the state off it",
        where="Section 2.3; Fig S4D-F",
        quantity="largest distance from curve 2",
        paper_value="large",
        measured=rows(runs, curve=1)["distance"].max(),
        criterion=above(0.15),
        caveat=ONE_NETWORK,
        tolerance=_NEAR_CUTOFF,
    )
    yield Claim(
        "leaves_manifold",
        statement="How far transitions stray from the weakly attracting square",
        quantity="largest distance from curve 1",
        measured=rows(runs, curve=0)["distance"].max(),
        tolerance=_NEAR_CUTOFF,
    )
    yield Claim(
        "deviations",
        statement="On the weakly attracting square of Fig S4A, the velocity deviates from Eq 4",
        where="Fig S4A-C",
        open_choice=True,
        reason="The caption gives no size; ours is within what counts as agreement in Fig 3, on a square that"
        " attracts more strongly than the paper's.",
        quantity="relative RMS error of Eq 4, curve 1",
        paper_value="deviations",
        measured=errors["velocity"].get(0, math.nan),
        criterion=above(AGREES),
        caveat=ONE_NETWORK,
        tolerance=_NEAR_CUTOFF,
    )
    yield Claim(
        "deviations",
        statement="How far Eq 4 is off where the manifold barely attracts",
        quantity="relative RMS error of Eq 4, curve 2",
        measured=errors["velocity"].get(1, math.nan),
        tolerance=_NEAR_CUTOFF,
    )

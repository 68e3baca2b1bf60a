"""Fig S4: where the amplitude attracts weakly, transitions leave the manifold."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.darshan.analyse.standards import ONE_NETWORK
from attractor_atlas.darshan.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim, Tolerance
from attractor_atlas.pipeline.criteria import above, at_most, near
from attractor_atlas.pipeline.selection import lookup, rows

_NEAR_CUTOFF = Tolerance(relative=0.02, absolute=1e-5)  # the readout uses singular values down to 1e-11
_PRINTED = [("lambda_weak", -0.1), ("lambda_marginal", -0.002)]
_FITS = {
    "drawn": "with the M of the authors' code",
    "usual samples": "with the printed M",
    "usual cutoff": "with the M of the authors' code and the usual cutoff",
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
    claims = [*_eigenvalues(attraction), *_departures(runs)]
    return Analysis(tables, claims, dict.fromkeys(tables.keys() - {"cues"}, _NEAR_CUTOFF))


def _eigenvalues(attraction: pd.DataFrame) -> Iterator[Claim]:
    for curve, (name, printed) in enumerate(_PRINTED):
        rounding = 0.05 if name == "lambda_weak" else 0.0005  # of the one printed digit
        for fit, wording in _FITS.items():
            yield Claim(
                name,
                statement=f"The largest amplitude eigenvalue is {printed:g} {wording}".replace("-", "−"),
                quantity=f"largest over the trained points, {wording}",
                paper_value=f"{printed:g}",
                measured=lookup(attraction, "eigenvalue", curve=curve, fit=fit),
                criterion=near(printed, rounding),
                caveat=f"{ONE_NETWORK} Depends on M and on the chosen cutoff.",
                tolerance=_NEAR_CUTOFF,
            )


def _departures(runs: pd.DataFrame) -> Iterator[Claim]:
    for curve, statement, paper_value, criterion in [
        (0, "With weak attraction, transitions still follow the curve", "small", at_most(0.15)),
        (1, "With marginal attraction, transitions leave the curve", "large", above(0.15)),
    ]:
        yield Claim(
            "leaves_manifold",
            statement=statement,
            quantity=f"largest distance from curve {curve + 1}",
            paper_value=paper_value,
            measured=rows(runs, curve=curve)["distance"].max(),
            criterion=criterion,
            caveat=ONE_NETWORK,
            tolerance=_NEAR_CUTOFF,
        )

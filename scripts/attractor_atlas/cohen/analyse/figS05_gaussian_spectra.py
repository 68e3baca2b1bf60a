"""Fig S5: the spectrum of X Y⁺ against the disc of Eq 20."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from attractor_atlas.cohen.gaussian_pairs import support
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.claims import Analysis, Claim
from attractor_atlas.pipeline.criteria import at_least, between


def run(settings: Settings, eigenvalues: pd.DataFrame) -> Analysis:
    ratio = settings.figS05.x_deviation / settings.figS05.y_deviation
    records = []
    for (load, correlation), spectrum in eigenvalues.groupby(["load", "correlation"]):
        centre, radius = support(load, correlation=correlation, deviation_ratio=ratio)
        reach = np.hypot(spectrum["real"] - centre, spectrum["imag"]) / radius
        records.append((load, correlation, centre, radius, (reach <= 1.1).mean(), reach.max()))
    discs = pd.DataFrame(
        records, columns=["load", "correlation", "centre", "radius", "share_inside", "reach"]
    )
    return Analysis({"eigenvalues": eigenvalues, "discs": discs}, _claims(discs))


def _claims(discs: pd.DataFrame) -> Iterator[Claim]:
    yield Claim(
        "disc",
        statement="The eigenvalues of X Y⁺ lie in the disc of Eq 20",
        where="Eq 20; Fig S5",
        quantity="least share of non-zero eigenvalues within 1.1 radii",
        paper_value="1",
        measured=discs["share_inside"].min(),
        criterion=at_least(0.96),
    )
    yield Claim(
        "disc",
        statement="The eigenvalues reach the edge of the disc of Eq 20",
        where="Eq 20; Fig S5",
        quantity="farthest eigenvalue in radii, median over panels",
        paper_value="1",
        measured=discs["reach"].median(),
        criterion=between(0.9, 1.1),
    )

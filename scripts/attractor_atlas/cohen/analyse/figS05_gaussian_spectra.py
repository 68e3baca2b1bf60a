"""Fig S5: the spectrum of X Y⁺ against the disc of Eq 20."""

import numpy as np
import pandas as pd

from attractor_atlas.cohen.claims.figS05_gaussian_spectra import statements
from attractor_atlas.cohen.gaussian_pairs import support
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.pipeline.claims import Analysis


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
    return Analysis({"eigenvalues": eigenvalues, "discs": discs}, statements(discs))

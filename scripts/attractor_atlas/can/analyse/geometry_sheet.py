"""Appendix B: the tangents, the metric and the extrinsic curvature against their formulas."""

import numpy as np
import pandas as pd

from attractor_atlas.can.claims.geometry_sheet import statements
from attractor_atlas.can.claims.tolerances import SWITCHING
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows


def run(networks: pd.DataFrame, tangent: pd.DataFrame, spectra: pd.DataFrame) -> Analysis:
    sheets = networks[networks["on_sheet"]]
    rms = np.sqrt(sheets["curvature"] / sheets["frozen_units"]).groupby(sheets["neurons"])
    quartiles = {"lower": rms.quantile(0.25), "median": rms.median(), "upper": rms.quantile(0.75)}
    flattening = pd.DataFrame(quartiles).reset_index()
    # The formulas need ρ < 1. Near the bound a finite network can rest with a larger one.
    largest = rows(sheets, neurons=sheets["neurons"].max()).query("predicted_metric_trace > 0")
    tables = {"networks": networks, "tangent": tangent, "spectra": spectra, "flattening": flattening}
    return Analysis(tables, statements(largest, tangent, flattening), dict.fromkeys(tables, SWITCHING))

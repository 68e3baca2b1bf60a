"""Shots of the delayed equation as tables, for Figs 12 and 13."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from attractor_atlas.pipeline.tables import Tables
from attractor_atlas.spalla.mean_field import background
from attractor_atlas.spalla.shooting import DIVERGED, peaks, shoot


def shot_tables(
    cases: Mapping[str, tuple[float, float]],
    *,
    gain: float,
    offset: float,
    asymmetry: float,
    extent: float,
    step: float,
) -> Tables:
    """`shots` and their `outcomes`. Each case is an excess u₀ − u* and a shift Δx."""
    base, shots, outcomes = background(gain, offset), [], []
    for case, (excess, shift) in cases.items():
        field = shoot(
            base + excess,
            gain=gain,
            offset=offset,
            asymmetry=asymmetry,
            shift=shift,
            extent=extent,
            step=step,
        )
        shots.append(pd.DataFrame({"case": case, "x": step * np.arange(len(field)), "field": field}))
        outcomes.append(
            {
                "case": case,
                "excess": excess,
                "shift": shift,
                "background": base,
                "highest_field": field.max(),
                "peaks": len(peaks(field)),
                "diverges": field[-1] < offset - DIVERGED,
            }
        )
    return {"shots": pd.concat(shots), "outcomes": pd.DataFrame(outcomes)}

"""Counting and wording the claims table, for the gallery and the docs alike."""

import math

import pandas as pd

from attractor_atlas.pipeline.claims import VERDICTS


def count_verdicts(claims: pd.DataFrame, paper: str = "") -> dict[str, int]:
    """How many measurements have each verdict, in one paper or in all."""
    verdicts = of_paper(claims, paper)["verdict"]
    return {verdict: int((verdicts == verdict).sum()) for verdict in VERDICTS}


def of_paper(claims: pd.DataFrame, paper: str) -> pd.DataFrame:
    """The rows of one paper, or all of them for an empty key."""
    return claims[claims["id"].str.startswith(f"{paper}.")] if paper else claims


def format_measured(value: float) -> str:
    """Four significant digits, or a dash where the settings in use leave nothing to measure."""
    return "–" if math.isnan(value) else f"{value + 0.0:.4g}"

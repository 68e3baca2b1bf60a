"""Ours: the simulated speeds behind the statements of Fig 4 on sparsity."""

import pandas as pd

from attractor_atlas.pipeline.claims import Analysis


def run(by_sparsity: pd.DataFrame, by_width: pd.DataFrame) -> Analysis:
    drawn = by_sparsity[by_sparsity["system"].isin(["map", "continuous"])].assign(width=1.0)
    asymmetry = drawn.loc[drawn["system"] == "continuous", "asymmetry"].iloc[0]
    others = by_width[by_width["width"] != 1].assign(system="continuous", asymmetry=asymmetry)
    columns = ["system", "asymmetry", "width", "sparsity", "speed"]
    return Analysis({"speeds": pd.concat([drawn, others])[columns]})

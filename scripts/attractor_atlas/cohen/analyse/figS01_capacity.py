"""Fig S1: the capacity transition for sparse patterns."""

import numpy as np
import pandas as pd

from attractor_atlas.cohen.activation import Activation
from attractor_atlas.cohen.analyse.densities import density_table
from attractor_atlas.cohen.analyse.transitions import crossing_load
from attractor_atlas.cohen.claims.figS01_capacity import statements
from attractor_atlas.cohen.claims.tolerances import BORDERLINE_ROW, SOLVER
from attractor_atlas.cohen.settings import Settings
from attractor_atlas.cohen.theory import critical_capacity, sparse_weight_moments
from attractor_atlas.pipeline.claims import Analysis
from attractor_atlas.pipeline.selection import rows


def run(
    settings: Settings,
    sampled_rows: pd.DataFrame,
    whole_matrices: pd.DataFrame,
    sizes: pd.DataFrame,
    stored: pd.DataFrame,
) -> Analysis:
    controls, threshold = settings.figS01.controls, settings.figS01.threshold
    point = {"exponent": settings.sparse.exponent, "variation": settings.sparse.variation}
    grouped = sampled_rows.groupby(["sparseness", "load"])
    errors = grouped[["row_sum", "row_norm"]].sem().add_suffix("_error")
    moments = _with_theory(grouped.mean().join(errors).reset_index(), threshold, point)

    stored = stored.drop(columns="panel").assign(capacity=stored["sparseness"].map(critical_capacity))
    by_threshold = rows(stored, sparseness=controls.sparseness, neurons=controls.inset_neurons, **point)
    stored = rows(stored, threshold=threshold)
    control = rows(stored, sparseness=controls.sparseness)
    inset = rows(control, neurons=controls.inset_neurons)
    families = {
        "sparseness": rows(stored, neurons=settings.neurons, **point),
        "neurons": rows(control, **point),
        "exponent": rows(inset, variation=point["variation"]),
        "variation": rows(inset, exponent=point["exponent"]),
        "threshold": by_threshold,
    }
    curves = pd.concat(
        curve.assign(family=name, value=float(value), half_stored=crossing_load(curve, "stored", 0.5))
        for name, table in families.items()
        for value, curve in table.groupby(name)
    )
    voltages, sparsenesses = np.linspace(-2, 2, 161), np.geomspace(1e-3, 1, 121)
    tables = {
        "densities": density_table(controls.variations),
        "activations": pd.concat(
            pd.DataFrame(
                {"exponent": n, "voltage": voltages + threshold, "rate": Activation(n, 0).rate(voltages)}
            )
            for n in controls.exponents
        ),
        "moments": moments,
        "stored": curves,
        "capacity": pd.DataFrame(
            {"sparseness": sparsenesses, "capacity": list(map(critical_capacity, sparsenesses))}
        ),
    }
    whole = _with_theory(whole_matrices, threshold, point).drop_duplicates("sparseness")
    by_size = _with_theory(sizes, settings.figS01.sizes.threshold, point)
    tolerances = dict.fromkeys(["stored.stored", "stored.half_stored"], BORDERLINE_ROW)
    return Analysis(tables, statements(curves, moments, whole, by_size), tolerances | {"moments": SOLVER})


def _with_theory(moments: pd.DataFrame, threshold: float, point: dict[str, float]) -> pd.DataFrame:
    theory = [
        sparse_weight_moments(row.load, sparseness=row.sparseness, threshold=threshold, **point)
        for row in moments.itertuples()
    ]
    return moments.join(pd.DataFrame(theory).add_prefix("theory_"))

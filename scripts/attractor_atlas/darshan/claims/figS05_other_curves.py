"""What the paper says of Fig S5."""

from collections.abc import Callable, Iterator
from functools import partial

import pandas as pd

from attractor_atlas.darshan.analyse.measures import decay_fits
from attractor_atlas.darshan.claims.tolerances import CORRELATION, DRIFT, NOISY
from attractor_atlas.darshan.claims.words import HOLDS, ONE_NETWORK, TOO_FEW
from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.criteria import above, at_least, at_most, below
from attractor_atlas.pipeline.selection import lookup, rows
from attractor_atlas.pipeline.statements import Measurement, Statement

CURVE = ["family", "symmetry", "heterogeneity", "deformation"]
FLOOR = 1e-7  # of Λ_ψ, set by the readout's cutoff and by rounding
_DOZEN, _MOST = 12, 28  # "order of ten" ends at 10 √10
_NETWORK = ["amplitude", "solver"]
_HELD = ["neurons", "control_samples", "time_step", "fig01.starts", "fig01.duration", "figS05.holding"]
_CURVES = ["neurons", "figS05.families", "figS05.sample_counts", "figS05.networks"]
_of_rings = partial(Measurement, about=[*_NETWORK, "heterogeneity", "time_step", "ensemble"], tolerance=NOISY)
_of_held = partial(Measurement, about=[*_NETWORK, *_HELD], tolerance=DRIFT)
_of_curves = partial(Measurement, about=[*_NETWORK, *_CURVES], tolerance=NOISY)


def statements(
    held: pd.DataFrame, velocities: pd.DataFrame, sizes: pd.DataFrame, level: float, too_few: int
) -> Iterator[Statement]:
    """`level` is the default g, and `too_few` the control's M."""
    yield from _few_points(held, velocities, level, too_few)
    yield Statement(
        "drift-2",
        "A ring's drift falls exponentially with the number of trained points",
        _exponential(
            _of_rings, velocities.rename(columns={"velocity": "size"}), ["heterogeneity"], "velocity", "g"
        ),
        where="Section 2.2.2; Fig S5A",
        reason="It falls at every g, but at some a power law fits these M better than an exponential, at"
        " every seed.",
    )
    yield Statement(
        "other_curves",
        "Other shapes also become continuous exponentially fast as more points are trained",
        _exponential(
            _of_curves, sizes.rename(columns={"root_mean_square": "size"}), CURVE, "Λ_ψ", "the curves"
        ),
        where="Section 2.2.2; Fig S5B-C",
    )


def _few_points(
    held: pd.DataFrame, velocities: pd.DataFrame, level: float, too_few: int
) -> Iterator[Statement]:
    drifts = [
        _of_held(
            f"largest drift in a long run without input at M = {count}, g = {at:g}, rad",
            lookup(line, "drift", samples=count),
            HOLDS,
            paper_value="no motion",
            control=Control(TOO_FEW, lookup(line, "drift", samples=too_few)),
            reading=f"{count} points hold an angle as in Fig 1D",
            caveat=ONE_NETWORK,
        )
        for count in (_DOZEN, _MOST)
        for at, line in held.groupby("heterogeneity")
    ]
    slow = _of_rings(
        f"RMS drift velocity at M = {_DOZEN} and the default g, rad/τ",
        lookup(velocities, "velocity", samples=_DOZEN, heterogeneity=level),
        at_most(1e-3),
        paper_value="no motion",
        reading=f"{_DOZEN} points leave a slow drift",
    )
    yield Statement(
        "drift",
        "Of the order of ten trained points are enough to stop motion along the manifold",
        [*drifts, slow],
        where="Abstract; Discussion; Fig S5A",
        headline=True,
        reason="A dozen points leave a slow drift, of up to 0.5 rad in 1000 τ. 28 hold the angle within"
        " 0.02 rad at g = 0.5 and 1, but not at g = 1.5.",
    )
    worst = rows(velocities, samples=_DOZEN)["velocity"].max()
    yield Statement(
        "drift-3",
        "How fast a ring trained on a dozen points drifts at the worst heterogeneity",
        [_of_rings(f"largest RMS drift velocity over g at M = {_DOZEN}, rad/τ", worst)],
    )
    yield Statement(
        "drift-4",
        "How many trained points it takes to hold an angle as in Fig 1D",
        [
            _of_held(
                f"largest M on our grid that does not, g = {at:g}",
                max(line.loc[~line["drift"].map(HOLDS.holds), "samples"], default=0),
            )
            for at, line in held.groupby("heterogeneity")
        ],
    )


def _exponential(
    measure: Callable[..., Measurement], table: pd.DataFrame, keys: list[str], subject: str, among: str
) -> list[Measurement]:
    """That `size` falls with M, along a line on a logarithmic axis. A power law passes the first reading."""
    fits, resolved = decay_fits(table, keys, "size"), table[table["size"] > FLOOR]
    lead = (
        decay_fits(resolved, keys, "size")["fit"] - decay_fits(resolved, keys, "size", is_power=True)["fit"]
    )
    return [
        measure(
            f"shallowest slope of log10 RMS {subject} against M, over {among}",
            fits["slope"].max(),
            below(0),
            paper_value="negative",
        ),
        measure(
            f"least R² of that line, over {among}",
            fits["fit"].min(),
            at_least(0.8),
            paper_value="1",
            reading="an exponential fits well",
        ),
        measure(
            f"least lead in R² of an exponential over a power law, above {FLOOR:g}, over {among}",
            lead.min(),
            above(0),
            paper_value="positive",
            reading="it fits better than a power law",
            tolerance=CORRELATION._replace(absolute=5e-3),
        ),
    ]

"""What the paper says of where the distinct bumps lie."""

from collections.abc import Iterator

import pandas as pd

from attractor_atlas.natale.claims.readings import SHUFFLED
from attractor_atlas.natale.claims.words import MOST, NEARLY_ALL
from attractor_atlas.pipeline.claims import Control, Tolerance
from attractor_atlas.pipeline.criteria import below
from attractor_atlas.pipeline.statements import Measurement, Statement

_AREA = Tolerance(absolute=0.003)


def statements(
    gaps: pd.DataFrame, radii: dict[str, float], centres: int, attractors: int
) -> Iterator[Statement]:
    """`gaps` has a row for each site: its distance to the nearest of each kind of centre."""
    printed_radius = radii["the paper's R_eff"]
    yield Statement(
        "coverage",
        "Discs of radius R_eff about the distinct bumps cover most of the plane",
        [
            Measurement(
                f"share of sites within {reading} of a centre",
                (gaps["centres"] <= radius).mean(),
                MOST,
                paper_value="the majority",
                reading=reading,
                tolerance=_AREA,
            )
            for reading, radius in radii.items()
        ],
        where="Fig 4, caption",
        reason="The radius and the seed decide: discs of the printed radius cover over half of the plane,"
        " and those of our smaller fitted ones cover about half or less.",
    )
    spanned = (gaps <= 2 * printed_radius).mean()
    yield Statement(
        "no_holes",
        "The memories span more or less the whole plane",
        [
            Measurement(
                f"share of sites within one bump diameter of {reading}",
                spanned[column],
                NEARLY_ALL,
                paper_value="more or less the entire extent",
                control=control,
                reading=reading,
                tolerance=_AREA,
            )
            # Bumps at shuffled places also have centres all over the plane, but these recall no site.
            for reading, column, control in [
                ("a centre", "centres", None),
                (
                    "a centre that mostly nearby sites evoke",
                    "memories",
                    Control(SHUFFLED, spanned["shuffled"]),
                ),
            ]
        ],
        where="Abstract; Section III B",
        headline=True,
    )
    hole = Measurement(
        "largest distance from a site to the nearest centre, in L",
        gaps["centres"].max(),
        tolerance=Tolerance(absolute=0.001),
    )
    yield Statement("no_holes-2", "How wide the largest hole among the memories is", [hole])
    per_site = Measurement(
        "distinct centres per stimulated site",
        centres / len(gaps),
        below(0.5),  # a continuous attractor would give each site a centre of its own
        paper_value="a discrete, finite set",
        tolerance=Tolerance(relative=0.02),
    )
    yield Statement(
        "discrete",
        "The attractors are discrete: different sites evoke the same bump",
        [per_site],
        where="Abstract; Section III A",
    )
    count = Measurement("distinct centres at T = 400τ", attractors, tolerance=Tolerance(absolute=2))
    yield Statement("discrete-2", "How many centres are left once every bump has stopped", [count])
    covered = Measurement(
        "share of sites within the paper's R_eff of a centre at T = 400τ",
        (gaps["attractors"] <= printed_radius).mean(),
        tolerance=Tolerance(absolute=0.01),
    )
    yield Statement(
        "coverage-2", "How much of the plane the discs cover once every bump has stopped", [covered]
    )

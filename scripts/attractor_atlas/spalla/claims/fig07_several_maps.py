"""What the paper says of a network that stores several maps, at our values and at the journal's."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from attractor_atlas.pipeline.claims import Control
from attractor_atlas.pipeline.statements import Measurement, Statement
from attractor_atlas.spalla.claims.tolerances import AT_REST
from attractor_atlas.spalla.claims.words import FAST, MOVING, NOISE, RETRIEVED

_OURS, _JOURNAL = "on our rings and sheets", "on the rings of the journal's code"
_OVERLOADED = "On rings of L = 5 with f = 0.2, three maps are at the edge of the capacity."
_RUNS = ("fig07.maps", "fig07.steps", "fig07.random_starts", "transient", "retrieval.random_share")
_ABOUT = {
    _OURS: (*_RUNS, "fig07.asymmetry", "fig07.line", "fig07.sheet"),
    _JOURNAL: (*_RUNS, "fig07.journal"),
}


def statements(
    speeds: pd.DataFrame,
    cues: pd.DataFrame,
    times: pd.DataFrame,
    journal_cues: pd.DataFrame,
    journal_times: pd.DataFrame,
) -> Iterator[Statement]:
    replay, noise, transient = _measured(_OURS, cues, times)
    their_replay, their_noise, their_transient = _measured(_JOURNAL, journal_cues, journal_times)
    yield Statement(
        "selective",
        "One network stores several maps, and replays any one of them",
        [*replay, *their_replay],
        where="Abstract; Fig 7",
        headline=True,
        reason=f"It passes at our values and in every variant but one. {_OVERLOADED} At the values in the"
        " journal's code it passes at four seeds of five, and misses by under 0.001 at the other.",
    )
    yield Statement(
        "selective-2",
        "In the other maps the same activity looks like noise",
        [noise, their_noise],
        where="Fig 7, caption",
        reason=f"{_OVERLOADED} At the journal's values another map keeps 3% to 15% of the coherence of a"
        " retrieved one, by seed.",
    )
    other = Measurement("largest m / m₁ of another map", cues.loc[cues["is_stored"], "other_overlap"].max())
    yield Statement("selective-3", "How large the other overlaps are, chance included", [other])
    ratios = (speeds["speed"] / speeds["single_map_speed"]).to_numpy()
    change = Measurement(
        "speed over that with a single map, in the network where they differ most",
        ratios[abs(ratios - 1).argmax()],
    )
    yield Statement("selective-4", "How much the other maps change the speed", [change])
    yield Statement(
        "convergence",
        "With several maps, activity converges quickly onto one of them",
        [transient, their_transient],
        where="Storage capacity, first paragraph",
        reason=f"It does at the values in the journal's code, and in every variant but one. {_OVERLOADED}",
    )


def _measured(
    reading: str, cues: pd.DataFrame, times: pd.DataFrame
) -> tuple[list[Measurement], Measurement, Measurement]:
    """The replay, the noise in the other maps, and the transient."""
    stored, unstored = cues[cues["is_stored"]], cues[~cues["is_stored"]]
    measurement = partial(Measurement, reading=reading, about=_ABOUT[reading])
    overlap = measurement(
        f"least m / m₁ of the cued map, {reading}",
        stored["overlap"].min(),
        RETRIEVED,
        paper_value="at least 0.95",
        control=Control("a cue in a map that is not stored", unstored["overlap"].max()),
    )
    speed = measurement(
        f"least speed in the cued map per step, {reading}",
        stored["speed"].min(),
        MOVING,
        control=Control("the same maps with symmetric weights alone", stored["symmetric_speed"].abs().min()),
    )
    noise = measurement(
        f"largest overlap with another map, on a scale from chance (0) to m₁ (1), {reading}",
        stored["other_coherence"].max(),
        NOISE,
        paper_value="incoherent noise",
        tolerance=AT_REST,
    )
    transient = measurement(
        f"median steps from random rates to retrieval in the slowest network, {reading}",
        times.groupby("dimensions")["steps"].median().max(),
        FAST,
        paper_value="a fast transient",
        caveat="Fast is read as within a tenth of the paper's usual run of 200 steps.",
    )
    return [overlap, speed], noise, transient

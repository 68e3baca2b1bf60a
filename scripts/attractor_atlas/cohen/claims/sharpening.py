"""The statement that Figs S1 and S2 share."""

from attractor_atlas.pipeline.claims import Tolerance
from attractor_atlas.pipeline.criteria import above
from attractor_atlas.pipeline.statements import Measurement, Statement


def sharpening(
    subject: str, where: str, widths: list[float], tolerance: Tolerance, about: list[str]
) -> Statement:
    """That a transition sharpens, given its widths in the order of N."""
    narrowing = Measurement(
        "width of the transition at the least N minus that at the largest",
        widths[0] - widths[-1],
        above(0),
        paper_value="positive",
        about=about,
        tolerance=tolerance,
    )
    text = f"For sparse patterns the {subject} transition sharpens as the network grows"
    return Statement("steeper", text, [narrowing], where=where)

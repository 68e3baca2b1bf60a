"""A statement of a paper, or a finding of ours, with the measurements that test it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass

from attractor_atlas.pipeline.claims import TIGHT, Claim, Control, Tolerance
from attractor_atlas.pipeline.criteria import Criterion


@dataclass(frozen=True)
class Measurement:
    """One number. Its `quantity` names it in the pins and records, so it must not quote a chosen value."""

    quantity: str
    measured: float
    criterion: Criterion | None = None
    """The paper's words as a test. A finding's measurements have none."""
    _: KW_ONLY
    paper_value: str = ""
    control: Control | None = None
    """The nearest rival: still active and stable, and lacking only the mechanism."""
    reading: str = ""
    """Names one of several fair readings of the text. Empty belongs to all."""
    corrected: bool = False
    """Whether this reading corrects the printed form: a sign, a factor or a definition."""
    caveat: str = ""
    about: Sequence[str] | None = None
    """The settings that it depends on, if not all those behind the figure. Only their variants reach it."""
    tolerance: Tolerance = TIGHT


@dataclass(frozen=True)
class Statement:
    """With no `where` it is a finding, which cannot fail."""

    name: str
    """Its address is `<paper>.<figure>.<name>`, or `<paper>.<name>` if it has a dot. Statements that share
    an id are told apart by a suffix, as in `errors-2`."""
    text: str
    measurements: Iterable[Measurement]
    _: KW_ONLY
    where: str = ""
    """The section, equation or caption that says it."""
    headline: bool = False
    """Whether the abstract rests on it. Then one of its measurements needs a `control`."""
    reason: str = ""
    """One sentence on what decides the outcome, shown unless it holds."""
    open_choice: bool = False
    """Whether it rests on a choice that no setting varies. Then it cannot be said to fail."""

    def __iter__(self) -> Iterator[Claim]:
        """A row of the claims table for each measurement."""
        shared = {key: getattr(self, key) for key in ("where", "headline", "reason", "open_choice")}
        for measurement in self.measurements:
            name = self.name.partition("-")[0]
            yield Claim(name, statement=self.text, address=self.name, **shared, **vars(measurement))

"""What the rule files declare: the papers, and the names of targets."""

from dataclasses import dataclass, field
from pathlib import Path

from attractor_atlas.pipeline.engine.paper import Paper
from attractor_atlas.pipeline.engine.planner import Planner
from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.errors import AtlasError, plain_errors


@dataclass
class Atlas:
    """Each paper's rule file calls `paper`."""

    root: Path
    planner: Planner
    papers: list[Paper] = field(default_factory=list)
    targets: dict[str, list[Step]] = field(default_factory=dict)
    """The steps behind each name, such as `figures/cohen/all`."""

    @plain_errors()
    def paper(self, key: str, *, authors: str, title: str, cover: str = "") -> Paper:
        """Starts a paper's rule set, and decorates the function that declares its steps.

        `cover` names the figure for the front page, if not the first.
        """
        if key not in self.planner.config.papers:
            raise AtlasError(f"A rule file declares the paper `{key}`, which has no settings.")
        self.papers.append(Paper(key, authors, title, cover, self.root, self.planner))
        return self.papers[-1]

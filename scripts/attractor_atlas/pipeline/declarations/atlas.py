"""What the rule files declare: the papers, and the names of targets."""

from dataclasses import dataclass, field
from pathlib import Path

from attractor_atlas.pipeline.declarations.paper import Paper
from attractor_atlas.pipeline.engine.planner import Planner
from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.errors import AtlasError, plain_errors
from attractor_atlas.pipeline.settings.paper_folders import PaperFolder, shown


@dataclass
class Atlas:
    """Each paper's rule file calls `paper`."""

    root: Path
    planner: Planner
    papers: list[Paper] = field(default_factory=list)
    targets: dict[str, list[Step]] = field(default_factory=dict)
    """The steps behind each name, such as `figures/cohen/all`."""

    @property
    def folders(self) -> list[PaperFolder]:
        """Of our papers, and of each that the settings list."""
        return list(self.planner.config.sources.folders.values())

    @plain_errors()
    def paper(self, key: str, *, authors: str, title: str, cover: str = "") -> Paper:
        """Starts a paper's rule set, and decorates the function that declares its steps.

        `cover` names the figure for the front page, if not the first.
        """
        waiting = [folder for folder in self.folders if all(folder != paper.folder for paper in self.papers)]
        if key not in [folder.key for folder in waiting]:
            mend = f"call it `{waiting[0].key}` in {shown(waiting[0].rules)}" if waiting else "list it once"
            raise AtlasError(f"The paper `{key}` is declared twice, or is not under `papers`; {mend}.")
        self.papers.append(
            Paper(self.planner.config.sources.folders[key], authors, title, cover, self.planner)
        )
        return self.papers[-1]

    @plain_errors()
    def listed(self) -> list[Paper]:
        """The papers of `figures/all`, once all are declared."""
        declared = {paper.key: paper for paper in self.papers if paper.exhibits}
        for folder in [folder for folder in self.folders if folder.key not in declared]:
            mend = f'call `paper.figure` below `@atlas.paper("{folder.key}", …)`'
            raise AtlasError(f"{shown(folder.rules)} declares no figure; {mend}.")
        return [declared[key] for key in self.planner.config.listed]

"""The whole workflow: the papers, the steps that sum them up, and the named targets."""

from collections.abc import Sequence
from functools import reduce
from operator import getitem
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine.fingerprint import CodeIndex
from attractor_atlas.pipeline.engine.paper import Exhibit, Paper
from attractor_atlas.pipeline.engine.planner import Planner
from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import Config


class Atlas:
    """Rule files call `paper`; `complete` then adds what spans the papers."""

    def __init__(self, root: Path, config: Config, code: CodeIndex) -> None:
        self.root, self.config, self.code = root, config, code
        self.papers: list[Paper] = []
        self.steps: list[Step] = []
        self.commands: list[Step] = []
        self.targets: dict[str, list[str]] = {}
        self._planner = Planner(config, code)

    def paper(self, key: str, *, authors: str, title: str) -> Paper:
        """Starts a paper's rule set."""
        self.papers.append(Paper(key, authors, title, self.root, self.config, self._planner))
        return self.papers[-1]

    def complete(self) -> None:
        """Adds the claims tables, the gallery, the check and the benchmarks, and names the targets."""
        for paper in self.papers:
            self.steps += paper.steps
            for exhibit in paper.exhibits:
                self.targets[f"figures/{paper.key}/{exhibit.name}"] = _files(exhibit.steps)
            self._add_scope([paper], f"/{paper.key}")
        claims = self._add_scope(self.papers, "")
        self._add_pages(claims)

    def _add_scope(self, papers: list[Paper], suffix: str) -> Step:
        """Adds the targets of one paper (`check/cohen`) or of all (`check`), and returns their claims."""
        exhibits = {f"{paper.key}/{exhibit.name}": exhibit for paper in papers for exhibit in paper.exhibits}
        analyses = [exhibit.analysis for exhibit in exhibits.values() if exhibit.analysis]
        claims = self._join("claims", analyses, f"{self.config.scale}{suffix}/claims")
        built = _files([*(step for exhibit in exhibits.values() for step in exhibit.steps), claims])
        self.targets[f"figures{suffix}/all"] = built

        paper_settings = {paper.key: self.config.papers[paper.key] for paper in papers}
        overridden = [key for key in self.config.overridden if key.split(".")[0] in {"seed", *paper_settings}]
        details = {
            "overridden": overridden,
            "tables_by_figure": {name: exhibit.tables for name, exhibit in exhibits.items()},
        }
        self._command(f"check{suffix}", "check", {"built": built}, **details)
        self._command(f"pin{suffix}", "pin", {"built": built}, paper_settings=paper_settings, **details)
        recorded = {"papers": list(paper_settings), "seed": self.config.seed, "overridden": overridden}
        self._command(f"record_seed{suffix}", "record_seed", {"claims": claims.files()}, **recorded)
        for name in ("benchmark", "scaling"):
            measured = [paper.measurements[name] for paper in papers if name in paper.measurements]
            self.targets[name + suffix] = _files(measured if suffix else [self._join(name, measured, name)])
        return claims

    def _add_pages(self, claims: Step) -> None:
        papers = [
            {
                "key": paper.key,
                "authors": paper.authors,
                "title": paper.title,
                "exhibits": list(map(_card, paper.exhibits)),
            }
            for paper in self.papers
        ]
        changed = [key for key in self.config.overridden if key != "seed"]
        inputs = {"claims": claims.files(), "built": list(self.targets["figures/all"])}
        gallery = self._planner.step(
            "reporting.gallery",
            rule="gallery",
            place="figures/gallery",
            outputs={"page": "figures/index.html"},
            uses=[claims],
            inputs=inputs,
            details={
                "papers": papers,
                "changes": {key: reduce(getitem, key.split("."), self.config.papers) for key in changed},
                "template": (self.root / "workflow/gallery.html").read_text("utf-8"),
            },
        )
        self.steps.append(gallery)
        self.targets["figures/all"] = inputs["built"] + gallery.files()
        self._command("manual", "manual", inputs, papers=papers, overridden=self.config.overridden)

    def _join(self, table: str, steps: list[Step], place: str) -> Step:
        step = self._planner.step(
            "reporting.join",
            rule="join_" + place.removeprefix(f"{self.config.scale}/").replace("/", "_"),
            place=f"{place}/joined",
            outputs={"joined": f"results/{place}.parquet"},
            uses=steps,
            inputs={"parts": [step.outputs[table] for step in steps]},
        )
        self.steps.append(step)
        return step

    def _command(self, name: str, module: str, inputs: dict[str, list[str]], **details: Any) -> None:
        place = f"{self.config.scale}/commands/{name.replace('/', '_')}"
        details["root"] = str(self.root)
        self.commands.append(
            self._planner.step(
                f"reporting.{module}", rule=name, place=place, outputs={}, inputs=inputs, details=details
            )
        )


def _files(steps: Sequence[Step]) -> list[str]:
    return [path for step in steps for path in step.files()]


def _card(exhibit: Exhibit) -> dict[str, Any]:
    """What the gallery and the manual show of an exhibit."""
    if not exhibit.caption.exists():
        raise AtlasError(f"The caption {exhibit.caption} is missing.")
    return {
        "name": exhibit.name,
        "caption": exhibit.caption.read_text("utf-8"),
        "picture": exhibit.drawing.reported,
        "files": exhibit.drawing.outputs,
        "tables": exhibit.tables,
    }

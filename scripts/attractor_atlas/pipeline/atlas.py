"""The whole workflow: the papers, the steps that sum them up, and the named targets."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.config import Config
from attractor_atlas.pipeline.fingerprint import CodeIndex
from attractor_atlas.pipeline.paper import Exhibit, Paper
from attractor_atlas.pipeline.planner import Planner
from attractor_atlas.pipeline.steps import Step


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
        """Adds the claims tables, the check and the benchmarks, and names the targets."""
        for paper in self.papers:
            self.steps += paper.steps
            for exhibit in paper.exhibits:
                self.targets[f"figures/{paper.key}/{exhibit.name}"] = _files(exhibit.steps)
            self._add_scope([paper], f"/{paper.key}")
        self._add_scope(self.papers, "")

    def _add_scope(self, papers: list[Paper], suffix: str) -> None:
        """The targets that exist for each paper (`check/cohen`) and for all of them (`check`)."""
        scale = self.config.scale
        exhibits = [exhibit for paper in papers for exhibit in paper.exhibits]
        analyses = [exhibit.analysis for exhibit in exhibits if exhibit.analysis]
        claims = self._join("claims", analyses, f"{scale}{suffix}/claims")
        built = [*(step for exhibit in exhibits for step in exhibit.steps), claims]
        self.targets[f"figures{suffix}/all"] = _files(built)

        overridden = [key for key in self.config.overridden if key.split(".")[0] in ("seed", *_keys(papers))]
        for command in ("check", "pin"):
            self._command(
                command + suffix,
                f"reporting.{command}",
                built,
                root=str(self.root),
                overridden=overridden,
                tables_by_figure={f"{p.key}/{e.name}": _tables(e) for p in papers for e in p.exhibits},
                paper_settings={paper.key: self.config.papers[paper.key] for paper in papers},
            )
        for name in ("benchmark", "scaling"):
            measured = [paper.measurements[name] for paper in papers if name in paper.measurements]
            self.targets[name + suffix] = _files(measured if suffix else [self._join(name, measured, name)])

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

    def _command(self, name: str, module: str, built: list[Step], **details: Any) -> None:
        inputs = {"built": _files(built)}
        place = f"{self.config.scale}/commands/{name.replace('/', '_')}"
        self.commands.append(
            self._planner.step(module, rule=name, place=place, outputs={}, inputs=inputs, details=details)
        )


def _files(steps: Sequence[Step]) -> list[str]:
    return [path for step in steps for path in step.files()]


def _keys(papers: list[Paper]) -> list[str]:
    return [paper.key for paper in papers]


def _tables(exhibit: Exhibit) -> dict[str, str]:
    return exhibit.analysis.outputs if exhibit.analysis else {}

"""The whole workflow: the papers, the steps that sum them up, and the named targets."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.engine import site_details
from attractor_atlas.pipeline.engine.paper import Paper
from attractor_atlas.pipeline.engine.planner import PAGE_WRITER, Planner
from attractor_atlas.pipeline.engine.steps import Step


class Atlas:
    """Rule files call `paper`; `complete` then adds what spans the papers."""

    def __init__(self, root: Path, planner: Planner) -> None:
        self.root, self.planner, self.config = root, planner, planner.config
        self.papers: list[Paper] = []
        self.steps: list[Step] = []
        self.targets: dict[str, list[Step]] = {}

    def paper(self, key: str, *, authors: str, title: str, cover: str = "") -> Paper:
        """Starts a paper's rule set. `cover` names the figure for the front page, if not the first."""
        self.papers.append(Paper(key, authors, title, cover, self.root, self.planner))
        return self.papers[-1]

    def complete(self, experiments: Callable[[], list[dict[str, Any]]] = list) -> None:
        """Adds the claims tables, the site, the check and the benchmarks, and names the targets."""
        pages = []
        for paper in self.papers:
            self.steps += paper.steps
            self.targets |= {f"figures/{paper.key}/{at.name}": at.steps for at in paper.exhibits}
            built = self._add_scope([paper], f"/{paper.key}")
            details = partial(site_details.of_paper_page, self.root, paper, self.papers, self.config)
            pages.append(self._page("paper_page", f"{paper.key}_page", f"{paper.key}/", built, details))
            self.targets[f"figures/{paper.key}/all"] = [*built, pages[-1]]

        built = self._add_scope(self.papers, "")
        details = partial(site_details.of_front_page, self.root, self.papers, self.config, experiments)
        covers, claims = [paper.cover_exhibit.drawing for paper in self.papers], built[-1]
        front = self._page("front_page", "gallery", "", [claims, *covers, *pages], details)
        self.targets["figures/all"] = [*built, *pages, front]
        for name in ("manual", "check_manual"):
            details = partial(site_details.of_manual, self.root, self.papers, self.config, name != "manual")
            self._command(name, "manual", built, details)
        self._command("clear_kept", "clear_kept", [], dict)

    def _add_scope(self, papers: list[Paper], suffix: str) -> list[Step]:
        """Adds the targets of one paper (`check/cohen`) or of all (`check`). Returns what they build."""
        exhibits = {f"{paper.key}/{exhibit.name}": exhibit for paper in papers for exhibit in paper.exhibits}
        analyses = [exhibit.analysis for exhibit in exhibits.values() if exhibit.analysis]
        claims = self._join("claims", analyses, f"{self.config.scale}{suffix}/claims")
        built = [*(step for exhibit in exhibits.values() for step in exhibit.steps), claims]

        def details() -> dict[str, Any]:
            settings = {paper.key: self.config.papers[paper.key] for paper in papers}
            return {
                "root": str(self.root),
                "seed": self.config.seed,
                "paper_settings": settings,
                "overridden": [
                    at for at in self.config.overridden if at.split(".")[0] in {"seed", *settings}
                ],
                "tables_by_figure": {name: exhibit.tables for name, exhibit in exhibits.items()},
            }

        for name, uses in {"check": built, "pin": built, "record_seed": [claims]}.items():
            self._command(name + suffix, name, uses, details)
        for name in ("benchmark", "scaling"):
            measured = [paper.measurements[name] for paper in papers if name in paper.measurements]
            self.targets[name + suffix] = measured if suffix else [self._join(name, measured, name)]
        return built

    def _join(self, table: str, steps: list[Step], place: str) -> Step:
        return self._add(
            "join",
            rule="join_" + place.removeprefix(f"{self.config.scale}/").replace("/", "_"),
            place=f"{place}/joined",
            outputs={"joined": f"results/{place}.parquet"},
            uses=steps,
            tables={"parts": table},
            reads_files=False,
        )

    def _page(
        self, module: str, rule: str, folder: str, uses: list[Step], details: Callable[[], Any]
    ) -> Step:
        outputs = {"page": f"figures/{folder}index.html"}
        if not folder:
            outputs |= {"statements": "figures/statements.html", "table": "figures/claims.csv"}
        return self._add(
            f"site.{module}",
            rule=rule,
            place=f"figures/{folder}page",
            outputs=outputs,
            uses=uses,
            tables={"claims": "joined"},
            details=details,
            writer=PAGE_WRITER,
        )

    def _command(self, name: str, module: str, uses: Sequence[Step], details: Callable[[], Any]) -> None:
        place = f"{self.config.scale}/commands/{name.replace('/', '_')}"
        self._add(
            module,
            rule=name,
            place=place,
            outputs={},
            uses=uses,
            tables={"claims": "joined"},
            details=details,
        )

    def _add(self, module: str, **plan: Any) -> Step:
        self.steps.append(self.planner.report_step(module, **plan))
        return self.steps[-1]

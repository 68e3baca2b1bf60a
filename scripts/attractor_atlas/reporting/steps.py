"""Plans the steps that sum the papers up, for workflow/rules/report.smk, and names the targets."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.declarations.paper import Paper
from attractor_atlas.pipeline.engine.build import Build
from attractor_atlas.pipeline.engine.experiment_steps import ExperimentSteps
from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.provenance import PUBLISHED_SEED
from attractor_atlas.pipeline.settings.paper_folders import reference_file
from attractor_atlas.pipeline.settings.trees import merge, value_or_none
from attractor_atlas.reporting import site_details
from attractor_atlas.reporting.record_steps import record_steps

_PAGE_WRITER = "attractor_atlas.reporting.site.files"

Details = Callable[[], dict[str, Any]]


class ReportSteps:
    """Each kind of step, for one paper (`check/cohen`) and for all (`check`)."""

    def __init__(self, build: Build) -> None:
        self._build, self._atlas, self._config = build, build.atlas, build.config
        self.joins: list[Step] = []
        self.commands: list[Step] = []
        self._listed, targets, pages = self._atlas.listed(), self._atlas.targets, {}
        for paper in self._atlas.papers:
            targets |= {f"figures/{paper.key}/{exhibit.name}": exhibit.steps for exhibit in paper.exhibits}
            built = self._add_scope([paper], f"/{paper.key}")
            pages[paper] = self._paper_page(paper, built)
            targets[f"figures/{paper.key}/all"] = [*built, pages[paper]]

        built, listed_pages = self._add_scope(self._listed, ""), [pages[paper] for paper in self._listed]
        front_page = self._front_page(listed_pages, claims=built[-1])
        targets["figures/all"] = [*built, self._variants(built[-1]), *listed_pages, front_page]
        if len(self._listed) == 1:  # its page would otherwise link to a front page that is not there
            targets[f"figures/{self._listed[0].key}/all"] = targets["figures/all"]
        if build.invocation.is_ours:
            targets["all"] = targets["figures/all"]
        self.experiment_pages = list(map(self._experiment_page, build.experiments))
        self.pages = [*pages.values(), front_page, *self.experiment_pages]
        self.records = [
            step
            for paper, filed in zip(self._atlas.papers, build.recordings, strict=True)
            for step in record_steps(paper, filed, self._atlas.planner)
        ]
        self.commands += self.records
        # `manual` rewrites prose that the pages read, so it waits for them.
        self._add_manual("manual", targets["figures/all"])
        self._add_manual("check_manual", built)
        self._add_command("clear_kept", "clear_kept", [], dict)

    @property
    def all(self) -> list[Step]:
        """Every one of these steps."""
        return [*self.joins, *self.pages, *self.commands]

    def _add_scope(self, papers: list[Paper], suffix: str) -> list[Step]:
        """Returns the steps of these papers' figures, and last the one that joins their claims."""
        exhibits = {f"{paper.key}/{exhibit.name}": exhibit for paper in papers for exhibit in paper.exhibits}
        analyses = [exhibit.analysis for exhibit in exhibits.values() if exhibit.analysis]
        claims = self._join("claims", analyses, f"{self._config.scale}{suffix}/claims")
        built = [*(step for exhibit in exhibits.values() for step in exhibit.steps), claims]

        def details() -> dict[str, Any]:
            settings = {paper.key: self._config.papers[paper.key] for paper in papers}
            overridden = [key for key in self._config.overridden if key.split(".")[0] in {"seed", *settings}]
            return {
                "root": str(self._atlas.root),
                "folders": {paper.key: str(paper.folder.path) for paper in papers},
                "libraries": {paper.key: _libraries(paper) for paper in papers if not paper.folder.is_ours},
                "seed": self._config.seed,
                "paper_settings": settings,
                "overridden": overridden,
                "tables_by_figure": {name: exhibit.tables for name, exhibit in exhibits.items()},
            }

        for name, uses in {"check": built, "pin": built, "record_seed": [claims]}.items():
            self._add_command(name + suffix, name, uses, details)
        for name in ("benchmark", "scaling"):
            measured = [paper.measurements[name] for paper in papers if name in paper.measurements]
            self._atlas.targets[name + suffix] = measured if suffix else [self._join(name, measured, name)]
        return built

    def _join(self, table: str, steps: list[Step], place: str) -> Step:
        step = self._atlas.planner.report_step(
            "join",
            rule="join_" + place.removeprefix(f"{self._config.scale}/").replace("/", "_"),
            place=f"{place}/joined",
            outputs={"joined": f"results/{place}.parquet"},
            uses=steps,
            tables={"parts": table},
            reads_files=False,
        )
        self.joins.append(step)
        return step

    def _variants(self, claims: Step) -> Step:
        step = self._atlas.planner.report_step(
            "sensitivity",
            rule="join_variants",
            place=f"{self._config.scale}/variants/joined",
            outputs={"variants": f"results/{self._config.scale}/variants.parquet"},
            uses=[claims],
            tables={"claims": "joined"},
            details=lambda: {"folders": {paper.key: str(paper.folder.path) for paper in self._listed}},
            sources=site_details.choices(self._listed),
        )
        self.joins.append(step)
        return step

    def _paper_page(self, paper: Paper, built: list[Step]) -> Step:
        return self._page(
            "paper_page",
            lambda: {"paper": site_details.of_paper(paper, self._config)},
            shown=[paper.key],
            texts=site_details.texts([paper]),
            rule=f"{paper.key}_page",
            place=f"figures/{paper.key}/page",
            outputs={"page": f"figures/{paper.key}/index.html"},
            uses=built,
            tables={"claims": "joined"},
        )

    def _front_page(self, pages: list[Step], claims: Step) -> Step:
        papers = self._listed
        return self._page(
            "front_page",
            lambda: {"papers": self._of_papers(), "experiments": self._listed_experiments()},
            shown=[paper.key for paper in papers],
            texts=site_details.texts(papers),
            rule="gallery",
            place="figures/page",
            outputs={
                "page": "figures/index.html",
                "statements": "figures/statements.html",
                "table": "figures/claims.csv",
            },
            uses=[claims, *(paper.cover_exhibit.drawing for paper in papers), *pages],
            tables={"claims": "joined"},
        )

    def _experiment_page(self, filed: ExperimentSteps) -> Step:
        """It also links each run's files into the run's own folder."""
        experiment, name = filed.experiment, filed.experiment.name

        def details() -> dict[str, Any]:
            scale, sources = self._config.scale, self._config.sources
            defaults: dict[str, Any] = sources.canonical(sources.defaults(scale), experiment.papers)
            defaults = merge(self._config.papers, defaults)  # a user's own model has only their values
            defaults |= {"seed": PUBLISHED_SEED, "scale": "paper"}
            places = [name.split("/") for name in filed.exhibits]
            return {
                "runs": filed.runs,
                "experiment": {"name": name, "figures": experiment.figures, "vary": experiment.vary},
                "defaults": {key: value_or_none(defaults, key) for key in experiment.vary},
                "pins": [str(reference_file(sources.folders[key].path, scale, name)) for key, name in places],
                "captions": {
                    figure: site_details.caption_of(exhibit) for figure, exhibit in filed.exhibits.items()
                },
            }

        page = self._page(
            "experiment_page",
            details,
            shown=experiment.papers,
            texts=[exhibit.caption for exhibit in filed.exhibits.values()],
            rule=f"{filed.rule_prefix}page",
            place=f"experiments/{name}/page",
            outputs={
                "page": f"figures/experiments/{name}/index.html",
                "measurements": f"results/experiments/{name}/measurements.parquet",
            },
            uses=filed.steps,
            needs_all=False,
        )
        self._atlas.targets[f"experiments/{name}"] = [page]
        return page

    def _page(self, module: str, details: Details, shown: list[str], texts: list[Path], **plan: Any) -> Step:
        return self._atlas.planner.report_step(
            f"site.{module}",
            details=lambda: details() | {"site": site_details.of_site(self._atlas, shown)},
            sources=[*site_details.templates(self._atlas), *texts],
            writer=_PAGE_WRITER,
            **plan,
        )

    def _add_manual(self, name: str, uses: Sequence[Step]) -> None:
        def details() -> dict[str, Any]:
            is_ours = self._listed == [paper for paper in self._atlas.papers if paper.folder.is_ours]
            given = {
                "root": str(self._atlas.root),
                "overridden": self._config.overridden + ["papers"] * (not is_ours),
            }
            return {**given, "papers": self._of_papers(), "only_compares": name != "manual"}

        self._add_command(name, "manual", uses, details)

    def _add_command(self, name: str, module: str, uses: Sequence[Step], details: Details) -> None:
        place = f"{self._config.scale}/commands/{name.replace('/', '_')}"
        plan = partial(self._atlas.planner.report_step, outputs={}, tables={"claims": "joined"})
        self.commands.append(plan(module, rule=name, place=place, uses=uses, details=details))

    def _of_papers(self) -> list[dict[str, Any]]:
        return [site_details.of_paper(paper, self._config) for paper in self._listed]

    def _listed_experiments(self) -> list[dict[str, Any]]:
        experiments = [filed.experiment for filed in self._build.experiments]
        known = {one.name: one for one in experiments if set(one.papers) <= set(self._config.listed)}
        built = {page.parent.name for page in Path().glob("figures/experiments/*/index.html")}
        built.update(name for name in known if f"experiments/{name}" in self._build.invocation.targets)
        about = {name: {"figures": one.figures, "vary": one.vary} for name, one in known.items()}
        names = sorted({*built, *known})
        return [{"name": name, "is_built": name in built, **about.get(name, {})} for name in names]


def _libraries(paper: Paper) -> dict[str, str]:
    steps = [step for step in paper.steps if step.kind in ("simulate", "analyse")]
    recipes = [recipe for step in steps for recipe in step.recipes.values()]
    return {name: version for recipe in recipes for name, version in recipe.libraries.items()}

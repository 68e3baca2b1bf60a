"""Plans `record/<paper>` and `record/<paper>/<figure>`, which gather the runs of a paper's recording."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from attractor_atlas.pipeline.declarations.paper import Paper
from attractor_atlas.pipeline.engine.experiment_steps import ExperimentSteps
from attractor_atlas.pipeline.engine.planner import Planner
from attractor_atlas.pipeline.engine.steps import Step, with_upstream


def record_steps(paper: Paper, recording: ExperimentSteps, planner: Planner) -> Iterator[Step]:
    """One for the paper, and one for each figure that has an analysis."""
    analyses = {exhibit.name: exhibit.analysis for exhibit in paper.exhibits if exhibit.analysis}

    def details(figures: list[str]) -> dict[str, Any]:
        plans = {figure: _plan(analyses[figure], recording) for figure in figures}
        return {
            "paper": paper.key,
            "folder": str(paper.folder.path),
            "figures": plans,
            "declared": list(analyses),
        }

    for suffix, figures in {"": list(analyses), **{f"/{name}": [name] for name in analyses}}.items():
        yield planner.report_step(
            "record",
            rule=(rule := f"record/{paper.key}{suffix}"),
            place=f"{planner.config.scale}/commands/{rule.replace('/', '_')}",
            outputs={},
            uses=[recording.filed[analyses[figure].rule] for figure in figures],
            tables={"claims": "claims"},
            details=partial(details, figures),
            reads_files=False,
            needs_all=False,
        )


def _plan(analysis: Step, recording: ExperimentSteps) -> dict[str, Any]:
    rules = {step.rule for step in with_upstream([analysis])}
    runs = [
        {"key": key, "value": value, "jobs": [job for job in run["jobs"] if job["rule"] in rules]}
        for run in recording.runs
        for key, value in run["values"].items()
    ]
    return {"settings": analysis.recipes[""].variants.get("settings", ""), "runs": runs}

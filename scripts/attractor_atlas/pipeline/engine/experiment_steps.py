"""An experiment as steps of the one DAG.

Each run is planned like a plain build. Its jobs are then filed under the key of their recipe, so that runs
share every job that the varied keys do not reach. A last step links each run's files into its own folder.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from types import CodeType
from typing import Any

from attractor_atlas.pipeline.engine import site_details
from attractor_atlas.pipeline.engine.atlas import Atlas
from attractor_atlas.pipeline.engine.paper import Exhibit
from attractor_atlas.pipeline.engine.planner import PAGE_WRITER
from attractor_atlas.pipeline.engine.steps import Plan, Step, receipt_file, with_upstream
from attractor_atlas.pipeline.engine.targets import nearest
from attractor_atlas.pipeline.provenance import PUBLISHED_SEED
from attractor_atlas.pipeline.settings.experiments import Experiment, Run, short_names
from attractor_atlas.pipeline.settings.trees import describe, is_within, value_at


def rule_prefix(name: str) -> str:
    """What the rules of an experiment start with."""
    return f"experiment_{name}__"


def plan_experiment(experiment: Experiment, atlas: Atlas) -> Step:
    """The step that makes the experiment's table and page. It uses all the others."""
    name, filed, runs = experiment.name, _FiledSteps(experiment.name), []
    behind: set[str] = set()
    for run in experiment.runs(atlas.config):
        exhibits = dict(_exhibits(experiment, run, atlas))
        steps = with_upstream(step for exhibit in exhibits.values() for step in exhibit.steps)
        behind.update(*(step.plan.settings_behind for step in steps))
        runs.append({"name": run.name, "values": run.values, **filed.add(steps, exhibits, run)})
    for key in experiment.vary.keys() - {"seed", "scale"}:
        if not any(is_within(key, read) or is_within(read, key) for read in behind):
            experiment.refuse(f"{key} has no effect on {', '.join(experiment.figures)}.")

    published = {"seed": PUBLISHED_SEED, "scale": "paper", **atlas.config.published}
    details = {
        "experiment": {"name": name, "figures": experiment.figures, "vary": experiment.vary},
        "published": {key: value_at(published, key) for key in experiment.vary},
        "captions": {at: exhibit.caption.read_text("utf-8") for at, exhibit in exhibits.items()},
        "runs": runs,
        "site": site_details.site(atlas.root, atlas.papers, atlas.config, experiment.papers),
    }
    return atlas.planner.report_step(
        "site.experiment_page",
        rule=f"{rule_prefix(name)}page",
        place=f"experiments/{name}/page",
        outputs={
            "page": f"figures/experiments/{name}/index.html",
            "measurements": f"results/experiments/{name}/measurements.parquet",
        },
        uses=list(filed.steps.values()),
        details=lambda: details,
        writer=PAGE_WRITER,
    )


class _FiledSteps:
    """A step for each rule of the paper, whose parts are the distinct jobs of all runs."""

    def __init__(self, experiment: str) -> None:
        self.steps: dict[str, Step] = {}
        self._experiment = experiment

    def add(self, steps: list[Step], exhibits: dict[str, Exhibit], run: Run) -> dict[str, Any]:
        """Files one run's jobs, and returns what the page must know of them."""
        moved: dict[str, str] = {}
        jobs = []
        for step in steps:
            filed = self.steps.get(step.rule) or self._start(step)
            filed.gigabytes = max(filed.gigabytes, step.gigabytes)
            filed.plan.settings_behind.update(step.plan.settings_behind)
            for part, recipe in step.recipes.items():
                outputs = {name: path.format(part=recipe.key) for name, path in filed.outputs.items()}
                moved |= {recipe.outputs[name]: path for name, path in outputs.items()}
                if recipe.key not in filed.recipes:
                    inputs = {name: [moved[path] for path in paths] for name, paths in recipe.inputs.items()}
                    filed.recipes[recipe.key] = replace(recipe, inputs=inputs, outputs=outputs)
                    filed.labels[recipe.key] = f"{part} {run.name}".strip()
                place = filed.place.format(part=recipe.key)
                jobs.append(
                    {
                        "rule": step.rule,
                        "key": recipe.key,
                        "receipt": receipt_file(place),
                        "log": filed.log_file.format(part=recipe.key),
                        "files": {moved[path]: self._in_run(path, run) for path in recipe.outputs.values()},
                    }
                )
        figures = {
            name: {
                "picture": self._in_run(exhibit.drawing.reported, run),
                "claims": self._in_run(exhibit.tables["claims"], run) if exhibit.tables else "",
            }
            for name, exhibit in exhibits.items()
        }
        short = describe(dict(zip(short_names(list(run.values)).values(), run.values.values(), strict=True)))
        return {"jobs": jobs, "figures": figures, "about": describe(run.values), "short": short}

    def _start(self, step: Step) -> Step:
        folder = f"results/experiments/{self._experiment}/.jobs/{step.rule}/{{part}}"
        self.steps[step.rule] = Step(
            rule=rule_prefix(self._experiment) + step.rule,
            place=f"experiments/{self._experiment}/{step.rule}/{{part}}",
            outputs={name: f"{folder}/{name}{Path(path).suffix}" for name, path in step.outputs.items()},
            uses=[self.steps[earlier.rule] for earlier in step.uses],
            make_plan=partial(Plan, {}, set()),
            seconds=step.seconds,
            is_kept=True,
        )
        return self.steps[step.rule]

    def _in_run(self, path: str, run: Run) -> str:
        top, _, rest = path.partition("/")
        rest = rest.removeprefix(f"{run.config.scale}/") if top == "results" else rest
        return f"{top}/experiments/{self._experiment}/{run.name}/{rest}"


def _exhibits(experiment: Experiment, run: Run, atlas: Atlas) -> Iterator[tuple[str, Exhibit]]:
    own = Atlas(atlas.root, replace(atlas.planner, config=run.config))
    for paper in experiment.papers:
        exec(_rule_file(atlas.root, paper), {"atlas": own})
    offered = {f"{paper.key}/{exhibit.name}": exhibit for paper in own.papers for exhibit in paper.exhibits}
    for figure in experiment.figures:
        chosen = [name for name in offered if figure in (name, f"{name.partition('/')[0]}/all")]
        if not chosen:
            experiment.refuse(f"there is no figure `{figure}`.{nearest(figure, offered)}")
        yield from ((name, offered[name]) for name in chosen)


@cache
def _rule_file(root: Path, paper: str) -> CodeType:
    """A paper's rule file is plain Python."""
    path = root / f"workflow/rules/{paper}.smk"
    return compile(path.read_bytes(), path, "exec")

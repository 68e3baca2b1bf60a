"""An experiment as steps of the one graph.

Each run is planned like a plain build. Its jobs are then filed under the key of their recipe, so that runs
share every job that the varied keys do not reach.
"""

from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from attractor_atlas.pipeline.declarations.atlas import Atlas
from attractor_atlas.pipeline.declarations.paper import Exhibit, Paper
from attractor_atlas.pipeline.engine.steps import Plan, Step, with_upstream
from attractor_atlas.pipeline.errors import nearest
from attractor_atlas.pipeline.settings.experiments import Experiment, Run, short_names
from attractor_atlas.pipeline.settings.recording import Recording
from attractor_atlas.pipeline.settings.trees import describe, is_within


class ExperimentSteps:
    """A step for each rule that the figures need, whose parts are the distinct jobs of all runs."""

    def __init__(self, experiment: Experiment, atlas: Atlas) -> None:
        self.experiment, self.rule_prefix = experiment, f"experiment_{experiment.name}__"
        self._planner = replace(atlas.planner, is_recording=isinstance(experiment, Recording))
        self._papers = [paper for paper in atlas.papers if paper.key in experiment.papers]
        self.exhibits = self._chosen(self._papers)
        self.filed: dict[str, Step] = {}
        self._plans: dict[str, Plan] = {}
        for step in self._steps_of(self.exhibits):
            self._file(step)
        self.steps = list(self.filed.values())

    @cached_property
    def runs(self) -> list[dict[str, Any]]:
        """Plans every run, and returns what the page must know of each."""
        experiment, runs = self.experiment, []
        offered = _by_name(self._papers)
        for figure in experiment.figures:
            if not any(_is_named(name, figure) for name in offered):
                experiment.refuse(f"there is no figure `{figure}`.{nearest(figure, offered)}")
        for run in experiment.runs(self._planner.config):
            planner = replace(self._planner, config=run.config)
            runs.append(self._add(run, self._chosen([paper.declared_for(planner) for paper in self._papers])))
        behind = set().union(*(plan.settings_behind for plan in self._plans.values()))
        for key in experiment.vary.keys() - {"seed", "scale"}:
            if not any(is_within(key, read) or is_within(read, key) for read in behind):
                experiment.refuse(f"{key} has no effect on {', '.join(experiment.figures)}.")
        is_random = any(
            one.seed is not None for plan in self._plans.values() for one in plan.recipes.values()
        )
        if len(experiment.vary.get("seed", [])) > 1 and not is_random:
            experiment.refuse(f"seed has no effect on {', '.join(experiment.figures)}.")
        return runs

    def _chosen(self, papers: list[Paper]) -> dict[str, Exhibit]:
        offered, figures = _by_name(papers), self.experiment.figures
        return {name: offered[name] for figure in figures for name in offered if _is_named(name, figure)}

    def _steps_of(self, exhibits: dict[str, Exhibit]) -> list[Step]:
        steps = with_upstream(step for exhibit in exhibits.values() for step in exhibit.steps)
        return [step for step in steps if not (self._planner.is_recording and step.kind == "plot")]

    def _file(self, step: Step) -> None:
        folder = f"results/experiments/{self.experiment.name}/.jobs/{step.rule}/{{part}}"
        self._plans[step.rule] = Plan({}, set())
        self.filed[step.rule] = Step(
            step.kind,
            rule=self.rule_prefix + step.rule,
            place=f"experiments/{self.experiment.name}/{step.rule}/{{part}}",
            outputs={name: f"{folder}/{name}{Path(path).suffix}" for name, path in step.outputs.items()},
            uses=[self.filed[earlier.rule] for earlier in step.uses],
            make_plan=partial(self._plan_of, step.rule),
            seconds=step.seconds,
            is_kept=True,
        )

    def _plan_of(self, rule: str) -> Plan:
        assert self.runs  # which fills the plans
        return self._plans[rule]

    def _add(self, run: Run, exhibits: dict[str, Exhibit]) -> dict[str, Any]:
        moved: dict[str, str] = {}  # each file and receipt of a plain build, to where it is filed
        jobs = []
        for step in self._steps_of(exhibits):
            if step.rule not in self.filed or step.outputs.keys() != self.filed[step.rule].outputs.keys():
                self.experiment.refuse(f"{step.rule} and its tables must be declared at every setting.")
            filed, plan = self.filed[step.rule], self._plans[step.rule]
            filed.gigabytes = max(filed.gigabytes, step.gigabytes)
            plan.settings_behind.update(step.plan.settings_behind)
            for part, recipe in step.recipes.items():
                outputs = {name: path.format(part=recipe.key) for name, path in filed.outputs.items()}
                moved |= {recipe.outputs[name]: path for name, path in outputs.items()}
                moved[recipe.home] = filed.receipt_file(recipe.key)
                if recipe.key not in plan.recipes:
                    inputs = {name: [moved[path] for path in read] for name, read in recipe.inputs.items()}
                    made_by = {moved[receipt]: key for receipt, key in recipe.made_by.items()}
                    paths: dict[str, Any] = {"inputs": inputs, "made_by": made_by, "outputs": outputs}
                    plan.recipes[recipe.key] = replace(recipe, **paths)
                    filed.labels[recipe.key] = f"{part} {run.name}".strip()
                files = {moved[path]: self._in_run(path, run) for path in recipe.outputs.values()}
                records = {"receipt": moved[recipe.home], "log": filed.log_file.format(part=recipe.key)}
                jobs.append({"rule": step.rule, "key": recipe.key, "files": files, **records})
        figures = {
            name: {
                "picture": self._in_run(exhibit.drawing.reported, run),
                "claims": self._in_run(exhibit.tables["claims"], run) if exhibit.tables else "",
            }
            for name, exhibit in exhibits.items()
        }
        short = describe(dict(zip(short_names(list(run.values)).values(), run.values.values(), strict=True)))
        names = {"name": run.name, "about": describe(run.values), "short": short}
        return {**names, "values": run.values, "jobs": jobs, "figures": figures}

    def _in_run(self, path: str, run: Run) -> str:
        top, _, rest = path.partition("/")
        rest = rest.removeprefix(f"{run.config.scale}/") if top == "results" else rest
        return f"{top}/experiments/{self.experiment.name}/{run.name}/{rest}"


def _by_name(papers: list[Paper]) -> dict[str, Exhibit]:
    return {f"{paper.key}/{exhibit.name}": exhibit for paper in papers for exhibit in paper.exhibits}


def _is_named(name: str, figure: str) -> bool:
    return figure in (name, f"{name.partition('/')[0]}/all")

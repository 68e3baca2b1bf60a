"""Gathers an experiment's runs into their folders, one table and one page. Some runs may have failed."""

from collections.abc import Iterator
from functools import reduce
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from attractor_atlas.pipeline.claims import COLUMN_TYPES, COLUMNS
from attractor_atlas.pipeline.engine.job_logs import cause
from attractor_atlas.pipeline.engine.receipts import read_receipt
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.settings.trees import Tree, as_text, merge, nested
from attractor_atlas.pipeline.tables import read_table, write_table
from attractor_atlas.reporting.site.csv_text import as_csv
from attractor_atlas.reporting.site.experiment_measurements import followed
from attractor_atlas.reporting.site.experiment_plots import Grid, measurement_plot
from attractor_atlas.reporting.site.files import Files, link
from attractor_atlas.reporting.site.pages import departures, render, size_of
from attractor_atlas.reporting.site_details import read_text


def run(
    recipe: Recipe,
    experiment: dict[str, Any],
    defaults: dict[str, Any],
    pins: list[str],
    captions: dict[str, str],
    runs: list[dict[str, Any]],
    site: dict[str, Any],
) -> Files:
    folder = Path(recipe.outputs["page"]).parent
    files: Files = {}
    for one in runs:
        one["failures"] = _gather(one["jobs"], files)
        one["pictures"] = {
            figure: {
                "path": Path(at["picture"]).relative_to(folder).as_posix(),
                "size": size_of(at["picture"]),
            }
            for figure, at in one["figures"].items()
            if at["picture"] in files
        }
    table = _measurements(runs, files)
    write_table(table, recipe.outputs["measurements"], recipe, experiment=experiment)
    files[f"{folder}/measurements.csv"] = as_csv(table)

    varied = _varied_columns(runs)
    cells = {key: _cell(value, varied[key].dtype) for key, value in defaults.items()}
    grid = Grid({key: list(dict.fromkeys(varied[key])) for key in defaults}, cells)
    moving: list[dict[str, Any]] = []
    still = []
    for measurement in followed(table, pins):
        if measurement.moves:
            path = f"plots/{len(moving) + 1}.svg"
            files[f"{folder}/{path}"] = measurement_plot(measurement.rows, grid, measurement.default)
            moving.append({"row": measurement.first, "plot": path, **measurement._asdict()})
        else:
            still.append(measurement.first)
    values = {
        "experiment": experiment,
        "runs": runs,
        "captions": {figure: read_text(path) for figure, path in captions.items()},
        "defaults": defaults,
        "grid": grid,
        "names": {one["name"]: one["short"] for one in runs},
    }
    repeat = _yaml(experiment, departures(site))
    page = render("experiment.html", site, "../../", moving=moving, still=still, yaml=repeat, **values)
    return files | {recipe.outputs["page"]: page}


def _gather(jobs: list[dict[str, Any]], files: Files) -> list[dict[str, str]]:
    """Links the files of a run's finished jobs into its folder, and returns its failures."""
    unfinished = []
    for job in jobs:
        receipt = read_receipt(job["receipt"], job["key"])
        if not all(map(receipt.vouches_for, job["files"])):
            unfinished.append(job)
            continue
        for source, destination in job["files"].items():
            link(source, destination)
            files |= dict.fromkeys([source, destination])
    # The others only waited for these.
    started = [job for job in unfinished if Path(job["log"]).exists()] or unfinished[:1]
    return [{"rule": job["rule"], "log": job["log"], "cause": cause(job["log"])} for job in started]


def _measurements(runs: list[dict[str, Any]], files: Files) -> pd.DataFrame:
    def parts() -> Iterator[pd.DataFrame]:
        for one in runs:
            for figure in one["figures"].values():
                if figure["claims"] in files:
                    claims = read_table(figure["claims"])
                    claims.attrs = {}
                    yield claims.assign(run=one["name"])

    empty = pd.DataFrame(columns=[*COLUMNS, "run"])
    claims = pd.concat(list(parts()) or [empty], ignore_index=True).astype(COLUMN_TYPES | {"run": "string"})
    return _varied_columns(runs).merge(claims, on="run")


def _varied_columns(runs: list[dict[str, Any]]) -> pd.DataFrame:
    """Numbers stay numbers. Lists, sections and mixed values become their YAML text."""
    columns: dict[str, Any] = {"run": pd.array([one["name"] for one in runs], "string")}
    for key in runs[0]["values"]:
        values = [one["values"][key] for one in runs]
        is_numeric = all(type(value) in (int, float) for value in values)
        columns[key] = values if is_numeric else pd.array(list(map(as_text, values)), "string")
    return pd.DataFrame(columns)


def _cell(value: Any, dtype: Any) -> Any:
    return value if pd.api.types.is_numeric_dtype(dtype) else as_text(value)


def _yaml(experiment: dict[str, Any], settings: dict[str, Any]) -> str:
    fixed = [nested(key, value) for key, value in settings.items() if key not in experiment["vary"]]
    tree: Tree = reduce(merge, fixed, {})
    tree["experiments"] = {experiment["name"]: {key: experiment[key] for key in ("figures", "vary")}}
    return yaml.dump(tree, Dumper=_ListsInline, sort_keys=False, allow_unicode=True)


class _ListsInline(yaml.SafeDumper):
    def represent_sequence(self, tag: str, sequence: Any, flow_style: bool | None = None) -> Any:
        return super().represent_sequence(tag, sequence, True)

"""`recall.compare`: the steps of recall's Fig 2, run here and now for the user's models."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from attractor_atlas import SNAKEFILE
from attractor_atlas.drawing.redrawing import redraw
from attractor_atlas.pipeline.engine.recipe import Recipe, as_values
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.progress import progress
from attractor_atlas.pipeline.settings.config import load_config
from attractor_atlas.pipeline.streams import Streams
from attractor_atlas.pipeline.tables import read_table
from attractor_atlas.recall.analyse.fig02_errors import tables_of
from attractor_atlas.recall.models import MODELS
from attractor_atlas.recall.plot import fig02_errors
from attractor_atlas.recall.simulations.fig02_damage import damage_trials
from attractor_atlas.recall.simulations.networks import new_task
from attractor_atlas.reporting.finished_build import FinishedFigure


def comparison(builders: Mapping[str, Callable[..., Any]], directory: Path, scale: str | None) -> Figure:
    """A build that is out of date counts as none."""
    if not (isinstance(builders, Mapping) and all(map(callable, builders.values()))):
        raise ValueError(
            "builders must map each name to a function of a generator, like {'mine': build_mine}"
        )
    for name in [name for name in builders if name in MODELS or not isinstance(name, str)]:
        raise ValueError(f"{name!r} cannot name your model; use a text other than {', '.join(MODELS)}")
    models: dict[str, dict[str, Any]] = {name: {"builder": builder} for name, builder in builders.items()}
    try:
        found = FinishedFigure("recall/fig02", directory, scale)
        config, recipe, stored = found.config, found.plot_recipe(), [read_table(found.tables["curves"])]
    except AtlasError:
        config = load_config(
            Path(SNAKEFILE).parent, directory.resolve(), flags={"scale": scale} if scale else {}
        )
        recipe, stored = Recipe(fig02_errors.__name__, "", config.scale, config.seed, "", {}), []
        changed = {key: value for key, value in config.departures.items() if key.startswith("recall.")}
        recipe = replace(recipe, changed=changed, details={"departures": list(changed)})
        models = config.papers["recall"]["models"] | models
    settings, streams = as_values(config.papers["recall"]), Streams(config.seed, "recall")
    parts = [
        damage_trials(
            new_task(streams, name, network, parameters, settings.trials),
            settings.fig02,
            settings.delay,
            settings.weak_noise,
        ).assign(model=name, network=network)
        for name, parameters in progress(models.items(), "models")
        for network in range(settings.networks)
    ]
    curves = [table[~table["model"].isin(builders)] for table in stored]
    if parts:
        curves.append(
            tables_of(pd.concat(parts), settings.fig02, settings.delay, settings.weak_noise)["curves"]
        )
    setup = pd.DataFrame({"delay": [settings.delay], "weak_noise": [settings.weak_noise]})
    return redraw(lambda: fig02_errors.run(pd.concat(curves), setup), recipe, None, None, None)

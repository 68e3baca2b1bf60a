"""Finds one figure in a finished build, and makes sure that it is current. It neither plans nor computes."""

import json
import shlex
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from attractor_atlas import SNAKEFILE
from attractor_atlas.pipeline.engine.fingerprint import INDEX_FILE, CodeIndex
from attractor_atlas.pipeline.engine.planner import among, select_settings
from attractor_atlas.pipeline.engine.receipts import last_receipt, stamp
from attractor_atlas.pipeline.engine.recipe import Recipe
from attractor_atlas.pipeline.engine.steps import receipt_file
from attractor_atlas.pipeline.errors import AtlasError, nearest
from attractor_atlas.pipeline.judging.records import records_for
from attractor_atlas.pipeline.mistakes import Mistakes
from attractor_atlas.pipeline.settings.config import Config, Sources, load_config
from attractor_atlas.pipeline.settings.paper_folders import PaperFolder, shown
from attractor_atlas.pipeline.settings.trees import Tree, as_text, leaves, value_at

_ROOT = Path(SNAKEFILE).parent
_SCALES = ("paper", "quick")


class FinishedFigure:
    """A build that was given other settings on its command line is current at those."""

    def __init__(self, name: str, directory: Path, scale: str | None) -> None:
        if scale not in (None, *_SCALES):
            raise AtlasError(f"`scale` is paper or quick, not {scale!r}.")
        if not directory.is_dir():
            raise AtlasError(f"There is no folder {directory}.")
        self.name = str(name).removeprefix("figures/").removesuffix(Path(str(name)).suffix)
        self.paper, _, self.figure = self.name.partition("/")
        self.directory, self._given = directory.resolve(), {"scale": scale} if scale == "quick" else {}
        self.last = self._last_step(scale)
        """The recipe of its analysis, or of its drawing if it is a schematic."""
        if not self.last.asked:
            raise self._stale("an earlier release built it")
        self._given = self.last.asked["given"]
        self.config = self._config_now()
        if self.paper not in self.config.papers:
            raise AtlasError(f"The settings in {shown(self.directory)} do not list `{self.paper}`.")
        self.folder: PaperFolder = self.config.sources.folders[self.paper]
        own = {} if self.folder.is_ours else {self.paper: str(self.folder.path)}
        self._code = CodeIndex(self.directory / INDEX_FILE, own, finds_more=True)
        if fault := next(self._faults(), ""):
            raise self._stale(fault)

    @property
    def tables(self) -> dict[str, Path]:
        """With the claims."""
        paths = {name: self.directory / path for name, path in self.last.outputs.items()}
        return {name: path for name, path in paths.items() if path.suffix == ".parquet"}

    def plot_recipe(self) -> Recipe:
        """The scales share the drawing's own recipe, so this one is made from the analysis."""
        module = self.last.module.replace(".analyse.", ".plot.")
        if module not in self._code:
            raise self._stale(f"there is no module {module}")
        mistakes = Mistakes(self.folder, f"plot/{module.rpartition('.')[2]}.py")
        read = select_settings(self.config.papers[self.paper], self._code.source(module).settings, mistakes)
        behind = self.last.behind | dict(leaves(read, f"{self.paper}."))
        return replace(
            self.last,
            module=module,
            settings=read,
            behind=dict(sorted(behind.items())),
            changed=among(self.config.changed, set(behind)),
            details={"departures": sorted(among(self.config.departures, set(behind)))},
            inputs={name: [str(path)] for name, path in self.tables.items()},
            packages=self._code.outside(module)[0],
        )

    def _last_step(self, scale: str | None) -> Recipe:
        places = [f"{one}/{self.paper}/analyse/{self.figure}" for one in ([scale] if scale else _SCALES)]
        for place in [*places, f"figures/{self.name}"]:
            recipe = self._recipe(receipt_file(place))
            if recipe and (place in places or not recipe.made_by):
                return recipe
        known = list(self._known_figures())
        if self.name not in known:
            hint = nearest(self.name, known) or " A name looks like darshan/fig04."
            raise AtlasError(f"There is no figure `{self.name}`.{hint}")
        at = f" at the {scale} scale" if scale else ""
        raise AtlasError(f"{self.name} has not been built{at} in {self.directory}. {self._advice()}")

    def _known_figures(self) -> Iterator[str]:
        for key, folder in load_config(_ROOT, self.directory).sources.folders.items():
            yield from (f"{key}/{caption.stem}" for caption in folder.path.glob("captions/*.rst"))

    def _recipe(self, receipt: str) -> Recipe | None:
        """Of the job that last finished there."""
        path = self.directory / receipt
        try:
            return Recipe.read(path.with_name(key)) if (key := last_receipt(path).key) else None
        except AtlasError:
            return None

    def _config_now(self) -> Config:
        asked = self.last.asked
        folders = [(self.directory / folder).resolve() for folder in asked["folders"]]
        sources = Sources(_ROOT, folders, [], asked["given"], is_shared=asked["is_shared"])
        return sources.resolve({"scale": self.last.scale}, [self.paper] * (self.paper in sources.keys))

    def _faults(self) -> Iterator[str]:
        stamps = last_receipt(self.directory / self.last.home).stamps
        for name, path in self.tables.items():
            if stamp(path) != stamps.get(self.last.outputs[name], ""):
                yield f"{shown(path)} {'was altered' if path.exists() else 'is missing'}"
        now = dict(leaves(self.config.papers)) | {"seed": self.config.seed}
        for key, value in (self.last.behind | {"seed": self.last.seed}).items():
            is_known = key in now or any(other.startswith(f"{key}.") for other in now)
            present = now.get(key) if key in now or not is_known else value_at(self.config.papers, key)
            if present != value and (key, value) != ("seed", None):
                yield f"{key} was {as_text(value)}, is {as_text(present)}"
        added = now.keys() - dict(leaves(self.config.published)).keys() - self.last.behind.keys() - {"seed"}
        yield from (f"{key} is new" for key in sorted(added))
        if self.tables:
            yield from self._faults_of_steps()
            records = records_for(self.config, self.paper, self.figure, set(self.last.behind), False)
            kept = [records["recorded"], records.get("variants", {})]
            if json.dumps(kept) != json.dumps([self.last.recorded, self.last.variants]):
                yield "the record of seeds or variants changed"

    def _faults_of_steps(self) -> Iterator[str]:
        waiting, seen = [self.last], set[str]()
        while waiting:
            step = waiting.pop()
            for name in step.imports:
                self._code.take_in(name, self.config.sources.searched)
            code = step.module in self._code and self._code.job_fingerprint(
                step.module, step.writer, *step.imports
            )
            if code != step.code:
                yield f"the code of {step.module} was edited"
            for receipt in step.made_by.keys() - seen:
                earlier = self._recipe(receipt)
                if earlier and earlier.key == step.made_by[receipt]:
                    waiting.append(earlier)
                else:
                    yield "a simulation behind it has been run again since"
            seen |= step.made_by.keys()

    def _stale(self, fault: str) -> AtlasError:
        return AtlasError(f"{self.name} is out of date: {fault}. {self._advice()}")

    def _advice(self) -> str:
        given = {key: value for key, value in self._given.items() if key in ("scale", "seed", self.paper)}
        elsewhere = ["--directory", shown(self.directory)] * (self.directory != Path.cwd())
        return f"Run `{build_command(f'figures/{self.name}', given, *elsewhere)}`."


def build_command(target: str, settings: Tree, *flags: str) -> str:
    """In the form that both `attractor-atlas` and `snakemake` take."""
    words = [
        f"{key}={json.dumps(at) if isinstance(at, dict) else as_text(at)}" for key, at in settings.items()
    ]
    return shlex.join(["attractor-atlas", target, *flags, *(["--config", *words] if words else [])])

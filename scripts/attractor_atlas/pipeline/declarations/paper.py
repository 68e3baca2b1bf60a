"""What a rule file declares: a paper's simulations, figures and benchmarks."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial, wraps
from inspect import signature
from pathlib import Path
from typing import Any, NoReturn, TypeVar, cast

from attractor_atlas.pipeline.engine.planner import ANALYSIS_WRITER, FIGURE_WRITER, Planner, Sweep
from attractor_atlas.pipeline.engine.recipe import Values, as_values
from attractor_atlas.pipeline.engine.steps import Step
from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.mistakes import Mistakes, require_arguments
from attractor_atlas.pipeline.settings.paper_folders import PaperFolder

Method = TypeVar("Method", bound=Callable[..., Any])


@dataclass(frozen=True)
class Exhibit:
    """A figure or an animation, with the step that makes its tables, if any."""

    name: str
    caption: Path
    drawing: Step
    analysis: Step | None
    is_chaotic: bool

    @property
    def steps(self) -> list[Step]:
        """Its steps, in order."""
        return [self.analysis, self.drawing] if self.analysis else [self.drawing]

    @property
    def tables(self) -> dict[str, str]:
        """The paths of its source tables and claims."""
        return self.analysis.outputs if self.analysis else {}


def _declaration(method: Method) -> Method:
    """Notes a call made outside the paper's function, so that an experiment can repeat it."""

    known = list(signature(method).parameters)[1:]

    @wraps(method)
    def noted(paper: "Paper", *arguments: Any, **keywords: Any) -> Any:
        require_arguments(paper.folder.rules, method.__name__, keywords, known)
        if not paper._is_in_function:
            paper._declarations.append(partial(paper._repeat, method, arguments, keywords))
        return method(paper, *arguments, **keywords)

    return cast(Method, noted)


class Paper:
    """One paper's steps. `seconds` and `gigabytes` are estimates for a step's dearest job."""

    def __init__(self, folder: PaperFolder, authors: str, title: str, cover: str, planner: Planner) -> None:
        self.folder, self.key = folder, folder.key
        self.authors, self.title, self.cover = authors, title, cover
        self.steps: list[Step] = []
        self.exhibits: list[Exhibit] = []
        self.measurements: dict[str, Step] = {}
        self._config, self._planner = planner.config, planner
        self._results = f"results/{self._config.scale}/{self.key}"
        self._declarations: list[Callable[[Paper], None]] = []
        self._is_in_function = self._has_fixed_settings = False

    def __call__(self, declare: Callable[["Paper"], None]) -> "Paper":
        """Calls a function that declares steps. An experiment calls it again for each run."""
        self._declarations.append(declare)
        self._is_in_function = True
        try:
            declare(self)
        except AttributeError as error:
            if not isinstance(error.obj, Values):
                raise
            mistakes = Mistakes(self.folder, str(self.folder.rules))
            raise SystemExit(str(mistakes.unknown_setting(str(error.name), list(vars(error.obj))))) from None
        self._is_in_function = False
        return self

    def declared_for(self, planner: Planner) -> "Paper":
        """The same paper at other settings."""
        other = Paper(self.folder, self.authors, self.title, self.cover, planner)
        for declare in self._declarations:
            other(declare)
        return other

    @property
    def settings(self) -> Any:
        """The paper's section of the settings in force."""
        self._has_fixed_settings |= not self._is_in_function
        return as_values(self._config.papers[self.key])

    @property
    def cover_exhibit(self) -> Exhibit:
        """The figure that stands for the paper on the front page."""
        return next((exhibit for exhibit in self.exhibits if exhibit.name == self.cover), self.exhibits[0])

    @_declaration
    def simulate(
        self,
        module: str,
        *,
        tables: Sequence[str],
        seconds: float = 10,
        gigabytes: float = 0.5,
        uses: Sequence[Step] = (),
        over: Sweep | None = None,
        imports: Sequence[str] = (),
    ) -> Step:
        """Declares `simulations/<module>.py`.

        `over` splits it into a job for each combination of coordinates. It maps a parameter of `run`
        to a list, or to the dotted key of a setting: a list, a count n (0 to n - 1) or a section (its keys).
        `imports` names modules that the step loads by name, so that it reruns when they are edited.
        """
        part = "/{part}" if over else ""
        return self._add(
            f"simulations.{module}",
            rule=f"{self.key}_simulate_{module}",
            place=f"{self._config.scale}/{self.key}/simulate/{module}{part}",
            outputs={name: f"{self._results}/simulations/{module}/{name}{part}.parquet" for name in tables},
            uses=uses,
            over=over,
            imports=imports,
            seconds=seconds,
            gigabytes=gigabytes,
        )

    @_declaration
    def figure(
        self,
        module: str,
        *,
        tables: Sequence[str] = (),
        uses: Sequence[Step] = (),
        seconds: float = 2,
        gigabytes: float = 0.5,
        formats: Sequence[str] = ("png", "pdf", "svg"),
        is_chaotic: bool = False,
    ) -> Step | None:
        """Declares `analyse/<module>.py` and `plot/<module>.py`, and returns the analyse step.

        The figure is named by the module's first word. With no `tables` it is a schematic: a plot step alone.
        One that `is_chaotic` draws a run whose course differs between CPUs, so its pixels are not checked.
        """
        name = module.partition("_")[0]
        analysis = None
        if tables:
            analysis = self._add(
                f"analyse.{module}",
                rule=f"{self.key}_analyse_{name}",
                place=f"{self._config.scale}/{self.key}/analyse/{name}",
                outputs={table: f"{self._results}/{name}/{table}.parquet" for table in [*tables, "claims"]},
                writer=ANALYSIS_WRITER,
                uses=uses,
                details={"figure": name},
                seconds=seconds,
                gigabytes=gigabytes,
            )
        caption = self.folder.caption(name)
        outputs = {suffix: f"figures/{self.key}/{name}.{suffix}" for suffix in formats}
        drawing = self._add(
            f"plot.{module}",
            rule=f"{self.key}_plot_{name}",
            place=f"figures/{self.key}/{name}",  # the scales share a figure's path, and so its recipes
            outputs=outputs,
            writer=FIGURE_WRITER,
            uses=[analysis] if analysis else [],
            seconds=4,
            gigabytes=1,
            reported=outputs[formats[0]],
            report={"caption": str(caption), "category": self.authors, "labels": {"figure": name}},
        )
        self.exhibits.append(Exhibit(name, caption, drawing, analysis, is_chaotic))
        return analysis

    @_declaration
    def measure(self, module: str, *, seconds: float, gigabytes: float = 2) -> None:
        """Declares `measure/benchmark.py` or `measure/scaling.py`. Both use the default settings."""
        self.measurements[module] = self._add(
            f"measure.{module}",
            rule=f"{self.key}_{module}",
            place=f"{module}/{self.key}",
            outputs={module: f"results/{module}/{self.key}.parquet"},
            settings=self._config.published[self.key],
            seconds=seconds,
            gigabytes=gigabytes,
            is_kept=False,
        )

    def _repeat(self, method: Any, arguments: Any, keywords: dict[str, Any], other: "Paper") -> None:
        theirs = {step.rule: step for step in other.steps}
        uses = {"uses": [theirs[step.rule] for step in keywords["uses"]]} if "uses" in keywords else {}
        step = method(other, *arguments, **keywords | uses)
        has_list = not all(isinstance(axis, str) for axis in (keywords.get("over") or {}).values())
        if has_list and self._has_fixed_settings and other.settings != self.settings:
            step.make_plan = partial(_refuse_fixed_sweep, step.rule)

    def _add(self, module: str, **plan: Any) -> Step:
        usual: dict[str, Any] = {"settings": self._config.papers[self.key], "is_kept": True}
        self.steps.append(self._planner.paper_step(self.folder, module, **usual | plan))
        return self.steps[-1]


def _refuse_fixed_sweep(rule: str) -> NoReturn:
    raise AtlasError(
        f"An experiment cannot work out the list that {rule} sweeps over."
        " Declare the step in a function below `@atlas.paper(...)`."
    )

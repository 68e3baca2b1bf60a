"""The experiment behind a paper's records: each seed, and each chosen value at each end of its range."""

from dataclasses import dataclass
from typing import NoReturn

from attractor_atlas.pipeline.errors import AtlasError
from attractor_atlas.pipeline.settings.config import Config
from attractor_atlas.pipeline.settings.experiments import Experiment, Run
from attractor_atlas.pipeline.settings.origins import variants_of
from attractor_atlas.pipeline.settings.trees import nested

SEEDS = range(5)


@dataclass(frozen=True)
class Recording(Experiment):
    """It changes one thing at a time, where an experiment tries every combination."""

    @classmethod
    def of(cls, paper: str) -> "Recording":
        """Its name is one that no experiment can have."""
        return cls(f"_record_{paper}", [f"{paper}/all"], {})

    def runs(self, base: Config) -> list[Run]:
        """The seeds come first, from 0."""
        (paper,) = self.papers
        others = [key for key in [*base.overridden, *base.changed] if key.split(".")[0] in ("seed", paper)]
        if base.scale != "paper" or others:
            changes = ", ".join(dict.fromkeys(others)) if base.scale == "paper" else f"scale={base.scale}"
            self.refuse(f"it is made at the default settings; drop {changes}, or pin the paper first.")
        variants = variants_of(base.sources.folders[paper].path, paper, base.published[paper])
        runs = []
        for key, value in [
            *(("seed", seed) for seed in SEEDS),
            *((one.key, variants[one]) for one in variants),
        ]:
            try:
                config = base.sources.resolve(nested(key, value), [paper])
            except AtlasError as error:
                self.refuse(f"an end of the range of {key} in origins.yaml is refused. {error}")
            if key != "seed" and not config.changed:
                self.refuse(f"the range of {key} in origins.yaml lists the default; give only the other end.")
            runs.append(Run(f"{key.removeprefix(f'{paper}.')}={value}"[:60], {key: value}, config))
        return runs

    def refuse(self, fault: str) -> NoReturn:
        """Stops the build."""
        raise AtlasError(f"The record of {self.papers[0]}: {fault}")

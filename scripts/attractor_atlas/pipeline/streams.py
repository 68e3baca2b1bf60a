"""Random streams that depend on the seed and a name, never on job order."""

import hashlib
import json
from dataclasses import dataclass

import numpy as np

Label = str | int | float


@dataclass(frozen=True)
class Streams:
    """A step's source of randomness. Equal labels give equal draws."""

    seed: int
    paper: str
    job: tuple[Label, ...] = ()

    def own(self, *labels: Label) -> np.random.Generator:
        """A stream that no other job sees."""
        return self._generator("own", *self.job, *labels)

    def shared(self, *labels: Label) -> np.random.Generator:
        """A stream that is the same in every job of the paper, such as that of a common network."""
        return self._generator("shared", *labels)

    def _generator(self, *labels: Label) -> np.random.Generator:
        name = json.dumps([self.paper, *(at if isinstance(at, str) else float(at) for at in labels)])
        return np.random.default_rng([self.seed, int.from_bytes(hashlib.sha256(name.encode()).digest())])

"""The versions of the libraries that decide a result."""

from functools import cache
from importlib.metadata import packages_distributions, version
from pathlib import Path

NUMERICAL = ("clarabel", "cvxpy", "numba", "numpy", "pandas", "pyarrow", "scipy")
DRAWING = (*NUMERICAL, "matplotlib")


@cache
def installed_versions() -> dict[str, str]:
    """In this environment."""
    return {name: version(name) for name in DRAWING}


@cache
def versions_of(modules: frozenset[str]) -> dict[str, str]:
    """Of the other distributions that hold these top-level modules."""
    others = sorted(modules - set(DRAWING))
    return {name: version(name) for module in others for name in sorted(_distributions().get(module, []))}


_distributions = cache(packages_distributions)


def pinned_versions(root: str | Path) -> dict[str, str]:
    """Those that the published numbers were made with."""
    lines = Path(root, "envs/requirements.txt").read_text("utf-8").splitlines()
    pins = dict(line.split("==") for line in lines if "==" in line)
    return {name: pins[name] for name in DRAWING}

"""Compiling a hot loop with numba, once for all processes."""

import hashlib
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import numba
from platformdirs import user_cache_path

F = TypeVar("F", bound=Callable[..., Any])


def kernel(*, cached: bool = True, **options: Any) -> Callable[[F], F]:
    """`numba.njit` with a cache that is never stale. It may call kernels of its own package, or of this one.

    Processes share the cache, so a `cached` kernel must have one signature. Any other is stored within
    its callers.
    """

    def compiled(function: F) -> F:
        folder = cached and _cache_folder(Path(function.__code__.co_filename).parent)
        users_own, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder or ""
        try:
            return numba.njit(cache=bool(folder), error_model="numpy", **options)(function)
        finally:
            numba.config.CACHE_DIR = users_own

    return compiled


@cache
def _cache_folder(package: Path) -> str:
    """Named after all the source that a kernel can reach, since numba overlooks an edited callee.

    Empty where nothing can be written, and then each process compiles for itself.
    """
    sources = sorted([*package.glob("*.py"), *Path(__file__).parent.glob("*.py")])
    code = hashlib.sha256(b"".join(path.read_bytes() for path in sources if path.name != "settings.py"))
    home = os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("attractor-atlas") / "kernels"
    folder = Path(home, f"{package.name}-{code.hexdigest()[:16]}")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return ""
    return str(folder) if os.access(folder, os.W_OK) else ""

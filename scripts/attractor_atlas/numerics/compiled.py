"""Compiling a hot loop with numba, once for all processes."""

import hashlib
import os
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from pickle import UnpicklingError
from typing import Any, TypeVar

import llvmlite.binding as llvm
import numba
from numba.core.caching import FunctionCache
from numba.core.codegen import get_host_cpu_features
from platformdirs import user_cache_path

F = TypeVar("F", bound=Callable[..., Any])


def kernel(*, cached: bool = True, **options: Any) -> Callable[[F], F]:
    """`numba.njit` with a cache that is never stale. It may call kernels of its own package, or of this one.

    Processes share the cache, so a `cached` kernel must have one signature. Any other is stored within
    its callers.
    """

    def compiled(function: F) -> F:
        dispatcher = numba.njit(error_model="numpy", **options)(function)
        if folder := cached and _cache_folder(Path(function.__code__.co_filename).parent):
            users_own, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder
            try:
                with suppress(RuntimeError):  # numba found no folder that takes a file
                    dispatcher._cache = _ForgivingCache(function)
            finally:
                numba.config.CACHE_DIR = users_own
        return dispatcher

    return compiled


class _ForgivingCache(FunctionCache):
    """A damaged file or a full disk costs a compilation, and no more."""

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)
        except Exception:  # unpickling a damaged file can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError, EOFError, UnpicklingError):
            super().save_overload(sig, data)


@cache
def _cache_folder(package: Path) -> str:
    """Named after all the source that a kernel can reach, since numba overlooks an edited callee.

    And after the CPU, since nodes that share a folder and save at once can load each other's code. Empty
    where nothing can be written, and then each process compiles for itself.
    """
    paper = package.parent if package.name == "_kernels" else package
    folders = [paper, paper / "_kernels", Path(__file__).parent]
    sources = sorted(path for folder in folders for path in folder.glob("*.py") if path.name != "settings.py")
    code = hashlib.sha256(b"".join([_cpu().encode(), *(path.read_bytes() for path in sources)]))
    home = os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("attractor-atlas") / "kernels"
    folder = Path(home, f"{paper.name}-{code.hexdigest()[:16]}")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return ""
    return str(folder) if os.access(folder, os.W_OK) else ""


def _cpu() -> str:
    chosen = [numba.config.CPU_NAME, numba.config.CPU_FEATURES, numba.config.ENABLE_AVX]
    return f"{llvm.get_host_cpu_name()} {get_host_cpu_features()} {chosen}"

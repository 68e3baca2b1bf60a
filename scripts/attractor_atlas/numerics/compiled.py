"""Compiling a hot loop with numba."""

import os
from collections.abc import Callable
from typing import Any, TypeVar

import numba

F = TypeVar("F", bound=Callable[..., Any])

# Numba's cache overlooks an edited callee, so it is on only in a job, in a folder named after the code.
_CACHE = os.environ.get("ATTRACTOR_ATLAS_KERNELS")
if _CACHE:
    numba.config.CACHE_DIR = _CACHE


def kernel(**options: Any) -> Callable[[F], F]:
    """`numba.njit` with a cache that is never stale. Jobs share it, so give a kernel one signature."""
    return numba.njit(cache=bool(_CACHE), error_model="numpy", **options)

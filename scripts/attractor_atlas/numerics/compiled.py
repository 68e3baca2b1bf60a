"""Compiling a hot loop with numba."""

import json
import os
from collections.abc import Callable
from typing import Any, TypeVar

import numba

F = TypeVar("F", bound=Callable[..., Any])

# Numba's cache overlooks an edited callee, so it is on only in a job, in a folder named after the code.
_CACHES = json.loads(os.environ.get("ATTRACTOR_ATLAS_KERNELS", "{}"))


def kernel(*, cached: bool = True, **options: Any) -> Callable[[F], F]:
    """`numba.njit` with a cache that is never stale.

    Jobs share it, so a `cached` kernel must have one signature. Any other is stored within its callers.
    """

    def compiled(function: F) -> F:
        if cache := cached and _CACHES.get(function.__module__):
            numba.config.CACHE_DIR = cache
        return numba.njit(cache=bool(cache), error_model="numpy", **options)(function)

    return compiled

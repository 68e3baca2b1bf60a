"""The array type of the science modules, and the checks that their public functions make."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
Seed = int | np.integer | np.random.Generator | np.random.RandomState | np.random.SeedSequence


def generator(rng: Seed) -> np.random.Generator:
    """`rng` as a Generator. One that is a Generator already is returned itself, and so moves on."""
    if isinstance(rng, np.random.RandomState):
        return np.random.default_rng(rng.randint(2**32, size=4, dtype=np.uint32))
    is_seed = isinstance(rng, int | np.integer) and not isinstance(rng, bool) and rng >= 0
    if not (is_seed or isinstance(rng, np.random.Generator | np.random.SeedSequence)):
        raise ValueError(f"rng must be a numpy Generator or a whole number of at least 0, not {rng!r}")
    return np.random.default_rng(rng)


def checked_array(name: str, values: ArrayLike, shape: tuple[int | None, ...] | None = None) -> Array:
    """`values` as a finite float array (float32 stays float32). None in `shape` allows any length but 0."""
    try:
        array = np.asarray(values)
    except ValueError:
        raise ValueError(f"{name} must be a rectangular array of real numbers") from None
    if array.dtype.kind not in "biuf":
        raise ValueError(f"{name} must hold real numbers, not {array.dtype}")
    if shape is not None and not _fits(array.shape, shape):
        wanted = ", ".join("any" if length is None else str(length) for length in shape)
        raise ValueError(f"{name} must have shape ({wanted}), not {array.shape}")
    if array.size and not (np.isfinite(array.min()) and np.isfinite(array.max())):  # needs no temporary
        raise ValueError(f"{name} must be finite, but holds NaN or infinity")
    return array if array.dtype == np.float32 else array.astype(float, copy=False)


def checked_square(name: str, values: ArrayLike) -> Array:
    """`values` as a finite square matrix."""
    matrix = checked_array(name, values, (None, None))
    if matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"{name} must be square, not {matrix.shape}")
    return matrix


def require_number(
    name: str,
    value: float,
    *,
    above: float = -math.inf,
    at_least: float = -math.inf,
    below: float = math.inf,
    at_most: float = math.inf,
) -> None:
    """Raises ValueError unless `value` is a finite number within the bounds."""
    is_number = isinstance(value, int | float | np.integer | np.floating)
    if not (is_number and above < value < below and at_least <= value <= at_most):
        bounds = {"above": above, "at least": at_least, "below": below, "at most": at_most}
        wanted = " and".join(f" {word} {bound:g}" for word, bound in bounds.items() if math.isfinite(bound))
        raise ValueError(f"{name} must be a finite number{wanted}, not {value!r}")


def require_count(name: str, value: int, at_least: int = 1) -> None:
    """Raises ValueError unless `value` is a whole number of at least `at_least`."""
    if not isinstance(value, int | np.integer) or value < at_least:
        raise ValueError(f"{name} must be a whole number of at least {at_least}, not {value!r}")


def _fits(actual: tuple[int, ...], wanted: tuple[int | None, ...]) -> bool:
    return len(actual) == len(wanted) and all(
        length > 0 if expected is None else length == expected
        for length, expected in zip(actual, wanted, strict=True)
    )

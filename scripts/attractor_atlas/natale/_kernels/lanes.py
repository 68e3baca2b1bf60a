"""Eight float32 values as one value of a compiled kernel, held in vector registers.

Numba vectorises long loops but not scattered groups of eight, so these emit LLVM's portable vector
instructions. They work only inside a kernel and check no bounds.
"""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

from attractor_atlas.numerics.arrays import Array

WIDTH = 8
FRACTION_BITS = 14
"""The low bits of a float32 that `interpolate` reads as the place between two nodes."""

_INDEX = ir.IntType(32)
_FLOATS, _INDICES = ir.VectorType(ir.FloatType(), WIDTH), ir.VectorType(_INDEX, WIDTH)
_FUSE = ("contract",)  # a product and a sum may become one instruction


class _LanesType(types.Type):
    pass


_LANES = _LanesType("Lanes")


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _FLOATS)


def aligned_rows(count: int) -> Array:
    """Zeroed rows of eight, none of which straddles a cache line."""
    spare = np.zeros((count + 2) * WIDTH, np.float32)
    start = -spare.ctypes.data % 64 // spare.itemsize
    return spare[start : start + count * WIDTH].reshape(count, WIDTH)


_ROWS = types.float32[:, ::1]


def _instruction(result: Any, *parameters: Any) -> Callable[[Callable[..., Any]], Any]:
    """Makes a kernel function of `emit(builder, *arguments)`, to which an array comes as its address."""

    def define(emit: Callable[..., Any]) -> Any:
        def generate(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
            values = [
                context.make_array(kind)(context, builder, value).data if kind == _ROWS else value
                for kind, value in zip(parameters, arguments, strict=True)
            ]
            emitted = emit(builder, *values)
            return context.get_dummy_value() if result == types.void else emitted

        typed = result(*parameters), generate
        typers = [lambda _, a: typed, lambda _, a, b: typed, lambda _, a, b, c: typed]
        typer = typers[len(parameters) - 1]
        typer.__name__ = emit.__name__
        return intrinsic(typer)

    return define


def _row(builder: Any, rows: Any, row: Any) -> Any:
    return builder.gep(builder.bitcast(rows, _FLOATS.as_pointer()), [row])


def _pick(builder: Any, vector: Any, lanes: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.Constant(_INDICES, lanes))


def _call(builder: Any, name: str, result: Any, *arguments: Any) -> Any:
    signature = ir.FunctionType(result, [argument.type for argument in arguments])
    return builder.call(cgutils.get_or_insert_function(builder.module, signature, name), arguments)


@_instruction(_LANES, _ROWS, types.intp)
def load(builder: Any, rows: Any, row: Any) -> Any:
    """`rows[row]`."""
    return builder.load(_row(builder, rows, row), align=4)


@_instruction(types.void, _ROWS, types.intp, _LANES)
def store(builder: Any, rows: Any, row: Any, lanes: Any) -> None:
    """`rows[row] = lanes`."""
    builder.store(lanes, _row(builder, rows, row), align=4)


@_instruction(_LANES, types.float32)
def spread(builder: Any, value: Any) -> Any:
    """The same value in every lane."""
    return _pick(builder, builder.insert_element(_FLOATS(None), value, _INDEX(0)), [0] * WIDTH)


@_instruction(_LANES, _LANES)
def magnitude(builder: Any, lanes: Any) -> Any:
    """`abs(lanes)`."""
    return _call(builder, f"llvm.fabs.v{WIDTH}f32", _FLOATS, lanes)


@_instruction(types.float64, _LANES)
def total(builder: Any, lanes: Any) -> Any:
    """`lanes.sum()`."""
    for half in (4, 2, 1):
        lanes = builder.fadd(lanes, _pick(builder, lanes, [lane ^ half for lane in range(WIDTH)]))
    return builder.fpext(builder.extract_element(lanes, _INDEX(0)), ir.DoubleType())


@_instruction(types.boolean, _LANES, _LANES)
def any_above(builder: Any, lanes: Any, bound: Any) -> Any:
    """`(lanes > bound).any()`."""
    mask = builder.bitcast(builder.fcmp_ordered(">", lanes, bound), ir.IntType(WIDTH))
    return builder.icmp_unsigned("!=", mask, mask.type(0))


@_instruction(_LANES, _LANES, _ROWS, types.intp)
def times_tile(builder: Any, lanes: Any, rows: Any, first: Any) -> Any:
    """`lanes @ rows[first : first + 8]`."""
    sums: list[Any] = []
    for lane in range(WIDTH):
        row = builder.load(_row(builder, rows, builder.add(first, first.type(lane))), align=4)
        term = builder.fmul(_pick(builder, lanes, [lane] * WIDTH), row, flags=_FUSE)
        sums.append(term if lane < 2 else builder.fadd(sums[-2], term, flags=_FUSE))  # two chains overlap
    return builder.fadd(sums[-2], sums[-1], flags=_FUSE)


@_instruction(_LANES, _LANES, _ROWS)
def interpolate(builder: Any, lanes: Any, table: Any) -> Any:
    """A function of |lanes|, from a (value, slope) row for every pattern of a float32's high bits.

    The table must have 2^(31 - FRACTION_BITS) rows; then no argument can fall outside it.
    """
    bits = builder.and_(builder.bitcast(lanes, _INDICES), _INDICES([2**31 - 1] * WIDTH))
    nodes = builder.lshr(bits, _INDICES([FRACTION_BITS] * WIDTH))
    fraction = builder.sitofp(builder.and_(bits, _INDICES([2**FRACTION_BITS - 1] * WIDTH)), _FLOATS)
    rows = builder.bitcast(table, ir.DoubleType().as_pointer())  # a row comes in one 64-bit load
    pairs = ir.VectorType(ir.DoubleType(), WIDTH)(None)
    for lane in map(_INDEX, range(WIDTH)):
        pair = builder.load(builder.gep(rows, [builder.extract_element(nodes, lane)]), align=4)
        pairs = builder.insert_element(pairs, pair, lane)
    mixed = builder.bitcast(pairs, ir.VectorType(ir.FloatType(), 2 * WIDTH))
    value, slope = (_pick(builder, mixed, list(range(start, 2 * WIDTH, 2))) for start in (0, 1))
    return builder.fadd(value, builder.fmul(slope, fraction, flags=_FUSE), flags=_FUSE)


def _define_operator(operation: Callable[[Any, Any], Any], name: str) -> None:
    @_instruction(_LANES, _LANES, _LANES)
    def apply(builder: Any, left: Any, right: Any) -> Any:
        return getattr(builder, name)(left, right, flags=_FUSE)

    def choose(left, right):  # type: ignore[no-untyped-def]  # numba wants both signatures alike
        return (lambda left, right: apply(left, right)) if left == right == _LANES else None

    overload(operation, inline="always")(choose)


_define_operator(operator.add, "fadd")
_define_operator(operator.sub, "fsub")
_define_operator(operator.mul, "fmul")

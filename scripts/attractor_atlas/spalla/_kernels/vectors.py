"""Two vector operations of `active_rows` that the compiler does not find by itself. Neither checks bounds."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core.cgutils import for_range, get_or_insert_function
from numba.extending import intrinsic

MASK_LANES, ROWS_PER_PASS, _LANES = 32, 8, 8
_INT32 = ir.IntType(32)
_SUMS, _FLOATS = ir.VectorType(_INT32, _LANES), ir.VectorType(ir.FloatType(), _LANES)


@intrinsic
def mask_above(_typing: Any, values: Any, first: Any, _bound: Any) -> Any:
    """A word whose bit k says whether the int32 `values[first + k]` is above the bound."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        lanes = builder.load(_address(builder, data, arguments[1], MASK_LANES), align=4)
        is_above = builder.icmp_signed(">", lanes, _repeated(builder, arguments[2], MASK_LANES))
        return builder.zext(builder.bitcast(is_above, ir.IntType(MASK_LANES)), ir.IntType(64))

    return types.int64(values, first, types.int32), generate


@intrinsic
def add_rows(_typing: Any, pairs: Any, rows: Any, levels: Any, first: Any, _scale: Any, total: Any) -> Any:
    """total[i] += scale Σ levels[k] · pairs[rows[k], i], over ROWS_PER_PASS values of k from `first`.

    `pairs` and `levels` hold pairs of int16, and `rows` uint32. The sum over k is exact if it fits an int32.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        matrix, units, factors, sums = (
            context.make_array(signature.args[at])(context, builder, arguments[at]) for at in (0, 1, 2, 5)
        )
        index, width = sums.nitems.type, sums.nitems
        words = [
            builder.bitcast(array.data, _INT32.as_pointer()) for array in (matrix, factors)
        ]  # a pair each
        terms = []
        for k in range(ROWS_PER_PASS):
            at = [builder.add(arguments[3], index(k))]
            row = builder.zext(builder.load(builder.gep(units.data, at)), index)
            level = _repeated(builder, builder.load(builder.gep(words[1], at)), _LANES)
            terms.append((builder.gep(words[0], [builder.mul(row, width)]), level))
        scale = _repeated(builder, arguments[4], _LANES)
        with for_range(builder, builder.udiv(width, index(_LANES))) as loop:
            column, exact = builder.mul(loop.index, index(_LANES)), ir.Constant(_SUMS, None)
            for start, level in terms:
                weights = builder.load(_address(builder, start, column, _LANES), align=4)
                exact = builder.add(exact, _dot_products(context, builder, weights, level))
            place = _address(builder, sums.data, column, _LANES)
            addend = builder.fmul(scale, builder.sitofp(exact, _FLOATS))
            builder.store(builder.fadd(builder.load(place, align=4), addend), place, align=4)
        return context.get_dummy_value()

    return types.none(pairs, rows, levels, types.intp, types.float32, total), generate


def _dot_products(context: Any, builder: Any, *sides: Any) -> Any:
    """Of the two int16 in each lane of one vector with those of another: the same by either branch."""
    halves = [builder.bitcast(side, ir.VectorType(ir.IntType(16), 2 * _LANES)) for side in sides]
    if "+avx2" in context.codegen().magic_tuple()[2]:
        kind = ir.FunctionType(_SUMS, [half.type for half in halves])
        return builder.call(get_or_insert_function(builder.module, kind, "llvm.x86.avx2.pmadd.wd"), halves)
    products = builder.mul(*(builder.sext(half, ir.VectorType(_INT32, 2 * _LANES)) for half in halves))
    return builder.add(*(_picked(builder, products, [*range(at, 2 * _LANES, 2)]) for at in (0, 1)))


def _address(builder: Any, data: Any, index: Any, lanes: int) -> Any:
    return builder.bitcast(builder.gep(data, [index]), ir.VectorType(data.type.pointee, lanes).as_pointer())


def _picked(builder: Any, vector: Any, lanes: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.Constant(ir.VectorType(_INT32, len(lanes)), lanes))


def _repeated(builder: Any, value: Any, lanes: int) -> Any:
    single = builder.insert_element(ir.Constant(ir.VectorType(value.type, 1), None), value, _INT32(0))
    return _picked(builder, single, [0] * lanes)

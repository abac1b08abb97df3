"""Sixteen floats as one value in compiled code, with `+` and `*`, on any processor.

A sentence is too short for the compiler to vectorise well by itself. Allowing it to reorder sums
would also make them depend on where the arrays happen to lie in memory.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir  # type: ignore[import-untyped]
from numba import types
from numba.extending import intrinsic, models, overload, register_model

LANES = 16
_VECTOR = ir.VectorType(ir.FloatType(), LANES)
_FLOATS = types.float32[::1]


class _Lanes(types.Type):
    pass


_LANES = _Lanes("Lanes")
register_model(_Lanes)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))


def _primitive(definition: Callable[..., Any]) -> Callable[..., Any]:
    """Callers leave out the first argument. After changing one, delete Numba's `*.nbi` files."""
    return intrinsic(definition)


def _address(context: Any, builder: Any, array: Any, index: Any) -> Any:
    data = context.make_array(_FLOATS)(context, builder, array).data
    return builder.bitcast(builder.gep(data, [index]), _VECTOR.as_pointer())


def _shuffled(builder: Any, vector: Any, order: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.VectorType(ir.IntType(32), LANES)(order))


@_primitive
def load(typing: Any, array: Any, index: Any) -> Any:
    """`array[index : index + LANES]`, which must all be inside the array."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, *values), align=4)

    return _LANES(_FLOATS, types.intp), build


@_primitive
def store(typing: Any, array: Any, index: Any, lanes: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, values: Any) -> None:
        builder.store(values[2], _address(context, builder, *values[:2]), align=4)

    return types.void(_FLOATS, types.intp, _LANES), build


@_primitive
def spread(typing: Any, number: Any) -> Any:
    """The number in every lane."""

    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        first = builder.insert_element(_VECTOR(None), values[0], ir.IntType(32)(0))
        return _shuffled(builder, first, [0] * LANES)

    return _LANES(types.float32), build


@_primitive
def summed(typing: Any, lanes: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector, step = values[0], LANES
        while step := step // 2:
            partners = [lane ^ step for lane in range(LANES)]
            vector = builder.fadd(vector, _shuffled(builder, vector, partners))
        return builder.extract_element(vector, ir.IntType(32)(0))

    return types.float32(_LANES), build


def _define(operation: Callable[[Any, Any], Any], instruction: str) -> None:
    @_primitive
    def apply(typing: Any, one: Any, other: Any) -> Any:
        def build(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            return getattr(builder, instruction)(*values, flags=["contract"])

        return _LANES(_LANES, _LANES), build

    def implementation(one: Any, other: Any) -> Any:
        return apply(one, other)

    @overload(operation)
    def choose(one: Any, other: Any) -> Any:
        return implementation if one == other == _LANES else None


_define(operator.add, "fadd")
_define(operator.mul, "fmul")

"""Packs: eight doubles that a kernel adds, subtracts and multiplies at once.

A kriging system's loops are too short for the compiler to vectorize well by itself. Compiled, a
pack is a vector in the processor's registers; uncompiled, it is a small array. Nothing checks
bounds when compiled, so arrays are made `padded`.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from .arrays import Array
from .kernels import Compilable

WIDTH = 8
Pack = Array


def padded(count: int) -> int:
    """The least multiple of the width that holds `count`."""
    return -(-count // WIDTH) * WIDTH


def aligned_zeros(rows: int, columns: int) -> Array:
    """A pack that straddles two lines of the cache is slower to read."""
    flat = np.zeros(rows * columns + WIDTH)
    start = -flat.ctypes.data // 8 % WIDTH
    return flat[start : start + rows * columns].reshape(rows, columns)


class _Operation(Compilable):
    def __init__(self, plain: Callable[..., Any]) -> None:
        self._plain = plain

    def __call__(self, *arguments: Any) -> Any:
        return self._plain(*arguments)

    def compiled(self) -> Any:
        return _intrinsics()[self._plain.__name__]


@_Operation
def take(vector: Array, start: int) -> Pack:
    return vector[start : start + WIDTH].reshape(WIDTH).copy()


@_Operation
def put(vector: Array, start: int, pack: Pack) -> None:
    vector[start : start + WIDTH] = pack


@_Operation
def spread(value: float) -> Pack:
    return np.full(WIDTH, value, float)


@_Operation
def summed(pack: Pack) -> float:
    return float(pack.sum())


@_Operation
def first_of(pack: Pack, count: int) -> Pack:
    """With zeros after its first `count` entries."""
    return np.where(np.arange(WIDTH) < count, pack, 0.0)


@_Operation
def lane_of(pack: Pack, place: int) -> float:
    return float(pack[place])


@cache
def _intrinsics() -> dict[str, Any]:
    """Teach numba the pack, and give each operation above as LLVM's instructions."""
    from llvmlite import ir
    from numba import extending, types

    vector = ir.VectorType(ir.DoubleType(), WIDTH)

    class PackType(types.Type):
        pass

    pack = PackType("orestat_pack")
    extending.register_model(PackType)(
        lambda manager, kind: extending.models.PrimitiveModel(manager, kind, vector)
    )

    def lanes(builder: Any, one: Any, order: Any) -> Any:
        return builder.shuffle_vector(one, one, ir.VectorType(ir.IntType(32), WIDTH)(list(order)))

    def repeated(builder: Any, value: Any) -> Any:
        blank = ir.VectorType(value.type, WIDTH)(None)
        return lanes(builder, builder.insert_element(blank, value, ir.IntType(32)(0)), [0] * WIDTH)

    def as_pack(context: Any, builder: Any, value: Any, kind: Any) -> Any:
        if kind == pack:
            return value
        return repeated(builder, context.cast(builder, value, kind, types.float64))

    def teach(function: Any, instruction: str) -> None:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            both = (as_pack(context, builder, *pair) for pair in zip(values, signature.args))
            return getattr(builder, instruction)(*both, flags=["contract"])

        extending.type_callable(function)(
            lambda _: lambda left, right: pack if pack in (left, right) else None
        )
        for kinds in ((PackType, PackType), (PackType, types.Number), (types.Number, PackType)):
            extending.lower_builtin(function, *kinds)(lower)

    for name in ("add", "sub", "mul"):
        teach(getattr(operator, name), f"f{name}")
        teach(getattr(operator, f"i{name}"), f"f{name}")

    def address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, values[0]).data
        return builder.bitcast(builder.gep(data, [values[1]]), vector.as_pointer())

    def is_row(kind: Any) -> bool:
        return (kind.dtype, kind.ndim, kind.layout) == (types.float64, 1, "C")

    def take(_: Any, row: Any, start: Any) -> Any:
        def lower(context: Any, builder: Any, *call: Any) -> Any:
            return builder.load(address(context, builder, *call), align=8)

        return (pack(row, types.intp), lower) if is_row(row) else None

    def put(_: Any, row: Any, start: Any, given: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            builder.store(values[2], address(context, builder, signature, values), align=8)
            return context.get_dummy_value()

        return (types.none(row, types.intp, pack), lower) if is_row(row) else None

    def spread(_: Any, value: Any) -> Any:
        return pack(types.float64), lambda _, builder, __, values: repeated(builder, values[0])

    def summed(_: Any, given: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            total = values[0]
            for step in (4, 2, 1):
                total = builder.fadd(total, lanes(builder, total, (i ^ step for i in range(WIDTH))))
            return builder.extract_element(total, ir.IntType(32)(0))

        return types.float64(pack), lower

    def first_of(_: Any, given: Any, count: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            places = ir.VectorType(values[1].type, WIDTH)(list(range(WIDTH)))
            kept = builder.icmp_signed("<", places, repeated(builder, values[1]))
            return builder.select(kept, values[0], vector(None))

        return pack(pack, types.intp), lower

    def lane_of(_: Any, given: Any, place: Any) -> Any:
        return types.float64(
            pack, types.intp
        ), lambda _, builder, __, values: builder.extract_element(*values)

    return {
        own.__name__: extending.intrinsic(own)
        for own in (take, put, spread, summed, first_of, lane_of)
    }

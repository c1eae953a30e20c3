"""Packs: eight doubles that a kernel computes with at once.

A kriging system's loops are too short for the compiler to vectorize well by itself. Compiled, a
pack is a vector in the processor's registers; uncompiled, it is a small array, so two names
must not share one. Nothing checks bounds when compiled, so arrays are made `padded`.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from functools import cache
from typing import Any, Union

import numpy as np

from .arrays import Array
from .kernels import Compilable

WIDTH = 8
Pack = Array
Place = Union[int, tuple[int, ...]]  # an entry's index, from which a pack runs along the last axis
_SET_BITS = [[k for k in range(WIDTH) if bits >> k & 1] for bits in range(2**WIDTH)]


def padded(count: int) -> int:
    """The least multiple of the width that holds `count`."""
    return -(-count // WIDTH) * WIDTH


def aligned_zeros(*shape: int) -> Array:
    """A pack that straddles two lines of the cache is slower to read."""
    flat = np.zeros(math.prod(shape) + WIDTH)
    start = -flat.ctypes.data // 8 % WIDTH
    return flat[start : start + math.prod(shape)].reshape(shape)


class _Operation(Compilable):
    def __init__(self, plain: Callable[..., Any]) -> None:
        self._plain = plain

    def __call__(self, *arguments: Any) -> Any:
        return self._plain(*arguments)

    def compiled(self) -> Any:
        return _intrinsics()[self._plain.__name__]


def _run(array: Array, place: Place) -> Array:
    *rows, start = place if isinstance(place, tuple) else (place,)
    return array[(*rows, slice(start, start + WIDTH))].reshape(WIDTH)


@_Operation
def take(array: Array, place: Place) -> Pack:
    """Of doubles or of Float32. A tuple compiles faster than a view of the row would."""
    return _run(array, place).astype(float)


@_Operation
def put(array: Array, place: Place, pack: Pack) -> None:
    _run(array, place)[:] = pack


@_Operation
def spread(value: float) -> Pack:
    return np.full(WIDTH, value, float)


@_Operation
def summed(pack: Pack) -> float:
    return float(pack.sum())


@_Operation
def largest(pack: Pack) -> float:
    return float(pack.max())


@_Operation
def root(pack: Pack) -> Pack:
    return np.sqrt(pack)


@_Operation
def if_below(one: Pack | float, other: Pack | float, yes: Pack | float, no: Pack | float) -> Pack:
    """`yes` where `one < other`, and `no` elsewhere. One of those two is a pack."""
    return np.where(one < other, yes, no).astype(float)


@_Operation
def bits_below(one: Pack | float, other: Pack | float) -> int:
    """Bit k is set if `one < other` in lane k. One of them is a pack."""
    return int(np.packbits(one < other, bitorder="little")[0])


@_Operation
def append_lanes(numbers: Array, count: int, first: int, bits: int) -> int:
    """Add `first + k` to a list of `count` integers, for each bit k that is set. Returns the new
    count. It may write a whole pack, since a branch for each bit would often be mispredicted.
    """
    lanes = _SET_BITS[bits]
    numbers[count : count + len(lanes)] = [first + lane for lane in lanes]
    return count + len(lanes)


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
    from numba.core import cgutils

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
            flags = ["contract"] if context.fastmath else []
            return getattr(builder, instruction)(*both, flags=flags)

        extending.type_callable(function)(
            lambda _: lambda left, right: pack if pack in (left, right) else None
        )
        for kinds in ((PackType, PackType), (PackType, types.Number), (types.Number, PackType)):
            extending.lower_builtin(function, *kinds)(lower)

    for name in ("add", "sub", "mul", "truediv"):
        teach(getattr(operator, name), f"f{name[-3:]}")
        teach(getattr(operator, f"i{name}"), f"f{name[-3:]}")

    def address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        kind, place = signature.args[0], values[1]
        array = context.make_array(kind)(context, builder, values[0])
        index = cgutils.unpack_tuple(builder, place) if kind.ndim > 1 else [place]
        entry = cgutils.get_item_pointer(context, builder, kind, array, index, wraparound=False)
        return builder.bitcast(
            entry, ir.VectorType(context.get_data_type(kind.dtype), WIDTH).as_pointer()
        )

    def place_in(array: Any) -> Any:
        return types.UniTuple(types.intp, array.ndim) if array.ndim > 1 else types.intp

    def take(_: Any, array: Any, place: Any) -> Any:
        def lower(context: Any, builder: Any, *call: Any) -> Any:
            loaded = builder.load(address(context, builder, *call), align=array.dtype.bitwidth // 8)
            return loaded if array.dtype == types.float64 else builder.fpext(loaded, vector)

        suits = array.layout == "C" and array.dtype in types.real_domain
        return (pack(array, place_in(array)), lower) if suits else None

    def put(_: Any, array: Any, place: Any, given: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            builder.store(values[2], address(context, builder, signature, values), align=8)
            return context.get_dummy_value()

        suits = array.layout == "C" and array.dtype == types.float64
        return (types.none(array, place_in(array), pack), lower) if suits else None

    def spread(_: Any, value: Any) -> Any:
        return pack(types.float64), lambda _, builder, __, values: repeated(builder, values[0])

    def folded(combine: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            total = values[0]
            for step in (4, 2, 1):
                swapped = lanes(builder, total, (i ^ step for i in range(WIDTH)))
                total = combine(builder, total, swapped)
            return builder.extract_element(total, ir.IntType(32)(0))

        return types.float64(pack), lower

    def summed(_: Any, given: Any) -> Any:
        return folded(lambda builder, one, other: builder.fadd(one, other))

    def largest(_: Any, given: Any) -> Any:
        return folded(lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), b, a))

    def root(_: Any, given: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            name, module = f"llvm.sqrt.v{WIDTH}f64", builder.module
            known = module.globals.get(name)
            function = known or ir.Function(module, ir.FunctionType(vector, [vector]), name)
            return builder.call(function, values)

        return pack(pack), lower

    def if_below(_: Any, one: Any, other: Any, yes: Any, no: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            a, b, c, d = (as_pack(context, builder, *pair) for pair in zip(values, signature.args))
            return builder.select(builder.fcmp_ordered("<", a, b), c, d)

        return pack(one, other, yes, no), lower

    def bits_below(_: Any, one: Any, other: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            a, b = (as_pack(context, builder, *pair) for pair in zip(values, signature.args))
            bits = builder.bitcast(builder.fcmp_ordered("<", a, b), ir.IntType(WIDTH))
            return builder.zext(bits, ir.IntType(64))

        return types.int64(one, other), lower

    def append_lanes(_: Any, numbers: Any, count: Any, first: Any, bits: Any) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            rows = b"".join(bytes(own).ljust(WIDTH, b"\0") for own in _SET_BITS)
            table = context.insert_unique_const(
                builder.module, ".orestat.set_bits", cgutils.make_bytearray(rows)
            )
            small, wide = (ir.VectorType(ir.IntType(size), WIDTH) for size in (8, 64))
            row = builder.gep(builder.bitcast(table, small.as_pointer()), [values[3]])
            added = builder.zext(builder.load(row, align=1), wide)
            added = builder.add(added, repeated(builder, values[2]))
            builder.store(added, address(context, builder, signature, values), align=8)
            return builder.add(values[1], builder.ctpop(values[3]))

        suits = numbers.layout == "C" and numbers.dtype == types.int64
        return (types.int64(numbers, *[types.int64] * 3), lower) if suits else None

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

    moving = take, put, spread, first_of, lane_of, append_lanes
    computing = summed, largest, root, if_below, bits_below
    return {own.__name__: extending.intrinsic(own) for own in moving + computing}

"""The distance from a neighbourhood to a run of 32 adjacent cells of the image, all at once.

The image is held as 16-bit levels. Compiled, the run's distances stay in the processor's vector
registers. Nothing checks bounds then, so the image must end in a run of padding.
"""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np

from ...runtime.arrays import Array
from ...runtime.kernels import Compilable

RUN = 32
TOP_LEVEL, NO_DATA = 32_767, 65_535  # so NoData is at least the whole range from any level


def as_levels(values: Array, low: float, high: float) -> Array:
    scaled = np.clip((values - low) * (TOP_LEVEL / (high - low)), 0, TOP_LEVEL).round()
    return np.nan_to_num(scaled, nan=NO_DATA).astype(np.uint16)


class _AddDistances(Compilable):
    def __init__(self, of_categories: bool) -> None:
        self._of_categories = of_categories

    def __call__(
        self, sums: Array, image: Array, start: int, lags: Array, first: int, last: int
    ) -> int:
        """Add the terms of `lags[first:last]` to `sums`, and return the least of the sums.

        A lag is a row of offset, level and weight. Weights that add up to 65,535 give sums up
        to TOP_LEVEL, or twice that with NoData.
        """
        offsets, levels, weights = lags[first:last].T[:, :, None]
        cells = image[start + offsets + np.arange(RUN)].astype(np.int64)
        if self._of_categories:
            terms = (cells != levels) * (weights >> 1)
        else:
            terms = abs(cells - levels) * weights >> 16
        sums += terms.sum(axis=0).astype(np.uint16)
        return int(sums.min())

    def compiled(self) -> Any:
        return _intrinsic(self._of_categories)


add_mismatches, add_differences = _AddDistances(True), _AddDistances(False)


@cache
def _intrinsic(of_categories: bool) -> Any:
    from llvmlite import ir
    from numba import extending, types
    from numba.core import cgutils

    short, long = ir.IntType(16), ir.IntType(32)
    run, wide = ir.VectorType(short, RUN), ir.VectorType(long, RUN)

    def lower(context: Any, builder: Any, signature: Any, given: Any) -> Any:
        sums, image, lags = (
            context.make_array(signature.args[place])(context, builder, given[place]).data
            for place in (0, 1, 3)
        )
        start, first, last = given[2], given[4], given[5]

        def repeated(value: Any) -> Any:
            one = builder.insert_element(run(None), builder.trunc(value, short), long(0))
            return builder.shuffle_vector(one, one, wide([0] * RUN))

        def lesser(one: Any, other: Any) -> Any:
            return builder.select(builder.icmp_unsigned("<", one, other), one, other)

        stored = builder.bitcast(sums, run.as_pointer())
        total = cgutils.alloca_once(builder, run)
        builder.store(builder.load(stored, align=2), total)
        with cgutils.for_range_slice(builder, first, last, first.type(1)) as (lag, _):
            row = builder.gep(lags, [builder.mul(lag, lag.type(3))])
            offset, level, weight = (builder.load(builder.gep(row, [long(n)])) for n in range(3))
            address = builder.gep(image, [builder.add(start, offset)])
            cells = builder.load(builder.bitcast(address, run.as_pointer()), align=2)
            level = repeated(level)
            if of_categories:
                cost = repeated(builder.lshr(weight, weight.type(1)))
                term = builder.select(builder.icmp_unsigned("==", cells, level), run(None), cost)
            else:
                greater = builder.select(builder.icmp_unsigned(">", cells, level), cells, level)
                gap = builder.zext(builder.sub(greater, lesser(cells, level)), wide)
                product = builder.mul(gap, builder.zext(repeated(weight), wide))
                term = builder.trunc(builder.lshr(product, wide([16] * RUN)), run)
            builder.store(builder.add(builder.load(total), term), total)
        least = builder.load(total)
        builder.store(least, stored, align=2)
        for step in (16, 8, 4, 2, 1):
            mask = wide([lane ^ step for lane in range(RUN)])
            least = lesser(least, builder.shuffle_vector(least, least, mask))
        return builder.zext(builder.extract_element(least, long(0)), ir.IntType(64))

    def add(_: Any, sums: Any, image: Any, start: Any, lags: Any, first: Any, last: Any) -> Any:
        kinds = [(own.dtype, own.ndim, own.layout) for own in (sums, image, lags)]
        if kinds != [(types.uint16, 1, "C")] * 2 + [(types.int64, 2, "C")]:
            return None
        return types.int64(sums, image, types.int64, lags, types.int64, types.int64), lower

    return extending.intrinsic(add)

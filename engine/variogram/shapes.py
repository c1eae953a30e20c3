"""The shapes of variogram models, as kernels over many lags at once."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..runtime.arrays import Array
from ..runtime.kernels import exact_kernel, kernel
from ..runtime.simd import WIDTH, put, take

SHAPES = ("spherical", "exponential", "gaussian", "cubic", "quadratic", "sine", "linear", "power")
SPHERICAL, EXPONENTIAL, GAUSSIAN, CUBIC, QUADRATIC, SINE, LINEAR, POWER = range(8)
UNBOUNDED = ("linear", "power")


class Structures(NamedTuple):
    """A model as kernels take it: an entry for each term but the nugget."""

    shapes: Array
    sills: Array
    exponents: Array
    matrices: Array  # (terms, 3, 3): from a lag to units of the range
    nugget: float
    sill: float  # of the whole model; 0 if it has none


@exact_kernel
def _decay(x: float) -> float:
    """exp(-x) to 1e-13.

    Unlike math.exp it vectorizes: a short series for x/64, squared six times.
    """
    t = min(x, 45.0) * (-1 / 64)
    t2 = t * t
    high = (1 / 24 + t * (1 / 120)) + t2 * (1 / 720 + t * (1 / 5040))
    y = (1 + t) + t2 * ((1 / 2 + t * (1 / 6)) + t2 * high)
    y *= y
    y *= y
    y *= y
    y *= y
    y *= y
    return y * y


@kernel
def add_shape(shape: int, sill: float, exponent: float, squares: Array, gamma: Array) -> None:
    """Add a term to `gamma`, at lags whose squares are in units of the range."""
    count = len(squares)
    if shape == SPHERICAL:
        for i in range(count):
            r2 = min(squares[i], 1.0)
            gamma[i] += sill * math.sqrt(r2) * (1.5 - 0.5 * r2)
    elif shape == EXPONENTIAL:
        for i in range(count):
            gamma[i] += sill * (1 - _decay(3 * math.sqrt(squares[i])))
    elif shape == GAUSSIAN:
        for i in range(count):
            gamma[i] += sill * (1 - _decay(3 * squares[i]))
    elif shape == CUBIC:
        for i in range(count):
            r2 = min(squares[i], 1.0)
            gamma[i] += sill * r2 * (7 - math.sqrt(r2) * (8.75 - r2 * (3.5 - 0.75 * r2)))
    elif shape == QUADRATIC:
        for i in range(count):
            r2 = min(squares[i], 1.0)
            gamma[i] += sill * (2 * math.sqrt(r2) - r2)
    elif shape == SINE:
        for i in range(count):
            r = max(math.sqrt(squares[i]), 1e-30)
            gamma[i] += sill * (1 - math.sin(r) / r)
    elif shape == LINEAR:
        for i in range(count):
            gamma[i] += sill * math.sqrt(squares[i])
    else:
        for i in range(count):
            gamma[i] += sill * squares[i] ** (exponent / 2)


@kernel
def gamma_between(
    model: Structures,
    one: Array,
    start: int,
    end: int,
    other: Array,
    count: int,
    spare: Array,
    gamma: Array,
) -> None:
    """The variogram, less its nugget, from points `start` to `end` of `one` to `count` of `other`.

    Points are columns. `gamma` is flat, with `count` entries for each point of `one`. `spare`
    has four rows, which are longer by a pack.
    """
    total = (end - start) * count
    us, vs, ws, squares = spare[0], spare[1], spare[2], spare[3]
    xs, ys, zs = other[0], other[1], other[2]
    for i in range(total):
        gamma[i] = 0.0
    for term in range(len(model.shapes)):
        m = model.matrices[term]
        a, b, c, d, e, f = m[0, 0], m[0, 1], m[0, 2], m[1, 0], m[1, 1], m[1, 2]
        g, h, k = m[2, 0], m[2, 1], m[2, 2]
        for i in range(count):
            x, y, z = xs[i], ys[i], zs[i]
            us[i], vs[i], ws[i] = (
                a * x + b * y + c * z,
                d * x + e * y + f * z,
                g * x + h * y + k * z,
            )
        for point in range(start, end):
            x, y, z = one[0, point], one[1, point], one[2, point]
            u, v, w = a * x + b * y + c * z, d * x + e * y + f * z, g * x + h * y + k * z
            for i in range(0, count, WIDTH):  # the next point's entries overwrite any excess
                du, dv, dw = take(us, i) - u, take(vs, i) - v, take(ws, i) - w
                put(squares, (point - start) * count + i, du * du + dv * dv + dw * dw)
        add_shape(
            model.shapes[term], model.sills[term], model.exponents[term], squares[:total], gamma
        )

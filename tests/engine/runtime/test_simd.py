import numpy as np
import pytest

from orestat.engine.runtime.kernels import exact_kernel, kernel
from orestat.engine.runtime.simd import (
    append_lanes,
    bits_below,
    first_of,
    if_below,
    lane_of,
    largest,
    put,
    root,
    spread,
    summed,
    take,
)


def arithmetic(row, result):
    pack = (2.0 * take(row, 1) - spread(3.0)) * take(row, 9) + 0.5
    pack -= take(row, 0)
    put(result, 2, first_of(pack, 5))
    return summed(pack), lane_of(pack, 6)


@pytest.mark.parametrize("function", [arithmetic, kernel(arithmetic)], ids=["plain", "compiled"])
def test_packs_compute_what_numpy_does(function):
    row, result = np.random.default_rng(0).random(17), np.full(12, -1.0)
    expected = (2 * row[1:9] - 3) * row[9:] + 0.5 - row[:8]
    assert function(row, result) == pytest.approx((expected.sum(), expected[6]), rel=1e-14)
    assert result == pytest.approx([-1, -1, *expected[:5], 0, 0, 0, -1, -1], rel=1e-14)


def comparison(table, result, numbers):
    pack = root(take(table, (1, 2))) / take(table, (0, 1))
    put(result, (1, 0), if_below(pack, 1.0, pack, -1))
    return largest(pack), append_lanes(numbers, 1, 100, bits_below(1.0, pack))


@pytest.mark.parametrize("kind", [np.float32, float])
@pytest.mark.parametrize("function", [comparison, kernel(comparison)], ids=["plain", "compiled"])
def test_packs_compare_and_list_what_numpy_does(function, kind):
    table = np.random.default_rng(1).random((2, 10)).astype(kind)
    result, numbers = np.zeros((2, 8)), np.zeros(9, np.int64)
    expected = np.sqrt(table[1, 2:].astype(float)) / table[0, 1:9]
    greatest, count = function(table, result, numbers)
    assert greatest == pytest.approx(expected.max(), rel=1e-14) and 1 < count < 9
    assert result[1] == pytest.approx(np.where(expected < 1, expected, -1), rel=1e-14)
    assert numbers[:count].tolist() == [0, *(100 + np.flatnonzero(expected > 1))]


@exact_kernel
def sums_of_products(rows):
    for i in range(0, rows.shape[1], 8):
        put(rows, (3, i), take(rows, (0, i)) * take(rows, (1, i)) + take(rows, (2, i)))


def test_an_exact_kernel_rounds_each_product_of_packs():
    rows = np.random.default_rng(2).random((4, 800))
    sums_of_products(rows)
    assert (rows[3] == rows[0] * rows[1] + rows[2]).all()

import numpy as np
import pytest

from orestat.engine.runtime.kernels import kernel
from orestat.engine.runtime.simd import first_of, lane_of, put, spread, summed, take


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

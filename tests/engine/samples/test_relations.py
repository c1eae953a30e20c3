import numpy as np
import pytest

from orestat.engine import InputError, Samples
from orestat.engine.samples.relations import require_relations, side_by_side

CU = np.array([1.0, 4, 2, 8, 5, 7, 3, 9, 6, 2, 4, 1])
FIRST_HALF = np.where(np.arange(12) < 6, 1, np.nan)


def test_grades_are_paired_by_place_and_twins_are_averaged():
    cu = Samples([(0, 0), (5, 0), (5, 0)], [1, 2, 4])
    au = Samples([(9, 0), (5, 0)], [7, 8])
    np.testing.assert_equal(side_by_side([cu, au]), [[1, np.nan], [3, 8], [np.nan, 7]])


@pytest.mark.parametrize(
    ("cu", "au", "message"),
    [
        (CU, 0.1 * FIRST_HALF, "au is 0.1 at every sample"),
        (CU, 3 - 1e4 * CU * FIRST_HALF, "au is a copy of cu"),
        (CU * FIRST_HALF, CU * FIRST_HALF[::-1], "cu and au are assayed together at 0 samples"),
    ],
)
def test_a_grade_with_no_relation_to_measure_is_named(cu, au, message):
    with pytest.raises(InputError, match=message):
        require_relations(["cu", "au"], np.column_stack([cu, au]))
    require_relations(["cu", "au"], np.column_stack([CU, CU**2 * FIRST_HALF]))

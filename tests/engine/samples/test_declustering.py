import numpy as np
import pytest

from orestat.engine import (
    Grid,
    Samples,
    decluster_by_cells,
    decluster_by_polygons,
    read_table,
    samples_from_table,
)
from support import said, shared, walker_samples


def test_the_scan_finds_gslibs_least_mean_and_weights():
    table = read_table(shared("data/gslib/cluster.dat"))
    result = decluster_by_cells(samples_from_table(table, "Primary"))
    assert result.cell == (5, 5)
    assert result.mean == pytest.approx(2.524, abs=5e-4)


def test_samples_in_one_cell_share_its_weight():
    result = decluster_by_cells(
        Samples([[1, 1, 1], [2, 2, 2], [3, 1, 1], [1, 1, 25]], [9, 9, 9, 1]), [10], origins=1
    )
    assert result.weights == pytest.approx([2 / 3, 2 / 3, 2 / 3, 2])
    assert result.mean == pytest.approx(5)


def test_where_low_grades_are_clustered_the_scan_takes_the_greatest_mean():
    points = np.vstack(
        [
            np.indices((5, 5)).reshape(2, -1).T * 20,
            np.random.default_rng(0).uniform(41, 44, (30, 2)),
        ]
    )
    result = decluster_by_cells(Samples(points, [5] * 25 + [1] * 30))
    assert result.mean == max(result.means) > 4.5


def test_polygons_weigh_by_area_within_the_grids_filled_blocks():
    samples = Samples([[1, 5], [3, 5], [3, 5], [9, 5]], [1, 2, 4, 5])
    result = decluster_by_polygons(samples, Grid((0, 0), (2, 10), (6, 1), mask=np.arange(6) < 5))
    assert result.weights / 4 == pytest.approx([0.2, 0.2, 0.2, 0.4], abs=1e-3)


def test_polyhedra_weigh_by_volume():
    # The plane between the two cuts off a corner tetrahedron with sides of 0.9.
    result = decluster_by_polygons(
        Samples([[0.1] * 3, [0.5] * 3], [0, 1]), Grid((0, 0, 0), (1, 1, 1), (1, 1, 1))
    )
    assert result.weights[0] / 2 == pytest.approx(0.9**3 / 6, abs=2e-3)


def test_a_regular_pattern_with_no_boundary_weighs_alike():
    result = decluster_by_polygons(Samples(np.indices((4, 4)).reshape(2, -1).T * 10, np.arange(16)))
    assert result.weights == pytest.approx(1, abs=0.01)
    assert "samples' box" in said(result.notes)


def test_walker_lake_polygons_give_the_textbooks_mean():
    # Isaaks and Srivastava (1989), chapter 10: 276.8, against a true 278.
    assert decluster_by_polygons(
        walker_samples(), Grid((0.5, 0.5), (10, 10), (26, 30))
    ).mean == pytest.approx(276.8, abs=1.5)

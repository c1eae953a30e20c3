import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orestat.engine import (
    Compositing,
    InputError,
    LimitError,
    composite,
    read_assays,
    read_categories,
    read_drillholes,
    read_table,
)
from support import said, shared, table

ROCKS = "hole,from,to,rock|A,0,3,Oxide|A,3,10,Sulphide"


def composites(assays, rocks=None, dip=-90, **how):
    holes = read_drillholes(
        table("hole,x,y,z,depth|A,0,0,100,12"), table(f"hole,at,az,dip|A,0,90,{dip}"), down=-1
    )
    log = None
    if assays:
        intervals = table(assays if assays.startswith("hole") else "hole,from,to,cu|" + assays)
        log = read_assays(holes, intervals, list(intervals.columns)[3:])
    return composite(holes, log, Compositing(**how), rocks and read_categories(holes, table(rocks)))


def rows(result, *names):
    return list(
        zip(
            *(
                np.round(result[name], 9).tolist() if result[name].dtype != object else result[name]
                for name in names
            )
        )
    )


def test_grades_are_weighted_by_length_and_placed_at_the_middle():
    result = composites("A,0,1,4|A,1,6,2|A,6,9,1", length=4)
    assert rows(result, "depth_from", "depth_to", "cu", "cu_length") == [
        (0, 4, 2.5, 4),
        (4, 8, 1.5, 4),
        (8, 9, 1, 1),
    ]
    assert result.coordinates[:, 2] == pytest.approx([98, 94, 91.5])


def test_a_short_remainder_can_join_its_neighbour():
    assert rows(
        composites("A,0,1,4|A,1,6,2|A,6,9,1", length=4, merge_remainder=True), "depth_to", "cu"
    ) == [(4, 2.5), (9, 1.4)]


def test_rounding_leaves_no_sliver():
    assert len(composites("A,0,0.3,1|A,0.3,0.9,2", length=0.1, min_coverage=0)) == 9


def test_unassayed_core_is_missing_unless_it_is_said_to_be_zero():
    assays = "A,1,4,2|A,4,8,NS|A,8,9,6"
    result = composites(assays, length=4)
    assert rows(result, "depth_from", "cu", "cu_length") == [(1, 2, 3)]
    assert "1.0 of the assayed length of 4.0" in said(result.notes)
    assert rows(composites(assays, length=4, unassayed_is_zero=True), "depth_from", "cu") == [
        (0, 1.5),
        (4, 0),
        (8, 1.5),
    ]


def test_each_field_has_its_own_coverage():
    result = composites("hole,from,to,cu,au|A,0,3,1,|A,3,4,5,8|A,4,8,,2", length=4)
    np.testing.assert_array_equal(
        [result[name] for name in ("cu", "cu_length", "au", "au_length")],
        [[2, np.nan], [4, 0], [np.nan, 2], [0, 4]],
    )


def test_density_weighs_the_grades_and_its_mean_fills_its_gaps():
    result = composites(
        "hole,from,to,cu,sg|A,0,1,1,2|A,1,2,4,4|A,2,3,1,|A,3,4,4,3", length=2, density="sg"
    )
    assert rows(result, "cu", "sg") == [(3, 3), (2.5, 3)]
    assert "1.0 has no density" in said(result.notes)


def test_benches_cut_an_inclined_hole_at_their_floors():
    result = composites("A,0,12,1", dip=-30, method="bench", length=2.5, bench_floor=1)
    assert rows(result, "depth_from", "depth_to") == [(0, 3), (3, 8), (8, 12)]


def test_a_flat_hole_is_still_cut_by_bench():
    assert len(composites("A,0,12,1", dip=0, method="bench", length=1)) == 4


def test_logs_alone_are_cut_at_their_median_length_and_not_that_of_their_thin_beds():
    logs = "hole,from,to,rock|A,0,0.5,a|A,0.5,1,b|A,1,4,a|A,4,7.5,b|A,7.5,12,a"
    result = composites(None, logs)
    assert result["depth_to"].tolist() == [3, 6, 9, 12]
    assert "3, the median of the logs" in said(result.notes)


def test_a_composite_takes_its_majority_category_or_breaks_at_the_contact():
    assays = "A,0,3,1|A,3,10,5"
    assert rows(composites(assays, ROCKS, length=5), "rock", "cu") == [
        ("Oxide", 2.6),
        ("Sulphide", 5),
    ]
    broken = composites(assays, ROCKS, length=5, break_at_contacts=True)
    assert rows(broken, "depth_to", "rock", "cu") == [
        (3, "Oxide", 1),
        (8, "Sulphide", 5),
        (10, "Sulphide", 5),
    ]


def test_categories_alone_can_be_composited():
    result = composites(None, ROCKS, length=4)
    assert list(result.columns) == ["hole", "depth_from", "depth_to", "rock"]
    assert result["rock"].tolist() == ["Oxide", "Sulphide", "Sulphide"]


def test_a_vein_intercept_has_its_true_thickness_and_accumulation():
    rocks, assays = (
        "hole,from,to,rock|A,0,2,Host|A,2,4,Vein|A,4,6,Vein|A,6,9,Host",
        "A,2,3,8|A,3,6,4",
    )
    names = "rock", "thickness", "cu", "cu_accumulation"
    assert rows(composites(assays, rocks, method="intercept"), *names) == [("Vein", 4, 5, 20)]
    assert rows(composites(assays, rocks, method="intercept", vein=(270, 60)), *names) == [
        ("Vein", 2, 5, 10)
    ]
    assert rows(
        composites(assays, rocks, dip=-30, method="intercept", vein=(270, 60)), "thickness"
    ) == [(4,)]


def test_with_no_categories_an_intercept_is_a_run_of_assays():
    assert rows(composites("A,0,1,1|A,1,2,3|A,5,8,4", method="intercept"), "thickness", "cu") == [
        (2, 2),
        (3, 4),
    ]


@given(
    st.lists(
        st.tuples(st.sampled_from([0, 0, 0.7]), st.floats(0.05, 9), st.floats(0, 50)),
        min_size=1,
        max_size=12,
    ),
    st.floats(0.3, 20),
    st.sampled_from(["length", "bench", "intercept"]),
    st.booleans(),
    st.booleans(),
)
def test_metal_is_conserved(intervals, length, method, merge, breaks):
    gaps, lengths, grades = np.array(intervals).T
    edges = np.cumsum(np.column_stack([gaps, lengths])).reshape(-1, 2)
    assays = "|".join(
        f"A,{top:.17f},{bottom:.17f},{grade:.17f}" for (top, bottom), grade in zip(edges, grades)
    )
    result = composites(
        assays,
        ROCKS,
        -55,
        length=length,
        method=method,
        merge_remainder=merge,
        break_at_contacts=breaks,
        min_coverage=0,
    )
    assert result["cu"] @ result["cu_length"] == pytest.approx(grades @ lengths, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("deposit", "field"), [("wolfpass", "CU_pct"), ("wolfpass", "AU_gpt"), ("babbitt", "CU")]
)
def test_real_deposits_keep_their_metal(deposit, field):
    collars, surveys, assays = (
        shared(f"data/{deposit}/{name}.csv") for name in ("collar", "survey", "assay")
    )
    metal = assayed = 0
    with assays.open() as file:
        for row in csv.DictReader(file):
            if row[field] not in ("", "NS") and row[field][0] != "-":
                grade = float(row[field][1:]) / 2 if row[field][0] == "<" else float(row[field])
                assayed += float(row["TO"]) - float(row["FROM"])
                metal += grade * (float(row["TO"]) - float(row["FROM"]))
    holes = read_drillholes(read_table(collars), read_table(surveys))
    result = composite(
        holes, read_assays(holes, read_table(assays), [field]), Compositing(7, min_coverage=0)
    )
    assert (
        result[field] @ result[f"{field}_length"],
        result[f"{field}_length"].sum(),
    ) == pytest.approx((metal, assayed), rel=1e-9)
    assert (result.coordinates[:, 2] < holes.collars[:, 2].max()).all()
    if deposit == "babbitt":
        assert (assayed, metal / assayed) == pytest.approx((209_074.2, 0.363793), rel=2e-6)


def test_impossible_settings_are_refused():
    with pytest.raises(InputError, match="nothing to composite"):
        composites(None)
    with pytest.raises(InputError, match="needs categories"):
        composites("A,0,1,1", break_at_contacts=True)
    with pytest.raises(LimitError, match="limit is 20,000,000"):
        composites("A,0,1e9,1", length=1)


def test_a_vein_is_as_thick_as_it_is_logged_though_its_assays_stop_short():
    result = composites(
        "A,0,5,2", "hole,from,to,rock|A,0,4,Host|A,4,12,Vein", method="intercept", min_coverage=0
    )
    assert rows(result, "thickness", "cu_length") == [(4, 4), (8, 1)]

import numpy as np
import pytest
from scipy.integrate import quad_vec

from orestat.engine import HoleColumns, InputError, read_assays, read_drillholes
from support import said, table

COLLAR = "hole,x,y,z|A,1000,2000,500"


def trace(surveys, collar=COLLAR, **options):
    return read_drillholes(
        table(collar), table("hole,depth,azimuth,dip|" + surveys), **options
    ).traces[0]


def listed(read):
    return [(problem.hole, problem.row, str(problem.what)) for problem in read.problems]


@pytest.mark.parametrize("dip", [60, -60])
def test_either_sign_of_dip_can_mean_down(dip):
    np.testing.assert_allclose(
        trace(f"A,0,90,{dip}").at(np.array([100.0])), [[1050, 2000, 413.397]], atol=1e-3
    )


def test_the_user_can_overrule_the_sign():
    assert trace("A,0,90,60", down=-1).at(np.array([100.0]))[0, 2] == pytest.approx(
        586.603, abs=1e-3
    )


def test_length_decides_the_sign_and_a_dummy_depth_does_not():
    collars = table("hole,x,y,z|A,0,0,0|B,0,0,0|C,0,0,0|D,0,0,0|Up,0,0,0")
    rows = "|".join(f"{hole},0,0,80|{hole},300,0,80" for hole in "ABCD")
    holes = read_drillholes(
        collars, table(f"hole,depth,azimuth,dip|{rows}|Up,0,0,-30|Up,90000,0,-30")
    )
    assert [np.sign(own.directions[0, 2]) for own in holes.traces] == [-1, -1, -1, -1, 1]
    assert "point upward: 1 (Up)" in said(holes.notes)


def test_a_quarter_turn_is_a_quarter_circle():
    radius, angles = 200 / np.pi, np.radians([0, 30, 90])
    expected = np.column_stack(
        [1000 + radius * (1 - np.cos(angles)), [2000] * 3, 500 - radius * np.sin(angles)]
    )
    np.testing.assert_allclose(
        trace("A,0,0,-90|A,100,90,0").at(angles * radius), expected, atol=1e-9
    )


def test_positions_are_the_integral_of_the_turning_direction():
    hole = trace("A,20,10,-50|A,120,40,-70")
    start, end = (
        np.array([np.sin(a) * np.cos(d), np.cos(a) * np.cos(d), np.sin(d)])
        for a, d in np.radians([[10, -50], [40, -70]])
    )
    turn = np.arccos(start @ end)

    def direction(depth):
        part = np.clip((depth - 20) / 100, 0, 1)
        return (np.sin((1 - part) * turn) * start + np.sin(part * turn) * end) / np.sin(turn)

    for depth in (10.0, 77.0, 300.0):
        np.testing.assert_allclose(
            hole.at(np.array([depth]))[0] - hole.collar, quad_vec(direction, 0, depth)[0], atol=1e-5
        )


def test_a_hole_turns_through_north_the_short_way():
    position = trace("A,0,359,-45|A,100,1,-45").at(np.array([50.0, 100.0]))
    np.testing.assert_allclose(position[1], [1000, 2070.70, 429.29], atol=0.02)
    assert abs(position[0, 0] - 1000) < 0.4


def test_surveys_out_of_order_are_sorted():
    depths = np.array([30.0, 150])
    np.testing.assert_array_equal(
        trace("A,100,20,-50|A,0,0,-60").at(depths), trace("A,0,0,-60|A,100,20,-50").at(depths)
    )


def test_holes_with_poor_surveys_are_kept_and_listed():
    collars = table(
        "hole,x,y,z,azimuth,dip|One,0,0,0,,|None,0,0,0,,|Own,0,0,0,90,-30|Blank,0,0,0,,"
    )
    holes = read_drillholes(
        collars, table("hole,depth,azimuth,dip|One,0,0,-60|Blank,0,0,|Blank,9,0,-60|Blank,20,0,-60")
    )
    bottoms = [own.at(np.array([10.0]))[0] for own in holes.traces]
    np.testing.assert_allclose(
        bottoms, [[0, 5, -8.660], [0, 0, -10], [8.660, 0, -5], [0, 5, -8.660]], atol=1e-3
    )
    assert {problem[:2] for problem in listed(holes)} == {
        ("One", 2),
        ("Blank", 3),
        ("None", 3),
        ("Own", 4),
    }


def test_each_fault_is_listed_by_hole_and_row_and_nothing_counts_twice():
    holes = read_drillholes(
        table("hole,x,y,z,depth|A,0,0,0,10|A,5,5,5,10|B,,0,0,9"),
        table("hole,at,az,dip|A,0,0,90|A,9,0,90"),
    )
    assays = read_assays(
        holes, table("hole,from,to,cu|A,4,8,3|A,0,6,1|A,9,9,7|Z,0,1,7|A,8,12,5"), ["cu"]
    )
    found = {(hole, row): what for hole, row, what in listed(holes)}
    assert "repeated" in found["A", 3] and "lacks" in found["B", 4]
    found = {(hole, row): what for hole, row, what in listed(assays)}
    assert len(found) == 4
    for key, words in {
        ("A", 2): "overlaps",
        ("A", 4): "not increasing",
        ("Z", 5): "no usable collar",
        ("A", 6): "past the hole",
    }.items():
        assert words in found[key]
    assert [part.tolist() for part in assays.weighted()] == [[1, 2, 3, 5], [4, 2, 2, 4]]


def test_overlaps_can_take_the_earlier_row_or_stop_the_run():
    holes, assays = read_drillholes(table(COLLAR)), table("hole,from,to,cu|A,4,8,3|A,0,6,1")
    assert read_assays(holes, assays, ["cu"], overlaps="first").weighted()[0].tolist() == [1, 3, 3]
    with pytest.raises(InputError, match="row 2: an interval of hole A overlaps"):
        read_assays(holes, assays, ["cu"], overlaps="refuse")


@pytest.mark.parametrize(
    ("rule", "values"),
    [
        ("missing", [0.005, 10]),
        ("detection limit", [0.01, 0.005, 10]),
        ("zero", [0, 0.005, 10]),
        ("keep", [-0.02, 0.005, 10]),
    ],
)
def test_laboratory_codes_follow_their_rules_and_are_counted(rule, values):
    assays = table("hole,from,to,cu|A,0,1,-0.02|A,1,2,<0.01|A,2,3,NS|A,3,4,>10|A,4,5,-999")
    log = read_assays(read_drillholes(table(COLLAR)), assays, ["cu"], negatives=rule)
    assert log.weighted()[0].tolist() == values
    for words in ("NS (1)", "<0.01 (1)", ">10 (1)", "(-999)", "negative assays (-0.02)"):
        assert words in said(log.notes)


def test_names_match_despite_zeros_case_and_spaces_only_when_one_hole_fits():
    holes = read_drillholes(table("hole,x,y,z|007,0,0,0|DH1,0,0,0|08,0,0,0|008,0,0,0"))
    log = read_assays(holes, table("hole,from,to,cu|7,0,1,1|dh1 ,0,1,2|8,0,1,3"), ["cu"])
    assert {holes.names[hole]: own.values.item() for hole, own in log.holes.items()} == {
        "007": 1,
        "DH1": 2,
    }
    assert "'7' = '007'" in said(log.notes)
    assert ("8", 4) in [problem[:2] for problem in listed(log)]


def test_spanish_and_chosen_column_names_are_found():
    spanish = read_drillholes(
        table("Sondaje,Este (m),Norte,Cota|A,1,2,3"),
        table("SONDAJE,Profundidad,Azimut,Inclinación|A,0,90,-60"),
    )
    chosen = read_drillholes(
        table("k,p,q,r|A,1,2,3"),
        table("k,s,t,u|A,0,90,-60"),
        HoleColumns("k", "p", "q", "r", "s", "t", "u"),
    )
    for holes in (spanish, chosen):
        np.testing.assert_allclose(holes.traces[0].at(np.array([2.0])), [[2, 2, 3 - 3**0.5]])


def test_a_missing_column_or_foreign_holes_are_named():
    with pytest.raises(InputError, match=r"no column for the z \(elevation\) among: hole, x, y"):
        read_drillholes(table("hole,x,y|A,0,0"))
    with pytest.raises(InputError, match=r"No hole of table\.csv \(Q\) is among the collars \(A\)"):
        trace("Q,0,0,90")

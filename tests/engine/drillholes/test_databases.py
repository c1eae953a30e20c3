"""Drillhole tables as real databases hold them: their names, angles and units."""

import numpy as np
import pytest

from orestat.engine import (
    FileError,
    HoleColumns,
    InputError,
    read_assays,
    read_categories,
    read_drillholes,
    samples_from_table,
)
from orestat.engine.formats.tables.reader import parse_table
from orestat.engine.tables.units import choose_grade_unit
from support import said, table

COLLAR = "hole,x,y,z|A,0,0,0"
EAST_60_DOWN = [50, 0, -86.6025]


def toe(holes, hole=0):
    return holes.traces[hole].at(np.array([100.0]))[0]


def grades(holes, log):
    return {holes.names[hole]: own.values[:, 0].tolist() for hole, own in log.holes.items()}


def warned(notes):
    return said(note for note in notes if note.is_warning)


DATABASES = {
    "acQuire": (
        "HOLEID,PROJECTCODE,HOLETYPE,BEST_X,BEST_Y,BEST_Z,DEPTH",
        "HOLEID,DEPTH,AZIMUTH,DIP",
        "HOLEID,SAMPFROM,SAMPTO",
    ),
    "DataShed": (
        "Hole_ID,DataSet,Hole_Type,NAT_East,NAT_North,NAT_RL,Max_Depth",
        "Hole_ID,Depth,NAT_Azimuth,Dip",
        "Hole_ID,mFrom,mTo",
    ),
    "GEMS": (
        "HOLE-ID,AREA,TYPE,LOCATIONX,LOCATIONY,LOCATIONZ,LENGTH",
        "HOLE-ID,DISTANCE,AZIMUTH,DIP",
        "HOLE-ID,FROM,TO",
    ),
    "a state survey": (
        "DRILLHOLE_NO,MAP,METHOD,EASTING_GDA2020,NORTHING_GDA2020,ELEVATION_M,MAX_DRILLED_DEPTH",
        "DRILLHOLE_NO,SURVEY_DEPTH_M,AZIMUTH_TRUE,INCLINATION",
        "DRILLHOLE_NO,DH_DEPTH_FROM,DH_DEPTH_TO",
    ),
    "Brazil": (
        "Furo,Alvo,Tipo,UTM Leste,UTM Norte,Cota,Profundidade Final",
        "Nome do Furo,Profundidade,Azimute,Mergulho",
        "Furo,De,Até",
    ),
    "Quebec": (
        "No_Forage,Zone,Type,Estant,Nordant,Élévation,Longueur",
        "Forage,Profondeur,Azimut,Plongée",
        "Forage,De (m),À (m)",
    ),
    "Peru": (
        "Taladro,Veta,Tipo,Este_PSAD56,Norte_PSAD56,Altura_msnm,Prof_Total",
        "Cod_Taladro,Prof.,Azimut (°),Inclinación (°)",
        "Taladro,Prof_Desde,Prof_Hasta",
    ),
    "unknown names of holes": (
        "Ref,Area,Kind,x,y,z,td",
        "Ref,md,azi,dip",
        "Key,Top_Depth,Base_Depth",
    ),
}


@pytest.mark.parametrize("kind", DATABASES)
def test_a_database_is_read_with_no_column_chosen(kind):
    collar, survey, assay = DATABASES[kind]
    holes = read_drillholes(
        table(f"{collar}|A,P,DD,1,2,3,120|B,P,DD,9,9,9,120"),
        table(f"{survey}|A,0,90,-60|A,50,90,-60"),
    )
    log = read_assays(holes, table(f"{assay},cu|A,0,4,1|A,4,6,2"), ["cu"])
    np.testing.assert_allclose(toe(holes) - [1, 2, 3], EAST_60_DOWN, atol=1e-3)
    assert holes.lengths[0] == 120
    assert [part.tolist() for part in log.weighted()] == [[1, 2], [4, 2]]


@pytest.mark.parametrize(("ours", "theirs"), [("SITE_ID",) * 2, ("PUNTO",) * 2, ("Hole", "Ref")])
def test_a_row_number_does_not_join_the_tables(ours, theirs):
    holes = read_drillholes(table(f"ID,{ours},x,y,z|1,P4,0,0,0|2,P9,50,0,0"))
    log = read_assays(
        holes, table(f"ID,{theirs},from,to,cu|1,P4,0,2,1|2,P4,2,4,5|3,P9,0,2,3"), ["cu"]
    )
    assert list(grades(holes, log).values()) == [[1, 5], [3]]
    assert f"holes from {theirs}, joined to the collars' {ours}" in said(log.notes)


def test_assays_may_point_to_the_collars_key():
    holes = read_drillholes(table("Id,HoleId,x,y,z|71,P4,0,0,0|72,P9,50,0,0"))
    log = read_assays(
        holes, table("Id,CollarId,from,to,cu|72,71,0,2,1|73,71,2,4,5|71,72,0,2,3"), ["cu"]
    )
    assert grades(holes, log) == {"P4": [1, 5], "P9": [3]}


def test_numbered_holes_are_not_joined_to_another_tables_row_numbers():
    holes = read_drillholes(table("ID,hole,x,y,z|1,P4,0,0,0|2,P9,50,0,0"))
    with pytest.raises(InputError, match="No hole of"):
        read_assays(holes, table("hole,from,to,cu|1,0,2,1|1,2,4,5|2,0,2,3"), ["cu"])


def test_a_join_on_what_may_be_row_numbers_is_warned_of():
    holes = read_drillholes(table("ID,x,y,z|1,0,0,0|2,50,0,0"))
    log = read_assays(holes, table("ID,from,to,cu|1,0,2,1|2,2,4,5"), ["cu"])
    assert "only numbers the rows" in warned(log.notes)


def test_chosen_depth_columns_need_not_be_in_every_table():
    holes, chosen = read_drillholes(table(COLLAR)), HoleColumns(start="p", end="q")
    assays = read_assays(holes, table("hole,p,q,cu|A,1,3,1"), ["cu"], chosen)
    rocks = read_categories(holes, table("hole,from,to,lith|A,0,5,OX"), None, chosen)
    assert (assays.holes[0].edges.tolist(), rocks.holes[0].edges.tolist()) == ([1, 3], [0, 5])
    assert not warned(rocks.notes)
    mistyped = read_assays(holes, table("hole,from,to,cu|A,1,3,1"), ["cu"], chosen)
    assert "no column 'p', so from is used" in warned(mistyped.notes)


def test_an_interval_may_give_its_length_for_its_end():
    assays = table("hole,from,Sample_Length,cu|A,0.1,0.2,1|A,0.3,2,5")
    log = read_assays(read_drillholes(table(COLLAR)), assays, ["cu"])
    assert log.holes[0].edges.tolist() == [0.1, 0.3, 2.3]


def test_more_than_a_million_ppm_is_left_out():
    assays = table("hole,from,to,Au_ppm|A,0,1,2|A,1,2,9999999|A,2,3,400")
    log = read_assays(read_drillholes(table(COLLAR)), assays, ["Au_ppm"])
    assert (log.weighted()[0].tolist(), [own.row for own in log.problems]) == ([2, 400], [3])


def test_of_depths_in_two_units_those_in_the_collars_unit_are_taken():
    holes = read_drillholes(
        table("hole,x_m,y_m,z_m,depth_ft,depth_m|A,0,0,0,33,10"),
        table("hole,depth_ft,depth_m,azimuth,dip|A,0,0,0,-90|A,33,10,0,-80"),
    )
    log = read_assays(holes, table("hole,from_ft,to_ft,from_m,to_m,cu|A,0,10,0,3.05,1"), ["cu"])
    assert (holes.lengths[0], holes.traces[0].depths[1], log.holes[0].edges[1]) == (10, 10, 3.05)


def test_a_collars_dip_is_used_or_its_azimuth_asked_for():
    holes = read_drillholes(table("hole,x,y,z,UTM_Azimuth,Dip|A,0,0,0,90,-60"))
    np.testing.assert_allclose(toe(holes), EAST_60_DOWN, atol=1e-3)
    with pytest.raises(InputError, match="no column for the azimuth"):
        read_drillholes(table("hole,x,y,z,Kurs,Dip|A,0,0,0,90,-60"))
    assert "but no dips" in warned(read_drillholes(table("hole,x,y,z,az|A,0,0,0,90")).notes)


def test_the_azimuth_is_that_of_the_collars_grid():
    surveys = table("hole,depth,Azi_Mag,Azi_MGA,Azi_Local,dip|A,0,10,20,90,-60")
    holes = read_drillholes(table("hole,Local_E,Local_N,RL|A,0,0,0"), surveys)
    np.testing.assert_allclose(toe(holes), EAST_60_DOWN, atol=1e-3)
    magnetic = read_drillholes(table(COLLAR), table("hole,depth,Azi_Mag,dip|A,0,90,-60"))
    assert "another north" in warned(magnetic.notes) and "north" not in warned(holes.notes)


def test_angles_may_be_in_the_assays_table_unless_they_are_a_beds():
    assays = table("hole,from,to,azimuth,dip,cu|A,0,2,90,-60,1|A,2,4,,,1|A,4,6,90,-60,1")
    holes = read_drillholes(table(COLLAR), intervals=assays)
    np.testing.assert_allclose(toe(holes), EAST_60_DOWN, atol=1e-3)
    for names in ("azimuth,dip", "dip_direction,dip"):
        beds = table(f"hole,from,to,{names}|A,0,2,90,20|A,2,4,200,70|A,4,6,10,35")
        holes = read_drillholes(table(COLLAR), intervals=beds)
        np.testing.assert_allclose(toe(holes), [0, 0, -100], atol=1e-9)


def test_collars_and_surveys_may_give_down_opposite_signs():
    holes = read_drillholes(
        table("hole,x,y,z,azimuth,dip|A,0,0,0,90,-60|B,0,0,0,90,-60"),
        table("hole,depth,azimuth,dip|A,0,90,60|A,300,90,60"),
    )
    np.testing.assert_allclose([toe(holes, 0), toe(holes, 1)], [EAST_60_DOWN] * 2, atol=1e-3)


@pytest.mark.parametrize(
    ("survey", "down", "expected"),
    [
        ("depth,az,dip|A,0,0,90.00001|A,100,360.0001,90.3|A,110,90,70", None, [0, 0, -100]),
        ("depth,az,dip|A,0,90,300|A,100,90,300", None, EAST_60_DOWN),
        ("depth,az,dip|A,0,90,-60|A,-100,90,-60|A,-150,90,-80", None, EAST_60_DOWN),
        ("depth,az,dip|A,0,90,30", 0, EAST_60_DOWN),
        ("depth,az,dip|A,0,90,150", 0, [50, 0, 86.6025]),
        ("depth,az,inclination from vertical|A,0,90,30", None, EAST_60_DOWN),
        ("md,az,inc|A,0,0,0|A,100,0,0|A,120,200,0.3", None, [0, 0, -100]),
        ("depth,az,incl|A,0,0,0|A,100,10,0|A,120,170,0.3|A,140,60,0.5", None, [0, 0, -100]),
        ("depth,az,dip|A,0,90,(60)|A,100,90,60-", -1, EAST_60_DOWN),
        ("depth,bearing,dip|A,0,S30W,-60|A,50,s 30.0° o,-60", None, [-25, -43.301, -86.6025]),
        # Level holes and trenches stay level.
        ("depth,az,inclination|A,0,90,0|A,100,90,0|A,120,92,1", None, [100, 0, 0]),
        ("depth,az,inclination|A,0,90,0|A,100,90,0|A,120,180,0", None, [100, 0, 0]),
        ("md,az,inc|A,0,90,60|A,100,90,60", None, EAST_60_DOWN),
    ],
)
def test_each_convention_of_angles_places_the_hole(survey, down, expected):
    holes = read_drillholes(table(COLLAR), table(f"hole,{survey}"), down=down)
    np.testing.assert_allclose(toe(holes), expected, atol=1e-3)


def test_collars_keep_their_dips_where_the_surveys_are_from_the_vertical():
    holes = read_drillholes(
        table("hole,x,y,z,azimuth,dip|A,0,0,0,90,-60|B,0,0,0,90,-60"),
        table("hole,depth,azimuth,inc|A,0,90,30"),
        down=0,
    )
    np.testing.assert_allclose([toe(holes, 0), toe(holes, 1)], [EAST_60_DOWN] * 2, atol=1e-3)


def test_angles_mostly_over_90_are_refused():
    with pytest.raises(InputError, match="most of dip is over 90"):
        read_drillholes(table(COLLAR), table("hole,depth,az,dip|A,0,90,150|A,50,90,151"))


@pytest.mark.parametrize(("odd_one_at", "is_doubtful"), [(400, True), (0, False)])
def test_the_sign_is_doubted_if_the_highest_collar_then_rises(odd_one_at, is_doubtful):
    many = [f"U{n}" for n in range(5)]
    collars = table(f"hole,x,y,z|S,0,0,{odd_one_at}|" + "|".join(f"{n},0,0,200" for n in many))
    surveys = table("hole,depth,az,dip|S,0,0,-60|" + "|".join(f"{n},0,0,45" for n in many))
    words = warned(read_drillholes(collars, surveys).notes)
    assert ("S rise from collars near 400, and U0, U1" in words) == is_doubtful
    assert ("may be wrong" in words) == is_doubtful
    assert "may be wrong" not in warned(read_drillholes(collars, surveys, down=-1).notes)


def test_collars_in_degrees_are_refused():
    with pytest.raises(InputError, match="look like degrees"):
        read_drillholes(table("hole,x,y,z|A,-69.0712,-24.2655,3000|B,-69.0708,-24.2651,3000"))


def lognormal(median, count=400):
    return median * np.random.default_rng(3).lognormal(0, 1, count)


@pytest.mark.parametrize(
    ("name", "values", "unit"),
    [
        ("NI", [*lognormal(1, 40), 140], "%"),
        ("grade", [*lognormal(1, 40), 140, 999], "%"),
        ("Fe", [*np.linspace(40, 68, 50), 645, 612], "%"),
        ("grade", lognormal(400), "ppm"),
        ("grade", lognormal(15), "ppm"),
        ("grade", 50 * lognormal(1) ** 0.4, "ppm"),
        ("Cu", [35, 60, 48, 80], "ppm"),
        ("Sc", [4, 9, 12], "ppm"),
        ("Au", [1, 2, 300], "g/t"),
    ],
)
def test_no_one_row_decides_the_unit(name, values, unit):
    assert choose_grade_unit(name, "", "", np.array(values, float))[0] == unit


@pytest.mark.parametrize(
    ("name", "units", "is_listed", "is_kept"),
    [
        ("Ni_pct", None, True, False),
        ("Ni", None, True, False),
        ("value", {"value": "%"}, True, False),
        ("value", None, True, True),
        ("Ni", {"Ni": "ppm"}, False, True),
        ("Recovery_pct", None, False, True),
    ],
)
def test_an_impossible_grade_is_listed_by_hole_and_row(name, units, is_listed, is_kept):
    rows = "|".join(f"A,{n},{n + 1},{142 if n == 5 else 1.4}" for n in range(20))
    holes = read_drillholes(table(COLLAR))
    log = read_assays(holes, table(f"hole,from,to,{name}|{rows}"), [name], units=units)
    listed = [
        (own.hole, own.row) for own in log.problems if "142, which is impossible" in str(own.what)
    ]
    assert listed == [("A", 7)] * is_listed
    assert (142 in log.weighted()[0]) == is_kept


def test_an_impossible_sample_is_named_by_its_row():
    rows = "|".join(f"{n},0,{142 if n == 5 else 1.4}" for n in range(20))
    assert "(rows 7)" in warned(samples_from_table(table(f"x,y,Cu_pct|{rows}"), "Cu_pct").notes)


def test_a_column_of_units_states_the_unit_unless_it_mixes_them():
    assert samples_from_table(table("x,y,Au,Au_Units|1,2,3,PPB|2,2,,"), "Au").unit == "ppb"
    with pytest.raises(InputError, match="mixes the units ppb, ppm"):
        samples_from_table(table("x,y,Au,Au_Units|1,2,3,ppb|2,2,4,ppm"), "Au")


TEMPLATE = """H0002;Version;4
H0102;Project_name;"North lode, 12;;;;;;
H1000;Hole_id;From;To;Au;Remark
H1001;;metres;metres;ppb
H1002;;;;FA30
H1003;;;;1
D;H1000;0;2;350;weathered
D;H1000;2;4;120
EOF
"""


@pytest.mark.parametrize("separator", ["\t", ",", ";"])
def test_the_mrt_template_gives_its_rows_and_units(separator):
    read = parse_table(TEMPLATE.replace(";", separator), "assays.txt")
    assert list(read.columns) == ["Hole_id", "From", "To", "Au", "Remark"]
    assert (read["Au"].tolist(), read.row_numbers.tolist()) == (["350", "120"], [7, 8])
    assert read.units["Au"] == "ppb" and not warned(read.notes)


def test_a_long_template_loses_no_row_and_a_second_table_in_it_is_refused():
    long = TEMPLATE.replace("EOF\n", "D;B;0;1;5;\n" * 9000)
    assert len(parse_table(long, "t")) == 9002
    with pytest.raises(FileError, match="line 9: a second table"):
        parse_table(TEMPLATE.replace("EOF", "H1000;Hole_id;Depth;Dip"), "t")


def test_a_hole_named_h1000_is_no_template():
    assert table("hole,x|H0999,1|H1000,2")["hole"].tolist() == ["H0999", "H1000"]


@pytest.mark.parametrize("constant", [0, 51])
def test_a_constant_z_gives_way_to_an_elevation_that_varies(constant):
    collars = table(f"hole,East,North,Z,RL|A,0,0,{constant},300|B,50,0,{constant},310")
    assert read_drillholes(collars).collars[:, 2].tolist() == [300, 310]


@pytest.mark.parametrize("name", ["Z_DEM", "Z_LiDAR", "Z_NGF", "Ground Level"])
def test_an_elevation_is_found_by_its_source_or_datum(name):
    assert read_drillholes(table(f"hole,x,y,{name}|A,0,0,300")).collars[0, 2] == 300


@pytest.mark.parametrize("names", ["COLLAZ,COLLDIP", "DHAZI,DHDIP", "Bearing,Angle", "Rumo,Angulo"])
def test_a_collars_angles_are_found_under_rarer_names(names):
    holes = read_drillholes(table(f"hole,x,y,z,{names}|A,0,0,0,90,-60"))
    assert toe(holes) == pytest.approx(EAST_60_DOWN, abs=1e-3)


@pytest.mark.parametrize("angle", [30, 60])
def test_true_vertical_depths_show_what_an_inclination_is_measured_from(angle):
    surveys = table(f"hole,MD,azimuth,inclination,TVD|A,0,90,{angle},0|A,100,90,{angle},86.6")
    assert toe(read_drillholes(table(COLLAR), surveys)) == pytest.approx(EAST_60_DOWN, abs=1e-3)


def test_degrees_and_minutes_are_read():
    surveys = table("hole,depth,azimuth,dip|A,0,90\u00b000',-60\u00b030'")
    dip = np.radians(60.5)
    wanted = [100 * np.cos(dip), 0, -100 * np.sin(dip)]
    assert toe(read_drillholes(table(COLLAR), surveys)) == pytest.approx(wanted, abs=1e-3)

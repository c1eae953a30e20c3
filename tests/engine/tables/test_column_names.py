from dataclasses import replace

import numpy as np
import pytest

from orestat.engine import InputError, SampleColumns, samples_from_table
from orestat.engine.formats.decoding import decode
from orestat.engine.tables import columns
from orestat.engine.tables.values import with_typed_columns
from support import said, table

AXES = (
    "MGA94_50_Easting,MGA94_50_Northing,RL|X_MGA,Y_MGA,Z_MGA|ESTE_X,NORTE_Y,COTA_Z|Leste,Norte,Cota"
    "|Est,Nord,Altitude|LOCATIONX,LOCATIONY,LOCATIONZ|collarEast,collarNorth,collarRL"
    "|NAT_East,NAT_North,NAT_RL|UTM_E,UTM_N,Elev_masl|Easting_Z50,Northing_Z50,mRL"
    "|Coordenada Este (m),Coordenada Norte (m),Elevación [m]|X_Lambert93,Y_Lambert93,Élévation"
    "|Kalgrid_X,Kalgrid_Y,Kalgrid_Z|MGAEAST,MGANORTH,AHDRL|Este_WGS84_19S,Norte_WGS84_19S,Cota"
    "|BEST_X,BEST_Y,BEST_Z|E_UTM,N_UTM,Elevação|mid_x,mid_y,mid_z"
    "|Y_EAST,X_NORTH,Z|Y (East),X (North),Z|UTM19N_X,UTM19N_Y,Z|MGA94E,MGA94N,RL|mE,mN,mRL"
    "|EastingPt,NorthingPt,ZPt"
)


def place(text, field="cu", **chosen):
    return samples_from_table(table(text), field, SampleColumns(**chosen)).coordinates[0].tolist()


@pytest.mark.parametrize("names", AXES.split("|"))
def test_coordinates_are_found_by_the_words_in_their_names(names):
    assert place(f"cu,{names}|9,1,2,3") == [1, 2, 3]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("cu,Y (ppm),Easting,Northing|9,12,1,2", [1, 2]),
        ("cu,Y,Easting,Northing|9,12,1,2", [1, 2]),
        ("cu,Y_ppm,X,Y|9,12,1,2", [1, 2]),
        ("cu,Y,X,Norte|%,ppm,m,m|9,12,1,2", [1, 2]),
        ("cu,East,Easting,Northing|9,0,1,2", [1, 2]),
        ("cu,Local_E,Local_N,Local_RL,UTM_N,UTM_E,UTM_RL|9,7,8,9,2,1,3", [1, 2, 3]),
        ("cu,Plan_X,Plan_Y,Plan_Z,Actual_X,Actual_Y,Actual_Z|9,7,8,9,1,2,3", [1, 2, 3]),
        ("cu,X (planned),Y (planned),X (actual),Y (actual)|9,7,8,1,2", [1, 2]),
        ("cu,X,Y,East_MGA,North_MGA|9,121.4712,-30.7423,1,2|9,121.4722,-30.7413,5,6", [1, 2]),
        ("cu,X,Y,Z,Local_X,Local_Y,Local_Z|9,,,,1,2,3", [1, 2, 3]),
        ("cu,Lat,Long,Local_X,Local_Y|9,-30.1,121.2,1,2", [1, 2]),
        ("cu,x,y,Seam_RL,Z_score,Zn,water_level|9,1,2,7,7,7,7", [1, 2]),
        ("cu,x,y,Z1,Z_old,ALT,Block_Height,Est|9,1,2,7,7,7,7,7", [1, 2]),
        ("cu,x,y,level,RL_AHD|9,1,2,7,3", [1, 2, 3]),
        ("cu,from_x,from_y,to_x,to_y,mid_x,mid_y|9,7,7,8,8,1,2", [1, 2]),
    ],
)
def test_x_y_and_z_are_chosen_as_one_set(text, expected):
    assert place(text) == expected


def test_a_chosen_x_brings_its_own_y_and_z_and_the_other_grid_is_named():
    text = "cu,UTM_E,UTM_N,UTM_RL,Local_E,Local_N,Local_RL|9,1,2,3,7,8,9"
    assert place(text, x="local_e") == [7, 8, 9]
    assert "and not Local_E, Local_N" in said(samples_from_table(table(text), "cu").notes)


def test_yttrium_can_be_the_grade_but_never_the_northing():
    assert place("Y,X,Northing|12,1,2", "Y") == [1, 2]
    with pytest.raises(InputError, match=r"no column for the y \(north\)"):
        place("cu,Easting,Y (ppm)|9,1,12")


def test_names_that_differ_only_in_their_unit_are_not_guessed_between():
    with pytest.raises(InputError, match=r"could be any of x \(m\), x \(ft\)"):
        place("cu,x (m),x (ft),y|9,1,3.3,2")


@pytest.mark.parametrize(
    ("role", "text", "expected"),
    [
        (columns.DENSITY, "a,BD|1,2.7", "BD"),
        (columns.DENSITY, "a,RD|1,1.4", "RD"),
        (columns.DENSITY, "SG_wet,SG_dry|2.9,2.7", "SG_dry"),
        (columns.DENSITY, "a,Dry Bulk Density (t/m3)|1,2.7", "Dry Bulk Density (t/m3)"),
        (columns.DENSITY, "a,RD|1,85", None),
        (columns.DENSITY, "a,fracture_density|1,3", None),
        (columns.HOLE, "Hole Type,hole_depth,Nº do Furo|DD,3,A", "Nº do Furo"),
        (columns.HOLE, "Hole Type,Hole_Diameter|DD,3", None),
        (columns.DIP, "Dip_Direction,Dip_Method,SurveyDip|90,1,-60", "SurveyDip"),
        (columns.AZIMUTH, "Azimuth_Mag,Azimuth_Grid|80,90", "Azimuth_Grid"),
        (columns.AZIMUTH, "Azimuth,Gyro_Azimuth|,90", "Gyro_Azimuth"),
        (columns.END, "Precollar_Depth,Depth_to_water,EOH_Depth|9,9,90", "EOH_Depth"),
        (columns.X, "size_x,ix,x_index,NX,Est,X0|1,1,1,1,1,1", None),
    ],
)
def test_a_guess_needs_both_the_name_and_the_values(role, text, expected):
    assert table(text).find(role) == expected


def test_one_stray_height_does_not_hide_the_column_of_elevations():
    points = np.array([[0, 0, 0], [5, 0, 0], [9, 0, 4.0]])
    read = replace(table("cu,RL|1,300|2,310|3,320"), coordinates=points)
    assert samples_from_table(read, "cu").coordinates[:, 2].tolist() == [300, 310, 320]


def test_a_grade_with_an_axis_in_its_name_keeps_its_missing_codes():
    typed = with_typed_columns(table("x,y,Cu_est,N_total,Y (ppm)|-999,2,-999,-999,-999"))
    assert [np.isnan(own[0]) for own in typed.columns.values()] == [False, False, True, True, True]


def test_cells_padded_with_nul_are_read():
    assert decode(b"hole,x\nA\0\0,1\n", "t")[0] == "hole,x\nA,1\n"


def samples_at(points):
    rows = "|".join(f"{x:.5f},{y:.5f},1" for x, y in points)
    return samples_from_table(table(f"x,y,cu|{rows}"), "cu")


@pytest.mark.parametrize("middle", [(-70.31, -27.42), (-27.42, -70.31), (-1.7, 6.2), (243.1, 40.6)])
def test_degrees_are_refused_even_with_one_row_in_metres(middle):
    points = middle + np.random.default_rng(1).uniform(0, 0.02, (12, 2))
    with pytest.raises(InputError, match="look like degrees"):
        samples_at([*points, (350_000, 6_900_000)])


def test_a_region_that_may_be_in_degrees_gets_a_warning():
    points = np.array([118, -33]) + np.random.default_rng(1).uniform(0, 4, (30, 2))
    assert "may be degrees" in said(samples_at(points).notes)


@pytest.mark.parametrize(
    ("corner", "side"), [(0, 1), (0, 0.1), (-1, 2), (0, 50), (20, 30), (0, 300)]
)
def test_a_small_local_grid_is_not_taken_for_degrees(corner, side):
    points = corner + np.random.default_rng(1).uniform(0, side, (200, 2))
    assert "degrees" not in said(samples_at(points).notes)

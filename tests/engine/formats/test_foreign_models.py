"""Block models as other programs export them."""

import numpy as np
import pytest

from orestat.engine import Grid, InputError, Layout, Rock, grade_tonnage, import_grids
from orestat.engine.tables.values import ValueRules
from support import said

CELLS = [(i, j, k) for k in range(3) for j in range(2) for i in range(4)]


@pytest.fixture
def imported(tmp_path):
    def read(header, row, cells=CELLS, **options):
        lines = [header, *(",".join(map(str, row(*cell))) for cell in cells)]
        (tmp_path / "model.csv").write_text("\n".join(lines))
        return import_grids(tmp_path / "model.csv", **options)

    return read


def centre(*cell):
    return [10 * index + 5 for index in cell]


def names(model):
    return [blocks.variable.name for blocks in model.variables]


def total(model, density=None):
    rock = Rock(density, proportion=model.proportion)
    table = grade_tonnage(model.variables[0], [0], rock, unit="%").table()
    return table["tonnes"][0], table["metal"][0]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("K", lambda *_: 7),
        ("K", lambda i, j, k: 1200 + 37 * i * k),
        ("ID", lambda i, j, k: 0.5 + i),
        ("IK", lambda i, j, k: 0.1 * k),
    ],
)
def test_a_grade_named_like_an_index_is_known_by_its_values(imported, name, value):
    model = imported(f"x,y,z,{name},Mg", lambda *c: (*centre(*c), value(*c), 3))
    assert names(model) == [name, "Mg"]


def test_every_column_is_accounted_for(imported):
    model = imported(
        "id,I,J,K,x,y,z,east,north,dx,dy,dz,volume,cu",
        lambda i, j, k: (
            *(i + 4 * j + 8 * k, i + 1, j + 1, 3 - k),
            *centre(i, j, k),
            *(1000 + 10 * i, 2000 + 10 * j),
            *(10, 10, 10, 1000, 1),
        ),
    )
    assert names(model) == ["cu"]
    for words in (
        "id, I, J, K (it numbers",
        "volume (it adds",
        "dx, dy, dz",
        "imported: cu.",
        "repeats a",
    ):
        assert words in said(model.notes)


@pytest.mark.parametrize("first", ["Variable types:", ""])
def test_rows_with_no_coordinates_do_not_decide_a_columns_type(imported, first):
    header = (
        f"centroid_x,centroid_y,centroid_z,au,rock_density\n{first},,,gold,t\n{first},,,float,float"
    )
    model = imported(header, lambda i, j, k: (*centre(i, j, k), 1 + k, 2 + (k == 2)))
    assert total(model, model.variables[1]) == pytest.approx((56_000, 160 + 320 + 720))


def test_a_code_is_named_on_import_and_goes_with_missing(imported):
    def row(i, j, k):
        return *centre(i, j, k), 2 if k else -1

    assert "8 blocks (33.3%) are exactly -1" in said(imported("x,y,z,cu", row).notes)
    model = imported("x,y,z,cu", row, rules=ValueRules((-1,)))
    assert total(model, 2.5) == pytest.approx((40_000, 800))
    assert "looks like a code" not in said(model.notes)


def test_numbered_blocks_are_made_large_enough_for_their_tonnage(imported):
    model = imported("id,x,y,z,tonnage,cu", lambda *c: (1, *c, 5000, 2))
    assert total(model) == pytest.approx((120_000, 2400))
    assert "ASSUMED: the coordinates are block numbers" in said(model.notes)


@pytest.mark.parametrize("layout", [Layout(), Layout(size=(20, 20, 5))])
def test_the_density_from_a_tonnage_column_gives_its_tonnes_and_metal(imported, layout):
    model = imported(
        "x,y,z,rock_tonnes,cu", lambda i, j, k: (i, j, k, (6000, 5000, 1000)[k], k), layout=layout
    )
    assert total(model, model.density) == pytest.approx((96_000, 560), rel=1e-6)


@pytest.mark.parametrize(("header", "first"), [("x,y,z", 0), ("ix,iy,iz", 1), ("i,j,k", 0)])
def test_block_numbers_are_placed_by_the_size_and_the_origin(imported, header, first):
    layout = Layout(size=(20, 10, 5), origin=(100, 200, 300), azimuth=90)
    model = imported(
        header + ",v", lambda i, j, k: (i + first, j + first, k + first, i + 10 * k), layout=layout
    )
    # With the y axis to the east, x runs south: block (3, 0, 2).
    assert model.variables[0].at(np.array([[105, 130, 312.5]])).tolist() == [23]


def test_blocks_of_one_metre_keep_their_whole_coordinates(imported):
    model = imported("x,y,z,tonnes,cu", lambda i, j, k: (i + 50, j, k, 2.7, 1))
    assert str(model.variables[0].grid) == str(Grid((49.5, -0.5, -0.5), (1, 1, 1), (4, 2, 3)))


def test_a_tonnage_that_no_rock_could_have_is_named_and_not_used(imported):
    model = imported("x,y,z,tonnes,cu", lambda *c: (*centre(*c), 80, 1))
    assert model.density is None
    assert "1,920 t, which on these blocks implies 0.08 t/m" in said(model.notes)


def test_sub_blocks_with_tonnes_keep_their_metal(imported):
    rows = [
        (2.5, 5, 5, 5, 10, 10, 1000, 1),
        (7.5, 5, 5, 5, 10, 10, 2000, 4),
        (15, 5, 5, 10, 10, 10, 3000, 2),
    ]
    model = imported("x,y,z,dx,dy,dz,tonnes,cu", lambda *row: row, rows)
    assert total(model, model.density) == pytest.approx((6000, 150))


@pytest.mark.parametrize("seed", range(6))
def test_scattered_blocks_on_a_lattice_are_imported_as_sparse(imported, seed):
    places = np.random.default_rng(seed).permutation(400)[:40]
    cells = [(place % 20, place // 20, k) for place in places for k in range(2)]
    model = imported("x,y,z,fe", lambda *c: (*centre(*c), 60), cells)
    assert total(model, 3) == pytest.approx((240_000, 144_000))
    assert "sparse" in said(model.notes)


@pytest.mark.parametrize("split", [2, 3, 4])
def test_sub_blocks_with_no_sizes_are_not_taken_for_a_sparse_model(imported, split):
    inner = (np.arange(split) + 0.5) * 12 / split
    points = [(12 * i + 6, 12 * j + 6) for i in range(2, 6) for j in range(4)]
    points += [
        (12 * i + x, 12 * j + y) for i in range(2) for j in range(4) for x in inner for y in inner
    ]
    with pytest.raises(InputError, match="Sub-blocks need columns"):
        imported("x,y,cu", lambda *point: (*point, 1), points)


LEAPFROG = """# model.csv
#   exported from Leapfrog Geo
#   encoding: UTF-8
#   rotation type: Leapfrog
#   azimuth: 0 degrees (rotate clockwise around the Z axis when looking down)
#   dip: {dip} degrees (then rotate around the X' axis down from the horizontal plane)
#   block size: 10 10 10
#   size in blocks: 4 2 3 = 24
#   minimum corner: 0 0 0
X,Y,Z,dX,dY,dZ,Cu"""


@pytest.mark.parametrize(
    "header",
    [
        LEAPFROG.format(dip=0),
        "Y,X,Z,size(Y),size(X),size(Z),cu",
        "XC,YC,ZC,XINC,YINC,ZINC,CU",
        "xworld,yworld,zworld,xlength,ylength,zlength,cu",
        "EAST,NORTH,RL,_EAST,_NORTH,_RL,CU",
    ],
)
def test_the_usual_exports_give_their_tonnes(imported, header):
    model = imported(header, lambda *c: (*centre(*c), 10, 10, 10, 2))
    assert total(model, 2.5) == pytest.approx((60_000, 1200))


def test_a_tilted_model_is_refused(imported):
    with pytest.raises(InputError, match="tilted by 35"):
        imported(LEAPFROG.format(dip=35), lambda *c: (*centre(*c), 10, 10, 10, 2))


@pytest.mark.parametrize("text", ["[" * 200_000, '{"format": 1, "variables": 1e999}'], ids=len)
def test_a_damaged_companion_is_ignored_with_a_warning(imported, tmp_path, text):
    (tmp_path / "model.csv.orestat.json").write_text(text)
    assert "is damaged" in said(imported("x,y,z,cu", lambda *c: (*centre(*c), 1)).notes)


def test_an_empty_column_is_named(imported):
    model = imported("x,y,z,au,cu", lambda *c: (*centre(*c), "", 1))
    assert "au has no value in any block" in said(model.notes)


def test_numbered_blocks_give_their_tonnage_at_their_own_density(imported):
    model = imported("x,y,z,tonnage,cu,sg", lambda *c: (*c, 5000, 2, 3.4))
    assert total(model, model.variables[1]) == pytest.approx((120_000, 2400))


def test_true_coordinates_are_preferred_to_block_numbers(imported):
    model = imported("x,y,z,east,north,rl,cu", lambda *c: (*c, *centre(*c), 2))
    assert (names(model), total(model, 2.5)) == (["cu"], pytest.approx((60_000, 1200)))


@pytest.mark.parametrize("header", ["Est,Nord,Altitude,cu", "Kalgrid_X,Kalgrid_Y,RL,cu"])
def test_centroids_are_found_by_the_rule_that_finds_collars(imported, header):
    model = imported(header, lambda i, j, k: [*centre(i, j, k), i + 1])
    assert names(model) == ["cu"]
    assert model.variables[0].grid.matches(Grid((0, 0, 0), (10, 10, 10), (4, 2, 3)))

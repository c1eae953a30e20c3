import json
from pathlib import Path

import numpy as np
import pytest

from orestat.engine import Blocks, Grid, InputError, Layout, Variable, export_grids, import_grids
from support import run_python, said, shared, walker_truth


def models(grid):
    values = np.random.default_rng(0).normal(size=(3, *grid.shape)).astype(np.float32)
    values[:, :, 0] = np.nan
    rocks = Variable("rock", ("rock",), categories={0: "Late dyke", 7: "=Host"})
    return [
        Blocks.of(grid, values),
        Blocks.of(grid, values[0] * 3, Variable("Cu <ñ>", ("estimate",), unit="%")),
        Blocks.of(grid, 7 * (values[1] > 0) + 0 * values[1], rocks),
    ]


def written(tmp_path, text):
    (tmp_path / "model.csv").write_text(text.replace("|", "\n"))
    return tmp_path / "model.csv"


@pytest.mark.parametrize("suffix", ["csv", "gslib", "sgems"])
@pytest.mark.parametrize(
    "grid",
    [Grid((350000.1, 6e6, -20), (10, 12.5, 5), (4, 3, 2), 130), Grid((0, 0), (1 / 3, 2), (3, 4))],
    ids=str,
)
@pytest.mark.parametrize("count", [1, 3])
def test_a_round_trip_changes_nothing(tmp_path, suffix, grid, count):
    export_grids(tmp_path / f"model.{suffix}", models(grid)[:count])
    read = import_grids(tmp_path / f"model.{suffix}").variables
    assert len(read) == count
    for before, after in zip(models(grid), read):
        assert (str(after.grid), after.grid.origin, after.variable) == (
            str(grid),
            grid.origin,
            before.variable,
        )
        np.testing.assert_array_equal(
            [band.values for band in after.bands()], [band.values for band in before.bands()]
        )


@pytest.mark.parametrize("suffix", ["csv", "gslib"])
def test_a_file_holds_its_own_geometry_without_its_companion(tmp_path, suffix):
    grid = Grid((100, 200, 50), (10, 20, 5), (4, 3, 2))
    export_grids(tmp_path / f"m.{suffix}", models(grid)[:1], keep_empty=True)
    Path(tmp_path / f"m.{suffix}.orestat.json").unlink()
    (read,) = import_grids(tmp_path / f"m.{suffix}").variables
    assert (str(read.grid), read.members) == (str(grid), 3)
    np.testing.assert_array_equal(read.member(2), models(grid)[0].member(2))


@pytest.mark.parametrize("azimuth", [0, 23.5, -40])
def test_the_geometry_is_found_from_shuffled_rounded_centroids_with_gaps(tmp_path, azimuth):
    grid, random = (
        Grid((350000, 6300000, 100), (10, 12.5, 10 / 3), (20, 15, 6), azimuth),
        np.random.default_rng(1),
    )
    kept = random.permutation(grid.blocks)[:1200]
    rows = "|".join(
        f"{x:.2f},{y:.2f},{z:.2f},{block}" for (x, y, z), block in zip(grid.centres(kept), kept)
    )
    (read,) = import_grids(written(tmp_path, "XC,YC,ZC,v|" + rows)).variables
    assert read.grid.count == grid.count
    np.testing.assert_allclose(read.grid.centres(), grid.centres(), atol=0.03)
    np.testing.assert_array_equal(read.filled(), np.sort(kept))


SUBBLOCKS = "x,y,z,dx,dy,dz,cu,rock|5,5,5,10,10,10,1,A|12.5,5,5,5,10,10,2,A|"
SUBBLOCKS += "17.5,2.5,5,5,5,10,8,B|-1.25,5,5,2.5,10,10,3,B"


def test_sub_blocks_are_regularized_with_their_proportion(tmp_path):
    model = import_grids(written(tmp_path, SUBBLOCKS))
    copper, rock = model.variables
    assert (copper.grid.origin, copper.grid.size) == ((-10, 0, 0), (10, 10, 10))
    assert (copper.filled().tolist(), model.proportion.filled().tolist()) == (
        [3, 1, 4],
        [0.25, 1, 0.75],
    )
    assert [rock.category_name(code) for code in rock.filled()] == ["B", "A", "A"]
    assert "only in part: 2" in said(model.notes)


def test_regularizing_to_any_size_keeps_the_metal_by_density(tmp_path):
    rows = [
        f"{row},{density}" for row, density in zip(SUBBLOCKS.split("|"), ("density", 2, 3, 4, 2.5))
    ]
    model = import_grids(
        written(tmp_path, "|".join(rows)), ["cu", "density"], Layout(size=(7, 4, 10))
    )
    copper, density = (blocks.filled() for blocks in model.variables)
    assert (copper * density) @ model.proportion.filled() * 280 == pytest.approx(
        2000 + 3000 + 8000 + 1875, rel=1e-6
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x,y,v|5,5,1|15,5,1|5,15,1|5,5,2", "overlap there or are repeated"),
        ("x,y,v|5,5,1|15,5,1|18.7,15,1|5,15,2", "not those of one regular grid"),
        (
            "x,y,v|5,5,1|5,15,1|"
            + "|".join(f"{x},{y},1" for x in (12.5, 17.5) for y in (2.5, 7.5, 12.5, 17.5)),
            "Sub-blocks need columns",
        ),
        ("x,y,z,v|5,5,1,1|15,15,1,1", "one z.*Give the block size"),
        ("v,w|1,2|3,4", "Give the block counts"),
        ("2 2 1|1|v|1|2|3", "3 rows, which is no multiple of the grid's 4"),
    ],
)
def test_what_is_no_grid_is_refused_with_the_cause(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        import_grids(written(tmp_path, text))


@pytest.mark.parametrize(
    "name",
    [
        "strebelle",
        "stonewall",
        "dunes",
        "channels_3d",
        "zinn_3d",
        "walker_training",
        "walker_truth",
    ],
)
def test_training_images_import_with_x_fastest_and_y_up(name):
    path = shared(f"data/training_images/{name}.sgems")
    words = path.read_text().split()
    (image,) = import_grids(path).variables
    nx, ny, nz = map(int, words[:3])
    assert image.grid.count == (nx, ny, nz)[: 2 + (nz > 1)]
    places = np.indices((nz, ny, nx)).reshape(3, -1).T[:, ::-1] + 0.5
    np.testing.assert_array_equal(image.at(places), np.array(words[5:], np.float32))
    assert bool(image.variable.categories) == (name in ("strebelle", "dunes", "channels_3d"))


def test_walker_lakes_image_lies_as_its_true_values_do():
    (image,) = import_grids(shared("data/training_images/walker_truth.sgems")).variables
    likeness = [
        np.corrcoef(image.filled(), walker_truth()[::up, ::across].ravel())[0, 1]
        for up in (1, -1)
        for across in (1, -1)
    ]
    assert np.argmax(np.abs(likeness)) == 0


def test_gslibs_own_grids_import_by_their_heading_or_by_counts():
    estimate, _ = import_grids(shared("data/gslib/kt3d.out")).variables
    assert (estimate.grid.origin, estimate.grid.count, estimate.filled()[1]) == (
        (0, 0),
        (50, 50),
        np.float32(2.689245),
    )
    assert import_grids(shared("data/gslib/true.dat"), layout=Layout(count=(50, 50))).variables[
        0
    ].filled()[1] == np.float32(3.28)


READ_VTK = """
import json
from vtkmodules import vtkFiltersCore, vtkIOLegacy, vtkIOXML
from vtkmodules.util.numpy_support import vtk_to_numpy
found = []
for path in {paths}:
    kind = vtkIOXML.vtkXMLImageDataReader if path[-1] == "i" else vtkIOLegacy.vtkDataSetReader
    reader = kind()
    reader.SetFileName(path)
    centres = vtkFiltersCore.vtkCellCenters()
    centres.SetInputConnection(reader.GetOutputPort())
    centres.Update()
    points = centres.GetOutput()
    values = map(points.GetPointData().GetArray, ("value_r3", "Cu <ñ>"))
    arrays = [points.GetPoints().GetData(), *values]
    found.append([vtk_to_numpy(array).tolist() for array in arrays])
print(json.dumps(found))
"""


def test_the_real_vtk_reader_finds_each_value_at_its_centre(tmp_path):
    grids = [Grid((350000, 6300000, 5), (10, 20, 5), (4, 3, 2), azimuth) for azimuth in (0, 30)] + [
        Grid((1, 2), (3, 4), (2, 3))
    ]
    files = {
        str(tmp_path / f"{place}.{suffix}"): grid
        for place, grid in enumerate(grids)
        for suffix in ("vti", "vtk")
    }
    for path, grid in files.items():
        export_grids(path, models(grid))
    for grid, (centres, third, copper) in zip(
        files.values(), json.loads(run_python(READ_VTK.format(paths=list(files))))
    ):
        np.testing.assert_allclose(centres, grid.centres(), rtol=0, atol=1e-6)
        np.testing.assert_array_equal(
            [third, copper], [models(grid)[0].member(2).ravel(), models(grid)[1].member().ravel()]
        )

import json
import uuid
from pathlib import Path

import numpy as np
import pytest

from orestat import engine
from orestat.engine.formats.omf import reading
from support import said, shared

omf = pytest.importorskip("omf")
GRID = engine.Grid((350_000.5, 6_300_000.25, 100), (10, 20, 5), (4, 3, 2), azimuth=125)


@pytest.fixture(autouse=True)
def _in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def their_model(axes, spacings=([10] * 4, [20] * 3, [5] * 2), name="model"):
    """Each block holds its number. Returns the element and, by a loop, the blocks' centres."""
    corner = np.array([1000.0, 2000, 300])
    fields = {f"axis_{letter}": list(map(float, axis)) for letter, axis in zip("uvw", axes)}
    fields |= {f"tensor_{letter}": np.array(own, float) for letter, own in zip("uvw", spacings)}
    centres = [
        corner
        + sum((sum(own[:n]) + own[n] / 2) * np.array(a) for own, n, a in zip(spacings, cell, axes))
        for cell in np.ndindex(*map(len, spacings))
    ]
    data = omf.ScalarData(name="cu", array=np.arange(len(centres)) + 0.5, location="cells")
    geometry = omf.VolumeGridGeometry(origin=corner, **fields)
    return omf.VolumeElement(name=name, geometry=geometry, data=[data]), np.array(centres)


def save(*elements, origin=(0.0, 0.0, 0.0)):
    omf.OMFWriter(omf.Project(name="project", elements=list(elements), origin=origin), "a.omf")
    return "a.omf"


@pytest.mark.parametrize(
    "axes",
    [
        np.eye(3),
        [(0.8, -0.6, 0), (0.6, 0.8, 0), (0, 0, 1)],
        [(0.8, -0.6, 0), (-0.6, -0.8, 0), (0, 0, -1)],
        [(0, 0, -1), (0, 1, 0), (-1, 0, 0)],
        [(0, 1, 0), (1, 0, 0), (0, 0, 1)],
    ],
)
def test_each_block_of_an_upright_model_keeps_its_place_whichever_way_the_axes_point(axes):
    element, centres = their_model(axes)
    (blocks,) = engine.import_grids(save(element, origin=(7.0, 8.0, 9.0))).variables
    assert blocks.grid.blocks == 24
    placed = blocks.grid.centres()[np.argsort(blocks.member().ravel())]
    assert np.allclose(placed, centres + np.array([7, 8, 9]), rtol=0, atol=1e-6)


def test_blocks_of_several_sizes_are_averaged_by_volume():
    element, _ = their_model([(0.8, -0.6, 0), (0.6, 0.8, 0), (0, 0, 1)], ([10, 2, 8], [20], [5]))
    (blocks,) = engine.import_grids(save(element)).variables
    assert blocks.member().ravel() == pytest.approx([0.5, 0.2 * 1.5 + 0.8 * 2.5])


def test_an_element_is_chosen_by_name_and_the_others_are_told():
    path = save(their_model(np.eye(3))[0], their_model(np.eye(3), ([1], [2], [3, 3]), "small")[0])
    assert "give its name as the element: small" in said(engine.import_grids(path).notes)
    assert engine.import_grids(path, element="Small").variables[0].grid.blocks == 2
    with pytest.raises(engine.InputError, match="Choose one of: model, small"):
        engine.read_table(path, "other")


def test_a_tilted_model_comes_in_as_points_in_the_order_that_its_own_columns_state():
    path = shared("data/meshes/rotated_block_model_ijk.omf")
    with pytest.raises(engine.InputError, match=r"is tilted.*Import points"):
        engine.import_grids(path)
    table, theirs = engine.read_table(path), omf.OMFReader(str(path)).get_project().elements[0]
    axes = [getattr(theirs.geometry, f"axis_{letter}") for letter in "uvw"]
    cells = np.column_stack([table[name] for name in "ijk"])
    assert np.allclose(table.coordinates, theirs.geometry.origin + 10 * (cells + 0.5) @ axes)


def models(grid):
    values = np.arange(grid.blocks) / 7
    values[2] = np.nan
    codes = engine.Variable("rock", categories={3: "oxide", 8: "fresh"})
    return [
        engine.Blocks.of(grid, values.astype(np.float32), engine.Variable("cu", unit="%")),
        engine.Blocks.of(grid, np.where(values > 1, 8, 3) + 0 * values, codes),
    ]


def test_omf_reads_back_a_block_model():
    cu, rock = models(GRID)
    engine.export_grids("a.omf", [cu, rock])
    project = omf.OMFReader("a.omf").get_project()
    assert project.validate()
    geometry, (grades, rocks) = project.elements[0].geometry, project.elements[0].data
    axes = np.array([geometry.axis_u, geometry.axis_v, geometry.axis_w])
    sides = [geometry.tensor_u[0], geometry.tensor_v[0], geometry.tensor_w[0]]
    centres = (
        np.asarray(geometry.origin) + (np.array(list(np.ndindex(4, 3, 2))) + 0.5) * sides @ axes
    )
    assert np.array_equal(grades.array.array, cu.at(centres), equal_nan=True)
    labels = [*rocks.legends[0].values.array, ""]
    expected = [{3: "oxide", 8: "fresh"}.get(code, "") for code in rock.at(centres)]
    assert [labels[place] for place in rocks.array.array] == expected


@pytest.mark.parametrize("grid", [GRID, engine.Grid((5, 7), (2, 3), (4, 3), azimuth=-20)])
def test_a_block_model_comes_back_as_it_went(grid):
    engine.export_grids("a.omf", models(grid))
    for back, sent in zip(engine.import_grids("a.omf").variables, models(grid)):
        assert back.grid.matches(grid) and back.variable == sent.variable
        assert np.array_equal(back.member(), sent.member(), equal_nan=True)


POINTS = {
    "x": [1.5, 2, np.nan, 4],
    "y": [6_300_000.001, 6_300_001, 7, 6_300_002],
    "z": [9, 8, 7, 6],
    "cu": [0.1, np.nan, 0.3, 0.4],
    "rock": ["óxido", "", "fresh", "fresh"],
}


def test_points_are_read_back_by_omf_and_by_us_and_a_row_with_no_place_is_counted():
    assert "left out: 1" in said(engine.export_points("a.omf", POINTS))
    project, table = omf.OMFReader("a.omf").get_project(), engine.read_table("a.omf")
    assert project.validate()
    expected = np.column_stack([POINTS[axis] for axis in "xyz"])[[0, 1, 3]]
    assert np.array_equal(project.elements[0].geometry.vertices.array, expected)
    assert np.array_equal(table.coordinates, expected)
    assert np.array_equal(table["cu"], [0.1, np.nan, 0.4], equal_nan=True)
    assert list(table["rock"]) == ["óxido", "", "fresh"]


def test_another_programs_points_are_read_as_omf_reads_them():
    path = shared("data/meshes/pointset_v1.omf")
    table, theirs = engine.read_table(path), omf.OMFReader(str(path)).get_project().elements[0]
    assert np.array_equal(table.coordinates, theirs.geometry.vertices.array)
    assert np.array_equal(table["CU_pct"], theirs.data[0].array.array, equal_nan=True)
    holes = theirs.data[3]
    assert list(table["Hole ID"]) == [holes.legends[0].values[n] for n in holes.array.array]


def test_intervals_come_in_at_their_middles():
    geometry = omf.LineSetGeometry(
        vertices=[[0.0, 0, 0], [0, 0, -2], [0, 3, -6]], segments=np.array([[0, 1], [1, 2]])
    )
    data = omf.ScalarData(name="cu", array=np.array([1.5, 2.5]), location="segments")
    table = engine.read_table(save(omf.LineSetElement(name="a", geometry=geometry, data=[data])))
    assert table.coordinates.tolist() == [[0, 0, -1], [0, 1.5, -4]]
    assert (list(table["cu"]), list(table["length"])) == ([1.5, 2.5], [2, 5])


def test_a_file_that_unpacks_to_too_much_is_refused(monkeypatch):
    engine.export_points("a.omf", POINTS)
    monkeypatch.setattr(reading, "MAX_UNPACKED_BYTES", 100)
    with pytest.raises(engine.LimitError, match="limit of 100 bytes"):
        engine.read_table("a.omf")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("reader", [engine.read_table, engine.import_grids])
def test_any_wrong_entry_gives_a_result_or_one_of_our_errors(reader, monkeypatch):
    monkeypatch.setattr(uuid, "uuid4", (uuid.UUID(int=n) for n in range(99)).__next__)
    if reader is engine.read_table:
        engine.export_points("a.omf", POINTS)
    else:
        engine.export_grids("a.omf", models(GRID))
    whole, random, refused = Path("a.omf").read_bytes(), np.random.default_rng(3), 0
    start = int.from_bytes(whole[52:60], "little")
    wrongs = [None, "a", -1, [], {}, [0, 0, 0], [1e308] * 3, [float("nan")] * 3, [[1]]]
    for _ in range(120):
        objects = json.loads(whole[start:])
        entry = list(objects.values())[random.integers(len(objects))]
        entry[random.choice(list(entry)[2:])] = wrongs[random.integers(len(wrongs))]
        Path("b.omf").write_bytes(whole[:start] + json.dumps(objects).encode())
        try:
            reader("b.omf")
        except engine.OrestatError:
            refused += 1
    assert refused > 25

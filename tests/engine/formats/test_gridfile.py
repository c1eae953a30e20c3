from dataclasses import replace

import numpy as np
import pytest

from orestat.engine import (
    Blocks,
    FileError,
    Grid,
    LimitError,
    Variable,
    read_grid,
    read_provenance,
    write_bands,
    write_grid,
)
from orestat.engine.formats.grids.gridfile import write_view
from support import said

gdal = pytest.importorskip("osgeo.gdal")
GRID = Grid((350000.1, 6300000.2, 2500), (10, 20, 15), (4, 3, 2))
VALUES = np.arange(72, dtype=np.float32).reshape(3, 2, 3, 4)


@pytest.fixture
def path(tmp_path):
    write_grid(tmp_path / "Año 1 (ñ)" / "grid.tif", Blocks.of(GRID, VALUES), {"seed": 7})
    return tmp_path / "Año 1 (ñ)" / "grid.tif"


def foreign(path, values, transform, kind=gdal.GDT_Int16):
    file = gdal.GetDriverByName("GTiff").Create(
        str(path), values.shape[2], values.shape[1], len(values), kind
    )
    file.SetGeoTransform(transform)
    for number, band in enumerate(values, 1):
        file.GetRasterBand(number).WriteArray(band)
    return file


@pytest.mark.parametrize("azimuth", [0, 30, 200])
def test_gdal_finds_each_block_at_its_coordinates_in_its_band(tmp_path, azimuth):
    grid = replace(GRID, azimuth=azimuth)
    write_grid(tmp_path / "a.tif", Blocks.of(grid, VALUES))
    file = gdal.Open(str(tmp_path / "a.tif"))
    inverse, bands = gdal.InvGeoTransform(file.GetGeoTransform()), file.ReadAsArray()
    for block, (x, y, z) in enumerate(grid.centres()):
        column, row = gdal.ApplyGeoTransform(inverse, x, y)
        assert (column % 1, row % 1) == pytest.approx((0.5, 0.5))
        assert bands[2 * 2 + int(z - 2500) // 15, int(row), int(column)] == 48 + block
    assert file.GetRasterBand(5).GetDescription() == "realization 3, z 2507.5"
    assert np.isnan(file.GetRasterBand(6).GetNoDataValue())


@pytest.mark.parametrize("count", [(4, 3, 2), (1, 1, 1), (5, 1), (1, 4, 1)])
def test_a_grid_reads_back_as_it_was_written(tmp_path, count):
    grid = Grid(GRID.origin[: len(count)], GRID.size[: len(count)], count, azimuth=33.3)
    variable = Variable(
        "Cu &amp; <b>ñ</b>", ("a", "b"), unit="%", support="point", categories={-1: "x", 7: '"y"'}
    )
    values = np.random.default_rng(0).random((2, *grid.shape), np.float32)
    values[1, 0, 0, 0] = np.nan
    write_grid(tmp_path / "a.tif", Blocks.of(grid, values, variable))
    read = read_grid(tmp_path / "a.tif")
    assert (
        read.grid.origin,
        read.grid.size,
        read.grid.count,
        read.grid.azimuth,
        read.variable,
    ) == (grid.origin, grid.size, count, 33.3, variable)
    np.testing.assert_array_equal([read.member(0), read.member(1)], values)


def test_a_view_of_one_band_leads_to_the_whole_file(path):
    write_view(path.with_suffix(".vrt"), path.name, GRID, 2, "top")
    assert gdal.Open(str(path.with_suffix(".vrt"))).ReadAsArray()[-1, 0] == 12
    assert read_grid(path.with_suffix(".vrt")).members == 3
    assert read_provenance(path.with_suffix(".vrt"))["seed"] == 7


def test_a_grid_clipped_by_gdal_keeps_its_levels(path):
    gdal.Translate(str(path.with_name("clip.tif")), str(path), srcWin=[1, 0, 2, 2])
    clipped = read_grid(path.with_name("clip.tif"))
    assert clipped.grid.origin == pytest.approx((350010.1, 6300020.2, 2500))
    np.testing.assert_array_equal(clipped.member(1), VALUES[1, :, 1:, 1:3])


@pytest.mark.parametrize("bands", [[1, 2], [2, 1, 3, 4, 5, 6], None])
def test_a_grid_with_bands_removed_or_moved_or_no_metadata_is_refused(path, bands):
    changed = gdal.Translate(str(path.with_name("b.tif")), str(path), bandList=bands)
    if bands is None:
        changed.SetMetadata({})
    del changed
    with pytest.raises(FileError, match="lost or disagrees"):
        read_grid(path.with_name("b.tif"))


def test_a_newer_format_or_a_cut_file_gets_a_clear_message(path):
    path.with_name("cut.tif").write_bytes(path.read_bytes()[:300])
    with pytest.raises(FileError, match=r"cut short|unfinished"):
        read_grid(path.with_name("cut.tif")).member(2)
    gdal.Open(str(path), gdal.GA_Update).SetMetadataItem("ORESTAT_FORMAT", "2")
    with pytest.raises(FileError, match=r"format 2.*Update Orestat"):
        read_grid(path)


def test_a_foreign_raster_is_honoured_south_up_scaled_and_with_its_nodata(tmp_path):
    file = foreign(tmp_path / "f.tif", np.array([[[1, 2], [3, -5]]] * 2), (100, 10, 0, 200, 0, 5))
    band = file.GetRasterBand(1)
    band.SetNoDataValue(-5), band.SetScale(0.5), band.SetOffset(10)
    del band, file
    read = read_grid(tmp_path / "f.tif")
    np.testing.assert_array_equal(
        read.at(np.array([[105, 202], [115, 202], [105, 207], [115, 207]])),
        [10.5, 11, 11.5, np.nan],
    )
    assert (read.grid.dimensions, read.members) == (2, 2)
    assert "2 bands are taken as realizations" in said(read.notes)


def test_a_failed_write_leaves_the_earlier_file_and_nothing_else(path):
    def failing():
        yield next(Blocks.of(GRID, VALUES + 1).bands())
        raise KeyboardInterrupt

    before = path.read_bytes()
    with pytest.raises(KeyboardInterrupt):
        write_bands(path, GRID, Variable(), failing())
    assert (list(path.parent.iterdir()), path.read_bytes()) == ([path], before)


def test_stale_statistics_and_overviews_go_with_the_earlier_file(path):
    for suffix in (".aux.xml", ".ovr"):
        path.with_name(path.name + suffix).write_text("old")
    write_grid(path, Blocks.of(GRID, VALUES))
    assert list(path.parent.iterdir()) == [path]


def test_too_many_bands_are_refused_with_the_way_to_split(tmp_path):
    with pytest.raises(LimitError, match=r"at most 32,767 realizations a run.*FIRST_REALIZATION"):
        write_bands(tmp_path / "a.tif", GRID, Variable(members=("m",) * 40_000), [])


def test_a_file_cut_anywhere_is_refused_and_never_taken_for_a_foreign_raster(path):
    whole, cut = path.read_bytes(), path.with_name("cut.tif")
    for size in [*range(0, len(whole), 37), len(whole) - 1]:
        cut.write_bytes(whole[:size])
        with pytest.raises(FileError):
            list(read_grid(cut).bands())


def test_too_many_levels_are_refused_as_levels(tmp_path):
    with pytest.raises(LimitError, match=r"70,000 levels.*blocks' height"):
        write_bands(tmp_path / "a.tif", replace(GRID, count=(1, 1, 70_000)), Variable(), [])


@pytest.mark.parametrize("key", ["GRID", "VARIABLE", "PROVENANCE"])
def test_deeply_nested_metadata_is_refused_as_damaged(path, key):
    gdal.Open(str(path), gdal.GA_Update).SetMetadataItem(f"ORESTAT_{key}", "[" * 20_000)
    with pytest.raises(FileError, match="lost or disagrees"):
        read_grid(path), read_provenance(path)


@pytest.mark.parametrize(("levels", "members"), [(30, 50), (1, 1500)])
def test_a_grid_of_many_bands_opens_without_the_file_beside_it(tmp_path, levels, members):
    grid = replace(GRID, count=(1, 1, levels))
    write_grid(tmp_path / "a.tif", Blocks.of(grid, np.arange(1500)), {"seed": 7})
    alone = (tmp_path / "a.tif").rename(tmp_path / "alone.tif")
    if not (tmp_path / "a.tif.aux.xml").exists():  # leave what GDAL 3.4.1 leaves in the file
        file = gdal.Open(str(alone), gdal.GA_Update)
        kept = {key: text for key, text in file.GetMetadata().items() if "ORESTAT" not in key}
        file.SetMetadata({**kept, "ORESTAT_FORMAT": "unfinished"})
        for number in range(1500):
            file.GetRasterBand(number + 1).SetDescription("")
        del file
    read = read_grid(alone)
    assert (str(read.grid), read.members, read_provenance(alone)["seed"]) == (str(grid), members, 7)
    assert read.read(members - 1, levels - 1) == 1499

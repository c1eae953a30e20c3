"""The grid file: one variable on one grid, in a GeoTIFF. Any other raster reads as a 2-D grid."""

from __future__ import annotations

import re
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any
from xml.etree import ElementTree  # nosec B405: it only writes

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import FileError, InputError, Notes, warning
from ...runtime.passwords import without_passwords
from ...space.blocks import REALIZATIONS, STATISTICS, Band, Blocks, Variable
from ...space.grid import Grid
from ..gdal import present, using_gdal
from ..staging import FilePath, Staging, cannot_write, write_text
from .gridlayout import (
    FORMAT_KEY,
    UNFINISHED,
    band_names,
    damaged,
    geotransform,
    metadata_of,
    plan_of,
    provenance_of,
    read_metadata,
    require_bands,
    with_spare,
)

_VIEW_KEY = "ORESTAT_VIEW_OF"
_MOST_KEPT = 2**21  # blocks
_OUR_BAND_NAME = re.compile(r".*, z -?[0-9.e+-]+|realization [0-9]+")


def _is_compressed(grid: Grid, is_categorical: bool) -> bool:
    """Grades hardly compress, and trying is slow.

    NoData and categories compress well and quickly.
    """
    return is_categorical or grid.active.mean() < 0.7


def stored_bytes(grid: Grid, members: int, is_categorical: bool = False) -> float:
    """About the size of the file, and seldom less."""
    cells = grid.blocks
    if _is_compressed(grid, is_categorical):
        cells = int(grid.active.sum()) // (4 if is_categorical else 1) + cells // 100
    return members * (4 * cells + 150 * grid.shape[0]) + 5000


def _within(band: Band, members: int, levels: int) -> Band:
    is_band = isinstance(band, (tuple, list)) and len(band) == len(Band._fields)
    if not (is_band and band[0] in range(members) and band[1] in range(levels)):
        raise InputError(
            "A band is a member below {members}, a level below {levels} and their values. "
            "Check that the variable describes these bands.",
            members=members,
            levels=levels,
        )
    return band


def write_bands(
    path: FilePath,
    grid: Grid,
    variable: Variable,
    bands: Iterable[Band],
    provenance: Mapping[str, Any] | None = None,
) -> None:
    """Write the bands as they come, in any order.

    Args:
        path: a GeoTIFF. It needs GDAL.
        grid: of the bands.
        variable: what they are, such as a simulation's `described(count)`.
        bands: such as a simulation's `bands(count)`.
        provenance: what made the grid, to be kept in the file as JSON.

    Returns:
        Nothing. The file appears whole or not at all.
    """
    with band_writer(path, grid, variable, provenance) as write:
        for band in bands:
            write(band)


@contextmanager
def band_writer(
    path: FilePath, grid: Grid, variable: Variable, provenance: Mapping[str, Any] | None = None
) -> Iterator[Callable[[Band], None]]:
    """Gives what writes one band, so that several files can be filled side by side."""
    require_bands(grid, len(variable.members))
    levels, rows, columns = grid.shape
    options = [
        "INTERLEAVE=BAND",
        "BIGTIFF=IF_SAFER",
        "SPARSE_OK=TRUE",
        f"BLOCKYSIZE={min(rows, 1 + 2**18 // columns)}",
    ]
    if _is_compressed(grid, bool(variable.categories)):
        options += ["COMPRESS=DEFLATE", "ZLEVEL=1"]
    names = band_names(grid, variable)

    def write(given: Band) -> None:
        member, level, values = _within(given, len(variable.members), levels)
        cells = np.ascontiguousarray(grid.arranged_level(values)[::-1], np.float32).tobytes()
        with using_gdal(partial(cannot_write, path)):
            band = present(file).GetRasterBand(member * levels + level + 1)
            if band.WriteRaster(0, 0, columns, rows, cells) or band.FlushCache():
                raise RuntimeError("a band was not stored")

    with Staging() as staging, using_gdal(partial(cannot_write, path)) as gdal:
        driver = gdal.GetDriverByName("GTiff")
        file = present(
            driver.Create(
                str(staging.path(path)), columns, rows, len(names), gdal.GDT_Float32, options
            )
        )
        try:
            file.SetGeoTransform(geotransform(grid))
            if grid.crs:
                file.SetProjection(grid.crs)
            file.SetMetadata({FORMAT_KEY: UNFINISHED})
            for number in range(1, len(names) + 1):
                file.GetRasterBand(number).SetNoDataValue(float("nan"))
            yield write
            for number, name in enumerate(names, 1):
                file.GetRasterBand(number).SetDescription(name)
            file.SetMetadata(metadata_of(grid, variable, provenance or {}))
            file.FlushCache()
        finally:
            file = None  # closes it


def write_grid(path: FilePath, blocks: Blocks, provenance: Mapping[str, Any] | None = None) -> None:
    """Write a block model as a GeoTIFF, with a band for each level and member.

    Args:
        path: the file. It needs GDAL.
        blocks: blocks, an estimate, a summary or a simulation.
        provenance: what made the grid, to be kept in the file as JSON.

    Returns:
        Nothing. The file appears whole or not at all.
    """
    write_bands(path, blocks.grid, blocks.variable, blocks.bands(), provenance)


def _cannot_read(path: str, cause: str) -> FileError:
    return FileError(
        "Can't read {path} as a grid: {cause}. It may be cut short or damaged: copy it again, or "
        "make it again.",
        path=path,
        cause=cause,
    )


class _Raster:
    """An open raster, whose bands are read one at a time and from any thread."""

    def __init__(self, path: str) -> None:
        self.path = path
        self._lock = threading.Lock()
        self._kept: dict[int, Array] = {}
        with using_gdal(partial(_cannot_read, path)) as gdal:
            self.file = present(gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR))
            if self.file.RasterCount == 0:
                raise RuntimeError("it has no bands")
            self.metadata = with_spare(self.file.GetMetadata())
            self.names = [
                self.file.GetRasterBand(n + 1).GetDescription()
                for n in range(self.file.RasterCount)
            ]
            size = self.file.RasterXSize, self.file.RasterYSize
            self.plan, self.is_flipped = plan_of(
                self.file.GetGeoTransform(), *size, self.file.GetProjection(), path
            )

    def band(self, levels: int, member: int, level: int) -> Array:
        """A small grid of one member is kept, as it is read again with each realization."""
        if member or len(self.names) > levels or levels * self.plan.blocks > _MOST_KEPT:
            return self._read(member * levels + level)
        if level not in self._kept:
            self._kept[level] = self._read(level)
        return self._kept[level].copy()

    def _read(self, place: int) -> Array:
        with self._lock, using_gdal(partial(_cannot_read, self.path)) as gdal:
            band = self.file.GetRasterBand(place + 1)
            is_single = band.DataType == gdal.GDT_Float32
            cells = present(
                band.ReadRaster(buf_type=gdal.GDT_Float32 if is_single else gdal.GDT_Float64)
            )
            values = (
                np.frombuffer(cells, np.float32 if is_single else float)
                .reshape(self.plan.shape[1:])
                .copy()
            )
            blank = band.GetNoDataValue()
            if band.GetMaskFlags() != gdal.GMF_ALL_VALID and (blank is None or not np.isnan(blank)):
                mask = np.frombuffer(
                    present(band.GetMaskBand().ReadRaster(buf_type=gdal.GDT_Byte)), np.uint8
                )
                values[mask.reshape(values.shape) == 0] = np.nan
            scale, offset = band.GetScale() or 1, band.GetOffset() or 0
            band.FlushCache()  # or GDAL keeps every band that was read
        if (scale, offset) != (1, 0):
            values = values.astype(float) * scale + offset
        values[np.abs(values) >= 1e20] = np.nan
        return values[::-1] if self.is_flipped else values


def _open(path: FilePath) -> _Raster:
    raster = _Raster(str(path))
    source = raster.metadata.get(_VIEW_KEY)
    return raster if source is None else _Raster(str(Path(path).parent / source))


def grid_file_of(path: FilePath) -> str:
    """The file that holds a grid: for a view, the one that it shows."""
    return _open(path).path


def _name_of(path: FilePath) -> str:
    return Path(without_passwords(str(path))).stem


def read_grid(path: FilePath) -> Blocks:
    """Open a grid. Its values stay in the file until they are asked for.

    Args:
        path: a GeoTIFF or another raster. It needs GDAL.

    Returns:
        `Blocks`.
    """
    raster = _open(path)
    notes: Notes = ()
    if FORMAT_KEY in raster.metadata:
        grid, variable = read_metadata(raster.metadata, raster.plan, raster.path)
        expected = band_names(grid, variable)
        moved = any(name != own and name in expected for name, own in zip(raster.names, expected))
        if len(expected) != len(raster.names) or moved:
            raise damaged(raster.path)
    elif len(raster.names) > 1 and all(map(_OUR_BAND_NAME.fullmatch, raster.names)):
        raise damaged(raster.path)
    else:
        count = len(raster.names)
        members = tuple(name or f"band {number}" for number, name in enumerate(raster.names, 1))
        unit = raster.file.GetRasterBand(1).GetUnitType() or ""
        grid, variable = (
            raster.plan,
            Variable(_name_of(path), members, REALIZATIONS if count > 1 else STATISTICS, unit),
        )
        if count > 1:
            notes = (
                warning(
                    "{path} was not written by Orestat. Its {count:,} bands are taken as "
                    "realizations of a 2-D grid, and not as levels.",
                    path=Path(path).name,
                    count=count,
                ),
            )
    return Blocks(grid, variable, partial(raster.band, grid.shape[0]), notes, _name_of(raster.path))


def read_provenance(path: FilePath) -> dict[str, Any]:
    """What made a grid file: the algorithm, its parameters, the model, the seed and the version.

    Args:
        path: a grid that Orestat wrote. It needs GDAL.

    Returns:
        A dict, as it was stored.
    """
    return provenance_of(_open(path).metadata, str(path))


def write_view(path: FilePath, source: str, grid: Grid, band: int, description: str) -> None:
    """A VRT of one band of `source`, a file beside it. `read_grid` follows it to the whole.

    QGIS warps a rotated raster band by band, which takes minutes for a file of realizations.
    """
    add = ElementTree.SubElement
    root = ElementTree.Element(
        "VRTDataset", rasterXSize=str(grid.count[0]), rasterYSize=str(grid.count[1])
    )
    if grid.crs:
        add(root, "SRS").text = grid.crs
    add(root, "GeoTransform").text = ", ".join(map(repr, geotransform(grid)))
    add(add(root, "Metadata"), "MDI", key=_VIEW_KEY).text = source
    only = add(root, "VRTRasterBand", dataType="Float32", band="1")
    add(only, "Description").text = description
    add(only, "NoDataValue").text = "nan"
    link = add(only, "SimpleSource")
    add(link, "SourceFilename", relativeToVRT="1").text = source
    add(link, "SourceBand").text = str(band)
    write_text(path, ElementTree.tostring(root, "unicode"))

"""How a grid and its variable are told in a GeoTIFF's geotransform, metadata and band names."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from ...runtime.messages import FileError, InputError, LimitError
from ...runtime.version import VERSION
from ...space.blocks import Variable
from ...space.grid import Grid

FORMAT_VERSION = 1
MAX_BANDS = 65_535
FORMAT_KEY = "ORESTAT_FORMAT"
UNFINISHED = "unfinished"
# Up to 3.4.1, GDAL moves metadata of over 32,000 bytes to a file beside the GeoTIFF. It leaves the
# TIFF's own description, so a long file has a copy there.
_SPARE_KEY, _SPARE_FROM = "TIFFTAG_IMAGEDESCRIPTION", 24_000
# What reading damaged JSON raises. Lists nested thousands deep exhaust the parser's stack.
JSON_FAULTS = (LookupError, TypeError, ValueError, AttributeError, OverflowError, RecursionError)


def require_bands(grid: Grid, members: int) -> None:
    levels = grid.shape[0]
    if levels > MAX_BANDS:
        raise LimitError(
            "The grid has {levels:,} levels, and a GeoTIFF holds {limit:,}. Check the unit of the "
            "blocks' height, or use higher blocks.",
            levels=levels,
            limit=MAX_BANDS,
        )
    if levels * members > MAX_BANDS:
        raise LimitError(
            "{members:,} members of {levels:,} levels need {bands:,} bands, and a GeoTIFF holds "
            "{limit:,}. Make at most {most:,} realizations a run, and continue from the next with "
            "FIRST_REALIZATION and the same seed; or use fewer levels.",
            members=members,
            levels=levels,
            bands=levels * members,
            limit=MAX_BANDS,
            most=MAX_BANDS // levels,
        )


def band_names(grid: Grid, variable: Variable) -> list[str]:
    if grid.dimensions == 2:
        return list(variable.members)
    return [f"{member}, z {z:.10g}" for member in variable.members for z in grid.level_heights()]


def geotransform(grid: Grid) -> tuple[float, ...]:
    """The file's rows run from the grid's last to its first, as a map's do."""
    across, up = grid.axes[0] * grid.size[0], grid.axes[1] * grid.size[1]
    corner = grid.corner + up * grid.count[1]
    return tuple(
        float(part) + 0.0 for part in (corner[0], across[0], -up[0], corner[1], across[1], -up[1])
    )


def plan_of(
    transform: Sequence[float], columns: int, rows: int, crs: str, path: str
) -> tuple[Grid, bool]:
    """The 2-D grid of a raster, and whether the raster's first row is the grid's last."""
    corner, across, down = (np.array([transform[i], transform[i + 3]]) for i in range(3))
    width, height = float(np.hypot(*across)), float(np.hypot(*down))
    if not abs(across @ down) < 1e-6 * width * height:
        raise FileError(
            "The cells of {path} are not rectangles. Warp it to a regular grid first.", path=path
        )
    is_flipped = across[0] * down[1] - across[1] * down[0] < 0
    origin = corner + down * rows if is_flipped else corner
    azimuth = round(math.degrees(math.atan2(-across[1], across[0])), 10) % 360
    return Grid(tuple(origin), (width, height), (columns, rows), azimuth, crs), bool(is_flipped)


def metadata_of(grid: Grid, variable: Variable, provenance: Mapping[str, Any]) -> dict[str, str]:
    parts = {
        "GRID": {name: getattr(grid, name) for name in ("origin", "size", "count", "azimuth")},
        "VARIABLE": asdict(replace(variable, categories=dict(variable.categories))),
        "PROVENANCE": {**provenance, "version": VERSION},
    }
    # GDAL unescapes XML entities once too often on reading, so leave it none to find.
    texts = {
        f"ORESTAT_{key}": json.dumps(part, default=str).replace("&", "\\u0026")
        for key, part in parts.items()
    }
    metadata = {FORMAT_KEY: str(FORMAT_VERSION), **texts}
    # As XML, each band's name has 70 bytes around it, and a quote or a bracket takes up to 10.
    size = sum(len(text) + 9 * len(re.findall('["<>]', text)) for text in texts.values())
    size += sum(70 + 2 * len(name.encode()) for name in band_names(grid, variable))
    return {**metadata, _SPARE_KEY: json.dumps(metadata)} if size > _SPARE_FROM else metadata


def with_spare(metadata: Mapping[str, str]) -> dict[str, str]:
    """A raster's metadata, with ours taken from its copy if GDAL put it elsewhere."""
    if metadata.get(FORMAT_KEY, UNFINISHED) == UNFINISHED:
        with suppress(*JSON_FAULTS):
            spare = json.loads(metadata[_SPARE_KEY])
            if FORMAT_KEY in spare:
                return {**metadata, **{key: str(text) for key, text in spare.items()}}
    return dict(metadata)


def provenance_of(metadata: Mapping[str, str], path: str) -> dict[str, Any]:
    try:
        return dict(json.loads(metadata.get("ORESTAT_PROVENANCE", "{}")))
    except JSON_FAULTS as error:
        raise damaged(path) from error


def variable_of(stored: Mapping[str, Any]) -> Variable:
    """From JSON, which has no tuples and only text for keys."""
    categories = {int(code): str(name) for code, name in stored["categories"].items()}
    texts = [own for key, own in stored.items() if key not in ("members", "categories")]
    if not stored["members"] or not all(
        isinstance(own, str) for own in (*texts, *stored["members"])
    ):
        raise ValueError
    return Variable(**{**stored, "members": tuple(stored["members"]), "categories": categories})


def damaged(path: str) -> FileError:
    return FileError(
        "{path} is an Orestat grid whose metadata is lost or disagrees with its bands, so its "
        "levels can't be told apart. It is unfinished, or another tool changed it. Use the "
        "original, with its .aux.xml file if it has one, or make it again.",
        path=path,
    )


def read_metadata(metadata: Mapping[str, str], plan: Grid, path: str) -> tuple[Grid, Variable]:
    """The plan is the raster's own, so a file that was clipped or moved stays right."""
    version = metadata[FORMAT_KEY]
    if version.isdecimal() and int(version) > FORMAT_VERSION:
        raise FileError(
            "{path} is in grid format {theirs}, and this release reads up to {ours}. Update "
            "Orestat.",
            path=path,
            theirs=version,
            ours=FORMAT_VERSION,
        )
    try:
        int(version)
        grid = Grid(**json.loads(metadata["ORESTAT_GRID"]), crs=plan.crs)
        variable = variable_of(json.loads(metadata["ORESTAT_VARIABLE"]))
        require_bands(grid, len(variable.members))
    except (*JSON_FAULTS, InputError) as error:
        raise damaged(path) from error
    if grid.count[:2] != plan.count or not np.allclose(
        geotransform(grid), geotransform(plan), 1e-13, 1e-9
    ):
        upward = {
            name: getattr(plan, name) + getattr(grid, name)[2:]
            for name in ("origin", "size", "count")
        }
        grid = replace(plan, **upward)
    return grid, variable

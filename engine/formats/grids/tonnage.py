"""A block model's own column of tonnes: the size, and the density, that it implies."""

from __future__ import annotations

import math

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import Notes, note, warning
from ...space.blocks import Blocks, Variable
from ...space.grid import Grid
from ...space.gridroles import DENSEST, USUAL_DENSITIES, USUAL_DENSITY
from ...tables import columns
from ...tables.table import Table
from ...tables.values import read_values
from .blockcolumns import TONNAGE_NAMES, VOLUME_NAMES, named

DENSITY_NAME = "density from tonnage"


def _amounts(table: Table, name: str | None) -> Array | None:
    """NaN where a row has none. None if no row has any."""
    if name is None:
        return None
    values = read_values(table, name)[0]
    return np.where(values >= 0, values, np.nan) if (values > 0).any() else None


def stated(table: Table, names: tuple[str, ...] = TONNAGE_NAMES) -> tuple[str, Array | None]:
    name = next(iter(named(table, names)), None)
    return name or "", _amounts(table, name)


def size_of_cubes(table: Table, metres: float) -> tuple[float, Notes]:
    """For blocks that are only numbered: the side of cubes that hold their volume or tonnes."""
    (name, tonnes), (volume_name, volumes) = stated(table), stated(table, VOLUME_NAMES)
    if volumes is not None:
        name, volume = volume_name, float(np.nanmax(volumes))
    elif tonnes is not None:
        mean, most = tonnes[tonnes > 0].mean(), np.nanmax(tonnes)
        own = _amounts(table, table.find(columns.DENSITY))
        density = USUAL_DENSITY if own is None else own[own > 0].mean()
        volume = float(max(mean / density, most / DENSEST * 1.01)) / metres**3
    else:
        volume = 1
    if volume < 2:
        return 1.0, (
            warning(
                "ASSUMED: blocks of 1 unit, as the coordinates step by 1. If they are block "
                "numbers, the tonnes are far too low: give the block size."
            ),
        )
    return volume ** (1 / 3), (
        warning(
            "ASSUMED: the coordinates are block numbers, as blocks of 1 unit can't hold what the "
            "column {column} states. The blocks are taken as cubes of {side:.4g}, which can. "
            "Distances are then not true: give the block size.",
            column=name,
            side=volume ** (1 / 3),
        ),
    )


def _volume_doubt(table: Table, rows: Array, volume: float) -> Notes:
    name, volumes = stated(table, VOLUME_NAMES)
    total = volume if volumes is None else float(np.nansum(volumes[np.unique(rows)]))
    doubt = warning(
        "The column {column} adds up to {total:,.0f}, but the blocks' sizes give a volume of "
        "{volume:,.0f}. Check the block size, and whether the blocks are whole.",
        column=name,
        total=total,
        volume=volume,
    )
    return (doubt,) * (abs(total - volume) > 0.01 * volume)


def density_of_tonnage(
    table: Table, grid: Grid, pieces: tuple[Array, Array, Array], metres: float
) -> tuple[Blocks | None, Notes]:
    """The density at which the filled part of each block holds the table's tonnes.

    `pieces` are each one's row, block and part of that block. There is none if the table's own
    density gives those tonnes, or if no rock could.
    """
    (rows, blocks, parts), (name, tonnes) = pieces, stated(table)
    if grid.dimensions == 2:
        return None, ()
    notes = _volume_doubt(table, rows, float(parts.sum()) * math.prod(grid.size))
    if tonnes is None:
        return None, notes
    volumes = parts * math.prod(grid.size) * metres**3
    masses = tonnes[rows] * parts / np.bincount(rows, parts)[rows]
    total, own = float(np.nansum(masses)), _amounts(table, table.find(columns.DENSITY))
    if (
        own is not None
        and np.nansum(np.abs(np.nan_to_num(own[rows]) * volumes - masses)) < 0.005 * total
    ):
        agreed = note(
            "The column {column} adds up to {total:,.0f} t. Give grade-tonnage the density grid "
            "to get them.",
            column=name,
            total=total,
        )
        return None, (*notes, agreed)
    known = ~np.isnan(masses)
    filled = np.bincount(blocks, volumes, grid.blocks)
    has_tonnes = np.bincount(blocks, known, grid.blocks) > 0
    density = np.bincount(blocks, np.nan_to_num(masses), grid.blocks) / np.where(
        has_tonnes, filled, np.nan
    )
    # Blocks at the surface may be partly air, so the fuller ones tell.
    usual = float(np.quantile(density[density > 0], 0.9)) if total else 0.0
    if not USUAL_DENSITIES[0] <= usual <= USUAL_DENSITIES[1] or np.nanmax(density) > DENSEST:
        doubt = warning(
            "The column {column} adds up to {total:,.0f} t, which on these blocks implies "
            "{density:,.5g} t/m\u00b3. It is not used, so grade-tonnage will give other tonnes. "
            "Check the block size, and give a coordinate system if lengths are in feet.",
            column=name,
            total=total,
            density=usual,
        )
        return None, (*notes, doubt)
    advice = warning(
        "The column {column} adds up to {total:,.0f} t. To count each block at its own tonnes, "
        "give grade-tonnage the grid '{grid}' as its density.",
        column=name,
        total=total,
        grid=DENSITY_NAME,
    )
    variable = Variable(DENSITY_NAME, (DENSITY_NAME,))
    return Blocks.of(grid.masked(has_tonnes), density, variable), (*notes, advice)

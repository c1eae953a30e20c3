"""Targets from the rows of a table: points, or blocks of their own sizes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, note
from ..samples.extraction import USUAL_COLUMNS, SampleColumns, places_from_table, read_sides
from ..samples.points import codes_of
from ..space.support import POINT, discretization_of
from ..tables.table import Table
from ..tables.values import PLAIN_NUMBERS, USUAL_RULES, ValueRules, read_values
from .targets import Targets


def targets_from_table(
    table: Table,
    chosen: SampleColumns = USUAL_COLUMNS,
    sides: Sequence[str] = (),
    discretization: Sequence[float] = (),
    azimuth: float = 0.0,
    rules: ValueRules = USUAL_RULES,
) -> tuple[Targets, Array, Notes]:
    """The targets, and the rows that they are. `chosen.drift` is their external drift."""
    places = places_from_table(table, chosen, rules)
    rows = np.asarray(places.rows)
    sizes, names = read_sides(table, places.dimensions, sides)
    points = discretization_of(
        discretization or ([1] if sizes is None else None), places.dimensions
    )
    if sizes is not None and not (sizes[rows] > 0).all():
        row = int(table.row_numbers[rows[~(sizes[rows] > 0).all(axis=1)][0]])
        raise InputError(
            "{table}, row {row}: a block's size is blank or not above zero. Mend it.",
            table=table.name,
            row=row,
        )
    turned: Notes = ()
    if sizes is not None and not azimuth and "grid_azimuth" in table.columns:  # from `subblock`
        azimuth = float(
            np.nan_to_num(read_values(table, "grid_azimuth", PLAIN_NUMBERS)[0][rows[0]])
        )
        turned = (note("The blocks' azimuth is {azimuth:g}, from grid_azimuth.", azimuth=azimuth),)
    targets = Targets(
        places.coordinates,
        None,
        points,
        None if sizes is None else sizes[rows],
        azimuth,
        drift=places.external_drift,
    )
    if places.domains is not None:
        labels, codes = codes_of(places.domains)
        targets = replace(targets, domains=codes, domain_names=tuple(labels))
    support = (
        note("The targets are points.")
        if points == POINT
        else note("The targets are blocks, with the sizes in {names}.", names=", ".join(names))
    )
    return targets, rows, (*places.notes, support, *turned)

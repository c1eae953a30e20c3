"""OMF 1 elements as tables of points, and a table as a set of points."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import UNWATCHED, Job
from ...runtime.messages import FileError, InputError, LimitError, Notes, note, warning
from ...samples.extraction import USUAL_COLUMNS, read_coordinates
from ...space.grid import in_space
from ...tables.table import Table, unused_name
from ..decoding import content_of
from ..staging import FilePath, Staging, known_suffix
from .reading import LINES, POINTS, VOLUME, Element, Project
from .writing import ProjectWriter

MAX_BLOCKS = 20_000_000


def blocks_table(element: Element, side_order: tuple[int, ...] = (0, 1, 2)) -> Table:
    """Each block's centre, its sides and its data. The last axis runs fastest."""
    spacings, axes = [element.spacings(letter) for letter in "uvw"], element.axes("uvw")
    count = math.prod(map(len, spacings))
    if count > MAX_BLOCKS:
        raise LimitError(
            "{name} has {count:,} blocks, and the limit for OMF is {limit:,}. Export a part of it.",
            name=element.name,
            count=count,
            limit=MAX_BLOCKS,
        )
    data, notes = element.columns("cells", count)
    u, v, w = (np.outer(np.cumsum(own) - own / 2, axis) for own, axis in zip(spacings, axes))
    centres = ((element.origin + u)[:, None, None] + v[:, None] + w).reshape(-1, 3)
    sides = np.meshgrid(*spacings, indexing="ij")
    columns = {name: sides[axis].ravel() for name, axis in zip(("dx", "dy", "dz"), side_order)}
    for name, values in data.items():
        columns[unused_name(name, columns)] = values
    return Table(element.project.path.name, columns, coordinates=centres, notes=notes)


def _table_of(element: Element) -> tuple[dict[str, Array], Array, Notes]:
    if element.kind == VOLUME:
        table = blocks_table(element)
        said = note("{name} is a block model, read as its blocks' centres.", name=element.name)
        return dict(table.columns), np.asarray(table.coordinates), (said, *table.notes)
    points = element.vertices()
    if element.kind == POINTS:
        columns, notes = element.columns("vertices", len(points))
        return columns, points, notes
    segments = element.project.numbers(element.geometry["segments"]).reshape(-1, 2)
    if (segments < 0).any():
        raise IndexError
    tops, bottoms = points[segments.T]
    columns, notes = element.columns("segments", len(segments))
    columns[unused_name("length", columns)] = np.linalg.norm(bottoms - tops, axis=1)
    said = note("{name} is a set of lines, read as its segments' middles.", name=element.name)
    return columns, (tops + bottoms) / 2, (said, *notes)


def read_omf_points(path: Path, name: str = "") -> Table:
    project = Project(path, content_of(path))
    element, chosen = project.choose((POINTS, VOLUME, LINES), name)
    with project.checking():
        columns, points, notes = ({}, np.empty(0), ()) if element is None else _table_of(element)
        if np.isinf(points).any():
            raise ValueError
    if not len(points):
        raise FileError(
            "{file} holds no points, lines or blocks. For its surfaces, use 'Import solids and "
            "surfaces'.",
            file=path.name,
        )
    return Table(path.name, columns, coordinates=points, notes=chosen + notes)


def require_omf(path: FilePath) -> None:
    known_suffix(path, [".omf"])


def export_points(path: FilePath, table: Table, job: Job = UNWATCHED) -> Notes:
    """Write a table's rows as a set of points in OMF 1, with every column.

    Text becomes categories. 2-D points lie at z = 0.

    Args:
        path: the file, which ends in .omf.
        table: a `Table`, a DataFrame, a dict of columns or a file's path, with coordinates.
        job: hears the progress, and can cancel.

    Returns:
        Notes on what was written.
    """
    require_omf(path)
    points, notes = read_coordinates(table, USUAL_COLUMNS)
    is_placed = ~np.isnan(points).any(axis=1)
    if not is_placed.any():
        raise InputError(
            "{table} has no row with coordinates. Check its columns.", table=table.name
        )
    with Staging() as staging, staging.path(path).open("wb") as file, job.listening():
        project, data = ProjectWriter(file), []
        for place, (name, column) in enumerate(table.columns.items()):
            job.advance(place / len(table.columns))
            values = column[is_placed]
            if values.dtype != object:
                data.append(project.numbers(name, values.astype(float), "vertices"))
            elif labels := sorted(set(values) - {""}):
                codes = {label: code for code, label in enumerate(labels)}
                places = np.array([codes.get(label, -1) for label in values])
                data.append(project.categories(name, places, labels, "vertices"))
            else:
                data.append(project.numbers(name, np.full(len(values), np.nan), "vertices"))
        project.add_points(Path(path).stem, in_space(points[is_placed]), data)
        project.finish(Path(path).stem)
    said = note(
        "Points: {count:,}, in {dimensions}-D.",
        count=int(is_placed.sum()),
        dimensions=points.shape[1],
    )
    lost = warning("Rows with no coordinates, left out: {count:,}.", count=int((~is_placed).sum()))
    return (*notes, said) if is_placed.all() else (*notes, said, lost)

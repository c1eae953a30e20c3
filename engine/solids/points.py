"""Which solid a point is in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, require_points
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..space.blocks import Blocks
from ..space.grid import bounds_of, describe_bounds
from .interior import Interior, bounds_around, interiors_of
from .mesh import Mesh


@dataclass(frozen=True, eq=False)
class PointDomains:
    """`domains` holds a name for each point, or an empty text."""

    domains: Array
    notes: Notes = ()


def first_holding(interiors: Sequence[Interior], points: Array, job: Job) -> tuple[Array, Array]:
    """The number of the first solid around each point, or -1; and whether one of another name is
    around it too. Solids of one name share a number.
    """
    names = [interior.name for interior in interiors]
    first, disputed = np.full(len(points), -1), np.zeros(len(points), bool)
    for part in chunks(len(points), 200_000):
        job.advance(part.start / len(points))
        for interior in interiors:
            job.check()
            inside, number = interior.holds(points[part]), names.index(interior.name)
            first[part][inside & (first[part] < 0)] = number
            disputed[part] |= inside & (first[part] != number)
    return first, disputed


def _checked(points: Array, dimensions: int) -> Array:
    points = np.asarray(points, float)
    require_points(points)
    if not len(points) or not np.isfinite(points).all():
        raise InputError("Give at least one point, and none whose coordinates are NaN or infinite.")
    if points.shape[1] < dimensions:
        raise InputError("The points have no z, which their domain depends on. Choose its field.")
    return points[:, :dimensions]


def _named(
    names: Sequence[str], numbers: Array, outside: str, points: Array, theirs: Array
) -> PointDomains:
    """`numbers` are places in `names`, or -1. `theirs` are the bounds of the domains."""
    counts = np.bincount(numbers + 1, minlength=len(names) + 1)
    if counts[0] == len(points):
        raise InputError(
            "No point ({ours}) lies in any domain ({theirs}). Check the elevations and the "
            "coordinate systems.",
            ours=describe_bounds(bounds_of(points)),
            theirs=describe_bounds(theirs),
        )
    each = [f"{name} {counts[1 + names.index(name)]:,}" for name in dict.fromkeys(names)]
    made = note(
        "Points by domain: {counts}. In none: {outside:,}.",
        counts=listed(each, 30),
        outside=int(counts[0]),
    )
    return PointDomains(np.array([*names, outside], object)[numbers], (made,))


def points_in_solids(
    points: Array, solids: Sequence[Mesh], outside: str = "", job: Job = UNWATCHED
) -> PointDomains:
    """The name of the solid around each point.

    A point on a face that two solids share goes to the one above it, or east or north of it.

    Args:
        points: rows of x, y and z.
        solids: closed meshes. Where they overlap, the first counts.
        outside: the domain of the points that are in none.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `PointDomains`.
    """
    points, interiors = _checked(points, 3), interiors_of(solids, job)
    first, disputed = first_holding(interiors, points, job)
    names = [interior.name for interior in interiors]
    found = _named(names, first, outside, points, bounds_around(interiors))
    notes = (*found.notes, *(own for interior in interiors for own in interior.notes()))
    if disputed.any():
        notes += (
            warning(
                "Points in two solids: {count:,}. The first counts: {names}.",
                count=int(disputed.sum()),
                names=listed(dict.fromkeys(names)),
            ),
        )
    return PointDomains(found.domains, notes)


def points_in_blocks(points: Array, domains: Blocks, outside: str = "") -> PointDomains:
    """The domain of the block around each point.

    Args:
        points: rows of x, y and z. A 2-D grid needs no z.
        domains: a grid of categories, or of whole numbers, with one member.
        outside: the domain of the points off the grid or in NoData.

    Returns:
        `PointDomains`.
    """
    points = _checked(points, domains.grid.dimensions)
    if domains.members > 1 or (domains.filled() % 1).any():
        raise InputError(
            "{name} is not one grid of domains: it has fractions, or several members. Choose a "
            "grid of categories or of whole numbers.",
            name=domains.title or domains.variable.name,
        )
    values = domains.at(points)
    codes = np.unique(values[~np.isnan(values)])
    numbers = np.where(np.isnan(values), -1, np.searchsorted(codes, values))
    names = [domains.category_name(code) for code in codes]
    return _named(names, numbers, outside, points, domains.grid.bounds())

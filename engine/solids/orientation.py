"""The local orientation of a deposit, from the surfaces that it follows."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..runtime.arguments import require_some
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, Notes, note, warning
from ..runtime.tasks import patiently
from ..space.anisotropy import ANGLES, direction_vectors
from ..space.blocks import Blocks, Variable
from ..space.grid import Grid, bounds_of, describe_bounds
from ..space.spans import runs
from ..text.numbers import significant
from .mesh import Mesh

_MOST_PATCHES = 300_000
_PATCHES_ACROSS, _MOST_AVERAGED = 3, 64  # the smoothing distance in patches, and those within it
# Powers of the root of x^3 = x + 1, whose multiples spread evenly through a square, however many.
_STEPS = 1.324717957244746 ** -np.arange(1.0, 3)
_GENTLE_DIP = 5.0


class _Patches(NamedTuple):
    """The surfaces in pieces of like size, whatever the sizes of their triangles."""

    centres: Array
    tensors: Array  # the sum of area times n n', which is the same for a normal and its opposite
    surfaces: Array


def _corners(mesh: Mesh, origin: Array) -> tuple[Array, Array]:
    """Each triangle that has an area, and its normal, which is as long as that area."""
    corners = (mesh.vertices - origin)[mesh.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2
    has_area = normals.any(axis=1)
    return corners[has_area], normals[has_area]


def _patches(corners: Array, normals: Array, size: float, surface: int) -> _Patches:
    areas = np.linalg.norm(normals, axis=1)
    longest = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
    along = np.minimum(longest / size, 1 + 10 * _MOST_PATCHES / len(areas))  # for slivers
    counts = np.ceil(np.maximum(4 * areas / size**2, along)).astype(np.int64)
    owners, numbers = runs(np.zeros_like(counts), counts)
    shares = (1 / 3 + numbers[:, None] * _STEPS) % 1
    shares = np.where(shares.sum(axis=1, keepdims=True) > 1, 1 - shares, shares)
    points = corners[owners, 0] * (1 - shares.sum(axis=1, keepdims=True))
    points += corners[owners, 1] * shares[:, :1] + corners[owners, 2] * shares[:, 1:]
    cells = np.floor(points / size)
    order = np.lexsort(cells.T)
    patches = np.empty(len(order), np.int64)
    patches[order] = np.cumsum(np.append(False, np.diff(cells[order], axis=0).any(axis=1)))
    weights, units = (areas / counts)[owners], (normals / areas[:, None])[owners]

    def total(values: Array) -> Array:
        return np.bincount(patches, weights * values)

    centres = np.column_stack([total(own) for own in points.T]) / total(np.ones(1))[:, None]
    tensors = np.column_stack([total(one * other) for one in units.T for other in units.T])
    return _Patches(centres, tensors.reshape(-1, 3, 3), np.full(len(centres), surface))


def _nearest_part(shared: tuple[Any, Grid, Array, float], part: slice) -> tuple[Array, Array]:
    tree, grid, blocks, reach = shared
    return tuple(tree.query(grid.centres(blocks[part]) - grid.corner, distance_upper_bound=reach))


def _normals_part(shared: tuple[Any, _Patches, Array, float], part: slice) -> Array:
    """The mean normal of each patch's own surface around it, pointing up."""
    tree, patches, used, smoothing = shared
    own = used[part]
    distances, rows = tree.query(
        patches.centres[own], _MOST_AVERAGED, distance_upper_bound=smoothing
    )
    rows = np.where(np.isfinite(distances), rows, own[:, None])
    weights = np.maximum(1 - (distances / smoothing) ** 2, 0) ** 2
    weights *= patches.surfaces[rows] == patches.surfaces[own, None]
    normals = np.linalg.eigh(np.einsum("nk,nkij->nij", weights, patches.tensors[rows]))[1][..., 2]
    normals = np.where(np.abs(normals) < 1e-9, 0.0, normals)
    # A vertical surface has no upper side, so it takes the one to the east, or else the north.
    upward = np.sign(normals) @ np.array([2, 1, 4])
    return normals * np.sign(upward)[:, None] + 0.0


def _angles(normals: Array, azimuth: float | None, plunge: float) -> Array:
    """The azimuth, dip and roll that lay the minor axis on each normal."""
    east, north, up = normals.T
    down_dip = np.degrees([np.arctan2(east, north), -np.arctan2(np.hypot(east, north), up)])
    angles = np.column_stack([down_dip[0] % 360, down_dip[1] + 0.0, np.zeros(len(normals))])
    if azimuth is None:
        return angles
    wanted = direction_vectors(azimuth, plunge)
    major = wanted - (normals * wanted).sum(axis=1, keepdims=True) * normals
    trend = np.arctan2(major[:, 0], major[:, 1])
    dip = np.arctan2(major[:, 2], np.hypot(major[:, 0], major[:, 1]))
    to_left = north * np.sin(trend) - east * np.cos(trend)
    to_top = up * np.cos(dip) - np.sin(dip) * (east * np.sin(trend) + north * np.cos(trend))
    roll = (np.degrees(np.arctan2(-to_left, to_top)) + 90) % 180 - 90
    turned = np.column_stack([np.degrees(trend) % 360, np.degrees(dip), roll])
    return np.where(np.linalg.norm(major, axis=1, keepdims=True) > 1e-6, turned, angles)


def _account(
    dips: Array, distances: Array, total: int, smoothing: float, is_down_dip: bool
) -> Notes:
    notes = [
        note(
            "Blocks oriented: {count:,} of {total:,}, at up to {far:.4g} from a surface. The "
            "surfaces, smoothed over {smoothing:g}, dip from {low:.0f} to {high:.0f} degrees.",
            count=len(dips),
            total=total,
            far=float(distances.max()),
            smoothing=smoothing,
            low=float(dips.min()),
            high=float(dips.max()),
        )
    ]
    if is_down_dip and (gentle := float((dips < _GENTLE_DIP).mean())) > 0.2:
        notes.append(
            warning(
                "{share:.0%} of the blocks are nearly flat, where the direction of dip, and so "
                "the major axis, swings at random. Give the major axis an azimuth, unless the "
                "first two ranges are equal.",
                share=gentle,
            )
        )
    return tuple(notes)


def local_orientation(
    grid: Grid,
    surfaces: Sequence[Mesh],
    azimuth: float | None = None,
    plunge: float = 0.0,
    smoothing: float | None = None,
    reach: float | None = None,
    job: Job = UNWATCHED,
) -> Blocks:
    """Give each block the attitude of the nearest surface, for estimators to turn with.

    The minor axis lies across the surface. The major one lies in it, and points down its dip.

    Args:
        grid: its active blocks are filled.
        surfaces: open surfaces, or the walls of solids.
        azimuth: of a direction, such as a fold's axis or an ore shoot. The major axis is then the
            line in the surface that is nearest to it.
        plunge: of that direction, in degrees, negative down.
        smoothing: the distance over which a surface's attitude is averaged; None is a block's side.
        reach: blocks farther than this from every surface are NoData; None is no limit.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Blocks` with the members azimuth, dip and roll, in degrees, as a model takes them.
    """
    from scipy.spatial import cKDTree

    require_some("surfaces", surfaces)
    if grid.dimensions == 2:
        raise InputError("A surface's dip needs a 3-D grid. Choose one.")
    if not all(0 < own < math.inf for own in (smoothing, reach) if own is not None):
        raise InputError("The smoothing and the reach must be above zero, or left empty.")
    if not (abs(azimuth or 0) <= 360 and abs(plunge) <= 90) or (plunge and azimuth is None):
        raise InputError("The major axis takes an azimuth, and with it a plunge from -90 to 90.")
    grid.require_active()
    triangles = [own for mesh in surfaces if len((own := _corners(mesh, grid.corner))[0])]
    if not triangles:
        raise InputError("The surfaces have no area. Export them again.")
    blocks, bounds = np.flatnonzero(grid.active), grid.bounds()
    count = sum(len(normals) for _, normals in triangles)
    job.need_memory(12 * grid.blocks + 80 * len(blocks) + 400 * count + 3e8, FEWER_BLOCKS, 3e7)
    area = sum(np.linalg.norm(normals, axis=1).sum() for _, normals in triangles)
    finest = significant(_PATCHES_ACROSS * math.sqrt(area / _MOST_PATCHES))
    smoothing = max(smoothing or significant(math.prod(grid.size) ** (1 / 3)), finest)
    pieces = []
    for number, own in enumerate(triangles):
        pieces.append(patiently(_patches, *own, smoothing / _PATCHES_ACROSS, number))
        job.advance(0.2 * (number + 1) / len(triangles))
    patches = _Patches(*map(np.concatenate, zip(*pieces)))
    tree = cKDTree(patches.centres, balanced_tree=False, compact_nodes=False)
    # Farther than the grid is wide, a surface is in another place or coordinate system.
    width = float(np.linalg.norm(bounds[1] - bounds[0]))
    shared = tree, grid, blocks, reach or math.inf
    found = job.part(0.2, 0.8).map(_nearest_part, shared, chunks(len(blocks), 2000))
    distances, nearest = map(np.concatenate, zip(*found))
    if distances.min() > (reach or width + smoothing):
        raise InputError(
            "The surfaces ({surfaces}) come near no block of the grid ({grid}). Check the "
            "coordinate systems, and the reach.",
            surfaces=describe_bounds(bounds_of(np.vstack([mesh.vertices for mesh in surfaces]))),
            grid=describe_bounds(bounds),
        )
    reached = np.isfinite(distances)
    used, places = np.unique(nearest[reached], return_inverse=True)
    averaging = tree, patches, used, smoothing
    normals = np.vstack([*job.part(0.8, 1).map(_normals_part, averaging, chunks(len(used), 2000))])
    values = np.full((len(ANGLES), grid.blocks), np.nan, np.float32)
    values[:, blocks[reached]] = _angles(normals, azimuth, plunge).T[:, places]
    dips = np.degrees(np.arccos(np.minimum(normals[:, 2], 1)))[places]
    notes = _account(dips, distances[reached], len(blocks), smoothing, azimuth is None)
    variable = Variable("orientation", ANGLES, support="point")
    return replace(Blocks.of(grid.masked(~np.isnan(values[0])), values, variable), notes=notes)

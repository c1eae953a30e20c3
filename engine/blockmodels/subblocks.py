"""Splitting the blocks that a solid or the topography cuts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, LimitError, note
from ..solids.mesh import Mesh
from ..space.blocks import Blocks
from ..space.grid import Grid
from ..space.spans import Spans
from ..tables.table import Table
from .limits import Limits, uncovered
from .solidsharing import Claim, account, claims_of, interiors_on

MAX_SPLIT, MAX_SUBBLOCKS = 100, 20_000_000
_NO_SOLID, _NO_ROW = -1, -2
_ROW_BYTES = 250
_FEWER = note("Split the blocks less, or leave out what is in no solid.")


class _Cells:
    """The smallest sub-blocks of some blocks, with a vertical line through each stack of them."""

    def __init__(self, grid: Grid, blocks: Array, split: Array) -> None:
        level, row, column = np.unravel_index(blocks, grid.shape)
        across, along, up = ((np.arange(count) + 0.5) / count for count in split)
        x, y = np.broadcast_arrays(
            column[:, None, None] + across, row[:, None, None] + along[:, None]
        )
        local = np.column_stack([x.ravel(), y.ravel(), np.zeros(x.size)]) * grid.steps
        self.places = grid.from_local(local)[:, :2].reshape(len(blocks), -1, 2)
        self.heights = grid.corner[2] + (level[:, None] + up) * grid.steps[2]

    def within(self, spans: Spans, chosen: Array) -> Array:
        """As (block, level, line), for `spans` of the places of some `chosen` blocks."""
        each = (np.repeat(own, self.places.shape[1]) for own in self.heights[chosen].T)
        held = [spans.hold(own).reshape(len(chosen), self.places.shape[1]) for own in each]
        return np.stack(held, axis=1)


def _coded(
    grid: Grid, blocks: Array, split: Array, claims: Sequence[Claim], limits: Limits
) -> Array:
    """The number of the solid around each cell's centre, as (block, level, row, column)."""
    cells, names = _Cells(grid, blocks, split), [claim.interior.name for claim in claims]
    codes = np.full((len(blocks), split[2], split[1] * split[0]), _NO_SOLID, np.int32)
    for claim in reversed(claims):
        entered = np.flatnonzero(
            np.diff(np.searchsorted(claim.blocks, [blocks, blocks + 1]), axis=0)
        )
        inside = cells.within(claim.interior.spans(cells.places[entered].reshape(-1, 2)), entered)
        codes[entered] = np.where(inside, names.index(claim.interior.name), codes[entered])
    if limits:
        ground = limits.regions(cells.places.reshape(-1, 2))[0]
        codes[~cells.within(ground, np.arange(len(blocks)))] = _NO_ROW
    return codes.reshape(len(blocks), *split[::-1])


def _boxes(codes: Array, merge: bool) -> tuple[Array, Array, Array, Array]:
    """Boxes of like cells: the block, the first cell, the count of cells and the code of each.

    Cells join along x, then rows of the same ends along y, then slabs of the same plan upward.
    """
    codes, counts = codes.copy(), np.ones((3, *codes.shape), np.int16)
    for axis in range(3 * merge):
        own, sizes = np.moveaxis(codes, -1 - axis, 0), np.moveaxis(counts, -1 - axis, 0)
        for cell in range(len(own) - 1, 0, -1):
            alike = own[cell] == own[cell - 1]
            alike &= (sizes[cell, :axis] == sizes[cell - 1, :axis]).all(axis=0)
            sizes[cell - 1, axis] += alike * sizes[cell, axis]
            own[cell][alike] = _NO_ROW
    block, *first = kept = np.nonzero(codes != _NO_ROW)
    return block, np.column_stack(first[::-1]), counts[(slice(None), *kept)].T, codes[kept]


def _whole_and_cut(claims: Sequence[Claim], room: Array, rest: int) -> tuple[Array, Array]:
    """Each block's code if nothing cuts it, and the blocks that something does."""
    names = [claim.interior.name for claim in claims]
    codes = np.where(room > 0, rest, _NO_ROW).astype(np.int32)
    is_cut = (room > 0) & (room < 1) & (rest != _NO_ROW)
    for claim in claims:
        codes[claim.blocks[claim.parts == 1]] = names.index(claim.interior.name)
        is_cut[claim.blocks[(claim.parts > 0) & (claim.parts < 1)]] = True
    codes[is_cut] = _NO_ROW
    return codes, np.flatnonzero(is_cut)


def _split_of(split: Sequence[float]) -> Array:
    if len(split) not in (1, 3) or not all(1 <= own <= MAX_SPLIT and own % 1 == 0 for own in split):
        raise InputError(
            "The split is one whole number from 1 to {most}, or three for x, y and z, such as "
            "4, 4, 2.",
            most=MAX_SPLIT,
        )
    return np.broadcast_to(np.array(split, np.int64), 3)


def _require_few(rows: int, job: Job) -> None:
    if rows > MAX_SUBBLOCKS:
        raise LimitError(
            "There would be more than {limit:,} sub-blocks. {way_out}",
            limit=MAX_SUBBLOCKS,
            way_out=_FEWER,
        )
    job.need_memory(_ROW_BYTES * rows, _FEWER)


def _table(
    grid: Grid, blocks: Array, starts: Array, sides: Array, domains: Array
) -> dict[str, Array]:
    """`starts` and `sides` are fractions of a block."""
    cells = np.column_stack(np.unravel_index(blocks, grid.shape)[::-1])
    sizes = sides * grid.steps
    columns = dict(zip("xyz", grid.from_local((cells + starts + sides / 2) * grid.steps).T))
    columns.update(zip(("dx", "dy", "dz"), sizes.T))
    columns.update(domain=domains, volume=sizes.prod(axis=1))
    columns.update(zip(("parent_i", "parent_j", "parent_k"), cells.T + 1))
    if grid.azimuth:
        columns["grid_azimuth"] = np.full(len(blocks), float(grid.azimuth))
    return columns


def subblock(
    grid: Grid,
    solids: Sequence[Mesh],
    split: Sequence[float] = (4,),
    outside: str = "",
    top: Blocks | None = None,
    top_mesh: Sequence[Mesh] | None = None,
    merge: bool = True,
    job: Job = UNWATCHED,
) -> Table:
    """Split the blocks that a solid cuts. Each sub-block takes the solid around its centre.

    Args:
        grid: the parent blocks. Those that are not active are left out.
        solids: closed meshes. Where they overlap, the first counts.
        split: how many sub-blocks a block has along x, y and z, or along each.
        outside: the domain of the ground that is in no solid. With none, it is left out.
        top: a 2-D grid of elevations. What is above it is left out.
        top_mesh: the same, as triangulated surfaces.
        merge: whether sub-blocks of one domain and one parent are joined into larger ones.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `Table` for `estimate_targets`, with the centres `x`, `y` and `z`, the sides `dx`, `dy`
        and `dz`, `domain`, `volume`, and `parent_i`, `parent_j` and `parent_k`, from 1. On a
        turned grid it has `grid_azimuth` too.
    """
    counts, limits = _split_of(split), Limits(top, top_mesh=top_mesh or ())
    interiors = interiors_on(grid, solids, job)
    room, doubts = limits.proportions(grid, job.part(0, 0.1))
    claims = claims_of(grid, interiors, room, limits, job.part(0.1, 0.4))
    rest = _NO_SOLID if outside else _NO_ROW
    codes, cut = _whole_and_cut(claims, room.ravel(), rest)
    whole = np.flatnonzero(codes != _NO_ROW)
    rows = len(whole)
    _require_few(rows, job)
    parts = [(whole, np.zeros((rows, 3), np.int16), np.tile(counts, (rows, 1)), codes[whole])]
    for part in chunks(len(cut), max(500_000 // int(counts.prod()), 1)):
        job.advance(0.4 + 0.55 * part.start / len(cut))
        cells = _coded(grid, cut[part], counts, claims, limits)
        cells[cells == _NO_SOLID] = rest
        block, *boxes = _boxes(cells, merge)
        parts.append((cut[part][block], boxes[0], boxes[1], boxes[2]))
        _require_few(rows := rows + len(block), job)
    if not rows:
        raise InputError("No sub-block has its centre in a solid. Split the blocks more finely.")
    order = np.argsort(np.concatenate([own[0] for own in parts]), kind="stable")
    blocks, starts, sides, codes = (np.concatenate(own)[order] for own in zip(*parts))
    names = [interior.name for interior in interiors]
    domains = np.array([*names, outside], object)[codes]
    columns = _table(grid, blocks, starts / counts, sides / counts, domains)
    held = np.bincount(codes + 1, columns["volume"], len(names) + 1)
    made = note(
        "Rows: {rows:,}. Whole blocks: {whole:,}; blocks that a boundary cuts: {cut:,}.",
        rows=rows,
        whole=len(whole),
        cut=len(cut),
    )
    volumes = account(claims, {name: held[1 + names.index(name)] for name in names})
    centres = np.column_stack([columns[axis] for axis in "xyz"])
    notes = (made, *doubts, *uncovered(grid, room), *volumes)
    return Table("sub-blocks", columns, coordinates=centres, notes=notes)

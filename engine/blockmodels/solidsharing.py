"""Sharing out blocks among solids, first come first served, and the account of their volumes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import Job
from ..runtime.messages import InputError, Note, Notes, listed, note, warning
from ..solids.interior import Interior, bounds_around, interiors_of
from ..solids.mesh import Mesh
from ..solids.probing import probes
from ..solids.shares import ROUNDING, Shares, reach_of, shares_of, volume_within
from ..space.grid import Grid, describe_bounds
from .limits import Limits

_BLOCK_BYTES = 60  # for each block in the box around a solid
_WORTH_SAYING, _TOO_FAR_OFF = 1e-5, 0.05  # of a solid's volume


class Volumes(NamedTuple):
    """A solid's own, and where it went. They add up unless the solid is faulty."""

    whole: float
    outside: float
    in_nodata: float
    past_limits: float
    in_earlier: float
    claimed: float


class Claim(NamedTuple):
    """The blocks that a solid enters, and the part of each that is left to it."""

    interior: Interior
    blocks: Array
    parts: Array
    volumes: Volumes


def interiors_on(grid: Grid, solids: Sequence[Mesh], job: Job) -> list[Interior]:
    if grid.dimensions == 2:
        raise InputError("A 2-D grid has no elevations to compare with a solid. Use a 3-D grid.")
    return interiors_of(solids, job)


def _crowded(shares: Sequence[Shares], room: Array) -> Array:
    """The blocks that more than one boundary cuts. Only there do they have to be compared."""
    cuts = ((room > 0) & (room < 1)).astype(np.int32)
    for own in shares:
        cuts[own.blocks[own.parts < 1]] += 1
    return np.flatnonzero((cuts > 1) & (room > 0))


def _left_over(
    grid: Grid,
    interiors: Sequence[Interior],
    shares: Sequence[Shares],
    room: Array,
    limits: Limits,
) -> list[tuple[Array, Array, Array]]:
    """For each solid, some places in its list of blocks; and how much of its share of those is
    within the limits, and also in no earlier solid.

    These are ratios along the same lines, so a share that nothing cuts into stays exact.
    """
    found = [[(np.empty(0, np.int64), np.empty(0), np.empty(0))] for _ in shares]
    crowded = _crowded(shares, room)
    for batch, probe in probes(grid, crowded):
        blocks, present = crowded[batch], {}
        for number, own in enumerate(shares):
            places = np.searchsorted(own.blocks, blocks).clip(max=len(own.blocks) - 1)
            if len(own.blocks) and (entered := own.blocks[places] == blocks).any():
                present[number] = places, entered
        spans = [interiors[number].spans(probe.places) for number in present]
        regions = probe.cut([*limits.regions(probe.places), *spans])
        free = within = next(regions) & next(regions)
        for (number, (places, entered)), inside in zip(present.items(), regions):
            seen, *kept = (probe.share(own) for own in (inside, inside & within, inside & free))
            # A sliver between the lines is taken to be like its block.
            ratios = [
                np.divide(own, seen, out=room[blocks].astype(float), where=seen > 0)[entered]
                for own in kept
            ]
            found[number].append((places[entered], ratios[0], ratios[1]))
            free = free & ~inside
    return [tuple(map(np.concatenate, zip(*parts))) for parts in found]  # type: ignore[misc]


def claims_of(
    grid: Grid, interiors: Sequence[Interior], room: Array, limits: Limits, job: Job
) -> list[Claim]:
    """`room` is the part of each block within `limits`, or NaN."""
    reaches = [reach_of(interior, grid) for interior in interiors]
    boxes = [np.diff(np.clip(np.add(own, [[-1], [1]]), 0, grid.count), axis=0) for own in reaches]
    sizes = np.prod(boxes, axis=(1, 2))
    job.need_memory(_BLOCK_BYTES * (sizes.max() + sizes.sum() / 10), FEWER_BLOCKS, user="solids")
    shares, outside = [], []
    for number, (interior, reach) in enumerate(zip(interiors, reaches)):
        with job.part(0, 0.7).step(number, len(interiors)).listening():
            shares.append(shares_of(interior, grid, reach))
            is_out = (reach[0] < -ROUNDING).any() or (reach[1] - grid.count > ROUNDING).any()
            within = volume_within(interior, grid, shares[-1]) if is_out else interior.volume
            outside.append(max(interior.volume - within, 0))
    if not any(len(own.blocks) for own in shares):
        raise InputError(
            "The solids ({theirs}) don't reach the grid ({ours}). Check the elevations and the "
            "coordinate systems.",
            theirs=describe_bounds(bounds_around(interiors)),
            ours=describe_bounds(grid.bounds()),
        )
    room, block = room.ravel(), float(grid.steps.prod())
    with job.part(0.7, 1).listening():
        compared = _left_over(grid, interiors, shares, room, limits)
    left, claims = room.copy(), []
    for interior, (blocks, parts), beyond, ratios in zip(interiors, shares, outside, compared):
        job.check()
        is_nodata = np.isnan(room[blocks])
        own_room, free = (np.where(is_nodata, 0, own[blocks]) for own in (room, left))
        limited, claimed = parts * own_room, parts * free
        is_cut = parts[ratios[0]] < 1  # a solid that fills its block takes just what is left
        cut = ratios[0][is_cut]
        limited[cut] = np.minimum(parts[cut] * ratios[1][is_cut], own_room[cut])
        claimed[cut] = np.minimum(parts[cut] * ratios[2][is_cut], free[cut])
        left[blocks] = np.where(free - claimed > ROUNDING, free - claimed, 0)
        known, within, kept = (block * own.sum() for own in (parts[~is_nodata], limited, claimed))
        nodata = block * parts[is_nodata].sum()
        volumes = Volumes(interior.volume, beyond, nodata, known - within, within - kept, kept)
        claims.append(Claim(interior, blocks, claimed, volumes))
    return claims


def filled_by(claims: Sequence[Claim], room: Array) -> Array:
    """The part of each block that is in any solid."""
    filled = (0 * room).ravel()
    for claim in claims:
        total = filled[claim.blocks] + claim.parts
        filled[claim.blocks] = np.where(total > 1 - 2 * ROUNDING, 1, total)
    return np.asarray(filled.reshape(room.shape))


def _losses(name: str, own: Volumes) -> list[Note]:
    def said(volume: float) -> dict[str, object]:
        return {"name": name, "volume": volume, "share": volume / own.whole}

    notes = [
        warning(
            "Solid {name}: {volume:,.1f} ({share:.2%}) lies outside the grid.", **said(own.outside)
        ),
        note(
            "Solid {name}: {volume:,.1f} ({share:.2%}) lies in NoData blocks.",
            **said(own.in_nodata),
        ),
        note(
            "Solid {name}: {volume:,.1f} ({share:.2%}) is cut off by the surfaces or polygons.",
            **said(own.past_limits),
        ),
        warning(
            "Solid {name}: {volume:,.1f} ({share:.2%}) overlaps solids that come before it, and "
            "counts for them.",
            **said(own.in_earlier),
        ),
    ]
    notes = [loss for loss in notes if loss.values["share"] > _WORTH_SAYING]
    if abs(sum(own[1:]) / own.whole - 1) > 1e-3:
        notes.append(
            warning(
                "Solid {name}: its faces enclose {whole:,.1f}, but {found:,.1f} is found inside. "
                "It has gaps or crosses itself: mend it where it was made.",
                name=name,
                whole=own.whole,
                found=sum(own[1:]),
            )
        )
    return notes


def account(claims: Sequence[Claim], held: Mapping[str, float] | None = None) -> Notes:
    """Each solid's volume against its blocks'. `held` is the latter, where they count whole."""
    by_name: dict[str, list[Volumes]] = {}
    for claim in claims:
        by_name.setdefault(claim.interior.name, []).append(claim.volumes)
    notes = []
    if len(by_name) > 1:
        notes.append(
            note("Where solids overlap, the first counts: {names}.", names=listed(by_name))
        )
    for name, parts in by_name.items():
        own = Volumes(*np.sum(parts, axis=0).tolist())
        blocks = own.claimed if held is None else held[name]
        notes.append(
            note(
                "Solid {name}: its volume is {whole:,.1f}, and its blocks hold {blocks:,.1f} "
                "({share:.2%}).",
                name=name,
                whole=own.whole,
                blocks=blocks,
                share=blocks / own.whole,
            )
        )
        notes += _losses(name, own)
        if abs(blocks - own.claimed) > _TOO_FAR_OFF * own.claimed + _WORTH_SAYING * own.whole:
            notes.append(
                warning(
                    "Solid {name}: counted whole, its blocks hold {blocks:,.1f}, where it fills "
                    "{claimed:,.1f}. For tonnes, use its proportions or smaller sub-blocks.",
                    name=name,
                    blocks=blocks,
                    claimed=own.claimed,
                )
            )
    return (*notes, *(own for claim in claims for own in claim.interior.notes()))

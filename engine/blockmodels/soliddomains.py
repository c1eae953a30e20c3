"""Each block's domain, from solids."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError
from ..solids.mesh import Mesh
from ..space.blocks import Blocks, category_codes
from ..space.grid import Grid
from .flagging import domain_blocks
from .limits import Limits
from .solidsharing import Claim, account, claims_of, filled_by, interiors_on

BY_CENTRE, BY_MAJORITY, BY_ANY_PART = "centre", "majority", "any part"


def _by_centre(grid: Grid, claims: Sequence[Claim], codes: dict[str, int], job: Job) -> Array:
    values = np.full(grid.blocks, np.nan, np.float32)
    for claim in claims:
        free = np.isnan(values[claim.blocks])
        inside, blocks = claim.parts[free] == 1, claim.blocks[free]
        cut = np.flatnonzero(~inside)
        for part in chunks(len(cut), 200_000):
            job.check()
            inside[cut[part]] = claim.interior.holds(grid.centres(blocks[cut[part]]))
        values[blocks[inside]] = codes[claim.interior.name]
    return values


def _by_largest(claims: Sequence[Claim], codes: dict[str, int], to_beat: Array) -> Array:
    """The domain with the largest part, if that is more than `to_beat`. The first takes a tie."""
    values, filled = np.full(len(to_beat), np.nan, np.float32), np.zeros_like(to_beat)
    for name in dict.fromkeys(claim.interior.name for claim in claims):
        own = [claim for claim in claims if claim.interior.name == name]
        for claim in own:
            filled[claim.blocks] += claim.parts
        for claim in own:
            won = claim.blocks[filled[claim.blocks] > to_beat[claim.blocks]]
            values[won], to_beat[won] = codes[name], filled[won] + 1e-6
            filled[claim.blocks] = 0
    return values


def domains_from_solids(
    grid: Grid,
    solids: Sequence[Mesh],
    rule: str = BY_CENTRE,
    outside: str = "",
    name: str = "domain",
    job: Job = UNWATCHED,
) -> Blocks:
    """Each block takes the name of a solid. The notes compare each solid with its blocks.

    Args:
        grid: its active blocks are filled.
        solids: closed meshes. Where they overlap, the first counts.
        rule: "centre" takes the solid around the block's centre; "majority" the one that fills
            most of it, unless more is in none; "any part" that one, however little it fills.
        outside: the domain of the other blocks. With none, they are NaN.
        name: of the variable.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Blocks` of categories.
    """
    if rule not in (BY_CENTRE, BY_MAJORITY, BY_ANY_PART):
        raise InputError("The rule must be 'centre', 'majority' or 'any part'.")
    interiors = interiors_on(grid, solids, job)
    room, _ = Limits().proportions(grid, job)
    claims = claims_of(grid, interiors, room, Limits(), job.part(0, 0.8))
    names = [interior.name for interior in interiors]
    codes = category_codes([*names, outside] if outside else names)
    if rule == BY_CENTRE:
        values = _by_centre(grid, claims, codes, job)
    elif rule == BY_MAJORITY:
        values = _by_largest(
            claims, codes, np.maximum(1 - 1e-6 - filled_by(claims, room), 0).ravel()
        )
    else:
        values = _by_largest(claims, codes, np.zeros(grid.blocks, np.float32))
    values = values.reshape(grid.shape)
    values[~grid.active] = np.nan
    counts = dict(zip(*np.unique(values[~np.isnan(values)], return_counts=True)))
    held = {own: counts.get(codes[own], 0) * float(grid.steps.prod()) for own in names}
    if not counts and rule != BY_ANY_PART and any(claim.parts.any() for claim in claims):
        raise InputError(
            "The solids are too thin to take any block by this rule. Give a block to the solid "
            "with any part of it, or use sub-blocks."
        )
    if outside:
        values[np.isnan(values) & grid.active] = codes[outside]
    return domain_blocks(grid, values, codes, name, account(claims, held))

"""A block model and its samples, parted by domain so that each is checked alone."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..estimation.domains import matching_name
from ..runtime.arrays import Array
from ..runtime.messages import InputError, LimitError, Notes, listed, note, warning
from ..samples.points import Samples, for_grid
from ..space.blocks import Blocks
from ..space.grid import Grid
from ..space.gridroles import ZONES, check_role, first_only

MOST_DOMAINS = 100


@dataclass(frozen=True, eq=False)
class DomainSplit:
    """`codes` holds each block's place in `names`, or -1. A domain may lack `samples`."""

    names: tuple[str, ...]
    codes: Array
    samples: Mapping[str, Samples]
    notes: Notes

    def within(self, name: str, blocks: Blocks) -> Blocks:
        """The blocks of one domain, with NoData in the rest. Nothing is copied."""
        if name not in self.names:
            raise InputError("Expected one of: {names}.", names=listed(self.names))
        code, blank = self.names.index(name), np.float32(np.nan)

        def read(member: int, level: int) -> Array:
            inside = self.codes[level] == code
            values = blocks.read(member, level) if inside.any() else blank
            return np.where(inside, values, blank)

        return replace(blocks, read=read)


def _zones(blocks: Blocks, domains: Blocks) -> tuple[tuple[str, ...], Array, Notes]:
    domains.require_grid(blocks.grid, note("The grid of domains"))
    notes = check_role(domains, ZONES) + first_only(domains)
    filled, values = blocks.filled_grid().active, domains.member()
    known = filled & ~np.isnan(values)
    present, places = np.unique(values[known], return_inverse=True)
    if len(present) == 0:
        raise InputError("No block has both a value and a domain. Check the grid of domains.")
    if len(present) > MOST_DOMAINS:
        raise LimitError(
            "The grid has {count:,} domains, and at most {limit} are checked. Group them.",
            count=len(present),
            limit=MOST_DOMAINS,
        )
    codes = np.full(values.shape, -1, np.int8)
    codes[known] = places.ravel()
    if lacking := int((filled & ~known).sum()):
        notes += (warning("Blocks with a value but no domain: {count:,}.", count=lacking),)
    return tuple(domains.category_name(float(code)) for code in present), codes, notes


def _rows_by_name(
    samples: Samples, blocks: Blocks, names: tuple[str, ...], codes: Array
) -> tuple[dict[str, Array], Notes]:
    if samples.domains is not None:
        sampled = samples.by_domain()
        matched = {name: matching_name(name, sampled) for name in names}
        if not any(matched.values()):
            raise InputError(
                "No sample has any of the domains {names}. The samples' are: {sampled}. Make the "
                "names agree.",
                names=listed(names),
                sampled=listed(sampled),
            )
        return {name: sampled[own] for name, own in matched.items() if own is not None}, ()
    holding = blocks.grid.locate(for_grid(samples, blocks.grid)[0].coordinates)
    theirs = np.where(holding >= 0, codes.ravel()[holding], -1)
    rows = {name: np.flatnonzero(theirs == code) for code, name in enumerate(names)}
    said = note("With no domain field, each sample takes the domain of its block.")
    return {name: own for name, own in rows.items() if len(own)}, (said,)


def _near(samples: Samples, rows: dict[str, Array], grid: Grid) -> tuple[dict[str, Array], Notes]:
    """One domain's samples may lie far from the grid, but not every domain's."""
    near, far = {}, {}
    for name, own in rows.items():
        try:
            for_grid(samples.subset(own), grid)
            near[name] = own
        except InputError as error:
            far[name] = error
    if far and not near:
        raise next(iter(far.values()))
    return near, tuple(
        warning("{domain} is checked without its samples. {cause}", domain=name, cause=error.note)
        for name, error in far.items()
    )


def split_by_domain(
    blocks: Blocks, domains: Blocks | None = None, samples: Samples | None = None, only: str = ""
) -> DomainSplit:
    """Part a block model and its samples by domain, so that any check can take one at a time.

    Samples keep their own domains, as in an estimate. If they have none, they take their blocks'.

    Args:
        blocks: an estimate, or realizations.
        domains: a grid of domains. With None, every block is of the domain `only`.
        samples: the values and their places.
        only: the name of one domain, to leave out the rest.

    Returns:
        A `DomainSplit`, with each domain's `samples[name]` and `within(name, blocks)`.
    """
    notes: Notes = ()
    if domains is not None:
        names, codes, notes = _zones(blocks, domains)
    elif only and (samples is None or samples.domains is not None):
        names, codes = (only,), np.where(blocks.filled_grid().active, 0, -1).astype(np.int8)
    else:
        raise InputError(
            "To check by domain, give the grid of domains; or, for a model of one domain alone, "
            "its name and the samples' domain field."
        )
    if only:
        if (name := matching_name(only, names)) is None:
            raise InputError(
                "No block with a value has the domain '{name}'. Choose one of: {names}.",
                name=only,
                names=listed(names),
            )
        names, codes = (name,), np.where(codes == names.index(name), 0, -1).astype(np.int8)
    if samples is None:
        return DomainSplit(names, codes, {}, notes)
    rows, said = _rows_by_name(samples, blocks, names, codes)
    notes += said
    weights = np.ones(len(samples)) if samples.weights is None else samples.weights
    rows = {name: own for name, own in rows.items() if weights[own].any()}
    if unsampled := [name for name in names if name not in rows]:
        notes += (warning("Domains with blocks but no samples: {names}.", names=listed(unsampled)),)
    if (unused := len(samples) - sum(map(len, rows.values()))) > 0 and not only:
        notes += (
            warning(
                "Samples in none of the blocks' domains, or in one of no weight: {count:,}.",
                count=unused,
            ),
        )
    rows, said = _near(samples, rows, blocks.grid)
    parts = {name: replace(samples.subset(own), domains=None) for name, own in rows.items()}
    return DomainSplit(names, codes, parts, notes + said)

"""The slopes that each block takes from its domain, and how well blocks can follow them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, LimitError, Notes, listed, note, warning
from ...space import gridroles as roles
from ...space.blocks import Blocks
from ...space.grid import Grid
from .cones import cones_of, fewest_offsets, steepening
from .precedence import Precedence, precedence_of
from .slopes import Walls
from .terrain import Window

MAX_SLOPES, MAX_BENCHES = 100, 50
_TOO_STEEP = 3  # degrees


class Slopes:
    """`kinds` is the place of each block's cone among `cones`, and 0 for the rest of the rock."""

    def __init__(
        self, grid: Grid, walls: Mapping[str, Walls], benches: int, domains: Blocks | None
    ) -> None:
        if not 1 <= benches <= MAX_BENCHES:
            raise InputError("The benches must be from 1 to {most}.", most=MAX_BENCHES)
        self._grid, self._walls, self._benches = grid, walls, benches
        self._distinct = list(dict.fromkeys(walls.values()))
        if len(self._distinct) > MAX_SLOPES:
            raise LimitError(
                "There are over {limit} different slopes. Group the domains.", limit=MAX_SLOPES
            )
        self._own = cones_of(grid, self._distinct, benches)
        rest = self._own[self._distinct.index(walls[""])] if "" in walls else None
        self.cones = [np.logical_or.reduce(self._own) if rest is None else rest]
        self.kinds, self._is_named = np.zeros(grid.shape, np.uint8), np.zeros(grid.shape, bool)
        self.notes = self._by_domain(domains) + self._described()

    def _by_domain(self, domains: Blocks | None) -> Notes:
        named = [name for name in self._walls if name]
        if domains is None:
            if named:
                raise InputError(
                    "The slopes name domains ({names}). Give the grid of domains.",
                    names=listed(named),
                )
            return ()
        domains.require_grid(self._grid, note("The grid of domains"))
        notes = roles.check_role(domains, roles.ZONES) + roles.first_only(domains)
        if not named:
            return (*notes, warning("No slope names a domain, so the domains are not used."))
        if unknown := [name for name in named if name not in domains.category_names()]:
            raise InputError(
                "The slopes name {name}, and the grid's domains are {names}. Check its spelling.",
                name=unknown[0],
                names=listed(domains.category_names()),
            )
        codes = domains.member()
        for code in np.unique(codes[~np.isnan(codes)]):
            if (name := domains.category_name(float(code))) in named:
                cone = self._own[self._distinct.index(self._walls[name])]
                same = [np.array_equal(cone, other) for other in self.cones]
                self.cones += [] if any(same) else [cone]
                self.kinds[codes == code] = [*same, True].index(True)
                self._is_named |= codes == code
        return notes

    def _described(self) -> Notes:
        notes = []
        for name, walls in self._walls.items():
            notes.append(
                note("Slopes in {name}, in degrees: {slopes}.", name=name, slopes=str(walls))
                if name
                else note("Slopes, in degrees: {slopes}.", slopes=str(walls))
            )
        for walls, cone in zip(self._distinct, self._own):
            asked, made = steepening(self._grid, walls, fewest_offsets(cone))
            if made > asked + _TOO_STEEP:
                notes.append(
                    warning(
                        "With these blocks and {benches} benches, walls meant for {asked:g}\u00b0 "
                        "can stand at {made:.0f}\u00b0, which overstates the pit's value. Use "
                        "more benches.",
                        benches=self._benches,
                        asked=asked,
                        made=made,
                    )
                )
        return tuple(notes)

    def precedence(self, grid: Grid, window: Window) -> Precedence:
        """On a grid that holds the slopes' own in `window`."""
        kinds = np.zeros(grid.shape, np.uint8)
        kinds[window] = self.kinds
        return precedence_of(grid.shape, self.cones, kinds)

    def unstated(self, mined: Array, window: Window) -> Notes:
        """Warn of mined rock for which no slope was given."""
        count = (
            0 if "" in self._walls else int(mined.sum() - (mined[window] & self._is_named).sum())
        )
        doubt = warning(
            "ASSUMED: the flattest of the slopes, in the pit's {count:,} blocks whose domain has "
            "none. Give a slope with no domain's name for them.",
            count=count,
        )
        return (doubt,) if count else ()

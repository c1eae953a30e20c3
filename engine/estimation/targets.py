"""What is estimated: points or blocks, on a grid or anywhere."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array, require_points
from ..runtime.messages import InputError
from ..space.anisotropy import rotation
from ..space.blocks import Blocks
from ..space.grid import Grid, in_space
from ..space.support import POINT, Discretization, block_fractions


@dataclass(frozen=True, eq=False)
class Targets:
    """`places` holds coordinates, or flat indices into `grid`.

    `sizes` are the sides of each block, on axes turned by `azimuth`. `domains` are places in
    `domain_names`. `drift` is the external drift, and `groups` the samples each must not use.
    `outline` stands in for the discretization: (3, points), in parts of the sides. `angles` are
    each target's azimuth, dip and roll, to which the search and the model are turned.
    """

    places: Array
    grid: Grid | None = None
    discretization: Discretization = POINT
    sizes: Array | None = None
    azimuth: float = 0.0
    domains: Array | None = None
    domain_names: tuple[str, ...] = ()
    drift: Array | None = None
    groups: Array | None = None
    outline: Array | None = None
    angles: Array | None = None

    def __post_init__(self) -> None:
        conform_fields(self)
        if self.grid is None:
            require_points(self.places)
        parts = self.sizes, self.domains, self.drift, self.groups
        if any(part is not None and len(part) != len(self) for part in parts):
            raise InputError("Sizes, domains, drifts and groups need one entry for each point.")
        if self.angles is not None and self.angles.shape != (len(self), 3):
            raise InputError("The angles need an azimuth, a dip and a roll for each target.")
        if self.grid is None and not np.isfinite(self.places).all():
            raise InputError("The targets' coordinates hold NaN or infinity. Leave those rows out.")
        if self.grid is None and self.discretization != POINT and self.sizes is None:
            raise InputError("Blocks need sizes. Give them, or a discretization of 1.")
        if self.sizes is not None and not (np.isfinite(self.sizes) & (self.sizes > 0)).all():
            raise InputError("Block sizes must be above zero.")

    @classmethod
    def on_grid(
        cls,
        grid: Grid,
        discretization: Discretization,
        domains: Blocks | None = None,
        drift: Blocks | None = None,
    ) -> Targets:
        """The grid's active blocks, less those with no domain."""
        grid.require_active()
        targets = cls(np.flatnonzero(grid.active), grid, discretization, azimuth=grid.azimuth)
        if domains is not None:
            codes = domains.member().ravel()[targets.places]
            if np.isnan(codes).all():
                raise InputError(
                    "No block of the grid has a domain, so there is nothing to fill. Check the "
                    "grid of domains."
                )
            present, places = np.unique(codes[~np.isnan(codes)], return_inverse=True)
            names = tuple(domains.category_name(float(code)) for code in present)
            targets = replace(targets.subset(~np.isnan(codes)), domains=places, domain_names=names)
        if drift is not None:
            targets = replace(targets, drift=drift.member().ravel()[targets.places].astype(float))
        return targets

    def __len__(self) -> int:
        return len(self.places)

    @property
    def dimensions(self) -> int:
        return self.grid.dimensions if self.grid else int(self.places.shape[1])

    @property
    def has_blocks(self) -> bool:
        return self.grid is not None or self.sizes is not None

    @property
    def axes(self) -> Array:
        north, west, up = rotation(self.azimuth)
        return np.array([-west, north, up])

    @property
    def fractions(self) -> Array:
        return block_fractions(self.discretization) if self.outline is None else self.outline

    def centres(self) -> Array:
        return self.grid.centres(self.places) if self.grid else in_space(self.places)

    def sides(self) -> Array:
        if self.sizes is not None:
            return in_space(self.sizes)
        return np.tile(self.grid.steps if self.grid else np.zeros(3), (len(self), 1))

    def subset(self, chosen: Array | slice) -> Targets:
        parts = {
            name: getattr(self, name)
            for name in ("places", "sizes", "domains", "drift", "groups", "angles")
        }
        return replace(
            self, **{name: part[chosen] for name, part in parts.items() if part is not None}
        )

    def probes(self) -> Targets:
        """A few, spread among them, on which to try a search."""
        return self.subset(slice(None, None, 1 + len(self) // 32))

"""Samples: values at points, with what else is known of each."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array, Labels, require_points
from ..runtime.messages import InputError, Notes, note, warning
from ..space.blocks import Blocks
from ..space.connected import connected
from ..space.grid import Grid, in_space, require_nearby

# Points closer than this, in the data's unit of length, are one point. It is far below any
# survey's precision, and far above the rounding of a coordinate in the millions.
COINCIDENT = 1e-6
_OPTIONAL = ("weights", "holes", "depths", "lengths", "domains", "secondary", "drift", "rows")


def codes_of(labels: Array) -> tuple[list[str], Array]:
    """The distinct labels in order, and each label's place among them."""
    names = sorted(set(labels.tolist()))
    places = {name: place for place, name in enumerate(names)}
    return [str(name) for name in names], np.array([places[x] for x in labels.tolist()], np.int64)


def _is_unnamed(label: object) -> bool:
    return not isinstance(label, str) and str(label) in ("None", "nan", "<NA>")


@dataclass(frozen=True, eq=False)
class Samples:
    """`coordinates` has two or three columns.

    `depths`, of their middles, and `lengths` run along the `holes`. `secondary` is a second
    variable, for cross variograms and correlations, and `drift` the external drift of a kriging.
    `rows` are the samples' places in the table that they came from.
    """

    coordinates: Array
    values: Array
    name: str = "value"
    unit: str = ""
    weights: Array | None = None
    holes: Labels | None = None
    depths: Array | None = None
    lengths: Array | None = None
    domains: Labels | None = None
    secondary: Array | None = None
    rows: Array | None = None
    notes: Notes = ()
    drift: Array | None = None

    def __post_init__(self) -> None:
        conform_fields(self)
        for name in ("coordinates", "values", "weights", "depths", "lengths", "secondary", "drift"):
            if getattr(self, name) is not None:
                object.__setattr__(self, name, np.array(getattr(self, name), float, order="C"))
                if not np.isfinite(getattr(self, name)).all():
                    raise InputError(
                        "The samples' {what} hold NaN or infinity. Leave those rows out.", what=name
                    )
        for name in ("holes", "domains"):
            if getattr(self, name) is not None:
                object.__setattr__(self, name, np.asarray(getattr(self, name), object))
        # None can't be sorted among names, and each NaN would be a domain of its own.
        if self.domains is not None and any(map(_is_unnamed, set(self.domains.ravel().tolist()))):
            raise InputError("Some samples have no domain. Name it, or leave those rows out.")
        if self.values.size == 0:
            raise InputError("There are no samples. Check the input, its filter and its selection.")
        require_points(self.coordinates)
        columns = [getattr(self, name) for name in ("values", *_OPTIONAL)]
        if any(part is not None and part.shape != (len(self.coordinates),) for part in columns):
            raise InputError("Every column of the samples must have one entry for each point.")
        if self.weights is not None and (self.weights.min() < 0 or self.weights.sum() == 0):
            raise InputError("Weights can't be negative, or all zero. Check the weight field.")

    def __len__(self) -> int:
        return len(self.values)

    @property
    def dimensions(self) -> int:
        return int(self.coordinates.shape[1])

    @property
    def xyz(self) -> Array:
        return in_space(self.coordinates)

    @property
    def hole_codes(self) -> Array | None:
        return None if self.holes is None else codes_of(self.holes)[1]

    @property
    def external_drift(self) -> Array | None:
        """`drift`, or else `secondary`, which is where older scripts put it."""
        return self.secondary if self.drift is None else self.drift

    @property
    def mean(self) -> float:
        return float(np.average(self.values, weights=self.weights))

    @property
    def variance(self) -> float:
        return float(np.average((self.values - self.mean) ** 2, weights=self.weights))

    def with_values(self, values: Array, name: str = "", unit: str = "") -> Samples:
        """Another variable at the same points, such as their normal scores."""
        return replace(self, values=values, name=name or self.name, unit=unit)

    def subset(self, chosen: Array) -> Samples:
        parts = {name: getattr(self, name) for name in ("coordinates", "values", *_OPTIONAL)}
        return replace(
            self, **{name: part[chosen] for name, part in parts.items() if part is not None}
        )

    def by_domain(self) -> dict[str, Array]:
        """The rows of each domain. Samples with no domains form one, named ''."""
        if self.domains is None:
            return {"": np.arange(len(self))}
        names, codes = codes_of(self.domains)
        return {name: np.flatnonzero(codes == code) for code, name in enumerate(names)}


def samples_of_blocks(blocks: Blocks, member: int = 0, weights: Blocks | None = None) -> Samples:
    """A sample at the centre of each filled block. `rows` are the blocks' flat indices."""
    grid, values = blocks.grid, blocks.member(member).ravel()
    shares = None
    if weights is not None:
        weights.require_grid(grid, note("The grid of weights"))
        shares = np.nan_to_num(weights.member().ravel())[~np.isnan(values)]
    rows = np.flatnonzero(~np.isnan(values))
    centres = grid.centres(rows)[:, : grid.dimensions]
    return Samples(
        centres, values[rows], blocks.variable.name, blocks.variable.unit, shares, rows=rows
    )


def coincident_groups(coordinates: Array) -> Array:
    """A number for each point, shared by those that coincide, and rising with x, y and z."""
    from scipy.spatial import cKDTree

    order = np.lexsort(coordinates.T[::-1])
    ordered = coordinates[order]
    is_new = np.append(True, (ordered[1:] != ordered[:-1]).any(axis=1))
    groups = np.empty(len(order), np.int64)
    groups[order] = np.cumsum(is_new) - 1
    tree = cKDTree(ordered[is_new], balanced_tree=False, compact_nodes=False)
    pairs = tree.query_pairs(COINCIDENT, output_type="ndarray")
    if len(pairs) == 0:
        return groups
    return connected(tree.n, *pairs.T)[groups].astype(np.int64)


def merge_coincident(samples: Samples) -> tuple[Samples, Notes]:
    """Average the samples at each point. The result's order doesn't depend on the rows' order."""
    groups = coincident_groups(samples.coordinates)
    sizes = np.bincount(groups)
    merged = samples.subset(np.unique(groups, return_index=True)[1])
    if len(merged) == len(samples):
        return merged, ()
    merged = replace(merged, values=np.bincount(groups, samples.values) / sizes)
    if samples.secondary is not None:
        merged = replace(merged, secondary=np.bincount(groups, samples.secondary) / sizes)
    if samples.drift is not None:
        merged = replace(merged, drift=np.bincount(groups, samples.drift) / sizes)
    if samples.weights is not None:
        merged = replace(merged, weights=np.bincount(groups, samples.weights))
    return merged, said_of_merging(sizes)


def said_of_merging(sizes: Array) -> Notes:
    """From the number of samples at each point."""
    message = note(
        "Coincident samples were merged and averaged: {count:,} samples became {points:,}.",
        count=int(sizes[sizes > 1].sum()),
        points=int((sizes > 1).sum()),
    )
    return (message,) if sizes.max() > 1 else ()


def in_dimensions(samples: Samples, dimensions: int) -> tuple[Samples, Notes]:
    """The samples in the space of their targets, by a stated rule."""
    if samples.dimensions < dimensions:
        raise InputError(
            "The samples are 2-D but the blocks or targets are 3-D. Choose the samples' z field, "
            "or work on a 2-D grid."
        )
    if samples.dimensions == dimensions:
        return samples, ()
    flattened = warning(
        "The samples are 3-D but the blocks or targets are 2-D, so z is ignored: samples at every "
        "elevation ({low:g} to {high:g}) are used as if on one plane. For a block model, use a "
        "3-D grid.",
        low=samples.coordinates[:, 2].min(),
        high=samples.coordinates[:, 2].max(),
    )
    return replace(samples, coordinates=samples.coordinates[:, :2]), (flattened,)


def for_grid(samples: Samples, grid: Grid) -> tuple[Samples, Notes]:
    samples, notes = in_dimensions(samples, grid.dimensions)
    require_nearby(samples.coordinates, grid)
    return samples, notes

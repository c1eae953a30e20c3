"""Domains and their solids, from logged rock types or from a cut-off."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...blockmodels.limits import Limits
from ...runtime.arrays import Array
from ...runtime.budget import FEWER_BLOCKS, FEWER_ROWS
from ...runtime.job import UNWATCHED, Job, chunks
from ...runtime.messages import InputError, LimitError, Notes, listed, note, warning
from ...samples.points import Samples, for_grid
from ...samples.spacing import drill_spacing
from ...solids.isosurface import FINER_THAN_FITS, enclose
from ...solids.lattice import NODE_BYTES, OUTSIDE, Lattice, Regions, evaluated, label_nodes
from ...solids.mesh import Mesh
from ...space.anisotropy import Axes
from ...space.blocks import Blocks, Variable, at_least, category_codes
from ...space.grid import MAX_BLOCKS, Grid
from ..logs import named_classes
from .agreement import measure
from .extent import Extent, Ground, ground_of
from .interpolant import POINT_BYTES
from .logged import Logged, logged_of
from .result import DomainModel, units_at
from .settings import anisotropies_of, order_of
from .units import Units, fit_units

SHELL_CODES = {"inside": 1, "outside": 0}
_UNITS_REACH, _SHELL_REACH = 3, 2  # drill spacings
_USUAL_NODES = 4_000_000


def _classes(samples: Samples, cutoff: float | None) -> tuple[dict[str, int], Array, Notes]:
    """Each unit's code, and each sample's place among the units."""
    if cutoff is None:
        if samples.domains is not None and len(samples.by_domain()) < 2:
            raise InputError(
                "Every sample is {name}, so there is no contact to model. Choose a field with two "
                "units or more.",
                name=str(samples.domains[0]),
            )
        names, units, notes = named_classes(samples)
        codes = category_codes(names)
        return {name: codes[name] for name in names}, units, notes
    is_inside = at_least(samples.values, cutoff)
    if is_inside.all() or not is_inside.any():
        raise InputError(
            "A shell needs samples on both sides of its cut-off, {cutoff:g}, but they run from "
            "{low:g} to {high:g}. Choose a cut-off between those.",
            cutoff=cutoff,
            low=samples.values.min(),
            high=samples.values.max(),
        )
    return SHELL_CODES, np.where(is_inside, 0, 1), ()


def _lattice(grid: Grid, logged: Logged, spacing: float, resolution: float | None) -> Lattice:
    def at(side: float) -> Lattice:
        splits = np.clip(np.ceil(grid.steps / side - 1e-9), 1, 1e6)
        return Lattice(grid, tuple(splits.astype(int).tolist()))

    if resolution is not None:
        if at(resolution).nodes > MAX_BLOCKS:
            raise LimitError(
                "A resolution of {side:g} cuts the grid into {count:,} cells, and the limit is "
                "{limit:,}. Use a coarser one.",
                side=resolution,
                count=at(resolution).nodes,
                limit=MAX_BLOCKS,
            )
        return at(resolution)
    side = max(spacing / 9, float(np.median(logged.lengths)) or spacing / 3)
    while at(side).nodes > _USUAL_NODES and side < max(grid.size):
        side *= 1.1
    return at(side)


def _fill_cut_blocks(labels: Array, grid: Grid, regions: Regions, ground: Ground, job: Job) -> None:
    """A block whose centre is in the air, but not all its floor, takes the unit under it."""
    centres = grid.centres(np.arange(math.prod(grid.count[:2])))
    offsets = (np.array(list(np.ndindex(3, 3, 1))) - [1, 1, 0]) * grid.steps / 2 @ grid.axes
    highest = np.max([ground.at(centres + offset) for offset in offsets], axis=0)
    under = ground.at(centres)
    for level, height in enumerate(grid.level_heights()):
        is_cut = (under <= height) & (highest > height - grid.steps[2] / 2)
        columns = np.flatnonzero(is_cut & grid.active[level].ravel())
        points = np.column_stack([centres[columns, :2], under[columns] - 1e-3 * grid.steps[2]])
        is_near = evaluated(regions.margins, points, job) > 0
        units = evaluated(regions.depths, points[is_near], job).argmax(axis=1)
        labels[level].flat[columns[is_near]] = units


def _trace(
    lattice: Lattice, regions: Regions, logged: Logged, names: Sequence[str], job: Job
) -> tuple[Array, list[Mesh]]:
    """The unit of each block, and the solids of the first units, which have `names`."""
    grid = lattice.grid
    if grid.dimensions == 2:
        labels = np.empty(grid.blocks, np.int8)
        for part in chunks(grid.blocks, 200_000):
            job.advance(part.start / grid.blocks)
            labels[part] = units_at(regions, grid, grid.centres(np.r_[part]), job)
        return labels.reshape(grid.shape), []
    job.need_memory(NODE_BYTES * lattice.nodes, FINER_THAN_FITS, user="lattice")
    nodes = label_nodes(lattice, regions, logged.xyz, job.part(0, 0.5 if names else 1))
    labels = lattice.at_centres(nodes.labels).copy()
    labels[~grid.active] = OUTSIDE  # the lattice can step over a lone block
    if not names:
        return labels, []
    return labels, enclose(lattice, regions, nodes, names, job.part(0.5, 1), logged.contacts())


def _blocks(grid: Grid, labels: Array, codes: Mapping[str, int], name: str) -> Blocks:
    if (labels == OUTSIDE).all():
        raise InputError(
            "No block gets a domain. Check the extents, the elevations and the coordinate systems."
        )
    values = np.array([*codes.values(), np.nan], np.float32)[labels]
    variable = Variable(name, (name,), categories={code: unit for unit, code in codes.items()})
    return Blocks.of(grid.masked(labels != OUTSIDE), values, variable)


def _choices(fitted: Units, given: Mapping[int, Axes], names: Sequence[str]) -> Notes:
    return tuple(
        note("{name}: fitted anisotropy ellipsoid({axes}).", name=names[unit], axes=str(axes))
        if len(axes.lengths) > 1
        else note("{name}: no anisotropy predicts hidden holes clearly better.", name=names[unit])
        for unit, axes in sorted(fitted.shapes.items())
        if unit not in given
    )


def _narrow(fitted: Units, names: Sequence[str]) -> Notes:
    message = note(
        "Taken as dykes or veins, whose intercepts are joined along any sheet-like anisotropy, "
        "and which end soon after a hole that stops in them: {names}.",
        names=listed(names[unit] for unit in fitted.narrow),
    )
    return (message,) if fitted.narrow else ()


def _left_blank(grid: Grid, labels: Array, extent: Extent) -> Notes:
    """A warning on the active blocks that are below the ground, but beyond the reach."""
    is_blank = (labels == OUTSIDE) & grid.active
    if extent.ground is not None:
        heights = extent.ground.at(grid.centres(np.arange(math.prod(grid.count[:2]))))
        is_blank &= grid.level_heights()[:, None, None] < heights.reshape(grid.shape[1:])
    message = warning(
        "Left as NoData, as they are over {distance:g} from every sample: {count:,} blocks.",
        distance=extent.reach,
        count=int(is_blank.sum()),
    )
    return (message,) if is_blank.any() else ()


def model_domains(
    samples: Samples,
    grid: Grid,
    cutoff: float | None = None,
    order: str | Sequence[str] = (),
    anisotropy: str | Mapping[str, Axes] = "",
    topography: Blocks | None = None,
    top_mesh: Sequence[Mesh] = (),
    distance: float | None = None,
    resolution: float | None = None,
    min_length: float = 0.0,
    keep_cut_blocks: bool = False,
    solids: bool = True,
    job: Job = UNWATCHED,
) -> DomainModel:
    """Smooth domains and their closed solids, from logged units or from a cut-off.

    Each unit is where the spline of its samples' signed distances to its contacts is positive
    (Cowan and others, 2003). Each block takes the unit at its centre.

    Args:
        samples: with `domains`, or with grades if there is a `cutoff`. Give their holes too.
        grid: its active blocks are filled, and bound the solids.
        cutoff: makes a grade shell: `inside`, code 1, is at or above it, and `outside` is 0.
        order: units from the youngest, each of which cuts all those after it or not named. Among
            the rest, a point is in the unit that it is deepest inside, for that unit's thickness.
        anisotropy: lines such as `dyke: ellipsoid(8, 8, 1, dip=-70)`, or `Axes` by name. Only the
            ratios matter. One with no name serves the rest; a unit with none has it fitted.
        topography: a 2-D grid of elevations, above which there is no domain.
        top_mesh: the same, triangulated. With both, the lower counts.
        distance: how far domains reach from the samples. None takes three drill spacings, or two
            for a shell.
        resolution: the longest side of the cells in which solids are traced, if less than a
            block's. None takes about a tenth of the drill spacing.
        min_length: intervals of one unit that are shorter, down the hole, are ignored.
        keep_cut_blocks: whether a block that is partly below the topography gets a domain, even
            with its centre in the air.
        solids: whether to make them. A 2-D grid has none.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `DomainModel`, with `blocks`, `solids`, and a `table()` of how they honour the samples.
    """
    if not all(own is None or 0 < own < math.inf for own in (distance, resolution)):
        raise InputError("The distance from the drilling and the resolution must be above zero.")
    if not min_length >= 0:
        raise InputError("The shortest interval can't be negative. Use 0 to honour them all.")
    grid.require_active()
    samples, notes = for_grid(samples, grid)
    codes, units, said = _classes(samples, cutoff)
    names = tuple(codes)
    youngest, given = order_of(order, names), anisotropies_of(anisotropy, names, grid.dimensions)
    if cutoff is not None and not youngest and list(given) != [1]:
        youngest = [0]  # so that the shell is what is modelled, whichever side is the scarcer
    job.need_memory(POINT_BYTES * len(samples), FEWER_ROWS, user="splines")
    job.need_memory(16 * grid.blocks, FEWER_BLOCKS, user="domains")
    logged, left_out = logged_of(samples, units, min_length)
    with job.listening(to_progress=False):
        spacing = drill_spacing(samples) or float(np.ptp(logged.xyz, axis=0).max()) / 4
    lattice, ground = _lattice(grid, logged, spacing, resolution), None
    if top := Limits(topography, top_mesh=top_mesh):
        ground, doubts = ground_of(top, lattice, job)
        notes += doubts
    elif grid.dimensions == 3 and grid.active.all():
        notes += (
            warning(
                "With no topography, domains and their volumes may include air above the collars."
            ),
        )
    usual_reach = spacing * (_UNITS_REACH if cutoff is None else _SHELL_REACH)
    extent = Extent(grid, samples.xyz, distance or float(f"{usual_reach:.2g}"), ground)
    fitted = fit_units(logged, len(names), youngest, given, spacing, job.part(0, 0.3))
    regions = Regions(fitted.depths, extent.margins)
    enclosed = (len(names) if cutoff is None else 1) * (solids and grid.dimensions == 3)
    with job.listening(to_progress=False):
        labels, meshes = _trace(lattice, regions, logged, names[:enclosed], job.part(0.3, 0.8))
        is_within = units_at(regions, grid, samples.xyz, job) != OUTSIDE
        placed = samples.xyz, units, is_within
        agreement, found = measure(grid, labels, meshes, enclosed, names, placed, job.part(0.8, 1))
        if keep_cut_blocks and ground is not None:
            _fill_cut_blocks(labels, grid, regions, ground, job)
    reach = note(
        "The domains stop {distance:g} from the samples, whose holes are about {spacing:.3g} "
        "apart.",
        distance=extent.reach,
        spacing=spacing,
    )
    notes += (*said, *left_out, reach, *_choices(fitted, given, names), *_narrow(fitted, names))
    notes += found
    notes += _left_blank(grid, labels, extent)
    blocks = _blocks(grid, labels, codes, samples.name if cutoff is None else "shell")
    return DomainModel(
        replace(blocks, notes=notes),
        tuple(meshes),
        names,
        replace(samples, values=units),
        {names[unit]: axes for unit, axes in sorted(fitted.shapes.items())},
        extent.reach,
        float(lattice.spacing.max()),
        agreement,
        regions,
        notes,
    )

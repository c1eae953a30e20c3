"""Resource classes: measured, indicated and inferred; and ore, waste and uncertain."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..blockmodels.stacks import require_realizations
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..samples.points import Samples, for_grid
from ..samples.spacing import drill_spacing
from ..samples.statistics import realizations_needed
from ..space.anisotropy import Axes
from ..space.blocks import Blocks, Variable, at_least, forgiving
from ..space.finder import Finder
from ..space.grid import Grid
from ..space.gridroles import VARIANCE, check_role
from ..space.neighbourhood import Neighbourhood, Search
from ..text.numbers import format_numbers, significant
from .gradetonnage import require_grades

CLASSES = {1: "measured", 2: "indicated", 3: "inferred", 4: "unclassified"}
CALLS = {1: "ore", 2: "uncertain", 3: "waste"}
_UNCLASSIFIED = 4
USUAL_HOLES = (3, 2, 1)


def _classes(
    grid: Grid, earns: Sequence[Array], notes: Notes, names: dict[int, str] = CLASSES
) -> Blocks:
    """Each active block takes the first class that it earns, or else the one after them."""
    codes = np.select(earns, range(1, len(earns) + 1), len(earns) + 1).astype(np.float32)
    variable = Variable("class", ("class",), categories=names)
    return replace(Blocks.of(grid, np.where(grid.active, codes, np.nan), variable), notes=notes)


def _require_limits(limits: Sequence[float]) -> None:
    if len(limits) not in (2, 3) or limits[0] < 0 or list(limits) != sorted(limits):
        raise InputError(
            "Give the limits of measured and indicated, and of inferred if it has one, in rising "
            "order."
        )


def classify_by_variance(variance: Blocks, limits: Sequence[float] = ()) -> Blocks:
    """Class blocks as measured, indicated or inferred by their kriging variance.

    A class includes its limit. With two limits, the rest is inferred.

    Args:
        variance: a grid of kriging variances, or the estimate that has them.
        limits: for each class in turn, in the grades' unit squared; none assumes them.

    Returns:
        `Blocks` of classes.
    """
    grid = variance.filled_grid()
    if (
        variance.are_realizations
        or variance.variable.categories
        or variance.members > 1
        or variance.variable.members[0] in ("estimate", "grid", "proportion")
        or not grid.active.any()
    ):
        raise InputError(
            "Classes by variance need the grid of kriging variances. Choose that output of the "
            "kriging."
        )
    notes = check_role(variance, VARIANCE)
    if not limits:
        limits = [significant(float(own)) for own in np.quantile(variance.filled(), (1 / 3, 2 / 3))]
        notes += (
            warning(
                "ASSUMED: the limits {limits}, which merely split the blocks in thirds. Choose "
                "limits that match a drill spacing you trust.",
                limits=format_numbers(limits),
            ),
        )
    _require_limits(limits)
    values = variance.member()
    return _classes(grid, [values <= -forgiving(-limit) for limit in limits], notes)


def _hole_distances(shared: tuple[Finder, Array, Grid, Array, int], part: slice) -> Array:
    finder, points, grid, blocks, most = shared
    centres = grid.centres(blocks[part])
    found = finder.find(centres)
    distances = np.full((len(centres), most), np.inf)
    distances[:, : found.rows.shape[1]] = np.where(
        found.used(), np.linalg.norm(points[found.rows] - centres[:, None], axis=2), np.inf
    )
    return np.sort(distances, axis=1)


def usual_distances(samples: Samples) -> tuple[list[float], Note]:
    spacing = drill_spacing(samples)
    limits = [significant(share * spacing, 2) for share in (0.6, 1, 2)]
    return limits, warning(
        "ASSUMED: the distances {limits} for measured, indicated and inferred, from the "
        "drill spacing alone. A competent person must choose them.",
        limits=format_numbers(limits),
    )


def classify_by_distance(
    grid: Grid,
    samples: Samples,
    limits: Sequence[float] = (),
    holes: Sequence[float] = USUAL_HOLES,
    job: Job = UNWATCHED,
) -> Blocks:
    """Class blocks as measured, indicated or inferred by their distance to holes.

    A block earns a class if that many different `holes` are within its limit of the centre.

    Args:
        grid: its active blocks are filled.
        samples: the values and their places.
        limits: for each class in turn, in the coordinates' unit; none assumes them.
        holes: how many for each class.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Blocks` of classes.
    """
    samples, notes = for_grid(samples, grid)
    if not limits:
        limits, assumed = usual_distances(samples)
        notes += (assumed,)
    _require_limits(limits)
    if len(holes) < len(limits) or not all(1 <= count <= 100 and count % 1 == 0 for count in holes):
        raise InputError("Give a whole number of holes for each class, such as 3, 2, 1.")
    codes, most = samples.hole_codes, int(max(holes))
    if codes is None:
        notes += (
            warning("The samples name no holes, so each counts as one. Choose the hole field."),
        )
    near = Neighbourhood(
        Search(Axes((max(limits[-1], 1e-6),))),
        max_samples=most,
        max_per_hole=int(codes is not None),
    )
    blocks, earns = np.flatnonzero(grid.active), np.zeros((len(limits), grid.blocks), bool)
    parts = chunks(len(blocks), 10_000)
    shared = Finder(samples.coordinates, near, holes=codes), samples.xyz, grid, blocks, most
    for part, distances in zip(parts, job.map(_hole_distances, shared, parts)):
        for own, limit, count in zip(earns, limits, holes):
            own[blocks[part]] = distances[:, int(count) - 1] <= limit * (1 + 1e-9)
    rule = note(
        "A class needs {holes} holes within {limits}, in turn.",
        holes=format_numbers(holes[: len(limits)]),
        limits=format_numbers(limits),
    )
    return _classes(grid, list(earns.reshape(-1, *grid.shape)), (*notes, rule))


def _checked_realizations(blocks: Blocks) -> Notes:
    require_realizations(blocks)
    return require_grades(blocks)[1] + (
        warning(
            "With only {count} realizations, the classes are unsteady. Use 50 or more.",
            count=blocks.members,
        ),
    ) * (blocks.members < 20)


def classify_by_simulation(
    realizations: Blocks,
    measured_volume: Sequence[float] = (),
    indicated_volume: Sequence[float] = (),
    error: float = 0.15,
    confidence: float = 0.9,
    job: Job = UNWATCHED,
) -> Blocks:
    """Class blocks by the uncertainty of their production volume's grade.

    A block earns a class if the mean grade of that class's volume around it is within `error` of
    its expected value with the probability `confidence`.

    The usual volumes are a quarter's production for measured and a year's for indicated.

    Args:
        realizations: of grades: blocks, or a simulation.
        measured_volume: its sides, in the grid's unit.
        indicated_volume: the same.
        error: a share, such as 0.15.
        confidence: a share, such as 0.9.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Blocks` of classes.
    """
    from scipy.ndimage import uniform_filter

    notes, grid = _checked_realizations(realizations), realizations.filled_grid()
    if not (0 < error < 1 and 0 < confidence <= 1):
        raise InputError("The error and the confidence are percents, such as 15 and 90.")
    if not measured_volume:
        measured_volume = [3 * side for side in grid.size]
        notes += (
            warning(
                "ASSUMED: a quarter's production is a volume of {size}. Give the mine's own.",
                size=format_numbers(measured_volume),
            ),
        )
    quarter = np.array(Grid.typed(grid.origin, measured_volume, grid.count).size)
    year = (
        Grid.typed(grid.origin, indicated_volume, grid.count).size
        if indicated_volume
        else quarter * (2, 2, 1)[: grid.dimensions]
    )
    windows = [
        tuple(
            int(count)
            for count in np.append(np.maximum(np.round(np.divide(sides, grid.size)), 1), 1)[2::-1]
        )
        for sides in (quarter, year)
    ]

    def totals(values: Array) -> list[Array]:
        """Sums serve as well as means, since only their ratios count."""
        return [
            uniform_filter(np.nan_to_num(values).astype(float), window, mode="constant")
            for window in windows
        ]

    count, mean = realizations.members, np.zeros(grid.shape)
    for member in range(count):
        job.advance(0.3 * member / count)
        mean += realizations.member(member) / count
    expected, within = totals(mean), np.zeros((2, *grid.shape), np.int32)
    for member in range(count):
        job.advance(0.3 + 0.7 * member / count)
        for tally, own, usual in zip(within, totals(realizations.member(member)), expected):
            tally += np.abs(own - usual) <= error * np.abs(usual) + 1e-12
    sizes = [
        format_numbers(np.multiply(window[::-1][: grid.dimensions], grid.size))
        for window in windows
    ]
    rule = note(
        "Within \u00b1{error:.0%} at {confidence:.0%}: measured over a volume of {small}, and "
        "indicated over {large}.",
        error=error,
        confidence=confidence,
        small=sizes[0],
        large=sizes[1],
    )
    return _classes(grid, list(within >= realizations_needed(confidence, count)), (*notes, rule))


def call_ore_and_waste(
    realizations: Blocks, cutoff: float, agreement: float = 0.85, job: Job = UNWATCHED
) -> Blocks:
    """Call each block ore or waste where the realizations agree, and else uncertain.

    Args:
        realizations: of grades: blocks, or a simulation.
        cutoff: in the grades' unit.
        agreement: the share that must agree, above 0.5 and up to 1.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Blocks` of categories.

    Source: Ávalos (2014).
    """
    notes, grid, count = (
        _checked_realizations(realizations),
        realizations.filled_grid(),
        realizations.members,
    )
    if not 0.5 < agreement <= 1:
        raise InputError("The agreement is a percent above 50, such as 85.")
    ore = np.zeros(grid.shape, np.int32)
    for member in range(count):
        job.advance(member / count)
        ore += at_least(realizations.member(member), cutoff)
    needed = math.ceil(agreement * count - 1e-9)
    return _classes(grid, [ore >= needed, count - ore < needed], notes, CALLS)


def smooth_classes(classes: Blocks, least: int) -> Blocks:
    """Remove isolated patches from a grid of classes.

    Give each patch of under `least` blocks the class that most of its faces touch in larger
    patches.

    A tie goes to the less sure class, and unclassified blocks stay so.

    Args:
        classes: from one of the classifications.
        least: a number of blocks.

    Returns:
        `Blocks` of classes.
    """
    from scipy.ndimage import label

    codes = np.nan_to_num(classes.member()).astype(np.int64)
    patches, kinds = np.zeros(codes.shape, np.int64), codes.max() + 1
    for kind in range(1, kinds):
        own = label(codes == kind)[0]
        patches += np.where(own > 0, own + patches.max(), 0)
    is_small = (np.bincount(patches.ravel()) < least)[patches] & (codes > 0)
    touching = np.zeros((patches.max() + 1, kinds), np.int64)
    for axis in range(3):
        own, small, code = (np.moveaxis(part, axis, 0) for part in (patches, is_small, codes))
        for here, there in ((slice(1, None), slice(-1)), (slice(-1), slice(1, None))):
            faces = small[here] & ~small[there] & (code[there] > 0)
            np.add.at(touching, (own[here][faces], code[there][faces]), 1)
    moved = is_small & touching.any(axis=1)[patches] & (codes != _UNCLASSIFIED)
    codes[moved] = (kinds - 1 - touching[:, ::-1].argmax(axis=1))[patches[moved]]
    message = note(
        "Isolated blocks that took their surroundings' class: {count:,}.", count=int(moved.sum())
    )
    return replace(
        Blocks.of(classes.grid, np.where(codes > 0, codes, np.nan), classes.variable),
        notes=(*classes.notes, message),
    )

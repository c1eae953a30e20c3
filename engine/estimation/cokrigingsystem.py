"""The kernel that cokriges a run of targets, on the one kriging system.

The grades' samples follow each other in the system, the main one's first. Every grade is in
units of its own deviation, so all variances are 1.
"""

from __future__ import annotations

from typing import NamedTuple

from ..runtime.arrays import Array
from ..runtime.kernels import kernel
from ..runtime.simd import WIDTH, put, take
from ..variogram.shapes import Structures, gamma_between
from .system import (
    ROWS_AT_ONCE,
    System,
    Workspace,
    add_mean_gamma,
    coincident_sample,
    factorize,
    holds,
    place_points,
)
from .weights import (
    ESTIMATE,
    NEGATIVE,
    VARIANCE,
    Data,
    Solution,
    Supports,
    gamma_within,
    is_wild,
    prepare,
    solve_target,
    turn_model,
)


class Coupling(NamedTuple):
    """What joins the grades. The kernels copy one pair's `sills` at a time into the model."""

    sills: Array  # (grades, grades, terms), less the nugget
    nuggets: Array  # (grades, grades)
    totals: Array  # (grades, grades)
    places: Array  # a number for each sample, which those at one point share


class Stack(NamedTuple):
    """One target's samples, grade by grade."""

    rows: Array
    starts: Array  # of each grade among the rows, and their end
    points: Array  # (grades, 3, capacity)
    places: Array  # of the rows
    gamma: Array


@kernel
def _choose_pair(model: Structures, coupling: Coupling, first: int, second: int) -> None:
    for term in range(len(model.sills)):
        model.sills[term] = coupling.sills[first, second, term]


@kernel
def arrange(stack: Stack, coupling: Coupling, xyz: Array) -> None:
    for grade in range(len(stack.points)):
        start, points = stack.starts[grade], stack.points[grade]
        for i in range(start, stack.starts[grade + 1]):
            row = stack.rows[i]
            stack.places[i] = coupling.places[row]
            for axis in range(3):
                points[axis, i - start] = xyz[row, axis]


@kernel
def _add_nugget(row: Array, places: Array, place: int, nugget: float) -> None:
    for j in range(len(places)):
        row[j] += nugget if places[j] == place else 0.0


@kernel
def load_stack(
    system: System, model: Structures, coupling: Coupling, stack: Stack, work: Workspace
) -> None:
    """Fill the lower triangle with the covariances of a stack that has been arranged."""
    starts, gamma = stack.starts, work.gamma
    system.size[0], system.level[0] = starts[len(starts) - 1], 1.0
    for grade in range(len(stack.points)):
        first, points = starts[grade], stack.points[grade]
        count = starts[grade + 1] - first
        for i in range(count):
            system.rows[first + i] = stack.rows[first + i]
            for axis in range(3):
                system.points[axis, first + i] = points[axis, i]
        for other in range(grade + 1):  # from the left, so that each overwrites the last's excess
            left, right, nugget = starts[other], starts[other + 1], coupling.nuggets[grade, other]
            level = coupling.totals[grade, other] - nugget
            _choose_pair(model, coupling, grade, other)
            for start in range(0, count if right > left else 0, ROWS_AT_ONCE):
                end = min(start + ROWS_AT_ONCE, count)
                width = end if other == grade else right - left
                theirs = stack.points[other]
                gamma_between(model, points, start, end, theirs, width, work.spare, gamma)
                for i in range(first + start, first + end):
                    row, source = system.factor[i][left:], gamma[(i - first - start) * width :]
                    for j in range(0, width, WIDTH):
                        put(row, j, level - take(source, j))
                    if other == grade:
                        row[i - left] = 1.0
                    else:
                        _add_nugget(row, stack.places[left:right], stack.places[i], nugget)


@kernel
def _to_target(
    model: Structures,
    coupling: Coupling,
    stack: Stack,
    place: int,
    solution: Solution,
    work: Workspace,
) -> None:
    """The covariances of the main grade at a target, which may be at a sample's `place`."""
    for grade in range(len(stack.points)):
        first, nugget = stack.starts[grade], coupling.nuggets[0, grade]
        count, level = stack.starts[grade + 1] - first, coupling.totals[0, grade] - nugget
        if count == 0:
            continue
        for i in range(count):
            stack.gamma[i] = 0.0
        _choose_pair(model, coupling, 0, grade)
        add_mean_gamma(model, solution.block, stack.points[grade], count, work, stack.gamma)
        covariances = solution.covariances[first:]
        for i in range(count):
            covariances[i] = level - stack.gamma[i]
        _add_nugget(covariances, stack.places[first : first + count], place, nugget)


@kernel
def cokrige_targets(
    model: Structures,
    coupling: Coupling,
    data: Data,
    supports: Supports,
    rows: Array,
    counts: Array,
    stack: Stack,
    system: System,
    solution: Solution,
    work: Workspace,
    results: Array,
) -> int:
    """Fill a row of `results` for each target that has samples of the main grade.

    `rows` is (grades, targets, width), and `counts` (grades, targets). Returns -1, or an unstable
    target.
    """
    is_block, sizes = supports.fractions.shape[1] > 1, supports.sizes
    is_prepared, within, measured = False, 0.0, -1
    for target in range(len(results)):
        if counts[0, target] == 0:
            continue
        count = 0
        for grade in range(len(counts)):
            for i in range(counts[grade, target]):
                stack.rows[count + i] = rows[grade, target, i]
            count += counts[grade, target]
            stack.starts[grade + 1] = count
        if len(supports.matrices) and turn_model(model, supports.matrices[target]):
            system.size[0], measured = 0, -1
        is_held = holds(system, stack.rows, count)
        if not (is_held and is_prepared):
            arrange(stack, coupling, data.xyz)
            if not is_held:
                load_stack(system, model, coupling, stack, work)
                if not factorize(system, 0, count):
                    return target
            is_prepared = prepare(system, data, solution)
            if not is_prepared:
                return target
        centre, size, result = supports.centres[target], sizes[target], results[target]
        place_points(centre, size, supports.fractions, supports.axes, solution.block)
        if is_block and (
            measured < 0
            or size[0] != sizes[measured, 0]
            or size[1] != sizes[measured, 1]
            or size[2] != sizes[measured, 2]
        ):
            _choose_pair(model, coupling, 0, 0)
            within, measured = gamma_within(model, solution, work), target
        sample = -1 if is_block else coincident_sample(system, centre[0], centre[1], centre[2])
        place = stack.places[sample] if sample >= 0 else -1
        _to_target(model, coupling, stack, place, solution, work)
        solve_target(system, data, supports.drift[target], within, solution, result)
        if is_wild(system, data, result[ESTIMATE]):
            return target
        if len(result) > NEGATIVE:  # a covariable's weights are negative by design
            result[NEGATIVE] = 0.0
            for i in range(stack.starts[1]):
                result[NEGATIVE] += min(solution.weights[i], 0.0)
        for i in range(stack.starts[1] if sample >= 0 else 0):
            if stack.places[i] == place:
                result[ESTIMATE], result[VARIANCE] = data.values[stack.rows[i]], 0.0
    return -1

"""Logged categories at samples: their names, their weights, and one of them for each block."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..drillholes.logs import alike_spellings
from ..estimation.domains import matching_name
from ..gaussian.field import cells_of
from ..runtime.arrays import Array
from ..runtime.messages import InputError, LimitError, Note, Notes, listed, note, warning
from ..runtime.tasks import pulse
from ..samples.influence import declustered
from ..samples.points import Samples, codes_of, for_grid
from ..space.blocks import REALIZATIONS, Variable, category_codes
from ..space.grid import Grid

MAX_CATEGORIES = 50
_ENOUGH_TO_FIT = 1500


@dataclass(frozen=True, eq=False)
class Logs:
    """The values of `samples` are classes: places in `names`. The weights are declustered.

    `kept` has a sample for each block that holds any, and `centred` the same at those blocks'
    centres. The grid is carried on past its edges for this.
    """

    names: tuple[str, ...]
    samples: Samples
    kept: Samples
    centred: Samples
    notes: Notes

    @property
    def shares(self) -> Array:
        totals = np.bincount(classes_of(self.samples), self.samples.weights, len(self.names))
        return totals / totals.sum()

    @property
    def codes(self) -> Array:
        """What a grid holds for each class."""
        codes = category_codes(self.names)
        return np.array([codes[name] for name in self.names], np.float32)

    @property
    def variable(self) -> Variable:
        categories = dict(sorted(zip(map(int, self.codes), self.names)))
        return Variable(self.samples.name, (), REALIZATIONS, "", "point", categories)


def classes_of(samples: Samples) -> Array:
    return samples.values.astype(np.int64)


def places_of(
    given: Sequence[str], names: Sequence[str], what: Note, needs_all: bool = True
) -> list[int]:
    """The class of each name that was typed. None may be named twice."""
    matched = [matching_name(name, names) for name in given]
    unknown = [name for name, match in zip(given, matched) if match is None]
    if unknown:
        raise InputError(
            "{what}: no sample has the category {unknown}. Correct the name or leave it out. The "
            "samples have: {names}.",
            what=what,
            unknown=listed(unknown),
            names=listed(names, len(names)),
        )
    if twice := [name for name, count in Counter(matched).items() if count > 1]:
        raise InputError("{what}: {names} is given twice.", what=what, names=listed(twice))
    if needs_all and (missing := [name for name in names if name not in matched]):
        raise InputError(
            "{what}: the samples' category {missing} is missing. Add it, or filter its samples "
            "out.",
            what=what,
            missing=listed(missing),
        )
    return [names.index(str(name)) for name in matched]


def _nearest_to_centres(samples: Samples, grid: Grid) -> tuple[Array, Array, Array]:
    """Each occupied cell, its most central sample, and each sample's place among the cells."""
    pulse()
    cells = cells_of(grid, samples.coordinates)
    apart = np.linalg.norm(grid.to_local(samples.coordinates) - (cells + 0.5) * grid.steps, axis=1)
    order = np.lexsort((samples.values, *samples.coordinates.T, np.round(apart, 6), *cells.T))
    is_first = np.append(True, np.diff(cells[order], axis=0).any(axis=1))
    place = np.empty(len(order), np.int64)
    place[order] = np.cumsum(is_first) - 1
    return cells[order[is_first]], order[is_first], place


def thinned_to_fit(samples: Samples, grid: Grid) -> Samples:
    """A sample for each block, or for each part of one if those are few.

    Logs are often far finer than the blocks, and the time for their pairs would buy nothing.
    """
    for parts in (1, 2, 4, 8, 16):
        cells = Grid(grid.origin, tuple(np.divide(grid.size, parts)), grid.count, grid.azimuth)
        rows = _nearest_to_centres(samples, cells)[1]
        if len(rows) >= min(_ENOUGH_TO_FIT, len(samples)):
            break
    return replace(samples.subset(rows), weights=None)


def named_classes(samples: Samples) -> tuple[tuple[str, ...], Array, Notes]:
    if samples.domains is None:
        raise InputError("The samples have no categories. Choose the lithology field.")
    written, places = codes_of(samples.domains)
    plain = [re.sub(r"^(-?[0-9]+)[.,]0*$", r"\1", name) for name in written]
    names = sorted(set(plain), key=category_codes(plain).__getitem__)
    if len(names) > MAX_CATEGORIES:
        raise LimitError(
            "{field} has {count:,} different values, and the limit is {limit} categories. Choose "
            "a field of rock types, or group them.",
            field=samples.name,
            count=len(names),
            limit=MAX_CATEGORIES,
        )
    if len(names) < 2:
        raise InputError(
            "Every sample is {name}, so there is nothing to simulate. Choose a field with two "
            "categories or more.",
            name=names[0],
        )
    classes = np.array([names.index(name) for name in plain])[places]
    return tuple(names), classes, alike_spellings(samples.name, names)


def logs_of(samples: Samples, grid: Grid) -> Logs:
    """The categories are the samples' `domains`."""
    grid.require_active()
    samples, notes = for_grid(samples, grid)
    names, classes, doubts = named_classes(samples)
    samples, weighed = declustered(replace(samples, values=classes, domains=None, unit=""))
    cells, rows, place = _nearest_to_centres(samples, grid)
    kept = samples.subset(rows)
    centres = grid.from_local((cells + 0.5) * grid.steps)[:, : grid.dimensions]
    notes += (
        *doubts,
        *weighed,
        note(
            "The {count:,} samples fall in {blocks:,} blocks, each of which takes the category of "
            "the sample nearest to its centre. Samples that share a block with a nearer one of "
            "another category, and so are not honoured: {lost:,}.",
            count=len(samples),
            blocks=len(rows),
            lost=int((classes != classes[rows][place]).sum()),
        ),
    )
    if lost := [name for own, name in enumerate(names) if own not in classes[rows]]:
        notes += (
            warning(
                "No block's most central sample is of {names}, so no log says where that is. Use "
                "smaller blocks, or group it with another category.",
                names=listed(lost),
            ),
        )
    kept = replace(kept, weights=None)
    return Logs(names, samples, kept, replace(kept, coordinates=centres), notes)

"""A training image: the grades or categories whose patterns a simulation borrows."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, LimitError, Notes, listed, note, warning
from ...samples.points import Samples, codes_of
from ...space.blocks import Blocks, category_codes
from ...space.grid import Grid
from ...space.gridroles import IMAGE, check_role
from ...text.numbers import format_number

MAX_CATEGORIES = 32
MAX_CELLS = 50_000_000


def times(sizes: object) -> str:
    return " \u00d7 ".join(map(format_number, np.ravel(np.asarray(sizes)).tolist()))


@dataclass(frozen=True, eq=False)
class Image:
    """`values` is Float32, with NaN for NoData. Of `categories`, it holds their places from 0."""

    values: Array
    categories: Mapping[int, str] = field(default_factory=dict)

    @property
    def channels(self) -> int:
        """Categories are worked on as one indicator each."""
        return len(self.categories) or 1

    @property
    def filled(self) -> Array:
        return self.values[~np.isnan(self.values)]

    @property
    def variance(self) -> float:
        """The sill of its variogram, in which two categories differ by 1."""
        if not self.categories:
            return float(self.filled.var(dtype=float))
        counts = np.bincount(self.filled.astype(np.uint8))
        return float(1 - ((counts / counts.sum()) ** 2).sum()) / 2

    def channel(self, index: int) -> Array:
        if not self.categories:
            return self.values
        return np.where(np.isnan(self.values), self.values, self.values == index)

    def coded(self, values: Array) -> Array:
        """From the places of categories back to their codes. Grades stay as they are."""
        if not self.categories:
            return values
        codes = np.array([*self.categories, np.nan], np.float32)
        return codes[np.nan_to_num(values, nan=len(self.categories)).astype(np.uint8)]

    def shares_text(self, shares: Array) -> str:
        """As target proportions are typed."""
        pairs = zip(self.categories.values(), shares)
        return "; ".join(f"{name}: {share:.1%}" for name, share in pairs)

    def place_of(self, label: str) -> int | None:
        """The category with this name, in any letter case, or else with this code."""
        names = list(self.categories.values())
        for spell in (str, str.casefold):
            found = [place for place, name in enumerate(names) if spell(name) == spell(label)]
            if len(found) == 1:
                return found[0]
        try:
            return [float(code) for code in self.categories].index(float(label))
        except ValueError:
            return None

    def places_of(self, samples: Samples) -> Array:
        """The samples' categories are their `domains`, or else their values as codes."""
        if samples.domains is None:
            codes, rows = np.unique(samples.values, return_inverse=True)
            labels = [f"{code:.10g}" for code in codes]
        else:
            labels, rows = codes_of(samples.domains)
        places = [self.place_of(label.strip()) for label in labels]
        if None in places:
            raise InputError(
                "The samples have categories that the training image lacks: {lacking}. The image "
                "has {present}. Rename or merge them, leave those samples out, or use another "
                "image.",
                lacking=listed(label for label, place in zip(labels, places) if place is None),
                present=listed(self.categories.values()),
            )
        return np.array(places, float)[rows]


def categories_of(samples: Samples) -> tuple[dict[int, str], Array]:
    """The samples' own categories by their codes, and each sample's place among them."""
    labels = samples.domains
    if labels is None:
        labels = np.array([f"{value:.10g}" for value in samples.values], object)
    names, rows = codes_of(labels)
    if len(names) > MAX_CATEGORIES:
        raise LimitError(
            "{name} has {count:,} distinct values, and the limit for categories is {limit}. Merge "
            "them, or take them as grades.",
            name=samples.name,
            count=len(names),
            limit=MAX_CATEGORIES,
        )
    codes = category_codes(names)
    ordered = sorted(names, key=codes.__getitem__)
    places = np.array([ordered.index(name) for name in names])
    return {codes[name]: name for name in ordered}, places[rows]


def image_of(training: Blocks, categorical: bool = False) -> tuple[Image, Notes]:
    """A grid that names its categories holds categories, whatever `categorical` says."""
    if training.grid.blocks > MAX_CELLS:
        raise LimitError(
            "The training image has {count:,} cells, and the limit is {limit:,}. Use a part of it.",
            count=training.grid.blocks,
            limit=MAX_CELLS,
        )
    values = np.array(training.member(), np.float32, order="C")
    is_filled = np.isfinite(values)
    values[~is_filled] = np.nan
    distinct = np.unique(values[is_filled])
    notes = [*check_role(training, IMAGE, values[is_filled])]
    if len(distinct) < 2:
        raise InputError(
            "The training image holds one value or none, so it has no patterns. Choose another."
        )
    if training.members > 1:
        notes.append(
            warning(
                "The training image has {count:,} members. Only the first, {name}, is used.",
                count=training.members,
                name=training.variable.members[0],
            )
        )
    if not is_filled.all():
        notes.append(
            note(
                "Cells of the training image that are NoData, and are left out of the patterns: "
                "{count:,}.",
                count=int((~is_filled).sum()),
            )
        )
    are_codes = len(distinct) <= MAX_CATEGORIES and not (distinct % 1).any()
    if not (categorical or training.variable.categories):
        if are_codes:
            notes.append(
                warning(
                    "The training image holds only {count} whole numbers, and they are taken as "
                    "grades. If they are categories, tick CATEGORICAL.",
                    count=len(distinct),
                )
            )
        return Image(values), tuple(notes)
    if not are_codes:
        raise InputError(
            "Categories are at most {limit} whole numbers, and the training image holds {count:,} "
            "values from {low:g} to {high:g}. Merge or classify them, or simulate them as grades "
            "with Filtersim or direct sampling.",
            limit=MAX_CATEGORIES,
            count=len(distinct),
            low=distinct[0],
            high=distinct[-1],
        )
    values[is_filled] = np.searchsorted(distinct, values[is_filled])
    names = {int(code): training.category_name(code) for code in distinct.tolist()}
    return Image(values, names), tuple(notes)


def suit_grid(training: Grid, grid: Grid) -> Notes:
    """Patterns are copied cell for cell, along the axes of each grid."""
    if training.shape[0] == 1 < grid.shape[0]:
        raise InputError(
            "The training image is 2-D, and the grid has {levels:,} levels, so the image can't "
            "say how levels follow each other. Use a 3-D image, or simulate one level.",
            levels=grid.shape[0],
        )
    notes: Notes = ()
    if grid.shape[0] == 1 < training.shape[0]:
        notes += (note("The grid has one level, so each level of the image gives 2-D patterns."),)
    axes = min(training.dimensions, grid.dimensions)
    if not np.allclose(training.size[:axes], grid.size[:axes], 1e-3, 0):
        notes += (
            warning(
                "The training image's cells are {theirs}, and the grid's are {ours}. Patterns are "
                "copied cell for cell, so their size on the ground changes. If that is not meant, "
                "reblock the image to the grid's cells.",
                theirs=times(training.size),
                ours=times(grid.size),
            ),
        )
    if abs((training.azimuth - grid.azimuth + 180) % 360 - 180) > 0.01:
        notes += (
            warning(
                "The training image's azimuth is {theirs:g}, and the grid's is {ours:g}. Patterns "
                "follow the grid's axes, so they are turned by the difference.",
                theirs=training.azimuth,
                ours=grid.azimuth,
            ),
        )
    return notes

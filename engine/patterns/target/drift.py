"""Local means and local proportions, read from grids as (channel, block)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Notes, listed, note, warning
from ...space.blocks import Blocks
from ...space.grid import Grid
from ...space.gridroles import AVERAGED, SHARES, check_role
from ..images.image import Image

PROPORTION_OF = "probability of "


def _proportions(grids: Sequence[Blocks], image: Image) -> tuple[Array, Notes]:
    members = [
        (own, member, name) for own in grids for member, name in enumerate(own.variable.members)
    ]
    count, notes = image.channels, []
    named = [entry for entry in members if entry[2].startswith(PROPORTION_OF)]
    if named:
        members = named
        places = [image.place_of(name[len(PROPORTION_OF) :]) for _, _, name in named]
    else:
        labels = (own.title if own.members == 1 else name for own, _, name in members)
        places = [image.place_of(label) for label in labels]
        if None in places:
            places = list(range(count - len(members), count))
    if (
        (not named and len(members) not in (count - 1, count))
        or None in places
        or len(set(places)) != len(places)
        or (not named and any(own.variable.categories for own in grids))
    ):
        raise InputError(
            "Local proportions need a grid or a member for each category of the image "
            "({categories}), or for all but the first. These were given: {names}. The local mean "
            "algorithm makes them from samples.",
            categories=listed(image.categories.values()),
            names=listed(name for _, _, name in members),
        )
    shares, codes = np.zeros((count, grids[0].grid.blocks), np.float32), [*image.categories]
    for place, (own, member, name) in zip(places, members):
        shares[place] = own.member(member).ravel()
        if not named:
            notes.append(
                note(
                    "{name} is taken as the proportion of {category}.",
                    name=own.title if own.members == 1 and own.title else name,
                    category=image.categories[codes[place or 0]],
                )
            )
    totals = shares.sum(axis=0)
    is_whole = len(places) != count - 1
    if (shares < -1e-4).any() or (totals > 1.02).any() or (is_whole and (totals < 0.98).any()):
        raise InputError(
            "Local proportions must lie from 0 to 1, and add up to 1 in each block. These add up "
            "to between {low:.4g} and {high:.4g}. If they are percentages, divide them by 100.",
            low=np.nanmin(totals),
            high=np.nanmax(totals),
        )
    for place in () if is_whole else set(range(count)) - set(places):
        shares[place] = 1 - totals
    np.maximum(shares, 0, out=shares)
    return shares / shares.sum(axis=0), tuple(notes)


def _grades(grids: Sequence[Blocks], image: Image, grid: Grid) -> tuple[Array, Notes]:
    if len(grids) > 1 or grids[0].members > 1 or grids[0].variable.categories:
        raise InputError(
            "The local mean of a grade is one grid with one member, and no categories. Make it "
            "with the local mean algorithm, or by kriging."
        )
    means = np.array(grids[0].member(), np.float32).reshape(1, -1)
    used, low, high = means[0, grid.active.ravel()], image.filled.min(), image.filled.max()
    outside = int(((used < low) | (used > high)).sum())
    if 2 * outside > np.count_nonzero(~np.isnan(used)):
        raise InputError(
            "Most of the local mean lies outside the training image's values, {low:.4g} to "
            "{high:.4g}. Check that both are of one variable, in one unit.",
            low=low,
            high=high,
        )
    notes = (
        warning(
            "Blocks whose local mean is outside the training image's values, {low:.4g} to "
            "{high:.4g}, and can't be reached: {count:,}.",
            low=low,
            high=high,
            count=outside,
        ),
    )
    return np.clip(means, low, high), notes if outside else ()


def local_means(grids: Sequence[Blocks], image: Image, grid: Grid) -> tuple[Array, Notes]:
    """Where the grids have no value, a block takes their mean."""
    for own in grids:
        own.require_grid(grid, note("The local mean"))
    means, notes = _proportions(grids, image) if image.categories else _grades(grids, image, grid)
    for own in grids:
        notes += check_role(own, SHARES if image.categories else AVERAGED)
    is_blank, active = np.isnan(means).any(axis=0), grid.active.ravel()
    if is_blank[active].all():
        raise InputError("The local mean is NoData in every block to fill. Choose another.")
    means[:, is_blank] = means[:, active & ~is_blank].mean(axis=1, dtype=float)[:, None]
    if is_blank[active].any():
        notes += (
            warning(
                "Blocks with no local mean, which take the mean of the others: {count:,}.",
                count=int(is_blank[active].sum()),
            ),
        )
    return means, notes

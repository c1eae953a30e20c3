"""Matching the names of holes between tables."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, listed, note
from .table import Table


def _without_case(name: str) -> str:
    return "".join(name.casefold().split())


def _without_zeros(name: str) -> str:
    return re.sub(
        r"(?<![0-9])0+(?=[0-9])", "", re.sub(r"^([0-9]+)[.,]0+$", r"\1", _without_case(name))
    )


def match_holes(collars: Sequence[str], table: Table, column: str) -> tuple[Array, Notes]:
    """For each row, the place of its hole among `collars`, or -1.

    A name with no exact match may differ in case, spaces or leading zeros, if only one hole fits.
    """
    texts = table.texts(column).tolist()
    places = {name: place for place, name in enumerate(collars)}
    names = dict.fromkeys(texts)
    strangers = [name for name in names if name not in places]
    matched = []
    for simplify in (_without_case, _without_zeros) if strangers else ():
        alike: dict[str, list[int]] = {}
        for place, name in enumerate(collars):
            alike.setdefault(simplify(name), []).append(place)
        for name in strangers:
            fitting = alike.get(simplify(name), [])
            # `DH01` beside `DH1` in one table may be a twin hole that has no collar.
            is_twin = simplify is _without_zeros and any(collars[i] in names for i in fitting)
            if name not in places and len(fitting) == 1 and not is_twin:
                places[name] = fitting[0]
                matched.append(f"'{name}' = '{collars[fitting[0]]}'")
    holes = np.array([places.get(name, -1) for name in texts], np.int64)
    if len(holes) and holes.max() < 0:
        raise InputError(
            "No hole of {table} ({theirs}) is among the collars ({ours}). Check that the tables "
            "belong together, and the column that names the holes.",
            table=table.name,
            theirs=listed(names, 3),
            ours=listed(collars, 3),
        )
    if not matched:
        return holes, ()
    message = note(
        "{table}: holes matched to a collar despite case, spaces or zeros: {count:,} ({names}).",
        table=table.name,
        count=len(matched),
        names=listed(matched, 5),
    )
    return holes, (message,)


def rows_by_hole(holes: Array, depths: Array, usable: Array) -> dict[int, Array]:
    """The usable rows of each hole, from the top down, and in the table's order where tied."""
    rows = np.flatnonzero(usable)
    rows = rows[np.lexsort((depths[rows], holes[rows]))]
    found, starts = np.unique(holes[rows], return_index=True)
    return dict(zip(found.tolist(), np.split(rows, starts[1:])))

"""Realizations of categories against their samples: proportions and contacts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .....engine.domains.contacts import contacts_of
from .....engine.domains.logs import Logs, classes_of
from .....engine.domains.reproduction import Tally
from .....engine.runtime.arrays import Array
from .....engine.space.grid import Grid
from ...outputs.colours import BLUE, GREY, category_colour
from ...translation import tr
from .axes import name_rows, tidy

_MOST_CONTACTS = 20


def draw_proportions(axes: Any, logs: Logs, shares: Array) -> None:
    """`shares` are the realizations', as (realization, class)."""
    places = np.arange(len(logs.names))
    axes.barh(places, 100 * logs.shares, color=[category_colour(k) for k in places], alpha=0.7)
    rows = places + np.linspace(-0.3, 0.3, len(shares) + 2)[1:-1, None]
    axes.scatter(100 * shares, rows, 6, "#222222")
    name_rows(axes, logs.names)
    axes.invert_yaxis()
    tidy(axes, "%")


def draw_vertical_proportions(
    views: Sequence[Any], logs: Logs, intended: Array, tally: Tally, grid: Grid
) -> None:
    """On three axes: the samples', those `intended` as (level, class), and the realizations'."""
    levels, count = grid.shape[0], len(logs.names)
    level = np.floor(grid.to_local(logs.samples.coordinates)[:, 2] / grid.steps[2]).astype(int)
    inside = (level >= 0) & (level < levels)
    within = (level * count + classes_of(logs.samples))[inside]
    sampled = np.bincount(within, np.asarray(logs.samples.weights)[inside], levels * count)
    shown = {
        tr("Declustered samples"): sampled.reshape(levels, count),
        tr("Intended"): intended,
        tr("Realizations"): tally.by_level,
    }
    for axes, (title, sums) in zip(views, shown.items()):
        shares = 100 * sums / np.maximum(sums.sum(axis=1, keepdims=True), 1e-300)
        for k, name in enumerate(logs.names):
            axes.barh(
                grid.level_heights(),
                shares[:, k],
                grid.steps[2],
                left=shares[:, :k].sum(axis=1),
                color=category_colour(k),
                label=name,
            )
        axes.set_xlim(0, 100)
        tidy(axes, "%", tr("elevation") if axes is views[0] else "", title)
    views[-1].legend(fontsize=8, loc="upper left", bbox_to_anchor=(1, 1), ncol=1 + count // 20)


def commonest_contacts(logs: Logs, tally: Tally) -> dict[tuple[int, int], tuple[float, float]]:
    """Pairs of classes, and their percentage of the samples' contacts and of the realizations'."""
    one, other = np.triu_indices(len(logs.names), 1)
    seen, drawn = (
        100 * own[one, other] / max(own[one, other].sum(), 1)
        for own in (contacts_of(logs.kept, len(logs.names)), tally.contacts)
    )
    order = np.argsort(-np.maximum(seen, drawn), kind="stable")[:_MOST_CONTACTS]
    return {(one[k], other[k]): (seen[k], drawn[k]) for k in order}


def draw_contact_shares(
    axes: Any, contacts: Mapping[tuple[int, int], tuple[float, float]], names: Sequence[str]
) -> None:
    places, (seen, drawn) = np.arange(len(contacts)), np.reshape([*contacts.values()], (-1, 2)).T
    axes.barh(places - 0.2, seen, 0.4, color=GREY, label=tr("Samples"))
    axes.barh(places + 0.2, drawn, 0.4, color=BLUE, label=tr("Realizations"))
    name_rows(axes, [f"{names[one]} | {names[other]}" for one, other in contacts])
    axes.invert_yaxis()
    axes.legend(fontsize=9)
    tidy(axes, "%")

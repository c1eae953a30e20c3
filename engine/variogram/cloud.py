"""The variogram cloud: single pairs, to find the samples behind an erratic variogram."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.arguments import require_some
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import note
from ..runtime.seeds import random_stream
from ..samples.points import Samples
from ..tables.table import Table
from .binning import pieces_of
from .directions import Direction, choose_lags
from .experimental import along_holes

MAX_CLOUD_PAIRS = 100_000
_MOST_EXAMINED = 20_000_000


def _pairs_in(samples: Samples, direction: Direction, keep: int, job: Job) -> tuple[Array, bool]:
    """Rows of (first, second, distance), and whether they are all that there are."""
    from scipy.spatial import cKDTree

    stream = random_stream(0, "cloud", str(direction))
    xyz = along_holes(samples, direction.reach)[0] if direction.downhole else samples.xyz
    tree = cKDTree(xyz)
    heads = stream.permutation(len(xyz))
    each = max(
        tree.query_ball_point(xyz[heads[:100]], direction.reach, return_length=True).mean(), 1
    )
    heads = heads[: max(1, int(_MOST_EXAMINED / each))]
    kept, total = np.empty((0, 4)), 0
    for part in chunks(len(heads), max(1, int(500_000 / each))):
        job.advance(part.start / len(heads))
        near = cKDTree(xyz[heads[part]]).sparse_distance_matrix(
            tree, direction.reach * (1 + 1e-12), output_type="ndarray"
        )
        first, second, distance = heads[part][near["i"]], near["j"], near["v"]
        inside = (first < second) & (pieces_of(direction, xyz[second] - xyz[first])[0] >= 0)
        if samples.domains is not None:
            inside &= samples.domains[first] == samples.domains[second]
        total += inside.sum()
        # Keeping those with the lowest random keys samples all the pairs evenly, in fixed memory.
        kept = np.vstack(
            [
                kept,
                np.column_stack(
                    [first[inside], second[inside], distance[inside], stream.random(inside.sum())]
                ),
            ]
        )
        if len(kept) > keep:
            kept = kept[np.argpartition(kept[:, 3], keep)[:keep]]
    return kept[np.lexsort((kept[:, 1], kept[:, 0])), :3], total <= keep and len(heads) == len(xyz)


def variogram_cloud(
    samples: Samples, directions: Sequence[Direction] = (Direction(),), job: Job = UNWATCHED
) -> Table:
    """Half the squared difference of each pair; `first` and `second` are places among the samples.

    Past 100,000 pairs it is a random sample of them.

    Args:
        samples: the values and their places.
        directions: one or several, or a text such as '30; 120; downhole'.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `Table` with a row for each pair.
    """
    require_some("directions", directions)
    directions = choose_lags(samples, directions)[0]
    found = [
        _pairs_in(samples, d, MAX_CLOUD_PAIRS // len(directions), job.step(i, len(directions)))
        for i, d in enumerate(directions)
    ]
    rows = np.vstack([pairs for pairs, _ in found])
    first, second = rows[:, :2].astype(np.int64).T
    names = np.repeat(
        np.array(list(map(str, directions)), object), [len(pairs) for pairs, _ in found]
    )
    gamma = (samples.values[first] - samples.values[second]) ** 2 / 2
    table = Table(
        "cloud",
        {
            "direction": names,
            "first": first,
            "second": second,
            "distance": rows[:, 2],
            "gamma": gamma,
        },
    )
    if all(is_whole for _, is_whole in found):
        return table
    return replace(
        table,
        notes=(note("The cloud is a random sample of {count:,} of the pairs.", count=len(rows)),),
    )

"""Groups of things that pairs link, such as coincident samples or a mesh's triangles."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array


def connected(count: int, one: Array, other: Array) -> Array:
    """A label for each of `count` things, shared by those that the pairs link."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    links = coo_matrix((np.ones(len(one), bool), (one, other)), shape=(count, count))
    return np.asarray(connected_components(links, directed=False)[1])

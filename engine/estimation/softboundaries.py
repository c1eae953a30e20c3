"""Which of a neighbour's samples lie near a domain."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.arrays import Array
from ..runtime.tasks import pulse
from .targets import Targets

_SLACK = 1 + 1e-9  # a sample at just the distance is within it


def near_domain(points: Array, own_samples: Array, blocks: Targets | None, reach: float) -> Array:
    """Whether each point is within `reach` of one of the domain's samples, or of a block's face."""
    from scipy.spatial import cKDTree

    if reach == math.inf:
        return np.ones(len(points), bool)
    reach *= _SLACK
    near = cKDTree(own_samples).query(points, distance_upper_bound=reach)[0] <= reach
    if blocks is None or len(blocks) == 0:
        return near
    origin = own_samples[0]
    centres, halves = (blocks.centres() - origin) @ blocks.axes.T, blocks.sides() / 2
    points = (points - origin) @ blocks.axes.T
    tree = cKDTree(centres, balanced_tree=False, compact_nodes=False)
    farthest = reach + float(np.linalg.norm(halves, axis=1).max())
    to_centres = tree.query(points, distance_upper_bound=farthest)[0]
    near |= to_centres <= reach
    for row in np.flatnonzero(~near & (to_centres <= farthest)):
        pulse()
        around = tree.query_ball_point(points[row], farthest)
        gaps = np.maximum(np.abs(centres[around] - points[row]) - halves[around], 0)
        near[row] = (np.linalg.norm(gaps, axis=1) <= reach).any()
    return near

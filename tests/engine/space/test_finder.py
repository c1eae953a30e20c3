from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orestat.engine import Axes, InputError, Neighbourhood, parse_search
from orestat.engine.space.finder import Finder

SEARCHES = [
    "all",
    "sphere(3)",
    "sphere(7.5)",
    "box(4, 4, 2)",
    "ellipsoid(8, 4, 2)",
    "ellipsoid(9, 5, 3, azimuth=33, dip=-21, roll=12)",
    "box(6, 3, inf, azimuth=70)",
]


def brute_force(finder, points, target, values, holes, rules, group, groups):
    lags = finder.in_search_space(points) - finder.in_search_space(target[None])
    squares = (lags**2).max(axis=1) if rules.search.is_box else (lags**2).sum(axis=1)
    radius = max((size for size in rules.search.axes.lengths if size < np.inf), default=np.inf)
    for number, factor in enumerate(rules.passes, 1):
        chosen, used = [], Counter()
        for row in np.lexsort((*points.T[::-1], squares)):
            octant, hole = tuple(lags[row] >= 0), holes[row]
            reach = (
                rules.high_grade_reach
                if rules.high_grade and values[row] > rules.high_grade
                else np.inf
            )
            if squares[row] > min(radius * factor, reach) ** 2 * (1 + 1e-9) or groups[row] == group:
                continue
            if 0 < rules.max_per_octant <= used[octant] or 0 < rules.max_per_hole <= used[hole]:
                continue
            if not 0 < rules.max_samples <= len(chosen):
                chosen.append(row)
                used.update([octant, hole])
        if len(chosen) >= rules.min_samples:
            return sorted(chosen), number
    return [], 0


@settings(max_examples=200)
@given(
    seed=st.integers(0, 10**6),
    count=st.sampled_from([1, 5, 60, 400]),
    on_lattice=st.booleans(),
    search=st.sampled_from(SEARCHES),
    limits=st.tuples(
        st.sampled_from([1, 4]),
        st.sampled_from([0, 4, 9, 32]),
        st.sampled_from([0, 0, 1, 3]),
        st.sampled_from([0, 0, 2]),
    ),
    passes=st.sampled_from([(1,), (0.5, 1, 3)]),
    high=st.sampled_from([(None, None), (0.8, 2.0)]),
)
def test_the_octree_finds_exactly_what_brute_force_does(
    seed, count, on_lattice, search, limits, passes, high
):
    random = np.random.default_rng(seed)
    points, targets = random.uniform(0, 12, (count, 3)), random.uniform(-4, 16, (12, 3))
    if on_lattice:  # where ties are everywhere
        points, targets = (
            random.permutation(np.unique(points.round(), axis=0)),
            (2 * targets).round() / 2,
        )
    values, (holes, groups) = (
        random.random(len(points)),
        random.integers(0, min(7, len(points)), (2, len(points))),
    )
    rules, own = (
        Neighbourhood(parse_search(search), *limits, passes, *high),
        random.integers(0, 14, 12),
    )
    finder = Finder(points, rules, values, holes, groups)
    found = finder.find(targets, own)
    for k, target in enumerate(targets):
        rows, number = brute_force(finder, points, target, values, holes, rules, own[k], groups)
        assert (sorted(found.rows[k, : found.counts[k]]), found.passes[k]) == (rows, number)


@settings(max_examples=40)
@given(
    seed=st.integers(0, 10**6),
    search=st.sampled_from(SEARCHES),
    quotas=st.sampled_from([(0, 0), (2, 0), (0, 2), (1, 3)]),
)
def test_a_search_turned_at_each_target_finds_what_brute_force_does(seed, search, quotas):
    random = np.random.default_rng(seed)
    points, targets = random.uniform(0, 12, (300, 3)), random.uniform(-2, 14, (6, 3))
    values, (holes, groups) = random.random(300), random.integers(0, 7, (2, 300))
    rules = Neighbourhood(parse_search(search), 4, 9, *quotas, (0.3, 1), 0.8, 2.0)
    angles = random.uniform(-180, 180, (6, 3))
    found = Finder(points, rules, values, holes, groups, turns=True).find(
        targets, holes[:6], angles
    )
    for k, target in enumerate(targets):
        axes = Axes(rules.search.axes.lengths, *angles[k])
        own = replace(rules, search=replace(rules.search, axes=axes))
        rows, number = brute_force(
            Finder(points, own, holes=holes), points, target, values, holes, own, holes[k], groups
        )
        assert (sorted(found.rows[k, : found.counts[k]]), found.passes[k]) == (rows, number)


def test_ties_are_broken_alike_whatever_the_order_of_the_rows():
    points = np.indices((9, 9, 3)).reshape(3, -1).T.astype(float)
    shuffled = np.random.default_rng(0).permutation(points)
    rules = Neighbourhood(parse_search("all"), max_samples=5)
    first, second = (own[Finder(own, rules).find(points + 0.5).rows] for own in (points, shuffled))
    np.testing.assert_array_equal(first, second)


def test_an_ellipsoid_reaches_farthest_down_its_dipping_major_axis():
    along = np.array(
        [0.5 * np.cos(np.radians(20)), 0.75**0.5 * np.cos(np.radians(20)), -np.sin(np.radians(20))]
    )
    points = np.array([199.9 * along, 200.1 * along, 199.9 * along * (1, 1, -1), [0, 0, 60]])
    found = Finder(
        points, Neighbourhood(parse_search("ellipsoid(200, 100, 50, azimuth=30, dip=-20)"))
    ).find(np.zeros((1, 3)))
    assert found.rows[0, : found.counts[0]].tolist() == [0]


def test_a_search_wider_than_its_first_buffer_returns_every_sample():
    points = np.random.default_rng(0).random((700, 2))
    found = Finder(points, Neighbourhood(parse_search("sphere(2)"), max_samples=0)).find(points[:3])
    assert (np.sort(found.rows, axis=1) == np.arange(700)).all()


def test_impossible_limits_are_named():
    points = np.zeros((1, 2))
    with pytest.raises(InputError, match="minimum of 9 samples is above the maximum of 8"):
        Neighbourhood(min_samples=9, max_samples=8)
    with pytest.raises(InputError, match="needs each sample's hole"):
        Finder(points, Neighbourhood(max_per_hole=2))
    with pytest.raises(InputError, match="allows 4 samples in all"):
        Finder(points, Neighbourhood(min_samples=5, max_per_octant=1))

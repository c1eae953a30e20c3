"""The contacts between categories, and the rule that best explains them.

Under a rule, two parts of a bracket touch only if they are next to each other. Their contacts are
then shared among the categories within them by their proportions, since those have other fields.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.tasks import pulse
from ..samples.points import Samples
from ..variogram.experimental import along_holes
from .logs import classes_of
from .rule import Rule

_STRAY = 0.05  # the share of two parts' contacts that may fall anywhere, whatever the rule
_OPENING = 1.0  # the cost of forbidding contacts, so that it takes some evidence
_MOST_CONTACTS = 150  # more say no more, since they repeat the same few surfaces
_MOST_CANDIDATES = 10
Forest = tuple["_Node", ...]


def count_pairs(one: Array, other: Array, count: int) -> Array:
    """How often two different classes are paired, as a symmetric matrix."""
    differ = one != other
    pairs = np.bincount(one[differ] * count + other[differ], minlength=count**2).reshape(count, -1)
    return pairs + pairs.T


def contacts_of(samples: Samples, count: int) -> Array:
    """Between samples that follow each other down a hole; with no holes, between neighbours."""
    from scipy.spatial import cKDTree

    classes, holes = classes_of(samples), samples.hole_codes
    if holes is not None and len(samples) >= 2 * (holes.max() + 1):
        order = np.argsort(along_holes(samples, 0)[0][:, 0], kind="stable")
        joined = np.diff(holes[order]) == 0
        contacts = count_pairs(classes[order[:-1][joined]], classes[order[1:][joined]], count)
        if contacts.any():
            return contacts
    order = np.lexsort((classes, *samples.coordinates.T))
    points, ranks = samples.coordinates[order], range(1, min(len(samples), 5) + 1)
    near = cKDTree(points).query(points, list(ranks))[1]
    ends = np.sort([np.repeat(np.arange(len(near)), len(ranks)), near.ravel()], axis=0)
    one, other = np.divmod(np.unique(ends[0] * len(near) + ends[1]), len(near))
    return count_pairs(classes[order[one]], classes[order[other]], count)


class _Node(NamedTuple):
    """A class, or a bracket of `parts`."""

    classes: tuple[int, ...]
    parts: tuple[_Node, ...] = ()

    def openings(self) -> list[tuple[_Node, ...]]:
        """How it can lie in a wider bracket, whose next part would touch the last of these."""
        return [(self,), self.parts, self.parts[::-1]] if self.parts else [(self,)]

    def rule(self, names: Sequence[str]) -> Rule:
        parts = self.parts[::-1] if self.parts[0].parts else self.parts
        return Rule(tuple(own.rule(names) if own.parts else names[own.classes[0]] for own in parts))


class _Evidence:
    """The cost of a rule is how badly it explains the contacts, as a log-likelihood."""

    def __init__(self, contacts: Array, shares: Array) -> None:
        self._contacts = contacts * min(_MOST_CONTACTS / max(contacts.sum() / 2, 1), 1)
        self._shares = np.maximum(shares, 1e-6)
        self._mixing = self._contacts.sum() / (1 - (self._shares**2).sum())
        self.joins = cache(self._joins)
        self.enclosure = cache(self._enclosure)

    def _spread(self, node: _Node, touching: _Node) -> Array:
        own = np.array([self._shares[k] * (k in touching.classes) for k in node.classes])
        return (1 - _STRAY) * own / own.sum() + _STRAY / len(own)

    def _joins(self, one: _Node, other: _Node) -> list[tuple[float, float, _Node]]:
        """Each bracket that two nodes can make, with the cost of how their contacts are shared,
        and that of their being fewer than chance gives.
        """
        seen, joins = self._contacts[np.ix_(one.classes, other.classes)], []
        observed = seen[seen > 0]
        for left, right in product(one.openings(), other.openings()):
            kinds = np.outer(self._spread(one, left[-1]), self._spread(other, right[-1]))
            shared = (observed * np.log(observed / (observed.sum() * kinds[seen > 0]))).sum()
            shared += _OPENING * ((len(left) > 1) + (len(right) > 1))
            shares = (self._shares[list(own[-1].classes)].sum() for own in (left, right))
            lack = math.log((self._mixing * math.prod(shares) + 0.5) / (observed.sum() + 0.5))
            joined = _Node(one.classes + other.classes, left + right[::-1])
            joins.append((float(shared), max(lack, 0) ** 2, joined))
        return joins

    def _enclosure(self, one: _Node, other: _Node) -> float:
        """The share of one's contacts that are with the other, for the one with the fewer."""
        contacts = self._contacts
        outside = (
            contacts[list(own)].sum() - contacts[np.ix_(own, own)].sum()
            for own in (one.classes, other.classes)
        )
        return float(contacts[np.ix_(one.classes, other.classes)].sum() / max(min(outside), 1e-9))

    def _least(self, one: _Node, others: Sequence[_Node]) -> float:
        return sum(min(join[0] for join in self.joins(one, other)) for other in others)

    def successors(self, cost: float, nodes: Forest) -> Iterator[tuple[float, Forest]]:
        """Each way to join two of the nodes. A cost includes the least that is yet to come."""
        pairs = sorted(combinations(nodes, 2), key=lambda pair: -self.enclosure(*pair))
        for one, other in pairs[:_MOST_CANDIDATES]:
            rest = [node for node in nodes if node not in (one, other)]
            before = self._least(one, [other, *rest]) + self._least(other, rest)
            for shared, lack, joined in self.joins(one, other):
                after = shared + lack + self._least(joined, rest)
                forest = tuple(sorted([*rest, joined], key=lambda node: min(node.classes)))
                yield round(cost + after - before, 9), forest


def propose_rule(names: Sequence[str], contacts: Array, shares: Array) -> Rule:
    """Join two parts at a time, and keep the few ways that explain the contacts best."""
    evidence, width = _Evidence(contacts, shares), max(1000 // len(names) ** 2, 1)
    best: list[tuple[float, Forest]] = [(0.0, tuple(_Node((k,)) for k in range(len(names))))]
    for _ in names[1:]:
        pulse()
        found = {nodes: cost for own in best for cost, nodes in evidence.successors(*own)}
        best = [(found[nodes], nodes) for nodes in sorted(found, key=found.__getitem__)[:width]]
    return best[0][1][0].rule(names)

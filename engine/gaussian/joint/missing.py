"""A missing grade, drawn anew for each realization, given the sample's others and its neighbours.

Samples that lack the same grade, and have the same others, are drawn together. The others predict
its normal score. What they leave is ranked among samples of like prediction, so that a curved or
widening relation stays, and that rank is a Gaussian field, simulated from where it is known.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import Job, chunks
from ...runtime.messages import Notes, note, warning
from ...runtime.seeds import random_stream
from ...runtime.tasks import pulse
from ...samples.normalscores import ScoreTable, normal_scores
from ...samples.points import Samples
from ...variogram.likeliest import likeliest_model
from ...variogram.likelihood import Conditionals, solve_each
from ...variogram.model import Model
from ..scores import Scores, Tails
from ..sequentialkernels import AT_ONCE, Steps, take_steps
from ..uncertainty import MOST_SILL_FACTOR
from .assays import Assays
from .factors import covariance_of, power_of
from .ratios import Ratios

_NEIGHBOURS, _FEWEST_ALIKE = 24, 40


@dataclass(frozen=True, eq=False)
class Relation:
    """A score is the others times `slopes`, plus a residual from the table of its class.

    The classes are cut at `edges` of that prediction. `spread` turns the others, less their
    `mean`, into uncorrelated values of variance 1.
    """

    slopes: Array
    mean: Array
    spread: Array
    edges: Array
    tables: list[ScoreTable]

    @classmethod
    def of(cls, others: Array, scores: Array) -> Relation:
        from scipy.special import ndtri

        count = len(scores)
        covariance = covariance_of(np.vstack([others, scores]), np.full(count, 1 / count))
        spread = power_of(covariance[:-1, :-1], -0.5) if len(others) else np.empty((0, 0))
        slopes = np.einsum("ab,bc,c->a", spread, spread, covariance[:-1, -1])
        predicted = np.einsum("p,pn->n", slopes, others)
        classes = max(min(count // _FEWEST_ALIKE, math.isqrt(count)), 1) if len(others) else 1
        groups = np.array_split(np.argsort(predicted, kind="stable"), classes)
        # A fit hides a part of the residuals, which a new sample would show.
        unfitted = math.sqrt(count / max(count - len(others) - 1, 1))
        tables = []
        for rows in groups:
            left = np.sort(scores[rows] - predicted[rows])
            left = left.mean() + unfitted * (left - left.mean())
            ranks, tail = ndtri((np.arange(len(rows)) + 0.5) / len(rows)), left.std()
            tables.append(
                ScoreTable(
                    np.r_[ranks[0] - 1, ranks, ranks[-1] + 1],
                    np.r_[left[0] - tail, left, left[-1] + tail],
                )
            )
        edges = np.array([predicted[rows[0]] for rows in groups[1:]])
        return cls(slopes, others.mean(axis=1), spread, edges, tables)

    def _classes(self, others: Array) -> tuple[Array, Array]:
        predicted = np.einsum("p,pn->n", self.slopes, others)
        return predicted, np.searchsorted(self.edges, predicted, "right")

    def ranks(self, others: Array, scores: Array) -> Array:
        (predicted, classes), ranks = self._classes(others), np.empty(len(scores))
        for own in np.unique(classes):
            rows, table = classes == own, self.tables[own]
            ranks[rows] = np.interp(scores[rows] - predicted[rows], table.values, table.scores)
        return ranks

    def scores(self, others: Array, ranks: Array) -> Array:
        predicted, classes = self._classes(others)
        for own in np.unique(classes):
            predicted[classes == own] += self.tables[own].back(ranks[classes == own])
        return predicted

    def error(self, others: Array, stream: np.random.Generator) -> Array:
        """A draw of the error of its level and slopes, for a variance of 1 in each."""
        level, *slopes = stream.standard_normal(1 + len(others))
        centred = others - self.mean[:, None]
        return np.asarray(level + np.einsum("a,ab,bn->n", np.array(slopes), self.spread, centred))


def _earlier(points: Array, known: int) -> Array:
    """For each point after the `known`, the nearest before it. -1 fills a row."""
    from scipy.spatial import cKDTree

    found, start = [], known
    while start < len(points):
        end = min(start + 1 + start // 2, len(points))
        tree = cKDTree(points[:end], balanced_tree=False)
        for rows in np.array_split(np.arange(start, end), 1 + (end - start) // 10_000):
            pulse()
            near = tree.query(points[rows], 2 * _NEIGHBOURS)[1]
            near = np.where(near < rows[:, None], near, -1)
            first = np.argsort(near < 0, kind="stable")[:, :_NEIGHBOURS]
            found.append(np.take_along_axis(near, first, 1))
        start = end
    return np.vstack(found)


def _walk(xyz: Array, known: int, model: Model) -> Steps:
    """Simple kriging of each point after the `known` from those before it."""
    search = model.search(3)
    turned = xyz if search.is_unlimited else np.einsum("ij,kj->ik", xyz, search.axes.matrix())
    sources = _earlier(turned, known)
    weights, variances = np.empty(sources.shape), np.empty(len(sources))
    for part in chunks(len(sources), 500):
        pulse()
        rows = np.vstack([sources[part].T, known + np.arange(part.start, part.stop)])
        matrices = model.sill - model.variogram(xyz[rows][:, None] - xyz[rows])
        matrices *= (rows >= 0)[:, None] & (rows >= 0)
        matrices[np.arange(len(rows)), np.arange(len(rows))] = model.sill
        own = solve_each(matrices[:-1, :-1], matrices[-1:, :-1])[0]
        weights[part], variances[part] = own.T, model.sill - (own * matrices[-1, :-1]).sum(axis=0)
    counts = (sources >= 0).sum(axis=1)
    return Steps(sources.astype(np.int32), weights, counts, np.sqrt(np.maximum(variances, 0)))


@dataclass(frozen=True, eq=False)
class Gap:
    """The `grade` is drawn at the `rows` after the first `known`, given the grades `others`.

    `doubt` is the standard error of the ranks' mean, and `freedom` their variance's degrees.
    """

    grade: int
    others: Array
    rows: Array
    known: int
    relation: Relation
    steps: Steps
    doubt: float
    freedom: int

    def fill(self, scores: Array, stream: np.random.Generator, is_uncertain: bool) -> None:
        known, drawn = self.rows[: self.known], self.rows[self.known :]
        others = scores[np.ix_(self.others, self.rows)]
        error = self.relation.error(others, stream) * self.doubt * is_uncertain
        ranks = np.zeros(len(self.rows) + AT_ONCE, np.float32)
        found = self.relation.ranks(others[:, : self.known], scores[self.grade, known])
        ranks[: self.known] = found - error[: self.known]
        noise = stream.standard_normal((1, len(drawn)))
        if is_uncertain:
            noise *= math.sqrt(min(self.freedom / stream.chisquare(self.freedom), MOST_SILL_FACTOR))
        take_steps(self.steps, noise, self.known, np.empty(AT_ONCE), ranks)
        found = (ranks[:-AT_ONCE] + error)[self.known :]
        scores[self.grade, drawn] = self.relation.scores(others[:, self.known :], found)


def _rank_model(samples: Samples, job: Job) -> tuple[Model, float]:
    """The ranks' variogram, and the standard error of their mean."""
    model = likeliest_model(samples, 1.0, job=job)
    return model, math.sqrt(Conditionals.of(samples).of_model(model).mean_variance)


def _gaps(assays: Assays, scores: Array, grade: int, has: Array, job: Job) -> list[Gap]:
    """Those of one grade, largest first. `has` marks what is known or drawn, and gains them."""
    assayed, lacking = assays.is_known, np.flatnonzero(~has[:, grade])
    varying = np.nanmax(assays.grades, axis=0) > np.nanmin(assays.grades, axis=0)
    patterns, which, counts = np.unique(
        has[lacking] & varying, axis=0, return_inverse=True, return_counts=True
    )
    gaps: list[Gap] = []
    xyz, stream = assays.places.xyz - assays.places.xyz.min(axis=0), random_stream(0, "missing")
    for pattern in np.argsort(-counts, kind="stable"):
        others = np.flatnonzero(patterns[pattern])
        donors = np.flatnonzero(assayed[:, grade] & assayed[:, others].all(axis=1))
        given = scores[np.ix_(others, donors)], scores[grade, donors]
        relation = Relation.of(*given)
        if not gaps:
            ranks = assays.places.subset(donors).with_values(relation.ranks(*given))
            model, doubt = _rank_model(replace(ranks, weights=None), job)
        known = np.flatnonzero(has[:, grade] & has[:, others].all(axis=1))
        drawn = stream.permutation(lacking[which.ravel() == pattern])
        rows = np.concatenate([known, drawn])
        steps = _walk(xyz[rows], len(known), model)
        # Only the known samples that inform a drawn one are kept.
        kept = np.union1d(steps.sources[steps.sources >= 0], np.arange(len(known), len(rows)))
        steps = steps._replace(sources=np.searchsorted(kept, steps.sources).astype(np.int32))
        given_count, freedom = len(kept) - len(drawn), max(len(donors) - len(others) - 1, 1)
        gaps.append(Gap(grade, others, rows[kept], given_count, relation, steps, doubt, freedom))
        has[drawn, grade] = True
    return gaps


@dataclass(frozen=True, eq=False)
class Missing:
    """`scores`, as (grade, sample), and `tables` are those of each grade where it was assayed."""

    assays: Assays
    ratios: Ratios
    scores: Array
    tables: list[ScoreTable]
    gaps: list[Gap]

    @classmethod
    def of(
        cls, assays: Assays, ratios: Ratios, tails: Sequence[Tails], is_open: bool, job: Job
    ) -> tuple[Missing, Notes]:
        """If `is_open`, a drawn grade may pass the richest sample."""
        has, tables, gaps = assays.is_known, [], []
        scores, counts = np.zeros(has.shape[::-1]), has.sum(axis=0)
        for grade, own in enumerate(scores):
            job.check()
            samples = assays.samples(grade)
            own[has[:, grade]], table = normal_scores(samples)
            table = table.with_tails(*tails[grade])
            opened = Scores(samples, own, table, ()).with_open_tail().table
            tables.append(opened if opened and is_open and tails[grade][1] is None else table)
        notes: Notes = ()
        order = [own for own in np.argsort(-counts, kind="stable") if counts[own] < len(has)]
        for done, grade in enumerate(order):
            gaps += _gaps(assays, scores, grade, has, job.step(done, len(order)))
            name, count = assays.names[grade], len(has) - int(counts[grade])
            notes += (
                note(
                    "{name} is missing in {count:,} of {total:,} samples. Each realization draws "
                    "it there, given the other grades and the neighbours.",
                    name=name,
                    count=count,
                    total=len(has),
                ),
            )
            notes += _selective(assays, scores, grade)
        return cls(assays, ratios, scores, tables, gaps), notes

    def drawn(self, stream: np.random.Generator, is_uncertain: bool = False) -> Array:
        """The assays with none missing. If `is_uncertain`, the relations' errors are drawn too."""
        if not self.gaps:
            return self.assays.grades
        scores, is_known = self.scores.copy(), self.assays.is_known
        for gap in self.gaps:
            pulse()
            gap.fill(scores, stream, is_uncertain)
        grades = np.column_stack([table.back(own) for table, own in zip(self.tables, scores)])
        return self.ratios.fitted(np.where(is_known, self.assays.grades, grades), is_known)


def _selective(assays: Assays, scores: Array, grade: int) -> Notes:
    """A grade is often assayed only where another is rich."""
    is_known = assays.is_known
    for other, own in enumerate(scores):
        known = is_known[:, other]
        with_it, without = own[known & is_known[:, grade]], own[known & ~is_known[:, grade]]
        if min(len(with_it), len(without)) >= 10 and abs(with_it.mean() - without.mean()) > 1:
            message = warning(
                "{name} was assayed selectively: where it is missing, {other} is much leaner or "
                "richer. Its grades there rest on carrying their relation beyond the samples.",
                name=assays.names[grade],
                other=assays.names[other],
            )
            return (message,)
    return ()

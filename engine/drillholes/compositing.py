"""Composites: assays averaged over even lengths, benches or intercepts."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, LimitError, Note, Notes, note, warning
from ..solids.mesh import Mesh
from ..space.anisotropy import direction_vectors
from ..tables.table import Table, unused_name
from .cuts import SLIVER, contacts, cut_by_bench, cut_by_length, with_cuts
from .holes import Drillholes
from .logs import Log, Stretches, hole_ends
from .slivers import KEPT, SLIVER_CHOICES, Slivers
from .solidlogs import solid_log

BY_LENGTH, BY_BENCH, BY_INTERCEPT = "length", "bench", "intercept"
MAX_COMPOSITES = 20_000_000


@dataclass(frozen=True)
class Compositing:
    """With no `length`, the assays' commonest length is used, or else the logs' median.

    A field needs `min_coverage` of a composite to be assayed. `density` names the field of the
    assays that weights the others. `vein` is a plane's dip direction and dip, for true thickness.

    A composite shorter than `min_length`, by default a quarter of the length, is a sliver.
    `slivers` are "kept", "merged" with a neighbour on their side of any contact, "dropped", or
    "merged or dropped", which drops those that have no such neighbour.
    """

    length: float | None = None
    method: str = BY_LENGTH
    min_coverage: float = 0.5
    unassayed_is_zero: bool = False
    merge_remainder: bool = False
    break_at_contacts: bool = False
    bench_floor: float = 0.0
    density: str | None = None
    vein: tuple[float, float] | None = None
    min_length: float | None = None
    slivers: str = KEPT

    def __post_init__(self) -> None:
        conform_fields(self)
        if self.length is not None and not 100 * SLIVER <= self.length < math.inf:
            raise InputError("The composite length must be above zero.")
        if not 0 <= self.min_coverage <= 1:
            raise InputError("The least coverage is a fraction from 0 to 1, such as 0.5.")
        if self.method not in (BY_LENGTH, BY_BENCH, BY_INTERCEPT):
            raise InputError("Composite by length, by bench or by intercept.")
        if self.slivers not in SLIVER_CHOICES:
            raise InputError("Slivers are 'kept', 'merged', 'dropped' or 'merged or dropped'.")
        if self.min_length is not None and not 0 <= self.min_length < math.inf:
            raise InputError("The least length of a composite must be zero or more.")


class _Compositor:
    """Works through the holes, and keeps the account of what was left out."""

    def __init__(
        self,
        holes: Drillholes,
        assays: Log | None,
        categories: Log | None,
        how: Compositing,
        length: float,
        domains: Log | None,
    ) -> None:
        self.holes, self.assays, self.categories, self.how, self.length = (
            holes,
            assays,
            categories,
            how,
            length,
        )
        self.fields = assays.fields if assays else ()
        self.ends = hole_ends(holes, assays, categories)
        self.density = self.fields.index(how.density) if how.density else None
        self.usual_density = (
            mean_density(assays, self.density) if assays and self.density is not None else 1.0
        )
        self.length_without_density = 0.0
        self.assayed = np.zeros(len(self.fields))
        self.left_out = np.zeros(len(self.fields))
        self.dropped = 0
        self.domains, self.slivers = domains, _slivers(how, length, domains is not None)

    def _edges(self, hole: int, main: Stretches, rocks: Stretches | None) -> Array:
        how = self.how
        top, bottom = main.edges[0], main.edges[-1]
        if how.unassayed_is_zero and self.assays:
            top, bottom = 0.0, self.ends[hole]
        breaks = np.empty(0)
        if rocks is not None and (how.break_at_contacts or how.method == BY_INTERCEPT):
            breaks = contacts(rocks)
            if how.method == BY_INTERCEPT:  # a vein is as thick as it is logged, however assayed
                top, bottom = min(top, rocks.edges[0]), max(bottom, rocks.edges[-1])
        elif how.method == BY_INTERCEPT and not self.domains:  # then it is a run of assays
            assayed = np.where(np.isnan(main.values).all(axis=1, keepdims=True), np.nan, 0)
            breaks = contacts(Stretches(main.edges, assayed))
        if self.domains and len(walls := contacts(self.domains.holes[hole])):
            breaks = np.append(breaks, walls)
            if how.method == BY_INTERCEPT:
                top, bottom = min(top, walls[0]), max(bottom, walls[-1])
        edges = runs = with_cuts(top, bottom, breaks)
        if how.method == BY_LENGTH:
            edges = cut_by_length(runs, self.length, how.merge_remainder)
        if how.method == BY_BENCH:
            edges = cut_by_bench(runs, self.holes.traces[hole], self.length, how.bench_floor)
        return self.slivers.merged(edges, runs)

    def _grades(
        self, values: Array, owner: Array, lengths: Array, spans: Array
    ) -> tuple[Array, Array]:
        """Each composite's grades and assayed lengths, from the pieces that it owns."""
        weights = np.repeat(lengths[:, None], len(self.fields), axis=1)
        grade_columns = np.arange(len(self.fields)) != self.density
        if self.how.unassayed_is_zero:
            values[np.isnan(values) & grade_columns] = 0
        if self.density is not None:
            density = values[:, self.density]
            density[density <= 0] = np.nan
            lacking = np.isnan(density)
            self.length_without_density += lengths[lacking & ~np.isnan(values).all(axis=1)].sum()
            weights[:, grade_columns] *= np.where(lacking, self.usual_density, density)[:, None]
        known = ~np.isnan(values)
        starts = np.searchsorted(owner, np.arange(len(spans)))
        assayed = np.add.reduceat(known * lengths[:, None], starts)
        weight = np.add.reduceat(known * weights, starts)
        metal = np.add.reduceat(np.where(known, values, 0) * weights, starts)
        enough = (assayed > SLIVER / 1000) & (
            assayed >= self.how.min_coverage * spans[:, None] - SLIVER
        )
        self.assayed += assayed.sum(axis=0)
        self.left_out += (assayed * ~enough).sum(axis=0)
        self.dropped += int((assayed.any(axis=1) & ~enough.any(axis=1)).sum())
        return np.divide(
            metal, weight, out=np.full(metal.shape, np.nan), where=enough
        ), assayed * enough

    def _majority(self, codes: Array, owner: Array, lengths: Array, spans: Array) -> Array:
        """The category that fills most of each composite, or -1."""
        logged = ~np.isnan(codes)
        present, local = np.unique(codes[logged], return_inverse=True)
        if len(present) == 0:
            return np.full(len(spans), -1)
        shares = np.zeros((len(spans), len(present)))
        np.add.at(shares, (owner[logged], local), lengths[logged])
        covered = shares.sum(axis=1)
        enough = covered > SLIVER
        if not self.assays:
            enough &= covered >= self.how.min_coverage * spans - SLIVER
            self.dropped += int(((covered > SLIVER) & ~enough).sum())
        return np.where(enough, present[np.round(shares, 9).argmax(axis=1)], -1).astype(np.int64)

    def composite_hole(self, hole: int, main: Stretches) -> dict[str, Array]:
        rocks = self.categories.holes.get(hole) if self.categories else None
        edges = self._edges(hole, main, rocks)
        spans = np.diff(edges)
        cuts = np.unique(np.concatenate([edges, main.edges, *([rocks.edges] if rocks else [])]))
        cuts = cuts[(cuts >= edges[0]) & (cuts <= edges[-1])]
        # A piece is looked up by its bottom, which is exact where its middle might round.
        bottoms, lengths = cuts[1:], np.diff(cuts)
        owner = np.searchsorted(edges, bottoms) - 1
        part = {"hole": np.full(len(spans), hole), "from": edges[:-1], "to": edges[1:]}
        part["category"] = np.full(len(spans), -1)
        if rocks is not None:
            part["category"] = self._majority(rocks.at(bottoms)[:, 0], owner, lengths, spans)
        kept = part["category"] >= 0
        if self.assays:
            part["grades"], part["assayed"] = self._grades(main.at(bottoms), owner, lengths, spans)
            graded = np.arange(len(self.fields)) != (self.density if len(self.fields) > 1 else None)
            kept = part["assayed"][:, graded].any(axis=1)
        kept = self.slivers.spared(edges, kept)
        if self.domains:
            codes = self.domains.holes[hole].at(edges[:-1] + spans / 2)[:, 0]
            part["domain"] = np.nan_to_num(codes, nan=-1).astype(np.int64)
        trace = self.holes.traces[hole]
        part["xyz"] = trace.at(edges[:-1] + spans / 2)
        part["thickness"] = spans
        if self.how.vein is not None:
            normal = direction_vectors(self.how.vein[0], 90 - self.how.vein[1])
            part["thickness"] = np.abs(np.diff(trace.at(edges), axis=0) @ normal)
        return {key: column[kept] for key, column in part.items()}

    def notes(self) -> Notes:
        notes: list[Note] = []
        if self.dropped:
            notes.append(
                note(
                    "Composites left out because under {coverage:.0%} of their length has data: "
                    "{count:,}.",
                    coverage=self.how.min_coverage,
                    count=self.dropped,
                )
            )
        for name, assayed, lost in zip(self.fields, self.assayed, self.left_out):
            if lost > SLIVER:
                notes.append(
                    note(
                        "{column}: {lost:,.1f} of the assayed length of {assayed:,.1f} is in "
                        "composites with too little coverage, and is not used.",
                        column=name,
                        lost=lost,
                        assayed=assayed,
                    )
                )
        if self.length_without_density:
            notes.append(
                warning(
                    "A length of {length:,.1f} has no density, and is weighted by the mean, "
                    "{mean:.3g}.",
                    length=self.length_without_density,
                    mean=self.usual_density,
                )
            )
        return (*notes, *self.slivers.notes())


def _slivers(how: Compositing, length: float, has_solids: bool) -> Slivers:
    """Unasked, they are looked for only where contacts cut composites short."""
    if how.method == BY_INTERCEPT:
        if how.slivers != KEPT and how.min_length is None:
            raise InputError("Intercepts have no usual length. Give the least length to keep.")
        return Slivers(how.min_length or 0.0, how.slivers)
    if how.min_length is None:
        is_wanted = has_solids or how.break_at_contacts or how.slivers != KEPT
        return Slivers(length / 4 * is_wanted, how.slivers)
    if how.min_length > length:
        raise InputError(
            "The least length, {least:g}, is more than the composite length, {length:g}. Lower it.",
            least=how.min_length,
            length=length,
        )
    return Slivers(how.min_length, how.slivers)


def mean_density(assays: Log, column: int) -> float:
    """The length-weighted mean of a field's positive values."""
    values, lengths = assays.weighted(column)
    if not (values > 0).any():
        raise InputError(
            "{column} holds no density above zero. Choose another field.",
            column=assays.fields[column],
        )
    return float(np.average(values[values > 0], weights=lengths[values > 0]))


def composite(
    holes: Drillholes,
    assays: Log | None,
    how: Compositing = Compositing(),
    categories: Log | None = None,
    job: Job = UNWATCHED,
    solids: Sequence[Mesh] | None = None,
    outside: str = "",
) -> Table:
    """Average assays over lengths, benches or intercepts.

    A table with `hole`, `depth_from`, `depth_to`, each field and its assayed `<field>_length`.

    Its coordinates are the composites' middles. With categories it has their field too, and
    intercepts have `thickness` and `<field>_accumulation`, which is grade times thickness.

    Args:
        holes: from `read_drillholes`.
        assays: from `read_assays`; None composites the categories alone.
        how: a `Compositing`, or just the length in the depths' unit.
        categories: from `read_categories`.
        job: hears the progress, sets the threads, and can cancel.
        solids: closed meshes. Composites break at their contacts, and gain a `domain`. Where they
            overlap, the first counts.
        outside: the domain of the composites that are in no solid.

    Returns:
        A `Table` of composites, for `samples_from_table`.

    Source: Alfaro (2007).
    """
    main = assays or categories
    if main is None:
        raise InputError("There is nothing to composite. Choose a grade or a lithology field.")
    if how.density and how.density not in (assays.fields if assays else ()):
        raise InputError("The density field must be read with the assays.")
    if how.break_at_contacts and categories is None and solids is None:
        raise InputError("Breaking at contacts needs categories. Choose the lithology field.")
    length = how.length or main.usual_length
    domains = None
    if solids is not None:
        ends = hole_ends(holes, assays, categories)
        domains, job = solid_log(holes, ends, solids, job.part(0, 0.5)), job.part(0.5, 1)
    compositor = _Compositor(holes, assays, categories, how, length, domains)
    if how.method != BY_INTERCEPT and compositor.ends.sum() / length > MAX_COMPOSITES:
        raise LimitError(
            "A length of {length:g} would give about {count:,.0f} composites, and the limit is "
            "{limit:,}. Check the length and the depths.",
            length=length,
            count=compositor.ends.sum() / length,
            limit=MAX_COMPOSITES,
        )
    gathered = defaultdict(list)
    for done, (hole, stretches) in enumerate(main.holes.items()):
        job.advance(done / len(main.holes))
        for key, column in compositor.composite_hole(hole, stretches).items():
            gathered[key].append(column)
    parts = {key: np.concatenate(pieces) for key, pieces in gathered.items()}
    if len(parts["hole"]) == 0:
        raise InputError(
            "No composite has enough data. Use a shorter length or a lower least coverage."
        )
    made = note(
        "Composites: {count:,}, from {holes:,} holes.",
        count=len(parts["hole"]),
        holes=len(set(parts["hole"])),
    )
    chosen: Notes = ()
    if how.length is None and how.method != BY_INTERCEPT:
        chosen = (
            note(
                "The composite length is {length:g}, the commonest of the intervals.", length=length
            )
            if assays
            else note("The composite length is {length:g}, the median of the logs.", length=length),
        )
    if domains is not None:
        parts["domain"] = np.array([*domains.categories, outside], object)[parts["domain"]]
        chosen += domains.notes
    return Table(
        "composites",
        _columns(parts, holes, compositor.fields, categories, how.method == BY_INTERCEPT),
        coordinates=parts["xyz"],
        units=main.units,
        notes=(*chosen, made, *compositor.notes()),
    )


def _columns(
    parts: dict[str, Array],
    holes: Drillholes,
    fields: tuple[str, ...],
    categories: Log | None,
    veins: bool,
) -> dict[str, Array]:
    named = [
        ("hole", np.array(holes.names, object)[parts["hole"]]),
        ("depth_from", parts["from"]),
        ("depth_to", parts["to"]),
    ]
    if "domain" in parts:
        named.append(("domain", parts["domain"]))
    if categories is not None:
        named.append(
            (
                categories.fields[0],
                np.array([*categories.categories, ""], object)[parts["category"]],
            )
        )
    if veins:
        named.append(("thickness", parts["thickness"]))
    for index, name in enumerate(fields):
        named += [(name, parts["grades"][:, index]), (f"{name}_length", parts["assayed"][:, index])]
        if veins:
            named.append((f"{name}_accumulation", parts["grades"][:, index] * parts["thickness"]))
    columns: dict[str, Array] = {}
    for name, column in named:
        columns[unused_name(name, columns)] = column
    return columns

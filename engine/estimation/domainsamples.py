"""The samples that each domain's targets draw on: its own and its neighbours', capped."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Note, Notes, note, warning
from ..runtime.tasks import patiently
from ..samples.points import Samples, coincident_groups, merge_coincident
from ..samples.topcuts import top_cut
from .domains import Domain, in_domain, pair_domains
from .domainsettings import ALL_ALIKE, DomainSettings
from .softboundaries import near_domain
from .targets import Targets


class DomainSamples(NamedTuple):
    name: str
    targets: Array | slice
    rows: Array  # the places of `given` among all the samples
    given: Samples
    distinct: Samples  # with coincident ones merged
    notes: Notes  # on its cap, what it borrows and what was merged

    def merged_rows(self) -> Array:
        """The place in `distinct` of each of `given`."""
        return coincident_groups(self.given.coordinates)

    def of_distinct(self, column: Array) -> Array:
        """From an entry for each of all the samples, one for each of `distinct`."""
        return column[self.rows][np.unique(self.merged_rows(), return_index=True)[1]]


def without_borrowed(samples: Samples, domain: str) -> Samples:
    """A domain's mean and its drill spacing are those of its own samples."""
    rows = samples.by_domain().get(domain)
    return samples if rows is None or len(rows) == len(samples) else samples.subset(rows)


def capped(samples: Samples, settings: DomainSettings) -> tuple[Samples, dict[str, Note]]:
    """Each sample under its own domain's cap, and what that did to each domain."""
    if not settings.caps:
        return samples, {}
    cut, notes = top_cut(samples, settings.caps), {}
    for row, name in enumerate(samples.by_domain()):
        own = {key: column[row] for key, column in cut.summary.columns.items()}
        if math.isnan(own["cap"]):
            notes[name] = note("No cap.")
        elif not own["capped"]:
            notes[name] = note("The cap of {cap:g} lowers no sample.", cap=own["cap"])
        else:
            notes[name] = note(
                "The cap of {cap:g} lowers {capped:,} of {count:,} samples. It removes "
                "{metal_removed:.3g}% of their metal, and takes their mean from {mean:.4g} to "
                "{capped_mean:.4g}.",
                **own,
            )
    return cut.samples, notes


def _with_neighbours(
    samples: Samples, targets: Targets, domain: Domain, settings: DomainSettings
) -> tuple[Array, Notes]:
    """The rows of a domain's own samples, and then of those that it borrows."""
    neighbours = settings.soft_boundaries.get(domain.name)
    if not neighbours:
        return domain.samples, ()
    sampled, rows, notes = samples.by_domain(), [domain.samples], []
    blocks = targets.subset(domain.targets) if targets.has_blocks else None
    for name, reach in neighbours.items():
        theirs = sampled[name]
        near = patiently(
            near_domain, samples.xyz[theirs], samples.xyz[domain.samples], blocks, reach
        )
        rows.append(theirs[near])
        figures = {
            "name": name,
            "reach": reach,
            "what": note("its samples") if blocks is None else note("its blocks or samples"),
        }
        notes.append(
            note(
                "Soft boundary: it also uses the samples of {name} within {reach:g} of {what}: "
                "{count:,} of {total:,}.",
                **figures,
                count=int(near.sum()),
                total=len(theirs),
            )
            if near.any()
            else warning(
                "No sample of {name} is within {reach:g} of {what}, so that boundary stays hard.",
                **figures,
            )
        )
        cap = settings.cap_of(domain.name)
        if lowered := int((samples.values[rows[-1]] > cap).sum()):
            notes.append(
                note(
                    "Its cap of {cap:g} also lowers borrowed samples of {name}: {count:,}.",
                    cap=cap,
                    name=name,
                    count=lowered,
                )
            )
    return np.concatenate(rows), tuple(notes)


def samples_by_domain(
    samples: Samples, targets: Targets, settings: DomainSettings = ALL_ALIKE
) -> tuple[list[DomainSamples], Notes]:
    """The names of `settings` must be matched."""
    lenders = {name for neighbours in settings.soft_boundaries.values() for name in neighbours}
    domains, notes = pair_domains(samples, targets, lenders)
    samples, capping = capped(samples, settings)
    each = []
    for domain in domains:
        rows, borrowing = _with_neighbours(samples, targets, domain, settings)
        own = samples.subset(rows)
        if borrowing:
            own = replace(own, values=np.minimum(own.values, settings.cap_of(domain.name)))
        distinct, merging = patiently(merge_coincident, own)
        said = (*([capping[domain.name]] if capping else []), *borrowing, *merging)
        each.append(DomainSamples(domain.name, domain.targets, rows, own, distinct, said))
        notes += in_domain(domain.name, said)
    return each, notes

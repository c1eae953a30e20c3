"""The samples that each domain's targets draw on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Notes
from ..runtime.tasks import patiently
from ..samples.points import Samples, coincident_groups, merge_coincident
from .domains import in_domain, pair_domains
from .targets import Targets


class DomainSamples(NamedTuple):
    name: str
    targets: Array | slice
    rows: Array  # the places of `given` among all the samples
    given: Samples
    distinct: Samples  # with coincident ones merged

    def merged_rows(self) -> Array:
        """The place in `distinct` of each of `given`."""
        return coincident_groups(self.given.coordinates)

    def of_distinct(self, column: Array) -> Array:
        """From an entry for each of all the samples, one for each of `distinct`."""
        return column[self.rows][np.unique(self.merged_rows(), return_index=True)[1]]


def samples_by_domain(samples: Samples, targets: Targets) -> tuple[list[DomainSamples], Notes]:
    domains, notes = pair_domains(samples, targets)
    each = []
    for domain in domains:
        own = samples.subset(domain.samples)
        distinct, merging = patiently(merge_coincident, own)
        each.append(DomainSamples(domain.name, domain.targets, domain.samples, own, distinct))
        notes += in_domain(domain.name, merging)
    return each, notes

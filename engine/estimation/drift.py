"""An external drift that is known only on a grid."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..runtime.messages import InputError, Notes, note, warning
from ..samples.points import Samples
from ..space.blocks import Blocks


def drift_at_samples(samples: Samples, drift: Blocks) -> tuple[Samples, Notes]:
    """Each sample takes the drift of the block that holds it."""
    values = drift.at(samples.coordinates)
    known = ~np.isnan(values)
    if not known.any():
        raise InputError("No sample lies in a block with a drift. Choose the samples' drift field.")
    notes: Notes = (note("Each sample takes the drift of its block."),)
    if not known.all():
        notes += (
            warning(
                "Samples outside the drift's blocks, not used: {count:,}.",
                count=int((~known).sum()),
            ),
        )
    return replace(samples.subset(known), drift=values[known]), notes

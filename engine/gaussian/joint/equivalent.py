"""An equivalent grade's metal, from grades simulated together and as if simulated apart."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...runtime.job import UNWATCHED, Job
from ...runtime.messages import InputError, note
from ...samples.statistics import FEWEST_FOR_BAND, realization_quantiles, table_of_rows
from ...space.blocks import Blocks
from ...tables.table import Table

TOGETHER, APART = "together", "apart"


def fewest_for_band(grades: int) -> int:
    """Fewer than 19 realizations have no 5% and 95% quantiles, and their range is narrower."""
    return max(grades, FEWEST_FOR_BAND)


def compare_equivalent(
    grades: Sequence[Blocks],
    factors: Sequence[float],
    cutoffs: Sequence[float] = (0.0,),
    job: Job = UNWATCHED,
) -> Table:
    """Show what simulating grades together does to the band of their equivalent's metal.

    Realizations of different numbers are independent. So pairing each grade's with another number's
    stands for simulating the grades apart, and leaves each one's own band as it is.

    Args:
        grades: the realizations of each grade, 19 or more, from one joint simulation.
        factors: what each grade is multiplied by, before they are added.
        cutoffs: of the equivalent grade; 0 takes every block.
        job: hears the progress, and can cancel.

    Returns:
        A `Table` with two rows a cut-off, 'together' and 'apart'. Metal is the share of the blocks
        above the cut-off times their mean grade, and has its mean and its 5% and 95% quantiles.
    """
    if len(factors) != len(grades) or len(grades) < 2:
        raise InputError("Give two grades or more, and one equivalence factor for each.")
    count, levels = grades[0].members, grades[0].grid.shape[0]
    for own in grades:
        own.require_grid(grades[0].grid, note("Each grade"))
    if count < fewest_for_band(len(grades)) or any(own.members != count for own in grades):
        raise InputError(
            "Each grade needs the same number of realizations, and the band needs {count} or more. "
            "Simulate more.",
            count=fewest_for_band(len(grades)),
        )
    lowest = [cutoff or -np.inf for cutoff in cutoffs or (0.0,)]
    found = np.zeros((2, count, 2, len(lowest)))
    for member in range(count):
        job.advance(member / count)
        for sums, shift in zip(found[:, member], (0, count // len(grades))):
            blocks = 0
            for level in range(levels):
                job.check()
                equivalent = np.zeros(grades[0].grid.shape[1:])
                for place, (own, factor) in enumerate(zip(grades, factors)):
                    equivalent += factor * own.read((member + place * shift) % count, level)
                values = equivalent[~np.isnan(equivalent)]
                above = [values[values >= cutoff] for cutoff in lowest]
                sums += [[len(own) for own in above], [own.sum() for own in above]]
                blocks += len(values)
            sums /= max(blocks, 1)
    rows = []
    for place, cutoff in enumerate(cutoffs or (0.0,)):
        for name, (shares, metal) in zip((TOGETHER, APART), found[..., place].transpose(0, 2, 1)):
            low, high = realization_quantiles(metal, (0.05, 0.95))
            rows.append(
                {
                    "cutoff": float(cutoff),
                    "simulated": name,
                    "share": shares.mean(),
                    "metal": metal.mean(),
                    "metal_p05": low,
                    "metal_p95": high,
                }
            )
    return table_of_rows("equivalent", rows)

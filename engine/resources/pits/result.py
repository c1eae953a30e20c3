"""A pit, and what is said of it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...runtime.messages import Notes, note, warning
from ...samples.statistics import narrow_band, realization_quantiles
from ...space.blocks import Blocks
from ...tables.table import Table


@dataclass(frozen=True, eq=False)
class Pit:
    """`blocks` is 1 in the pit and 0 outside. It is on the values' grid, as are `probability` and
    `shells`, the least revenue factor whose pit holds each block.

    The rest is of the whole pit, which may be wider. `whole` is 2 where it is mostly for the plant,
    1 in its waste, 0 in other rock and NaN in air. `nested` has a row for each revenue factor.
    `realizations` has the value in each of this pit and of its own; the value and the tonnes are
    then means.
    """

    blocks: Blocks
    whole: Blocks
    surface: Blocks
    value: float
    count: int
    plant_tonnes: float
    waste_tonnes: float
    shells: Blocks | None = None
    nested: Table | None = None
    probability: Blocks | None = None
    realizations: Table | None = None
    notes: Notes = ()

    @property
    def strip_ratio(self) -> float:
        """Tonnes of waste for a tonne to the plant."""
        return self.waste_tonnes / self.plant_tonnes if self.plant_tonnes else math.nan

    def spread(self) -> dict[str, float]:
        """The value's quantiles, its chance of a loss and its upper bound, with realizations."""
        if self.realizations is None:
            return {}
        fixed = self.realizations["fixed_pit"]
        quantiles = realization_quantiles(fixed, (0.05, 0.5, 0.95)).tolist()
        return {
            **dict(zip(("p05", "p50", "p95"), quantiles)),
            "loss": float((fixed < 0).mean()),
            "bound": float(self.realizations["own_pit"].mean()),
        }


def described(pit: Pit) -> Notes:
    found = note(
        "The pit has {count:,} blocks, and is worth {value:,.0f}. It sends {plant:,.0f} t to the "
        "plant and {waste:,.0f} t to the dump, a strip ratio of {ratio:.2f}.",
        count=pit.count,
        value=pit.value,
        plant=pit.plant_tonnes,
        waste=pit.waste_tonnes,
        ratio=pit.strip_ratio,
    )
    if not pit.count:
        found = warning("No block pays for the waste above it, so there is no pit.")
    if pit.realizations is None:
        return (found,)
    count = len(pit.realizations)
    spread = note(
        "That is the pit of greatest mean value over {count:,} realizations. Its value is from "
        "{p05:,.0f} to {p95:,.0f} (5\u201395%), and negative in {loss:.0%} of them. A pit for "
        "each would give a mean of {bound:,.0f}: an upper bound, as it needs the grades to be "
        "known beforehand.",
        count=count,
        **pit.spread(),
    )
    return (found, spread, *narrow_band(count))

"""The grade at which a tonne of rock pays for itself."""

from __future__ import annotations

from ..runtime.messages import InputError, listed
from ..tables.units import PERCENT, POUNDS_PER_TONNE, TROY_OUNCES_PER_TONNE, grade_fraction

SOLD_BY = {
    "pound": POUNDS_PER_TONNE,
    "troy ounce": TROY_OUNCES_PER_TONNE,
    "tonne": 1.0,
    "gram": 1e6,
}


def break_even_cutoff(
    cost: float,
    price: float,
    selling_cost: float = 0.0,
    recovery: float = 1.0,
    unit: str = PERCENT,
    sold_by: str = "pound",
) -> float:
    """`cost` is for a tonne of rock; `price` and `selling_cost` are for the
    metal, as it is sold.
    """
    if cost < 0 or not 0 <= selling_cost < price:
        raise InputError("Costs can't be negative, and the price must be above the selling cost.")
    if sold_by not in SOLD_BY:
        raise InputError("Expected one of: {names}.", names=listed(SOLD_BY))
    if not 0 < recovery <= 1:
        raise InputError("The recovery is a fraction above 0 and up to 1, such as 0.87.")
    return cost / ((price - selling_cost) * SOLD_BY[sold_by] * recovery * grade_fraction(unit))

"""The grade at which a tonne of rock pays for itself."""

from __future__ import annotations

from ..runtime.messages import InputError, listed
from ..tables.units import PERCENT, POUNDS_PER_TONNE, TROY_OUNCES_PER_TONNE, grade_fraction

SOLD_BY = {
    "pound": POUNDS_PER_TONNE,
    "troy ounce": TROY_OUNCES_PER_TONNE,
    "tonne": 1.0,
    "gram": 1e6,
    "kilogram": 1e3,
}


def usual_sold_by(unit: str) -> str:
    return "pound" if unit == PERCENT else "troy ounce"


def unit_return(
    price: float, selling_cost: float, recovery: float, unit: str, sold_by: str
) -> float:
    """What one unit of grade earns in a tonne of rock."""
    return (price - selling_cost) * SOLD_BY[sold_by] * recovery * grade_fraction(unit)


def break_even_cutoff(
    cost: float,
    price: float,
    selling_cost: float = 0.0,
    recovery: float = 1.0,
    unit: str = PERCENT,
    sold_by: str = "pound",
) -> float:
    """Find the grade at which a tonne of rock pays for itself.

    Args:
        cost: for a tonne of rock.
        price: for a `sold_by` of metal, in the same currency.
        selling_cost: for the same.
        recovery: a fraction above 0 and up to 1.
        unit: of the grade, such as '%' or 'g/t'.
        sold_by: 'pound', 'troy ounce' or 'tonne'.

    Returns:
        cost / ((price - selling cost) * recovery), as a grade in `unit`.

    Source: See Ávalos (2014).

    Example:
        >>> round(break_even_cutoff(cost=20, price=5000, recovery=0.8, sold_by="tonne"), 6)
        0.5
    """
    if cost < 0 or not 0 <= selling_cost < price:
        raise InputError("Costs can't be negative, and the price must be above the selling cost.")
    if sold_by not in SOLD_BY:
        raise InputError("Expected one of: {names}.", names=listed(SOLD_BY))
    if not 0 < recovery <= 1:
        raise InputError("The recovery is a fraction above 0 and up to 1, such as 0.87.")
    return cost / unit_return(price, selling_cost, recovery, unit, sold_by)

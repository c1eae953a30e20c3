"""What each grade earns and each tonne costs, in each domain."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..runtime.messages import InputError, Note, Notes, note, warning
from ..runtime.terms import term
from .economics import SOLD_BY, unit_return, usual_sold_by
from .pricetext import SHARE, Amount, Amounts

REST = ""  # the domain of blocks that have none


class Sale(NamedTuple):
    """The terms on which one grade is sold. The selling cost is for a `sold_by` too."""

    price: float
    selling_cost: float
    recovery: float
    unit: str
    sold_by: str


def _lacking(what: Note, grade: str, domain: str, has_domains: bool) -> InputError:
    subject = note("{name} of {grade}", name=what, grade=grade) if grade else what
    if not has_domains:
        return InputError("{what} is needed.", what=subject)
    return InputError(
        "{what} is not given for the domain {domain}. Add a line for it, or one with no domain, "
        "which serves the rest.",
        what=subject,
        domain=domain or note("(none)"),
    )


@dataclass(frozen=True, eq=False)
class Prices:
    """Each is looked up when a block needs it, so a domain with no grades needs no price."""

    units: Mapping[str, str]
    domains: Sequence[str]
    prices: Amounts
    recoveries: Amounts
    selling_costs: Amounts
    costs: Mapping[str, Amounts]

    def _needed(self, amounts: Amounts, what: Note, grade: str, domain: str) -> Amount:
        if (amount := amounts.of(grade, domain)) is None:
            raise _lacking(what, grade, domain, bool(self.domains))
        return amount

    def sale(self, grade: str, domain: str) -> Sale:
        price = self._needed(self.prices, note("The price"), grade, domain)
        if price.per == SHARE:
            self.prices.refuse(note("Expected a price, such as 4.2/lb."), price)
        sold_by = price.per or usual_sold_by(self.units[grade])
        cost = self.selling_costs.of(grade, domain) or Amount(0)
        if cost.per == SHARE:
            selling = cost.number * price.number
        else:
            selling = cost.number * (SOLD_BY[cost.per or sold_by] / SOLD_BY[sold_by])
        if selling > price.number:
            self.selling_costs.refuse(note("This is more than the price."), cost)
        recovery = Amount(1)
        if self.recoveries:
            recovery = self._needed(self.recoveries, note("The recovery"), grade, domain)
        if recovery.number > 1 or recovery.per not in ("", SHARE):
            self.recoveries.refuse(note("Expected a recovery, such as 0.87 or 87%."), recovery)
        return Sale(price.number, selling, recovery.number, self.units[grade], sold_by)

    def earned(self, grade: str, domain: str) -> float:
        """For one unit of the grade in a tonne of rock."""
        return unit_return(*self.sale(grade, domain))

    def cost(self, kind: str, domain: str) -> float:
        """Of 'mining' or 'processing' a tonne."""
        cost = self._needed(self.costs[kind], _COSTS[kind], "", domain)
        if cost.per not in ("", "tonne"):
            self.costs[kind].refuse(note("Expected a cost for a tonne of rock."), cost)
        return cost.number

    def doubts(self) -> Notes:
        notes = [
            warning(
                "ASSUMED: the price of {grade} is for a {sold_by}. Type its unit, as in 4.2/lb, "
                "2000/oz or 110/t.",
                grade=grade,
                sold_by=term(usual_sold_by(unit)),
            )
            for grade, unit in self.units.items()
            if any(
                (price := self.prices.of(grade, domain)) and not price.per
                for domain in (REST, *self.domains)
            )
        ]
        if not self.recoveries:
            notes.append(warning("ASSUMED: the plant recovers all the metal. Give the recoveries."))
        return tuple(notes)

    def record(self) -> dict[str, list[dict[str, Any]]]:
        """For a file's provenance: the terms of the rest, and of each domain that differs."""
        sales: list[dict[str, Any]] = []
        costs: list[dict[str, Any]] = []
        for grade in self.units:
            known = {
                domain: self.sale(grade, domain)
                for domain in (REST, *self.domains)
                if self.prices.of(grade, domain)
                and (self.recoveries.of(grade, domain) or not self.recoveries)
            }
            sales += [
                {"grade": grade, "domain": domain, **sale._asdict()}
                for domain, sale in known.items()
                if domain == REST or sale != known.get(REST)
            ]
        for kind, amounts in self.costs.items():
            costs += [
                {"kind": kind, "domain": domain, "cost": self.cost(kind, domain)}
                for domain in (REST, *self.domains)
                if amounts.of("", domain) not in (None, amounts.of("", REST) if domain else None)
            ]
        return {"sales": sales, "costs": costs}


_COSTS = {"mining": note("The mining cost"), "processing": note("The processing cost")}


def read_prices(
    units: Mapping[str, str], domains: Sequence[str], texts: Mapping[str, str]
) -> Prices:
    """`units` are by grade. `texts` are of prices, recoveries, selling, mining and processing."""
    labels = {
        "prices": note("Prices"),
        "recoveries": note("Recoveries"),
        "selling": note("Selling costs"),
    }
    prices, recoveries, selling = (
        Amounts(texts[key], label, list(units), domains) for key, label in labels.items()
    )
    costs = {kind: Amounts(texts[kind], label, (), domains) for kind, label in _COSTS.items()}
    return Prices(units, domains, prices, recoveries, selling, costs)


def described_prices(record: Mapping[str, Any]) -> Notes:
    """A sentence for each entry of a `record`."""

    def placed(subject: str | Note, domain: str) -> str | Note:
        return note("{what} in {domain}", what=subject, domain=domain) if domain else subject

    sales = (
        note(
            "{what}: a price of {price:,.10g} and a selling cost of {selling:,.6g} for a "
            "{sold_by}, and a recovery of {recovery:.4g}%.",
            what=placed(own["grade"], own["domain"]),
            price=float(own["price"]),
            selling=float(own["selling_cost"]),
            sold_by=term(own["sold_by"]),
            recovery=100 * float(own["recovery"]),
        )
        for own in record["sales"]
    )
    costs = (
        note(
            "{what} is {cost:,.10g} a tonne.",
            what=placed(_COSTS[own["kind"]], own["domain"]),
            cost=float(own["cost"]),
        )
        for own in record["costs"]
    )
    return (*sales, *costs)

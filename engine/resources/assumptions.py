"""What the reader of a statement must know: what it rests on, and what it leaves out."""

from __future__ import annotations

import numpy as np

from ..blockmodels.tonnes import USUAL_DENSITY, Levels
from ..runtime.arrays import Array
from ..runtime.messages import Note, Notes, note, warning
from ..runtime.terms import term
from ..space.blocks import Blocks
from ..space.gridroles import name_of
from ..text.numbers import format_number, significant
from .classnames import UNCLASSIFIED
from .inventory import Counted, Inventory

_CAUSES = ("below the cut-off", "outside the pit", "unclassified")
_LACKING = ("grade", "density", "thickness", "proportion")


def _factor(what: Note, factor: float | Blocks, unit: str) -> Note:
    if not isinstance(factor, Blocks):
        return note("{what} is {value:.4g}{unit}.", what=what, value=factor, unit=unit)
    values = factor.filled()
    values = values[values > 0] if (values > 0).any() else np.zeros(1)
    return note(
        "{what} comes from {name}: from {low:.3g} to {high:.3g}{unit}, with a mean of {mean:.3g}.",
        what=what,
        name=name_of(factor),
        low=float(values.min()),
        high=float(values.max()),
        mean=float(values.mean()),
        unit=unit,
    )


def assumptions_of(inventory: Inventory, cutoff: float) -> Notes:
    model, rock, (name, unit) = inventory.model, inventory.model.rock, inventory.judged_as
    notes = [
        note(
            "The cut-off is {cutoff:,.10g} {unit} of {name}, and includes its own value.",
            cutoff=cutoff,
            unit=term(unit),
            name=term(name),
        ),
        note(
            "The figures are means over {count:,} realizations, each counted alone.",
            count=inventory.members,
        )
        if inventory.lead.are_realizations
        else note("The figures are of an estimate, and have no band."),
        note(
            "Each block of {size} m is taken or left whole, with no other dilution or loss.",
            size=" \u00d7 ".join(
                format_number(significant(side * rock.metres, 4)) for side in inventory.grid.size
            ),
        ),
        _factor(note("The density"), rock.density or USUAL_DENSITY, " t/m\u00b3"),
    ]
    if inventory.grid.dimensions == 2:
        notes.append(_factor(note("The thickness"), rock.thickness or 1.0, ""))
    if rock.proportion is not None:
        notes.append(_factor(note("The proportion"), rock.proportion, ""))
    notes.append(
        note("No pit constrains the figures.")
        if model.pit is None
        else note(
            "The figures are inside the pit '{name}'.",
            name=model.pit.title or model.pit.variable.name,
        )
    )
    return tuple(notes)


class LeftOut:
    """Adds up the rock that is in no row of the statement, at the cut-off `threshold`."""

    def __init__(self, inventory: Inventory, threshold: float) -> None:
        self._inventory, self._threshold = inventory, threshold
        self._add, self._amount = inventory.omissions.add, inventory.omissions.amount

    def add(self, counted: Counted, domains: Array, member: int, level: Levels) -> None:
        model, tonnes = self._inventory.model, counted.tonnes
        above = counted.judged >= self._threshold
        unclassed = (counted.classes == UNCLASSIFIED) & (model.classes is not None)
        stated = above & ~unclassed & (tonnes > 0)
        self._add("below the cut-off", ~above & (tonnes > 0), tonnes)
        self._add("outside the pit", above & (counted.outside > 0), counted.outside)
        self._add("unclassified", above & unclassed & (tonnes > 0), tonnes)
        self._add("no domain", stated & np.isnan(domains), tonnes)
        for place, grade in enumerate(counted.grades):
            self._add(f"grade {place}", stated & np.isnan(grade), tonnes)
        if model.pit is not None:
            share = model.rock.factors(member, level).get("proportion", 1.0)
            self._add("cut twice", stated & (counted.inside < 0.999) & (share < 0.999), tonnes)

    def tonnes(self) -> dict[str, float]:
        return {
            **{cause: self._amount(cause)[1] for cause in _CAUSES},
            **{f"no {key}": self._amount(key)[1] for key in _LACKING},
        }

    def _rounded(self, cause: str) -> float:
        return significant(self._amount(cause)[1])

    def notes(self) -> Notes:
        said = {
            "below the cut-off": note(
                "Left out, below the cut-off: {tonnes:,.0f} t.",
                tonnes=self._rounded("below the cut-off"),
            ),
            "outside the pit": note(
                "Left out, above the cut-off but outside the pit: {tonnes:,.0f} t.",
                tonnes=self._rounded("outside the pit"),
            ),
            "unclassified": note(
                "Left out, above the cut-off but unclassified: {tonnes:,.0f} t.",
                tonnes=self._rounded("unclassified"),
            ),
            "blank in the pit": note(
                "Blocks in the pit with no grade, which are waste or air: {count:,}.",
                count=self._amount("blank in the pit")[0],
            ),
            "unjudged": warning(
                "Left out, with some grade but no {name} for the cut-off: {tonnes:,.0f} t.",
                name=term(self._inventory.judged_as[0]),
                tonnes=self._rounded("unjudged"),
            ),
            "cut twice": warning(
                "Blocks that both the pit and the proportion cut count by the product of the two, "
                "and hold {tonnes:,.0f} t. If both leave the air out, give only the pit.",
                tonnes=self._rounded("cut twice"),
            ),
            "no domain": warning(
                "In no domain, but counted in the whole: {tonnes:,.0f} t.",
                tonnes=self._rounded("no domain"),
            ),
        }
        for place, name in enumerate(self._inventory.units):
            said[f"grade {place}"] = warning(
                "Of the stated rock, {tonnes:,.0f} t have no {name}, and count with none of it.",
                tonnes=self._rounded(f"grade {place}"),
                name=name,
            )
        notes = tuple(own for cause, own in said.items() if self._amount(cause)[0])
        return notes + self._inventory.omissions.notes()

    def doubts(self, has_tonnes: bool) -> Notes:
        notes = [own for own in self.notes() if own.is_warning]
        if self._inventory.model.classes is None:
            notes.append(warning("With no classes, this is an inventory and not a resource."))
        if not has_tonnes:
            notes.append(warning("Nothing reaches the cut-off. Check it and its unit."))
        return tuple(notes)

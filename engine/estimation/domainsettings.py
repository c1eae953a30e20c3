"""What each domain is estimated with, where that differs from the rest."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from ..runtime.arguments import conform_fields
from ..runtime.messages import InputError, Note, listed, note
from ..samples.points import Samples
from ..samples.topcuts import parse_caps
from ..space.neighbourhood import Neighbourhood, Search, Usual
from ..text.scanner import unquoted
from .domains import errors_in_domain, matching_name
from .domaintext import parse_limits, parse_searches, parse_soft_boundaries

Setting = TypeVar("Setting")
# A neighbourhood with its passes; or one for each pass, where their limits differ.
Stages = tuple[Neighbourhood, ...]
_COUNTS = {
    "min": "min_samples",
    "max": "max_samples",
    "per_hole": "max_per_hole",
    "per_octant": "max_per_octant",
}


def _parse_caps(text: str) -> dict[str, float]:
    return {unquoted(name): cap for name, cap in parse_caps(text).items()}


_PARSERS = {
    "searches": parse_searches,
    "limits": parse_limits,
    "caps": _parse_caps,
    "soft_boundaries": parse_soft_boundaries,
}


def _matched(
    given: Mapping[str, Setting], domains: Collection[str], what: Note
) -> dict[str, Setting]:
    """Under the samples' own spelling of each name."""
    matched: dict[str, Setting] = {}
    for name, setting in given.items():
        own = name and matching_name(name, domains)
        if own is None and not any(domains):
            raise InputError(
                "{what}: '{name}' is a domain, but the samples have none. Choose the domain field.",
                what=what,
                name=name,
            )
        if own is None:
            raise InputError(
                "{what}: no sample has the domain '{name}'. Check the name against: {names}.",
                what=what,
                name=name,
                names=listed(domains),
            )
        if own in matched:
            raise InputError("{what}: '{name}' is there twice. Keep one.", what=what, name=own)
        matched[own] = setting
    return matched


def _limited(base: Neighbourhood, counts: Mapping[str, float], **changes: Any) -> Neighbourhood:
    changes.update({_COUNTS[key]: int(count) for key, count in counts.items()})
    if isinstance(base.max_samples, Usual) and "max" not in counts:
        least = changes.get("min_samples", 0)
        changes["max_samples"] = Usual(max(base.max_samples, least))
    return replace(base, **changes)


@dataclass(frozen=True)
class DomainSettings:
    """Each is a dict by domain, or its text, where the name '' serves the domains with no line.

    `searches`: `Dacite: ellipsoid(120, 80, 30)`.
    `limits`: `Dacite: min=8/4/1, max=24, per_hole=3, per_octant=4, passes=1/2/4`, with one value
    or one for each pass. What a domain's line lacks comes from the line with no name, and then
    from the neighbourhood.
    `caps`: `Dacite: 3.5`. Higher samples count as the cap.
    `soft_boundaries`: `Dacite: Andesite(20)`. Dacite also uses Andesite's samples that lie within
    20 of it, under both domains' caps. It is one way.
    """

    searches: Mapping[str, Search] = field(default_factory=dict)
    limits: Mapping[str, Mapping[str, Sequence[float]]] = field(default_factory=dict)
    caps: Mapping[str, float] = field(default_factory=dict)
    soft_boundaries: Mapping[str, Mapping[str, float]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for name, parse in _PARSERS.items():
            if isinstance(text := getattr(self, name), str):
                object.__setattr__(self, name, parse(text))
        conform_fields(self)
        for key, values in (pair for own in self.limits.values() for pair in own.items()):
            if key not in (*_COUNTS, "passes"):
                raise InputError("Expected one of: {names}.", names=listed((*_COUNTS, "passes")))
            if not values or (key != "passes" and not all(n >= 0 and n % 1 == 0 for n in values)):
                raise InputError(
                    "The limit '{name}' takes whole numbers, and 0 for no limit. Put a slash "
                    "between the passes' own, as in min=8/4.",
                    name=key,
                )
        if any(math.isnan(cap) for cap in self.caps.values()):
            raise InputError("A cap must be a number.")
        for name, neighbours in self.soft_boundaries.items():
            if not name or not all(own and far > 0 for own, far in neighbours.items()):
                raise InputError(
                    "A soft boundary needs a domain, its neighbour and a distance above zero, as "
                    "in Oxide: Fresh(20)."
                )

    def matched(self, samples: Samples) -> DomainSettings:
        """With each name as the samples spell it. One that no sample has is refused."""
        if not (self.searches or self.limits or self.caps or self.soft_boundaries):
            return self
        names, soft = list(samples.by_domain()), note("Soft boundaries")
        borrowing = {
            name: _matched(neighbours, names, soft)
            for name, neighbours in _matched(self.soft_boundaries, names, soft).items()
        }
        for name in (name for name, neighbours in borrowing.items() if name in neighbours):
            raise InputError(
                "Soft boundaries: '{name}' is named as its own neighbour. Name another domain.",
                name=name,
            )
        return DomainSettings(
            _matched(self.searches, names, note("Search")),
            _matched(self.limits, names, note("Limits by domain and pass")),
            _matched(self.caps, names, note("Caps")),
            borrowing,
        )

    def cap_of(self, domain: str) -> float:
        return self.caps.get(domain, self.caps.get("", math.inf))

    def stages(self, base: Neighbourhood, domain: str) -> Stages:
        """`base`, with what the domain has of its own. The names must be `matched`."""
        search = self.searches.get(domain, self.searches.get(""))
        if search is not None:
            is_all = search.is_unlimited and isinstance(base.max_samples, Usual)
            base = replace(base, search=search, max_samples=0 if is_all else base.max_samples)
        limits = {**self.limits.get("", {}), **self.limits.get(domain, {})}
        with errors_in_domain(domain):
            base = replace(base, passes=tuple(limits.pop("passes", base.passes)))
            return _by_pass(base, limits)


def _by_pass(base: Neighbourhood, limits: Mapping[str, Sequence[float]]) -> Stages:
    for key, values in limits.items():
        if len(values) not in (1, len(base.passes)):
            raise InputError(
                "The limit '{name}' has {count} values, and the search passes are {passes}. Give "
                "one value, or one for each pass.",
                name=key,
                count=len(values),
                passes=len(base.passes),
            )
    if all(len(values) == 1 for values in limits.values()):
        return (_limited(base, {key: values[0] for key, values in limits.items()}),)
    return tuple(
        _limited(base, {key: own[number % len(own)] for key, own in limits.items()}, passes=(size,))
        for number, size in enumerate(base.passes)
    )


ALL_ALIKE = DomainSettings()

"""The keys that each section of a study's plan may hold, and how each value is read."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from typing import Any

from ..blockmodels.tonnes import Rock
from ..estimation.domaintext import parse_soft_boundaries
from ..resources.pits.nested import checked_factors
from ..resources.pits.slopes import parse_slopes
from ..resources.pits.walls import MAX_BENCHES
from ..resources.prices import read_prices
from ..runtime.messages import InputError, LimitError, listed, note
from ..space.neighbourhood import Neighbourhood, parse_search
from ..tables.units import GRADE_FRACTIONS
from ..text.numbers import PERHAPS_THOUSANDS, parse_numbers, read_number
from ..text.scanner import fold
from ..variogram.model import Model
from ..variogram.modeltext import parse_model
from .plantext import Section

VERSION = 1
Reader = Callable[[str], Any]


def _numbers(text: str) -> list[float]:
    return parse_numbers(text, note("The value"), lone_comma_parts=True)[0]


def _number(least: float = 0, most: float = math.inf, whole: bool = False) -> Reader:
    def read(text: str) -> float:
        if re.fullmatch(PERHAPS_THOUSANDS, text):
            raise InputError(
                "The comma in '{text}' could be decimal or mark thousands. Use a point, or no "
                "mark.",
                text=text,
            )
        number = read_number(text, note("The value"))
        if not least <= number <= most:
            raise InputError("It must be from {least:g} to {most:g}.", least=least, most=most)
        if whole and number % 1:
            raise InputError("It must be a whole number.")
        return int(number) if whole else number

    return read


def _length(text: str) -> float:
    if not (length := _number()(text)) > 0:
        raise InputError("It must be above zero.")
    return length


def _list(each: Reader, *counts: int) -> Reader:
    def read(text: str) -> list[float]:
        numbers = _numbers(text)
        if counts and len(numbers) not in counts:
            raise InputError(
                "It has {count} numbers, and takes one of: {counts}.",
                count=len(numbers),
                counts=listed(counts),
            )
        return [each(repr(number)) for number in numbers]

    return read


def _words(meanings: Mapping[str, Any]) -> Reader:
    def read(text: str) -> Any:
        if fold(text) not in meanings:
            raise InputError("Expected one of: {names}.", names=listed(meanings))
        return meanings[fold(text)]

    return read


def _one_of(*words: str) -> Reader:
    return _words({word: word for word in words})


def _by_pass(text: str) -> list[int]:
    return [_number(whole=True)(own.strip()) for own in text.split("/")]


def _passes(text: str) -> tuple[float, ...]:
    return Neighbourhood(passes=tuple(_numbers(text.replace("/", "; ")))).passes


def _cap(text: str) -> float:
    return math.inf if fold(text) in ("none", "ninguno", "no") else _length(text)


def _score_model(text: str) -> Model:
    (model := parse_model(text)).require_sill(note("simulation"))
    return model


def _neighbours(text: str) -> dict[str, float]:
    return parse_soft_boundaries("domain: " + " ".join(text.splitlines()))["domain"]


def _density(text: str) -> float:
    Rock(density := _number()(text))
    return density


def _class_limits(text: str) -> list[float]:
    if (limits := _list(_length, 2, 3)(text)) != sorted(limits):
        raise InputError("The distances must grow from measured to inferred.")
    return limits


def _for_one_domain(text: str) -> str:
    if ":" in text or "=" in text:
        raise InputError("It takes no name. A domain's value goes in that domain's section.")
    return " ".join(text.splitlines())


def _money(kind: str) -> Reader:
    """Checked as `block_values` will check it, beside a price that no selling cost can pass."""

    def read(text: str) -> str:
        texts = dict.fromkeys(("recoveries", "selling", "mining", "processing"), "")
        texts.update({"prices": "1e15/g", kind: _for_one_domain(text)})
        read_prices({"grade": "%"}, (), texts).record()
        return texts[kind]

    return read


def _slope(text: str) -> str:
    return str(parse_slopes(_for_one_domain(text))[""])


def _factors(text: str) -> list[float]:
    return list(checked_factors(_numbers(text)))


def _version(text: str) -> int:
    if (version := _number(1, whole=True)(text)) > VERSION:
        raise LimitError("It is from a later release of Orestat. Upgrade to run it.")
    return version


_YES = _words(
    {
        **dict.fromkeys(("yes", "true", "si", "1"), True),
        **dict.fromkeys(("no", "false", "0"), False),
    }
)
_ANY = _number(-math.inf)
LENGTH_KEYS = frozenset(
    "extent spacing length min_length cell_size block_size origin max_distance limits".split()  # noqa: SIM905
)
LIMIT_KEYS = ("min_samples", "max_samples", "max_per_hole", "max_per_octant")
_ESTIMATION: dict[str, Reader] = {
    "cap": _cap,
    "model": parse_model,
    "search": parse_search,
    "passes": _passes,
    **dict.fromkeys(LIMIT_KEYS, _by_pass),
    "soft_boundaries": _neighbours,
}
ESTIMATION_KEYS = (*_ESTIMATION, "score_model")
_GRADE_BY_DOMAIN: dict[str, Reader] = {
    **_ESTIMATION,
    "score_model": _score_model,
    "price": _money("prices"),
    "recovery": _money("recoveries"),
    "selling_cost": _money("selling"),
}
_MINING: dict[str, Reader] = {
    "mining_cost": _money("mining"),
    "processing_cost": _money("processing"),
    "slope": _slope,
}
_GRADE: dict[str, Reader] = {
    "grade_unit": _words({"percent": "%", **{unit: unit for unit in GRADE_FRACTIONS}}),
    "negatives_to_zero": _YES,
    **{key: own for key, own in _GRADE_BY_DOMAIN.items() if key != "soft_boundaries"},
}
_PARTS: dict[str, dict[str, Reader]] = {
    "plan": {"version": _version},
    "study": {
        "more_fields": str,
        "extent": _list(_ANY, 4),
        "spacing": _length,
        "length_unit": _words({"metres": "metres", "meters": "metres", "feet": "feet"}),
        "seed": _number(0, 2**31 - 1, whole=True),
        "realizations": _number(1, whole=True),
        "uncertainty": _YES,
        "cutoffs": _list(_ANY),
    },
    "composites": {
        "length": _length,
        "min_coverage": _number(0, 1),
        "min_length": _number(),
        "unassayed": _one_of("missing", "zero"),
        "cell_size": _list(_length, 1, 3),
    },
    "blocks": {
        "block_size": _list(_length, 1, 3),
        "origin": _list(_ANY, 3),
        "count": _list(_number(1, whole=True), 3),
        "azimuth": _number(-360, 360),
        "max_distance": _length,
        "ground": _one_of("collars", "topography"),
    },
    "domains": {
        "method": _one_of("none", "modelled", "nearest", "solids"),
        "category_field": str,
        "order": str,
        "solid_names": str,
        "outside": str,
    },
    "classes": {
        "limits": _class_limits,
        "holes": _list(_number(1, 100, whole=True), 2, 3),
        "min_blocks": _number(whole=True),
    },
    "density": {
        "field": str,
        "density": _density,
        **{key: own for key, own in _ESTIMATION.items() if key != "soft_boundaries"},
    },
    "economics": {
        **_MINING,
        "pit": _one_of("optimized", "given", "none"),
        "benches": _number(1, MAX_BENCHES, whole=True),
        "factors": _factors,
        "cutoff_on": _one_of("grade", "equivalent", "nsr"),
        "cutoff": _ANY,
        "sensitivity": _list(_ANY),
    },
}
_PARTS_BY_DOMAIN: dict[str, dict[str, Reader]] = {
    "domains": {"anisotropy": parse_search},
    "density": {"density": _density, **_ESTIMATION},
    "economics": _MINING,
}


def keys_of(section: Section) -> dict[str, Reader]:
    """In the order that a plan is written in."""
    if section.is_grade:
        return _GRADE_BY_DOMAIN if section.domain else _GRADE
    return _PARTS_BY_DOMAIN.get(section.name, {}) if section.domain else _PARTS[section.name]

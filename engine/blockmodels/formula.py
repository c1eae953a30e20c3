"""An expression checked against its grids: what each name means, and what is a category."""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping, Sequence
from functools import reduce
from string import ascii_uppercase
from typing import Any, NamedTuple, NoReturn

import numpy as np

from ..estimation.domains import matching_name
from ..runtime.arrays import Array
from ..runtime.messages import Note, listed, note, warning
from ..space.blocks import Blocks, category_codes
from ..text.expression import Step, parse_expression, written_name
from . import operations
from .operations import Operation

AXES = ("x", "y", "z")
_COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")


class _Part(NamedTuple):
    """What is known of a part of the expression before any block is read.

    It has `codes` if it is a category. Those of a typed name are ours, and mean nothing.
    """

    place: int
    codes: Mapping[str, int] = {}
    is_stored: bool = False
    is_typed: bool = False
    constant: float | None = None
    name: str = ""


def _recoding(pairs: Mapping[float, float]) -> Operation:
    """A code that is not listed becomes NaN."""
    old = np.array(sorted(pairs), float)
    new = np.array([pairs[code] for code in old], float)

    def recode(values: Array) -> Array:
        places = np.minimum(np.searchsorted(old, values), len(old) - 1)
        return np.where(old[places] == values, new[places], np.nan)

    return recode


def _same(values: Array) -> Array:
    return values


def _is_misspelt(name: str, known: str) -> bool:
    """Whether a new name is nearly a known one, and is not 'oxide 2' beside 'oxide'."""
    ours, theirs = (re.sub("[0-9]", "", word.casefold()) for word in (name, known))
    is_kin = ours == theirs or (theirs in ours and len(ours) > len(theirs) + 1)
    return not is_kin and difflib.SequenceMatcher(None, ours, theirs).ratio() >= 0.8


class Formula:
    """`sources` are what it reads: a grid by its place, or an axis by its name."""

    def __init__(self, text: str, grids: Sequence[Blocks]) -> None:
        steps, self._scanner = parse_expression(text)
        self._grids = grids
        self._program: list[tuple[int, Any]] = []  # an operation, a source or a constant
        self.sources: list[int | str] = []
        self.notes: list[Note] = []
        self.depth = 0
        stack: list[_Part] = []
        for step in steps:
            taken = [stack.pop() for _ in range(step.takes)][::-1]
            action, part = self._operation(step, taken) if taken else self._operand(step)
            self._program.append((step.takes, action))
            stack.append(part)
            self.depth = max(self.depth, len(stack))
        self.categories = {code: name for name, code in stack[0].codes.items()}

    def evaluate(self, sources: Mapping[int | str, Array]) -> tuple[Array, Array]:
        """The result, and where some arithmetic had none, as 1 / 0 hasn't."""
        stack: list[Any] = []
        undefined: Any = np.False_
        for takes, action in self._program:
            if not takes:
                stack.append(action if isinstance(action, np.float64) else sources[action])
                continue
            taken = [stack.pop() for _ in range(takes)][::-1]
            with np.errstate(all="ignore"):
                found = action(*taken)
            if (failed := ~np.isfinite(found)).any():
                undefined = undefined | (failed & ~reduce(np.logical_or, map(np.isnan, taken)))
                found = np.where(failed, np.nan, found)
            stack.append(found)
        return stack[0], undefined

    def _fail(self, cause: Note, place: int) -> NoReturn:
        self._scanner.fail(cause, place)

    def _operand(self, step: Step) -> tuple[Any, _Part]:
        if step.action == "category":
            return np.float64(1), _Part(step.place, {step.word: 1}, is_typed=True, name=step.word)
        if step.action in ("number", "nodata"):
            value = float(step.word) if step.action == "number" else np.nan
            return np.float64(value), _Part(step.place, constant=value)
        source = self._source(step)
        self.sources += [source] * (source not in self.sources)
        if isinstance(source, str):
            return source, _Part(step.place)
        codes = {name: code for code, name in self._grids[source].variable.categories.items()}
        return source, _Part(step.place, codes, is_stored=True, name=step.word)

    def _source(self, step: Step) -> int | str:
        word, is_bare = step.word, step.action == "name"
        names = [own.variable.name for own in self._grids]
        letters = list(ascii_uppercase[: len(names)])
        if is_bare and word in AXES:
            if word in names:
                self.notes.append(
                    warning(
                        "{name} is taken as the block's coordinate. For the grid, type [{name}].",
                        name=word,
                    )
                )
            return self._axis(word, step.place)
        if is_bare and word in letters:
            if word in names and names[letters.index(word)] != word:
                cause = note(
                    "{name} is one grid's letter and another's name. Type [{name}] for the name, "
                    "or give the grids in another order.",
                    name=word,
                )
                self._fail(cause, step.place)
            return letters.index(word)
        for known in (names, [own.title for own in self._grids], letters * is_bare):
            alike = [name for name in known if name == word] or [
                name for name in known if name.casefold() == word.casefold()
            ]
            if len(alike) > 1:
                cause = note("Several grids are named {name}. Use their letters.", name=word)
                self._fail(cause, step.place)
            if alike:
                return known.index(alike[0])
        if not (is_bare and word.lower() in AXES):
            cause = note(
                "No grid is named {name}. The grids are: {names}. A category's name goes in "
                "quotes.",
                name=word,
                names=described(self._grids),
            )
            self._fail(cause, step.place)
        return self._axis(word.lower(), step.place)

    def _axis(self, axis: str, place: int) -> str:
        if axis == "z" and all(own.grid.dimensions == 2 for own in self._grids):
            self._fail(note("The blocks of a 2-D grid have no z."), place)
        return axis

    def _operation(self, step: Step, taken: list[_Part]) -> tuple[Operation, _Part]:
        result = _Part(step.place, is_stored=any(part.is_stored for part in taken))
        if step.action == "missing":
            return lambda values: np.isnan(values) * 1.0, result
        if step.action in ("if", "otherwise"):
            return self._choice(step, taken, result)
        if step.action == "in":
            tests = [self._comparison("==", taken[0], part) for part in taken[1:]]
            return lambda left, *rights: reduce(
                operations.either, (test(left, right) for test, right in zip(tests, rights))
            ), result
        if step.action in _COMPARISONS:
            return self._comparison(step.action, *taken), result
        self._require_numbers(taken)
        if step.action in operations.ON_NUMBERS:
            return operations.ON_NUMBERS[step.action], result
        return operations.rounding(step.action, result.is_stored), result

    def _require_numbers(self, parts: Sequence[_Part]) -> None:
        for part in parts:
            if part.is_typed:
                cause = note(
                    "A name in quotes is a category, and a number is needed here. A grid's name "
                    "goes bare, or in square brackets."
                )
                self._fail(cause, part.place)
            if not all(code in (0, 1) or name == str(code) for name, code in part.codes.items()):
                self.notes.append(
                    warning(
                        "Categories are used as numbers, by their codes: {codes}.",
                        codes=listed(f"{code} {name}" for name, code in part.codes.items()),
                    )
                )

    def _unknown_category(self, name: str, known: Mapping[str, int], place: int) -> NoReturn:
        cause = note(
            "There is no category '{name}'. The categories are: {names}.",
            name=name,
            names=listed(known, 40),
        )
        self._fail(cause, place)

    def _comparison(self, sign: str, left: _Part, right: _Part) -> Operation:
        compare = operations.comparison(sign, left.is_stored or right.is_stored)
        for own, other in ((left, right), (right, left)):
            if own.constant is not None and np.isnan(own.constant):
                self._fail(note("To test for NoData, use missing(A)."), own.place)
            if sign in ("==", "!=") and other.codes and own.constant is not None:
                if other.is_typed or own.constant not in other.codes.values():
                    self._unknown_category(f"{own.constant:.10g}", other.codes, own.place)
                return compare
        if not (left.codes and right.codes and sign in ("==", "!=")):
            self._require_numbers([left, right])
            return compare
        # Two grids may code the same names differently, so names are compared.
        is_swapped = left.is_typed and bool(left.name)
        known, own = (right, left) if is_swapped else (left, right)
        matches = {code: matching_name(name, known.codes) for name, code in own.codes.items()}
        if not any(matches.values()):
            self._unknown_category(next(iter(own.codes)), known.codes, own.place)
        unshared = min(known.codes.values()) - 1
        recode = _recoding(
            {code: known.codes[name] if name else unshared for code, name in matches.items()}
        )
        if is_swapped:
            return lambda first, second: compare(recode(first), second)
        return lambda first, second: compare(first, recode(second))

    def _choice(self, step: Step, taken: list[_Part], result: _Part) -> tuple[Operation, _Part]:
        is_if = step.action == "if"
        places = [*range(1, len(taken), 2), len(taken) - 1] if is_if else list(range(len(taken)))
        self._require_numbers([part for place, part in enumerate(taken) if place not in places])
        choose = operations.first_that_holds if is_if else operations.first_known
        options = [taken[place] for place in places]
        codes = self._joined(options)
        numbers = [
            part
            for part in options
            if not part.codes
            and not (part.constant is not None and np.isnan(part.constant))
            and not (part.constant in codes.values() and not _all_typed(options))
        ]
        if numbers or not codes:
            if any(part.is_typed for part in options):
                cause = note("The results mix categories and numbers. Use one kind.")
                self._fail(cause, numbers[0].place)
            self._require_numbers(options)
            return choose, result
        recodings: list[Operation] = [_same] * len(taken)
        for place, part in zip(places, options):
            if part.codes:
                recodings[place] = _recoding(
                    {
                        old: codes[matching_name(name, codes) or name]
                        for name, old in part.codes.items()
                    }
                )
        return lambda *values: choose(
            *(recode(own) for recode, own in zip(recodings, values))
        ), result._replace(codes=codes, is_typed=_all_typed(options))

    def _joined(self, options: Sequence[_Part]) -> dict[str, int]:
        """The first grid's categories keep their codes, and others follow them."""
        named = sorted((part for part in options if part.codes), key=lambda part: part.is_typed)
        if _all_typed(named):
            return category_codes([name for part in named for name in part.codes])
        codes = dict(named[0].codes)
        for part in named[1:]:
            for name in part.codes:
                if matching_name(name, codes) is not None:
                    continue
                if part.is_typed and any(_is_misspelt(name, known) for known in named[0].codes):
                    self._unknown_category(name, codes, part.place)
                if part.is_typed:
                    self.notes.append(warning("'{name}' is a new category.", name=name))
                is_free = re.fullmatch("[0-9]{1,7}", name) and int(name) not in codes.values()
                codes[name] = int(name) if is_free else max(codes.values()) + 1
        return codes


def _all_typed(parts: Sequence[_Part]) -> bool:
    """Whether no category among them comes from a grid."""
    return all(part.is_typed for part in parts if part.codes)


def described(grids: Sequence[Blocks]) -> str:
    """Each grid's letter, and its name as it is typed."""
    names = [written_name(own.variable.name) for own in grids]
    lettered = [f"{letter} = {name}" for letter, name in zip(ascii_uppercase, names)]
    return listed(lettered + names[len(lettered) :], 40)

"""Finds every text that a user can see."""

from __future__ import annotations

import ast
import re
import string
from pathlib import Path
from typing import Any, NamedTuple

from . import ROOT
from .literals import Source, called

_ATTRIBUTES = ("title", "summary", "keywords")  # of an algorithm


class Strings(NamedTuple):
    """Each text with the file that first has it, and what could not be translated."""

    files: dict[str, str]
    faults: list[str]


def wording(template: str) -> str:
    """A template without its placeholders."""
    return " ".join(part for part, *_ in string.Formatter().parse(template))


def _error_names(source: Source) -> set[str]:
    classes = [node for node in source.nodes if isinstance(node, ast.ClassDef)]
    names = {"OrestatError"}
    for _ in range(3):
        names |= {own.name for own in classes if names & set(map(ast.unparse, own.bases))}
    return names


def _calls(source: Source, names: set[str]) -> list[Any]:
    return [call for name in names for call in source.calls.get(name, ())]


def _translated(source: Source, makers: set[str]) -> list[Any]:
    """The expressions whose values are looked up in the translation."""
    found = []
    for call in _calls(source, {*makers, "tr", "Group"}):
        is_plain = isinstance(call.func, ast.Name) and call.args
        if is_plain and called(call) == "Group":
            found.append(call.args[1])
        elif is_plain:
            first = call.args[0]
            # The base classes translate their subclasses' attributes, which are gathered below.
            is_base = call.path.name in ("base.py", "listed.py")
            if not (is_base and getattr(first, "attr", "") in _ATTRIBUTES):
                found.append(first)
    for node in (own for own in source.nodes if hasattr(own, "targets")):
        name = getattr(node.targets[0], "id", "")
        if name in _ATTRIBUTES and isinstance(node.parent, ast.ClassDef):
            found.append(node.value)
        elif name == "TERMS":
            found += node.value.elts
    return found


def _is_worded(node: Any) -> bool:
    if isinstance(node, ast.IfExp):
        return _is_worded(node.body) or _is_worded(node.orelse)
    parts = node.values if isinstance(node, ast.JoinedStr) else [node]
    texts = [part.value for part in parts if isinstance(part, ast.Constant)]
    return any(isinstance(text, str) and re.search("[a-z]{4}", text) for text in texts)


def find_strings(root: Path = ROOT) -> Strings:
    folders = ("provider", "algorithms", "engine")
    source = Source(path for name in folders for path in sorted((root / name).rglob("*.py")))
    makers = {"note", "warning", *_error_names(source)}

    def place(node: Any) -> str:
        return f"{Path(node.path).relative_to(root).as_posix()}:{node.lineno}"

    literals, faults = [], []
    for expression in _translated(source, makers):
        for value in source.values(expression):
            if not isinstance(value, ast.Constant):
                faults.append(
                    f"{place(expression)}: this text is translated, so it must be a literal"
                )
            elif isinstance(value.value, str) and re.search(r"\w", wording(value.value)):
                literals.append(value)
    for call in _calls(source, makers):
        for given in (keyword.value for keyword in call.keywords):
            if _is_worded(given):
                faults.append(f"{place(given)}: English is passed as a value; use note or term")

    files: dict[str, str] = {}
    order = list(source.trees)
    for own in sorted(literals, key=lambda n: (order.index(n.path), n.lineno, n.col_offset)):
        files.setdefault(own.value, place(own).partition(":")[0])
    return Strings(files, sorted(set(faults)))

"""Follows an expression back to the literals that it can be, without running the source.

It sees through names, imports, loops over literal collections, and a function's parameters to its
callers. So a label needs no mark where it is written, if it ends up in `tr`.
"""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


def called(call: ast.Call) -> str:
    return getattr(call.func, "id", None) or getattr(call.func, "attr", "")


def _any_of(collection: ast.expr) -> ast.Starred:
    return ast.Starred(collection)


class Source:
    """Parsed files, whose nodes know their `parent` and their `path`."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self.trees = {path: ast.parse(path.read_text(encoding="utf-8")) for path in paths}
        self.nodes: list[Any] = []
        for path, tree in self.trees.items():
            for node in ast.walk(tree):
                vars(node)["path"] = path
                self.nodes.append(node)
                for child in ast.iter_child_nodes(node):
                    vars(child)["parent"] = node
        self.calls: dict[str, list[Any]] = {}
        for node in (own for own in self.nodes if isinstance(own, ast.Call)):
            self.calls.setdefault(called(node), []).append(node)
        self._known: dict[Any, list[Any]] = {}
        self._bindings: dict[tuple[Any, str], list[Any]] = {}

    def values(self, node: Any) -> list[Any]:
        """What `node` can be. What can't be followed is given back as it is."""
        if node not in self._known:
            self._known[node] = []  # ends a loop, as in `text = text or "x"`
            self._known[node] = list(self._follow(node))
        return self._known[node]

    def _follow(self, node: Any) -> Iterator[Any]:
        if isinstance(node, ast.Name):
            options = self._bound(node, node.id) or [node]
        elif isinstance(node, ast.IfExp):
            options = [node.body, node.orelse]
        elif isinstance(node, ast.BoolOp):
            options = node.values
        elif isinstance(node, ast.Starred):
            options = [own for whole in self.values(node.value) for own in self._elements(whole)]
        elif isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Slice):
            options = [node.value]
        elif isinstance(node, ast.Subscript):
            options = [
                own
                for whole in self.values(node.value)
                for own in (whole.values if isinstance(whole, ast.Dict) else self._elements(whole))
            ]
        elif isinstance(node, ast.Attribute):
            options = self._of_module(node) or [node]
        else:
            options = [node]
        for option in options:
            yield from [option] if option is node else self.values(option)

    def _elements(self, whole: Any) -> list[Any]:
        if isinstance(whole, (ast.Tuple, ast.List, ast.Set)):
            return whole.elts
        if isinstance(whole, ast.Dict):
            return whole.keys
        if isinstance(whole, ast.Constant) and whole.value is None:
            return []
        name = called(whole) if isinstance(whole, ast.Call) else ""
        if name == "zip":
            return [ast.Tuple([_any_of(part) for part in whole.args])]
        if name == "enumerate":
            return [ast.Tuple([ast.Constant(None), _any_of(whole.args[0])])]
        if name in ("tuple", "list", "sorted"):
            return [_any_of(whole.args[0])]
        if name in ("items", "values"):
            found = list(self.values(whole.func.value))
            if all(isinstance(own, ast.Dict) for own in found):
                pairs = [pair for own in found for pair in zip(own.keys, own.values)]
                return [ast.Tuple(list(pair)) if name == "items" else pair[1] for pair in pairs]
        return [_Unknown()]

    def _unpacked(self, target: Any, value: Any, name: str) -> list[Any]:
        """What an assignment of `value` to `target` gives to `name`."""
        if not any(getattr(part, "id", "") == name for part in ast.walk(target)):
            return []
        if isinstance(target, ast.Name):
            return [value]
        return [
            own
            for whole in self.values(value)
            for place, part in enumerate(getattr(target, "elts", ()))
            for own in self._unpacked(
                part, (getattr(whole, "elts", [])[place:] or [_Unknown()])[0], name
            )
        ]

    def _assigned(self, nodes: Iterable[Any], name: str) -> list[Any]:
        found = []
        for node in nodes:
            if isinstance(node, (ast.For, ast.comprehension)):
                found += self._unpacked(node.target, _any_of(node.iter), name)
            elif isinstance(node, ast.Assign):
                found += self._unpacked(node.targets[0], node.value, name)
            elif isinstance(node, (ast.AnnAssign, ast.NamedExpr)) and node.value:
                found += self._unpacked(node.target, node.value, name)
            elif isinstance(node, ast.AugAssign):
                found += self._unpacked(node.target, _Unknown(), name)
            elif isinstance(node, ast.FunctionDef) and node.name == name:
                found.append(node)
            elif isinstance(node, ast.ImportFrom) and node.level:
                module = node.path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
                for alias in (own for own in node.names if (own.asname or own.name) == name):
                    if (module / f"{alias.name}.py") in self.trees:
                        found.append(self.trees[module / f"{alias.name}.py"])
                    elif module.with_suffix(".py") in self.trees:
                        found += self._bound(self.trees[module.with_suffix(".py")], alias.name)
        return found

    def _bound(self, scope: Any, name: str) -> list[Any]:
        """The expressions that the nearest scope binds to a name."""
        if (scope, name) not in self._bindings:
            self._bindings[scope, name] = []
            self._bindings[scope, name] = self._look_up(scope, name)
        return self._bindings[scope, name]

    def _look_up(self, scope: Any, name: str) -> list[Any]:
        if isinstance(scope, ast.Module):
            return self._assigned(scope.body, name)
        found = []
        if isinstance(scope, _COMPREHENSIONS):
            found = self._assigned(scope.generators, name)
        elif isinstance(scope, ast.FunctionDef):
            own = (node for node in ast.walk(scope) if not isinstance(node, ast.comprehension))
            found = self._assigned(own, name) + self._passed(scope, name)
        return found or self._bound(scope.parent, name)

    def _of_module(self, node: Any) -> list[Any]:
        owners = self._bound(node, node.value.id) if isinstance(node.value, ast.Name) else []
        modules = [owner for owner in owners if isinstance(owner, ast.Module)]
        return [own for module in modules for own in self._bound(module, node.attr)]

    def _passed(self, function: Any, name: str) -> list[Any]:
        """A parameter's default, and what each caller gives it."""
        arguments, is_method = function.args, isinstance(function.parent, ast.ClassDef)
        ordered = [own.arg for own in (*arguments.posonlyargs, *arguments.args)][is_method:]
        defaults = dict(zip(ordered[::-1], arguments.defaults[::-1]))
        defaults.update(zip((own.arg for own in arguments.kwonlyargs), arguments.kw_defaults))
        if name not in ordered and name not in defaults:
            return []
        found = [defaults.get(name) or ast.Constant(None)]
        for call in self.calls.get(function.name, ()):
            if is_method or function in self.values(call.func):
                given = {**dict(zip(ordered, call.args)), **{k.arg: k.value for k in call.keywords}}
                found += [given[name]] if name in given else []
        return found


class _Unknown:
    """Some part of an expression that is not a literal collection."""

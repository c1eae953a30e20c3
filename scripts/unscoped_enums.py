"""Lists enums spelled as Qt 6 refuses them, such as Qt.red: unscoped_enums.py FILE_OR_FOLDER...

flake8-qgis doesn't look for these. The installed bindings tell which names are an enum's members.
"""

import ast
import enum
import importlib
import sys
from pathlib import Path


def imported_from_qgis(tree):
    found = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").split(".")[0] == "qgis":
            module = importlib.import_module(node.module)
            for alias in node.names:
                found[alias.asname or alias.name] = getattr(module, alias.name, None)
    return found


def value_of(node, names):
    if isinstance(node, ast.Attribute):
        return getattr(value_of(node.value, names), node.attr, None)
    return names.get(node.id) if isinstance(node, ast.Name) else None


def is_enum(kind):
    return isinstance(kind, enum.EnumMeta) or type(kind).__name__ == "enumtype"


def unscoped(source):
    """Each one's line, its spelling, and the enum that it belongs to."""
    tree = ast.parse(source)
    names = imported_from_qgis(tree)
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            kind = type(value_of(node, names))
            if is_enum(kind) and not is_enum(value_of(node.value, names)):
                yield node.lineno, ast.unparse(node), kind.__qualname__


def main(places):
    paths = [path for own in map(Path, places) for path in sorted(own.rglob("*.py")) or [own]]
    faults = [
        f"{path}:{line}: Qt 6 needs {spelling} spelled with its enum, {kind}"
        for path in paths
        for line, spelling, kind in unscoped(path.read_text("utf-8"))
    ]
    return "\n".join(faults) or None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

"""The companion of an exported block model: what its format can't hold, as JSON beside it."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from ...runtime.messages import InputError, Notes, note, warning
from ...space.blocks import Blocks, Variable
from ...space.grid import Grid
from ...tables.table import unused_name
from ..staging import FilePath
from .gridlayout import JSON_FAULTS, variable_of

_VERSION = 1
SUFFIX = ".orestat.json"
_GEOMETRY_NAMES = ("x", "y", "z", "dx", "dy", "dz", "fid", "geom")


@dataclass(frozen=True)
class Companion:
    """Each variable has its columns: one for each member, or one in which members follow each
    other.
    """

    grid: Grid
    variables: tuple[tuple[Variable, tuple[str, ...]], ...]
    missing: float | None = None

    @property
    def columns(self) -> list[str]:
        return [name for _, names in self.variables for name in names]

    def text(self) -> str:
        grid = {
            name: getattr(self.grid, name) for name in ("origin", "size", "count", "azimuth", "crs")
        }
        variables = [
            {"variable": asdict(variable), "columns": names} for variable, names in self.variables
        ]
        return json.dumps(
            {"format": _VERSION, "grid": grid, "missing": self.missing, "variables": variables},
            indent=1,
        )


def describe_export(
    models: Sequence[Blocks], missing: float | None = None, stacked: bool = False
) -> Companion:
    """Name the columns of some variables, which must share a grid."""
    taken, variables = list(_GEOMETRY_NAMES), []
    for blocks in models:
        blocks.require_grid(models[0].grid, blocks.variable.name)
        name, members = " ".join(blocks.variable.name.split()) or "value", blocks.variable.members
        names = (
            [name]
            if stacked or len(members) == 1
            else [
                f"{name}_{member.replace('realization ', 'r').replace(' ', '_')}"
                for member in members
            ]
        )
        for own in names:
            taken.append(unused_name(own, taken))
        variables.append((blocks.variable, tuple(taken[-len(names) :])))
    return Companion(models[0].grid, tuple(variables), missing)


def read_companion(path: FilePath) -> tuple[Companion | None, Notes]:
    beside = Path(f"{path}{SUFFIX}")
    if not beside.is_file():
        return None, ()
    try:
        stored = json.loads(beside.read_text(encoding="utf-8"))
        if stored["format"] > _VERSION:
            raise ValueError
        variables = tuple(
            (variable_of(own["variable"]), tuple(own["columns"])) for own in stored["variables"]
        )
        grid, missing = Grid(**stored["grid"]), stored["missing"]
        texts = (grid.crs, *(name for _, names in variables for name in names))
        if not all(isinstance(text, str) for text in texts):
            raise ValueError
        return Companion(grid, variables, None if missing is None else float(missing)), (
            note("The grid and the variables are as {name} describes them.", name=beside.name),
        )
    except (*JSON_FAULTS, OSError, InputError):
        return None, (
            warning(
                "{name} is damaged or from a later release, so it is ignored.", name=beside.name
            ),
        )

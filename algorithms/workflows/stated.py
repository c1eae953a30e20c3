"""The files behind a study's statement."""

from __future__ import annotations

from dataclasses import dataclass

from ...engine.blockmodels.tonnes import Rock
from ...engine.formats.grids.gridfile import read_grid
from ...engine.resources.inventory import ResourceModel


@dataclass(frozen=True)
class Stated:
    """All are paths of grids, but the density may be one number."""

    grades: list[str]
    density: float | str
    proportion: str | None
    classes: str | None
    domains: str | None = None
    pit: str | None = None
    cutoff_grid: str | None = None

    def model(self, metres: float, unit: str) -> ResourceModel:
        proportion, *others = (
            read_grid(path) if path else None
            for path in (self.proportion, self.classes, self.domains, self.pit, self.cutoff_grid)
        )
        density = read_grid(self.density) if isinstance(self.density, str) else self.density
        rock = Rock(density, None, proportion, metres)
        classes, domains, pit, cutoff_on = others
        grades = [read_grid(path) for path in self.grades]
        return ResourceModel(grades, rock, classes, domains, pit, cutoff_on, unit)

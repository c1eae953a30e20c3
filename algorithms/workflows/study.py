"""What a resource study chose and found, which its steps fill in and its report tells."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...engine.drillholes.holes import Drillholes
from ...engine.drillholes.logs import Log
from ...engine.estimation.capproposal import CapProposal
from ...engine.formats.grids.gridfile import read_grid
from ...engine.formats.tables.reader import read_table
from ...engine.resources.statement import Statement
from ...engine.runtime.messages import Note
from ...engine.samples.extraction import SampleColumns, samples_from_table
from ...engine.samples.points import Samples
from ...engine.solids.mesh import Mesh
from ...engine.study.firstchoices import StudyDesign
from ...engine.study.plantext import Section
from ...engine.tables.units import METRES_PER_FOOT, length_symbol
from ...engine.text.numbers import format_numbers
from ...engine.variogram.fitting import Fit
from ...engine.variogram.model import Model
from ..support.inputs import parameters as p
from ..support.inputs.layers.crs import Crs
from ..support.translation import figure_text
from .childalgorithms import Steps
from .stated import Stated
from .steering import Steering

CATEGORY_KEYS = ("CATEGORIES", "CATEGORY_FIELD")
PIT_KEYS = ("PIT_SURFACE", "PIT_MESH")
SOLID_KEYS = ("SOLIDS", "SOLID_FIELD", "SOLID_NAMES", "OUTSIDE")


@dataclass(eq=False)
class Grade:
    """A column of the assays that is estimated, which may be the density.

    `files` are its steps' outputs by name. Their names end in `suffix`, which the main grade lacks.
    """

    assays: Log
    unit: str
    section: Section
    domain_field: str | None
    suffix: str = ""
    files: dict[str, str] = field(default_factory=dict)
    models: dict[str, Model] = field(default_factory=dict)
    caps: dict[str, float] = field(default_factory=dict)
    proposals: dict[str, CapProposal] = field(default_factory=dict)
    kriged: list[str] = field(default_factory=list)  # the domains

    @property
    def name(self) -> str:
        return self.assays.fields[0]

    @property
    def column(self) -> str:
        """The samples' column that is estimated and simulated."""
        return f"{self.name}_capped" if self.caps else self.name

    @property
    def unit_choice(self) -> int:
        return p.GRADE_UNITS.index("g/t" if self.unit == "ppm" else self.unit)

    @property
    def source(self) -> dict[str, Any]:
        """The parameters that give a step its samples."""
        path = self.files["capped" if self.caps else "samples"]
        return {"INPUT": path, "FIELD": self.column, "DOMAIN_FIELD": self.domain_field}

    def of(self, domain: str) -> Section:
        return self.section._replace(domain=domain)

    def new(self, steps: Steps, name: str, key: str = "") -> str:
        """The path of a new file, which later steps and the report find by `key`, or its stem."""
        path = Path(name)
        own = path.with_name(f"{path.stem}{self.suffix}{path.suffix}")
        self.files[key or path.stem] = steps.path(own.as_posix())
        return self.files[key or path.stem]

    def samples(self, is_capped: bool = True) -> Samples:
        """The declustered composites, once their step has run."""
        path, column = self.files["samples"], self.name
        if is_capped:
            path, column = self.source["INPUT"], self.column
        chosen = SampleColumns(weight="weight", domain=self.domain_field)
        return samples_from_table(read_table(path), column, chosen)


@dataclass(eq=False)
class Study:
    """The holes and their logs are those of the study's area; `others` are the rest.

    `density` is the mean, and `densities` the measurements if they are estimated in blocks.
    """

    steering: Steering
    holes: Drillholes
    others: Drillholes
    grades: list[Grade]
    categories: Log | None
    solids: list[Mesh] | None
    domain_names: list[str]
    crs: Crs
    design: StudyDesign
    metres: float
    extent: tuple[float, ...]
    density: float
    densities: Grade | None
    score_fits: dict[str, Fit] = field(default_factory=dict)
    statements: dict[str, Statement] = field(default_factory=dict)
    pit: str = "none"
    cutoff: float = 0.0
    cutoff_on: str = "grade"
    earlier: Stated | None = None
    left_out: list[Note] = field(default_factory=list)  # of rock that gets no block

    @property
    def main(self) -> Grade:
        return self.grades[0]

    @property
    def domain(self) -> str | None:
        """The samples' column of domains."""
        return self.main.domain_field

    @property
    def files(self) -> dict[str, str]:
        return self.main.files

    @property
    def area(self) -> dict[str, Any]:
        """The parameters that choose the study's holes."""
        return {"EXTENT": format_numbers(self.extent)} if self.extent else {"MAIN_AREA": True}

    @property
    def near_grid(self) -> dict[str, Any]:
        """The parameters that choose every hole near the grid, whatever it was assayed for."""
        bounds = self.design.grid.bounds()[:, :2].T.ravel()
        return {"EXTENT": format_numbers(bounds), "SPACING": self.design.reach}

    @property
    def rock(self) -> dict[str, Any]:
        """The parameters that turn blocks into tonnes."""
        return {
            "DENSITY": None if "density" in self.files else self.density,
            "DENSITY_GRID": self.files.get("density"),
            "PROPORTION": self.files["proportion"],
            # A coordinate system knows its unit better, if it is the US survey foot.
            "LENGTH_UNIT": {1.0: 1, METRES_PER_FOOT: 2}.get(self.metres),
        }

    @property
    def length_unit(self) -> str:
        return length_symbol(self.metres)

    def length(self, value: float) -> str:
        return f"{figure_text(value)} {self.length_unit}"

    def block_domains(self) -> list[str]:
        categories = read_grid(self.files["grid"]).variable.categories
        return list(categories.values()) if self.domain else []

    def stated(self, is_simulated: bool = False) -> Stated:
        """Only the main grade is simulated."""
        files = self.files
        return Stated(
            [files["realizations"]]
            if is_simulated
            else [own.files["estimate"] for own in self.grades],
            files.get("density", self.density),
            files["proportion"],
            files["classes"],
            files.get("domains"),
            files.get("pit"),
            files.get("simulated_" * is_simulated + self.cutoff_on),
        )

    def new(self, steps: Steps, name: str, key: str = "") -> str:
        return self.main.new(steps, name, key)

"""What a resource study chose and found, which its steps fill in and its report tells."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...engine.blockmodels.tonnes import USUAL_DENSITY, Rock, assumed_density
from ...engine.drillholes.areas import ChosenHoles, choose_holes
from ...engine.drillholes.compositing import mean_density
from ...engine.drillholes.holes import Drillholes
from ...engine.drillholes.logs import Log, read_assays
from ...engine.estimation.capproposal import CapProposal
from ...engine.formats.tables.reader import read_table
from ...engine.runtime.messages import InputError, warning
from ...engine.samples.extraction import SampleColumns, samples_from_table
from ...engine.samples.points import Samples
from ...engine.solids.mesh import Mesh
from ...engine.study.firstchoices import StudyDesign, design_study
from ...engine.tables import columns
from ...engine.tables.units import choose_grade_unit, unit_in_name
from ...engine.text.numbers import format_numbers
from ...engine.variogram.model import Model
from ...engine.variogram.modeltext import parse_models
from ..support.inputs import parameters as p
from ..support.inputs.drillingarea import read_extent
from ..support.inputs.holes import HoleInput, read_holes
from ..support.inputs.layers.crs import Crs
from ..support.inputs.solids import read_solids
from ..support.inputs.tonnage import read_metres
from ..support.run import Run
from .childalgorithms import Steps

CATEGORY_KEYS = ("CATEGORIES", "CATEGORY_FIELD")
SOLID_KEYS = ("SOLIDS", "SOLID_FIELD", "SOLID_NAMES", "OUTSIDE")


@dataclass(eq=False)
class Study:
    """`files` are the steps' outputs by name, and `chosen` their settings, as they are made.

    The holes and their logs are those of the study's area; `others` are the rest.
    """

    holes: Drillholes
    assays: Log
    categories: Log | None
    crs: Crs
    design: StudyDesign
    unit: str
    metres: float
    density: float
    extent: tuple[float, ...]
    others: Drillholes
    solids: list[Mesh] | None
    files: dict[str, str] = field(default_factory=dict)
    chosen: dict[str, Any] = field(default_factory=dict)
    proposals: dict[str, CapProposal] = field(default_factory=dict)
    is_capped: bool = False

    @property
    def grade(self) -> str:
        return self.assays.fields[0]

    @property
    def estimated(self) -> str:
        """The samples' column that is estimated and simulated."""
        return f"{self.grade}_capped" if self.is_capped else self.grade

    @property
    def domain(self) -> str | None:
        """The samples' column of domains."""
        if self.solids:
            return "domain"
        return self.categories.fields[0] if self.categories else None

    @property
    def sliver(self) -> float:
        """Under half an assay, so that a thin vein keeps its composites."""
        return min(self.design.composite_length / 4, self.assays.usual_length / 2)

    @property
    def area(self) -> dict[str, Any]:
        """The parameters that choose the study's holes."""
        return {"EXTENT": format_numbers(self.extent)} if self.extent else {"MAIN_AREA": True}

    def new(self, steps: Steps, name: str) -> str:
        """The path of a new file, which later steps and the report find by its stem."""
        self.files[Path(name).stem] = steps.path(name)
        return self.files[Path(name).stem]

    @property
    def unit_choice(self) -> int:
        return p.GRADE_UNITS.index("g/t" if self.unit == "ppm" else self.unit)

    def samples(self) -> Samples:
        """The declustered composites, once their step has run."""
        chosen = SampleColumns(weight="weight", domain=self.domain)
        return samples_from_table(read_table(self.files["samples"]), self.estimated, chosen)

    def models(self) -> dict[str, Model]:
        """Those of the grades, once their step has run."""
        return parse_models(Path(self.chosen["model"]).read_text(encoding="utf-8"))


def _density(run: Run, drilling: HoleInput, area: ChosenHoles) -> float:
    given = run.number("DENSITY")
    if given is not None:
        Rock(given)  # refuses an impossible one now, and not after the simulation
        return given
    column = drilling.intervals.find(columns.DENSITY)
    try:
        log = column and read_assays(drilling.holes, drilling.intervals, [column], drilling.columns)
        measured = mean_density(area.of_log(log), 0) if log else 0.0
    except InputError:
        measured = 0.0
    if 1 < measured < 8:
        run.log(
            [
                warning(
                    "ASSUMED: one density of {density:.2f} t/m\u00b3, the mean of the column "
                    "{column}. Tonnes and metal are in proportion to it.",
                    density=measured,
                    column=column,
                )
            ]
        )
        return round(measured, 2)
    run.log([assumed_density()])
    return USUAL_DENSITY


def plan_study(run: Run) -> Study:
    """Read the drilling, and make the choices that need nothing else."""
    drilling = read_holes(run)
    every, extent = drilling.assays([run.text("FIELD")]), read_extent(run, drilling.crs)
    area = choose_holes(drilling.holes, every, extent, spacing=run.number("SPACING"))
    run.log(area.notes)
    assays, categories = area.of_log(every), drilling.categories()
    name, solids = assays.fields[0], read_solids(run, drilling.crs)
    if solids and categories:
        run.log([warning("The solids give the domains, so the logged categories are not used.")])
        categories = None
    if not solids and run.text("OUTSIDE"):
        raise InputError("{what} is needed.", what=run.label("SOLIDS"))
    added = ("hole", "depth_from", "depth_to", "weight", "score", "domain" if solids else "")
    if name.casefold() in added:
        raise InputError(
            "The study adds a column of its own named '{name}'. Rename the grade's column.",
            name=name,
        )
    stated = unit_in_name(assays.units.get(name, "")) or unit_in_name(name)
    unit, notes = choose_grade_unit(
        name, stated, run.choice("GRADE_UNIT", p.GRADE_UNITS), assays.weighted()[0]
    )
    run.log(notes)
    metres, density = read_metres(run, drilling.crs, assays.metres), _density(run, drilling, area)
    has_topography = run.value("TOPOGRAPHY") is not None
    design = design_study(
        drilling.holes,
        every,
        run.numbers("BLOCK_SIZE"),
        has_topography,
        extent,
        run.number("SPACING"),
    )
    run.log(design.notes)
    return Study(
        area.of_holes(drilling.holes),
        assays,
        categories and area.of_log(categories),
        drilling.crs,
        design,
        unit,
        metres,
        density,
        extent,
        ChosenHoles(~area.kept, ()).of_holes(drilling.holes),
        solids,
    )

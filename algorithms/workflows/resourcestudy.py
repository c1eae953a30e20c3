from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputRasterLayer, QgsProcessingOutputVectorLayer, QgsVectorLayer

from ...engine.formats.grids.gridfile import read_grid, stored_bytes
from ...engine.formats.grids.gridlayout import require_bands
from ...engine.runtime.messages import warning
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.drillingarea import spacing_parameter
from ..support.inputs.grids import optional_blocks
from ..support.inputs.holes import (
    category_parameters,
    grade_parameter,
    reading_parameters,
    table_parameters,
    unassayed_parameter,
)
from ..support.inputs.meshes import mesh_source
from ..support.inputs.solids import outside_parameter, solid_parameters
from ..support.inputs.tonnage import cutoff_parameter, density_parameter, unit_parameters
from ..support.memoryanddisk import need_file, need_grid
from ..support.outputs.loading import LayerStack
from ..support.outputs.styles import point_style
from ..support.reports.page import Report, copy_page
from ..support.run import Run, unstaged
from ..support.translation import tr
from . import GROUP, studysteps
from .childalgorithms import Steps
from .study import Study
from .studyestimate import check_searches
from .studyinputs import read_study
from .studyreport import FIRST_LOOK, write_study_report
from .studystatement import choose_cutoff, read_earlier
from .studyvalues import check_economics

# From the top of the layer tree down.
_LAYERS = {
    "COMPOSITES": "Composites",
    "ESTIMATE": "Estimate",
    "REALIZATIONS_GRID": "Realizations",
    "VARIANCE": "Kriging variance",
    "CLASSES": "Classes",
    "GRADE_TONNAGE": "Grade-tonnage table",
}


class ResourceStudy(Algorithm):
    key = "resourcestudy"
    title = "Resource study"
    toolbox = GROUP
    keywords = (
        "drillholes, block model, kriging, simulation, grade-tonnage, automatic, first look, "
        "workflow, resource estimate, collar, survey, assays, capping, pit, sondajes, taladros, "
        "ensayes"
    )
    summary = (
        "Goes from collar, survey and assay tables to composites, a kriged block model, "
        "conditional realizations, draft classes and a draft statement, with its uncertainty and "
        "its checks.\n"
        "It makes its choices from the data, and writes them in plan.ini. Edit that and give it "
        "back, to steer the study or to add the prices and costs for a pit. The result is a draft "
        "for a competent person to review."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *table_parameters(),
            grade_parameter(),
            p.field(
                "MORE_FIELDS",
                "More grades",
                "They are kriged in the same blocks, and reported above the main grade's cut-off.",
                "INTERVALS",
                several=True,
            ),
            *category_parameters(
                "Each category is a domain with hard boundaries and its own models."
            ),
            *solid_parameters(
                "Closed wireframes, in place of the categories. Each name is a domain, and only "
                "the rock inside them counts."
            ),
            *p.advanced(
                outside_parameter("Such as Waste, to estimate that rock too. Empty leaves it out."),
                p.added(
                    p.choice(
                        "DOMAIN_METHOD",
                        "Domains from the categories by",
                        "Modelling makes smooth solids that honour the logs.",
                        ("modelling", "the nearest sample"),
                    )
                ),
            ),
            p.grid(
                "TOPOGRAPHY",
                "Topography",
                "A raster of elevations. Empty takes a surface through the collars.",
                optional=True,
            ),
            *unit_parameters(),
            p.text(
                "BLOCK_SIZE",
                "Block size",
                "x, y, z. Empty takes about a third of the drill spacing, and a third as high.",
            ),
            density_parameter(
                "Empty estimates it from the assays' density column, or else assumes 2.7, with a "
                "warning."
            ),
            p.file(
                "PLAN",
                "Study plan",
                "The plan.ini of an earlier run, with your changes. What it holds is kept, unless "
                "a setting here differs from its default.",
                optional=True,
            ),
            *p.advanced(
                unassayed_parameter(),
                p.extent(
                    "EXTENT",
                    "Area to study",
                    "Blocks stay inside it. Empty takes the area of drilling with most assayed "
                    "core, and lists the others.",
                ),
                p.crs(),
                p.added(
                    p.flag(
                        "APPLY_CAPS",
                        "Apply the proposed top cuts",
                        "Where a few samples hold much of the metal, the report proposes a cap. "
                        "Read its evidence first.",
                    )
                ),
                p.integer(
                    "REALIZATIONS",
                    "Number of realizations",
                    "50 or more give a steady 5\u201395% band.",
                    50,
                    1,
                ),
                p.folder(
                    "EARLIER",
                    "Earlier study",
                    "Its output folder. The report then shows what has changed, and where.",
                ),
                p.grid(
                    "PIT_SURFACE",
                    "Pit's surface",
                    "A raster of elevations. The statement is of the rock above it.",
                    optional=True,
                ),
                mesh_source(
                    "PIT_MESH",
                    "Pit, triangulated",
                    "A surface, or closed solids such as stopes. The statement is of the rock "
                    "above or inside.",
                    optional=True,
                ),
                spacing_parameter(),
                p.seed(),
                cutoff_parameter(),
            ),
            *reading_parameters(),
            *p.workers(),
            p.folder_output(
                "Gets composites.gpkg, estimate.tif, variance.tif, realizations.tif, "
                "statement.csv, grade_tonnage.csv, plan.ini and the steps' files."
            ),
            p.file_output(
                "REPORT",
                "Report",
                "One self-contained web page. The folder gets it too, as report.html.",
                "HTML files (*.html)",
                optional=True,
            ),
        ]

    def outputs(self) -> list[Any]:
        is_vector = ("COMPOSITES", "GRADE_TONNAGE")
        return [
            (
                QgsProcessingOutputVectorLayer
                if key in is_vector
                else QgsProcessingOutputRasterLayer
            )(key, tr(title))
            for key, title in _LAYERS.items()
        ]

    def compute(self, run: Run) -> None:
        steps = Steps(run, run.folder_output())
        page = Path(steps.path("report.html"))
        is_elsewhere = (
            run.wants("REPORT")
            and Path(run.text("REPORT")).resolve() != (steps.folder / page.name).resolve()
        )
        copy, report = run.file_output("REPORT") if is_elsewhere else None, Report(run, page)
        run.results.setdefault("REPORT", str(steps.folder / page.name))
        run.log([FIRST_LOOK])
        run.numbers("CUTOFFS")  # so that a mistake in these stops the study now
        optional_blocks(run, "TOPOGRAPHY")
        study = read_study(run)
        for grade in filter(None, (*study.grades, study.densities)):
            check_searches(study, grade)
        for check in (check_economics, choose_cutoff, read_earlier):
            check(steps, study)
        plan = _plan_file(steps, study)
        need_grid(run, study.design.grid, "")
        # Beside the realizations, the study writes about ten grids of one member.
        require_bands(study.design.grid, count := run.integer("REALIZATIONS") or 1)
        need_file(
            run, steps.folder / "realizations.tif", stored_bytes(study.design.grid, count + 10)
        )
        for step in studysteps.STEPS:
            step(steps, study)
        study.steering.write(plan)
        if study.earlier is not None:
            study.new(steps, "changes.csv")
        steps.tell_leftovers()
        run.feedback.setProgressText(tr("Writing the report"))
        write_study_report(report, steps, study)
        if copy is not None:
            copy_page(page, copy, steps.folder)
        _load_layers(run, study)
        steps.finish()


def _plan_file(steps: Steps, study: Study) -> Path:
    given, own = study.steering.path, steps.folder / "plan.ini"
    if given is not None and given.resolve() == own.resolve():
        steps.takes_over(given)
    elif steps.was_edited(own.name):
        message = warning(
            "The folder has a plan.ini with changes, which this run doesn't follow. To follow it, "
            "give it as the plan."
        )
        steps.run.log([message])
    return Path(steps.path(own.name))


def _load_layers(run: Run, study: Study) -> None:
    composites = QgsVectorLayer(study.files["composites"], "", "ogr")
    ends = composites.minimumAndMaximumValue(composites.fields().indexFromName(study.main.name))
    estimate = read_grid(study.files["estimate"]).filled()
    style = point_style(study.main.name, np.array(ends, float), like=estimate)
    Path(study.files["composites"]).with_suffix(".qml").write_text(style, encoding="utf-8")
    stack = LayerStack(run)
    for key, title in _LAYERS.items():
        staged = Path(study.files[key.removesuffix("_GRID").lower()])
        run.results[key] = unstaged(str(staged))
        stack.add(
            staged, f"{tr(title)}, {study.main.name}", is_shown=key in ("COMPOSITES", "ESTIMATE")
        )

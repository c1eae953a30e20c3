"""The steps of a resource study that make its composites."""

from __future__ import annotations

from typing import Any

from ...engine.text.numbers import format_numbers
from ..support.inputs.holes import HOLE_KEYS
from ..support.translation import tr
from .childalgorithms import Steps
from .steering import COMPOSITES
from .study import CATEGORY_KEYS, SOLID_KEYS, Grade, Study


def _compositing(steps: Steps, study: Study) -> dict[str, Any]:
    domains = SOLID_KEYS if study.solids else CATEGORY_KEYS if study.categories else ()
    return {
        **steps.given(*HOLE_KEYS, "UNASSAYED", "CRS", *domains),
        "LENGTH": study.design.composite_length,
        "REMAINDER": 1,
        "BREAK_AT_CONTACTS": True if study.categories else None,
    }


def composite_grade(steps: Steps, study: Study, grade: Grade, until: float, **more: Any) -> None:
    """Each grade is composited alone, so that one's gaps change nothing in another's estimate."""
    steering = study.steering
    if grade is study.main:
        settings = {**study.area, **steps.given("SPACING")}
    else:
        settings = {**study.near_grid, "GRADE_UNIT": grade.unit_choice if grade.unit else None}
    if study.domain:
        # A thin vein must keep its composites.
        least = min(study.design.composite_length / 4, study.main.assays.usual_length / 2)
        why = tr("A shorter composite, cut by a contact, joins its neighbour or is dropped.")
        settings.update(SLIVERS=3, MIN_LENGTH=steering.settle(COMPOSITES, "min_length", least, why))
    settings = {
        **_compositing(steps, study),
        **settings,
        "FIELDS": grade.name,
        "MIN_COVERAGE": steering.value(COMPOSITES, "min_coverage"),
        "INSIDE_ONLY": True if study.solids else None,
        "OUTPUT": grade.new(steps, "steps/covered.csv"),
        **more,
    }
    steps.do("composite", tr("Compositing {name}").format(name=grade.name), until, **settings)
    steps.do(
        "decluster",
        tr("Declustering {name}").format(name=grade.name),
        until,
        INPUT=grade.files["covered"],
        FIELD=grade.name,
        CELL_SIZE=format_numbers(study.design.cell),
        MISSING="none",
        OUTPUT=grade.new(steps, "steps/samples.csv"),
    )


def prepare_samples(steps: Steps, study: Study) -> None:
    settings = {
        **_compositing(steps, study),
        "FIELDS": "; ".join(own.name for own in study.grades),
        "MIN_COVERAGE": 0,
        "OUTPUT": study.new(steps, "composites.gpkg"),
        "TRACES": study.new(steps, "traces.gpkg"),
        "PROBLEMS": study.new(steps, "problems.csv"),
    }
    if len(study.grades) > 1:  # it would be taken as the unit of them all
        settings.pop("GRADE_UNIT", None)
    steps.do("composite", tr("Compositing all the assays"), 0.02, quiet=True, **settings)
    for grade in study.grades:
        composite_grade(steps, study, grade, 0.04)

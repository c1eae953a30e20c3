"""Reading a study's drilling and its plan, and the choices that need nothing else."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.domains.implicit.settings import order_of
from ...engine.drillholes.areas import ChosenHoles, choose_holes
from ...engine.drillholes.logs import Log
from ...engine.runtime.messages import InputError, note, warning
from ...engine.solids.interior import solid_names
from ...engine.solids.mesh import Mesh
from ...engine.space.grid import Grid
from ...engine.study.firstchoices import StudyDesign, design_study, grown
from ...engine.study.plantext import grade_section
from ...engine.tables.table import file_word, unused_name
from ...engine.tables.units import choose_grade_unit, unit_in_name
from ..support.inputs import parameters as p
from ..support.inputs.drillingarea import read_extent
from ..support.inputs.holes import HoleInput, read_holes
from ..support.inputs.solids import read_solids
from ..support.inputs.tonnage import read_metres
from ..support.run import Run
from ..support.translation import tr
from .steering import BLOCKS, COMPOSITES, DOMAINS, STUDY, Steering
from .study import Grade, Study
from .studydensity import choose_density

LEAST_COVERAGE = 0.5
_OUR_COLUMNS = ("hole", "depth_from", "depth_to", "weight", "score")
_MOSTLY = 0.8


def _grade(run: Run, steering: Steering, assays: Log, domain: str | None, suffix: str) -> Grade:
    name = assays.fields[0]
    if name.casefold() in (*_OUR_COLUMNS, "domain" if domain == "domain" else ""):
        raise InputError(
            "The study adds a column of its own named '{name}'. Rename the grade's column.",
            name=name,
        )
    section = grade_section(name)
    stated = unit_in_name(assays.units.get(name, "")) or unit_in_name(name)
    chosen = steering.value(section, "grade_unit") or ""
    unit, notes = choose_grade_unit(name, stated, chosen, assays.weighted()[0])
    run.log(notes)
    hint = tr("Empty takes it from the name or the values, which give {unit}.").format(unit=unit)
    steering.offer(section, "grade_unit", hint)
    return Grade(assays, unit, section, domain, suffix)


def _more_grades(
    run: Run, steering: Steering, drilling: HoleInput, area: ChosenHoles, main: Grade
) -> list[Grade]:
    hint = tr("More grades to estimate, such as AU_gpt; MO_ppm.")
    steering.offer(STUDY, "more_fields", hint)
    with steering.blaming(STUDY, "more_fields"):
        names = dict.fromkeys(map(drilling.intervals.column, run.fields("MORE_FIELDS")))
    grades, words = [], ["density"]
    for name in (name for name in names if name != main.name):
        unit = steering.value(grade_section(name), "grade_unit") or ""
        assays = area.of_log(drilling.assays([name], unit=unit))
        share = assays.weighted()[1].sum() / main.assays.weighted()[1].sum() if assays.holes else 0
        if not share:
            raise InputError("{name} has no assay in the study's area. Leave it out.", name=name)
        if share < _MOSTLY:
            message = warning(
                "{name} is assayed on {share:.0%} of the length that {main} is, and is estimated "
                "in the same blocks. If only rich core has it, its estimate is too high.",
                name=name,
                share=share,
                main=main.name,
            )
            run.log([message])
        words.append(unused_name(file_word(name), words))
        grades.append(_grade(run, steering, assays, main.domain_field, f"_{words[-1]}"))
    return grades


def _domain_method(
    run: Run, steering: Steering, categories: Log | None, solids: list[Mesh] | None
) -> None:
    planned = steering.value(DOMAINS, "method")
    if planned == "solids" and not solids:
        raise steering.refuse(DOMAINS, "method", note("Give the solids, or change the method."))
    if solids:
        steering.overrule(DOMAINS, "method", "SOLIDS", "solids")
    elif categories is None and planned in ("modelled", "nearest"):
        raise steering.refuse(DOMAINS, "method", note("Give the categories, or change the method."))
    elif categories is None:
        steering.offer(DOMAINS, "category_field", tr("A column of rock types, to estimate by."))
    else:
        steering.settle(DOMAINS, "category_field", categories.fields[0], tr("As found."))
        if not run.is_default("DOMAIN_METHOD"):
            steering.overrule(DOMAINS, "method", "DOMAIN_METHOD", "nearest")
        why = tr("Smooth solids that honour the logs. The others are nearest, solids and none.")
        steering.settle(DOMAINS, "method", "modelled", why)


def _grid(run: Run, steering: Steering, design: StudyDesign, extent: tuple[float, ...]) -> Grid:
    why = tr("About a third of the drill spacing, and a third as high.")
    steering.settle(BLOCKS, "block_size", design.block_size, why)
    azimuth = steering.settle(BLOCKS, "azimuth", 0, tr("Of the grid's y axis, in degrees."))
    if azimuth and extent:
        raise steering.refuse(BLOCKS, "azimuth", note("A study in an extent can't turn its grid."))
    origin, count = (steering.value(BLOCKS, key) for key in ("origin", "count"))
    if count and not origin:
        raise steering.refuse(BLOCKS, "count", note("The counts need an origin. Give it too."))
    if origin:
        start = Grid(tuple(origin), design.block_size, tuple(count or (1, 1, 1)), azimuth)
    elif azimuth:
        start = Grid.covering(np.asarray(design.core), design.block_size, 0, azimuth)
    else:
        start = design.grid
    grid = grown(start, design, extent)
    if count and not grid.matches(start):
        message = warning(
            "The plan's grid, {old}, becomes {new} to suit the drilling and the extent. Its blocks "
            "keep their places.",
            old=str(start),
            new=str(grid),
        )
        run.log([message])
    steering.renew(BLOCKS, "origin", grid.origin, tr("The lower corner."))
    why = tr("Along x, y and z. The grid grows by whole blocks if the drilling needs it.")
    steering.renew(BLOCKS, "count", grid.count, why)
    return grid


def _design(
    run: Run, steering: Steering, drilling: HoleInput, assays: Log, extent: tuple[float, ...]
) -> StudyDesign:
    has_topography = run.value("TOPOGRAPHY") is not None
    if has_topography:
        steering.overrule(BLOCKS, "ground", "TOPOGRAPHY", "topography")
    elif steering.settle(BLOCKS, "ground", "collars", tr("No topography was given.")) != "collars":
        raise steering.refuse(BLOCKS, "ground", note("Give the topography, or write collars."))
    size, spacing = run.numbers("BLOCK_SIZE"), run.number("SPACING")
    design = design_study(drilling.holes, assays, size, has_topography, extent, spacing)
    run.log(design.notes)
    hint = tr("Empty takes the median distance to the second nearest other hole: {spacing:.3g}.")
    steering.offer(STUDY, "spacing", hint.format(spacing=design.spacing))
    why = tr("How far from assayed core the rock counts: the drill spacing.")
    if steering.is_overruled("SPACING"):
        steering.overrule(BLOCKS, "max_distance", "SPACING", design.reach)
    reach = steering.settle(BLOCKS, "max_distance", design.reach, why)
    held = steering.plan.entry(BLOCKS, "max_distance")
    if spacing and reach != spacing and held is not None and held.reason:
        message = warning(
            "Rock still counts to {reach:g} from the core, by line {line} of the plan. Empty that "
            "max_distance to follow the spacing of {spacing:g}.",
            reach=reach,
            line=held.line,
            spacing=spacing,
        )
        run.log([message])
    why = tr("Whole assays, up to the block's height.")
    length = steering.settle(COMPOSITES, "length", design.composite_length, why)
    why = tr("The declustering cell: twice the drill spacing, and four composites high.")
    cell = steering.settle(COMPOSITES, "cell_size", design.cell, why)
    why = tr("A composite with a smaller share assayed is not used to estimate.")
    steering.settle(COMPOSITES, "min_coverage", LEAST_COVERAGE, why)
    why = tr("Whether core with no assay is unknown (missing) or barren (zero).")
    steering.settle(COMPOSITES, "unassayed", "missing", why)
    design = replace(design, reach=reach, composite_length=length, cell=tuple(cell * 3)[:3])
    return replace(design, grid=_grid(run, steering, design, extent))


def read_study(run: Run) -> Study:
    """Every mistake in the plan is met here, before any work."""
    steering = Steering(run)
    drilling = read_holes(run)
    name = drilling.intervals.column(run.text("FIELD"))
    with steering.blaming(DOMAINS, "solid_names"):
        solids = read_solids(run, drilling.crs)
    with steering.blaming(DOMAINS, "category_field"):
        categories = None if steering.value(DOMAINS, "method") == "none" else drilling.categories()
    if solids and categories:
        run.log([warning("The solids give the domains, so the logged categories are not used.")])
        categories = None
    if not solids and run.text("OUTSIDE"):
        raise InputError("{what} is needed.", what=run.label("SOLIDS"))
    _domain_method(run, steering, categories, solids)
    names = [*solid_names(solids), run.text("OUTSIDE")] if solids else []
    names = list(filter(None, dict.fromkeys(categories.categories if categories else names)))
    steering.check_names(list(drilling.intervals.columns), names)
    if steering.value(DOMAINS, "method") == "modelled":
        with steering.blaming(DOMAINS, "order"):
            order_of(steering.value(DOMAINS, "order") or "", names)
    steering.pair("GRADE_UNIT", grade_section(name), p.GRADE_UNITS)
    every, extent = drilling.assays([name]), read_extent(run, drilling.crs)
    if extent:
        steering.overrule(STUDY, "extent", "EXTENT", extent)
    hint = tr("The least and greatest x, then y. Empty takes the area with most assayed core.")
    steering.offer(STUDY, "extent", hint)
    area = choose_holes(drilling.holes, every, extent, spacing=run.number("SPACING"))
    run.log(area.notes)
    domain = "domain" if solids else categories.fields[0] if categories else None
    main = _grade(run, steering, area.of_log(every), domain, "")
    grades = [main, *_more_grades(run, steering, drilling, area, main)]
    metres = read_metres(run, drilling.crs, main.assays.metres)
    hint = tr("metres or feet. Empty takes the coordinate system's unit, or else metres.")
    steering.offer(STUDY, "length_unit", hint)
    design = _design(run, steering, drilling, every, extent)
    return Study(
        steering,
        area.of_holes(drilling.holes),
        ChosenHoles(~area.kept, ()).of_holes(drilling.holes),
        grades,
        categories and area.of_log(categories),
        solids,
        names,
        drilling.crs,
        design,
        metres,
        extent,
        *choose_density(run, steering, drilling, area, domain),
    )

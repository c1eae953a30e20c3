from __future__ import annotations

import numpy as np

from ...engine.drillholes.compositing import (
    BY_BENCH,
    BY_INTERCEPT,
    BY_LENGTH,
    Compositing,
    composite,
)
from ...engine.drillholes.logs import hole_ends
from ...engine.drillholes.slivers import SLIVER_CHOICES
from ...engine.runtime.messages import InputError, note
from ...engine.tables.gradeunits import with_unit_columns
from ...engine.tables.table import Table
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.drillingarea import area_parameters, read_area
from ..support.inputs.holes import (
    category_parameters,
    read_holes,
    reading_parameters,
    table_parameters,
    unassayed_parameter,
)
from ..support.inputs.solids import outside_parameter, read_solids, solid_parameters
from ..support.outputs.sinks import TableOutput
from ..support.run import Run
from . import GROUP


class Composite(Algorithm):
    key = "composite"
    title = "Composite drillholes"
    toolbox = GROUP
    keywords = (
        "drillholes, desurvey, assays, bench, vein, intercept, traces, solids, slivers, "
        "compositing, boreholes, collar, survey, lithology, sondajes, taladros, ensayes"
    )
    summary = (
        "Places the holes by minimum curvature, and averages their assays over even lengths, "
        "benches or whole intercepts, weighting by length. Each composite is a 3-D point with its "
        "grades and their assayed lengths. Use it first: estimation needs samples of one support "
        "(Alfaro, 2007).\n"
        "With solids, composites break where a hole enters or leaves one, and take its name as "
        "their domain.\n"
        "Faults in the tables don't stop the run: each is listed by hole and row in the table of "
        "problems."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *table_parameters(intervals_optional=True),
            p.field(
                "FIELDS",
                "Grade fields",
                "Leave it empty to composite categories alone.",
                "INTERVALS",
                several=True,
            ),
            p.choice(
                "METHOD",
                "Composite by",
                "An intercept is a run of one category or solid, or else of assays.",
                ("length", "bench", "intercept"),
            ),
            p.number(
                "LENGTH",
                "Composite length or bench height",
                "Empty takes the assays' commonest length, or with no grades the logs' median.",
                least=0,
            ),
            *p.advanced(
                p.number(
                    "MIN_COVERAGE",
                    "Least coverage",
                    "The part of a composite that must be assayed, from 0 to 1. With 0, all the "
                    "metal is kept.",
                    0.5,
                    0,
                    1,
                )
            ),
            unassayed_parameter(),
            *category_parameters("The column with the rock type or domain."),
            p.flag(
                "BREAK_AT_CONTACTS",
                "Break at contacts",
                "Otherwise a composite takes the category that fills most of it.",
            ),
            *p.advanced(
                *solid_parameters("Closed wireframes. Composites always break at their contacts."),
                p.added(
                    p.choice(
                        "SLIVERS",
                        "Slivers are",
                        "Contacts cut some composites short, and each is kriged as a whole sample. "
                        "Merging never crosses a contact.",
                        ("kept", "merged", "dropped", "merged, or else dropped"),
                    )
                ),
                p.crs(),
                p.choice(
                    "REMAINDER",
                    "A short remainder is",
                    "One under half the length can join the composite above it.",
                    ("kept", "merged"),
                ),
                p.number(
                    "MIN_LENGTH",
                    "A sliver is shorter than",
                    "Empty takes a quarter of the composite length.",
                    least=0,
                ),
                outside_parameter("Such as Waste. Empty leaves those samples' domain blank."),
                p.added(
                    p.flag(
                        "INSIDE_ONLY",
                        "Keep only the composites that have a domain",
                        "With solids: those outside them are left out, and counted.",
                    )
                ),
                p.field(
                    "DENSITY_FIELD",
                    "Density field",
                    "Weights the grades by mass. Where it is blank, its mean is used.",
                    "INTERVALS",
                ),
                p.number(
                    "BENCH_FLOOR",
                    "Elevation of any bench floor",
                    "The others are whole bench heights from it.",
                    0,
                ),
                p.number(
                    "VEIN_DIP_DIRECTION",
                    "Dip direction of the vein",
                    "With its dip, gives intercepts their true thickness.",
                    least=0,
                    most=360,
                ),
                p.number(
                    "VEIN_DIP",
                    "Dip of the vein",
                    "Degrees from horizontal. Empty gives the thickness along the hole.",
                    least=0,
                    most=90,
                ),
                p.added(
                    p.grade_unit("That of every grade field. It tells which assays are impossible.")
                ),
            ),
            *area_parameters(),
            *reading_parameters(),
            p.sink("OUTPUT", "Composites", "3-D points at the composites' middles.", p.POINTS),
            p.sink("TRACES", "Hole traces", "A 3-D line for each hole.", p.LINES, optional=True),
            p.sink(
                "PROBLEMS", "Problems", "Each fault in the tables, by hole and row.", optional=True
            ),
        ]

    def compute(self, run: Run) -> None:
        output, traces, problems = (
            TableOutput(run, key) for key in ("OUTPUT", "TRACES", "PROBLEMS")
        )
        drilling = read_holes(run)
        density = (
            drilling.intervals.column(run.text("DENSITY_FIELD"))
            if run.text("DENSITY_FIELD")
            else None
        )
        how = _compositing(run, density)
        fields = run.fields("FIELDS")
        wanted = [*fields, density] if density else fields
        assays = drilling.assays(wanted, density) if fields else None
        holes, categories = drilling.holes, drilling.categories()
        if (log := assays or categories) is not None:
            area = read_area(run, holes, log, drilling.crs)
            holes = area.of_holes(holes)
            assays, categories = (own and area.of_log(own) for own in (assays, categories))
        solids, job = read_solids(run, drilling.crs), run.job.part(0, 0.6)
        composites = composite(holes, assays, how, categories, job, solids, run.text("OUTSIDE"))
        run.log(composites.notes)
        if run.flag("INSIDE_ONLY"):
            composites = _inside(run, composites)
        if assays is None:
            run.log([note("No grade field is chosen, so only the categories are composited.")])
        output.write(
            with_unit_columns(composites),
            drilling.crs,
            colour_by=list(composites.columns)[3] if assays is None else assays.fields[0],
        )
        if traces.is_wanted:
            ends = hole_ends(holes, assays, categories)
            drawn = np.flatnonzero(ends)
            table = Table(
                "traces", {"hole": np.array(holes.names, object)[drawn], "length": ends[drawn]}
            )
            traces.write(
                table, drilling.crs, lines=[holes.traces[hole].line(ends[hole]) for hole in drawn]
            )
        problems.write(drilling.problem_table())


def _compositing(run: Run, density: str | None) -> Compositing:
    direction, dip = run.number("VEIN_DIP_DIRECTION"), run.number("VEIN_DIP")
    if (direction is None) != (dip is None):
        raise InputError("For true thickness, give both the vein's dip direction and its dip.")
    return Compositing(
        length=run.number("LENGTH"),
        method=run.choice("METHOD", (BY_LENGTH, BY_BENCH, BY_INTERCEPT)),
        min_coverage=run.number("MIN_COVERAGE") or 0.0,
        unassayed_is_zero=run.choice("UNASSAYED", (False, True)),
        merge_remainder=run.choice("REMAINDER", (False, True)),
        break_at_contacts=run.flag("BREAK_AT_CONTACTS"),
        bench_floor=run.number("BENCH_FLOOR") or 0.0,
        density=density,
        vein=None if direction is None or dip is None else (direction, dip),
        min_length=run.number("MIN_LENGTH"),
        slivers=run.choice("SLIVERS", SLIVER_CHOICES),
    )


def _inside(run: Run, composites: Table) -> Table:
    run.require("SOLIDS")
    is_inside = composites.texts("domain") != ""
    if not is_inside.any():
        raise InputError(
            "No composite lies inside the solids. Check that both are in the same coordinates."
        )
    run.log(
        [note("Composites outside the solids, left out: {count:,}.", count=int((~is_inside).sum()))]
    )
    return composites.subset(np.flatnonzero(is_inside))

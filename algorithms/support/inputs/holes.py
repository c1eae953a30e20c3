"""Drillholes as an input: the parameters that name their tables, and reading them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ....engine.drillholes.angles import FROM_VERTICAL
from ....engine.drillholes.holes import Drillholes, read_drillholes
from ....engine.drillholes.holetables import HoleColumns
from ....engine.drillholes.logs import NEGATIVES, OVERLAPS, Log, read_assays, read_categories
from ....engine.drillholes.problems import Problem, summarise_problems
from ....engine.runtime.messages import note
from ....engine.tables.table import Table
from ..run import Run
from ..translation import tr
from . import parameters as p
from .crs import chosen_crs
from .layers.crs import Crs, collars_crs
from .sampleparameters import coordinate_parameters, missing_parameter
from .samples import value_rules
from .sources import read_located, read_source

_COLUMN_KEYS = (
    "HOLE_FIELD",
    "X_FIELD",
    "Y_FIELD",
    "Z_FIELD",
    "DEPTH_FIELD",
    "AZIMUTH_FIELD",
    "DIP_FIELD",
    "FROM_FIELD",
    "TO_FIELD",
)
# What a workflow passes on to each step that reads the holes.
HOLE_KEYS = (
    "COLLARS",
    "SURVEYS",
    "INTERVALS",
    "DIP_SIGN",
    "BELOW_DETECTION",
    "NEGATIVES",
    "OVERLAPS",
    "MISSING",
    "GRADE_UNIT",
    *_COLUMN_KEYS,
)


def table_parameters(intervals_optional: bool = False) -> list[p.Parameter]:
    return [
        p.source("COLLARS", "Collars", "A table or point layer with each hole's name, x, y and z."),
        p.source(
            "SURVEYS",
            "Surveys",
            "Hole, depth, azimuth and dip. With none, holes take the angles in the assays or the "
            "collars, or are vertical.",
            optional=True,
        ),
        p.source(
            "INTERVALS", "Assays", "Hole, from, to and the grades.", optional=intervals_optional
        ),
    ]


def grade_parameter() -> p.Parameter:
    return p.field(
        "FIELD", "Grade field", "The column of the assays to work on.", "INTERVALS", optional=False
    )


def category_parameters(hint: str) -> list[p.Parameter]:
    return [
        p.source(
            "CATEGORIES",
            "Lithology or domain table",
            "Hole, from, to and a rock type or domain. If the assays have that column, choose them "
            "here too. A script may give the field alone, which is then one of the assays.",
            optional=True,
        ),
        p.field_once_text("CATEGORY_FIELD", "Lithology or domain field", hint, "CATEGORIES"),
    ]


def unassayed_parameter() -> p.Parameter:
    hint = "Whether core with no assay is unknown, or was left out because it is barren."
    return p.choice("UNASSAYED", "Unassayed core is", hint, ("missing", "zero"))


def reading_parameters() -> list[p.Parameter]:
    usual = "Empty takes a column with a usual name, in English, Spanish, Portuguese or French."
    return p.advanced(
        p.choice(
            "DIP_SIGN",
            "Dips that point down are",
            "Files disagree on this.",
            (
                "as most of the drilling has them",
                "negative",
                "positive",
                "0, as they are measured from the vertical",
            ),
        ),
        p.choice(
            "BELOW_DETECTION",
            "A value such as <0.01 is",
            "A value such as >10 is always the limit.",
            ("half the limit", "zero", "the limit", "missing"),
        ),
        p.choice(
            "NEGATIVES",
            "A negative assay is",
            "Laboratories use negative numbers as codes.",
            ("missing", "below that detection limit", "zero", "kept"),
        ),
        p.choice(
            "OVERLAPS",
            "Where assays overlap",
            "The shared stretch never counts twice.",
            ("take their mean", "take the earlier row", "stop"),
        ),
        *missing_parameter(),
        p.field("HOLE_FIELD", "Hole field", usual, "COLLARS"),
        *coordinate_parameters("COLLARS"),
        p.field("DEPTH_FIELD", "Survey depth field", usual, "SURVEYS"),
        p.field("AZIMUTH_FIELD", "Azimuth field", usual, "SURVEYS"),
        p.field("DIP_FIELD", "Dip field", usual, "SURVEYS"),
        p.field("FROM_FIELD", "From field", usual, "INTERVALS"),
        p.field("TO_FIELD", "To field", usual, "INTERVALS"),
    )


@dataclass(eq=False)
class HoleInput:
    """Reads each log on request, and gathers the problems of all."""

    run: Run
    holes: Drillholes
    crs: Crs
    columns: HoleColumns
    problems: list[Problem] = field(default_factory=list)
    _intervals: Table | None = None

    @property
    def intervals(self) -> Table:
        self.run.require("INTERVALS")
        if self._intervals is None:
            self._intervals = read_source(self.run, "INTERVALS").table
        return self._intervals

    def account(self, read: Drillholes | Log) -> None:
        listed = {(*problem[:3], str(problem.what)) for problem in self.problems}
        new = [
            problem for problem in read.problems if (*problem[:3], str(problem.what)) not in listed
        ]
        self.problems += new
        self.run.log([*read.notes, *summarise_problems(new)])

    def assays(
        self, fields: Sequence[str], density: str | None = None, unit: str | None = None
    ) -> Log:
        """`unit` stands in for GRADE_UNIT."""
        run = self.run
        rules = replace(
            value_rules(run),
            below_detection=run.choice("BELOW_DETECTION", (0.5, 0.0, 1.0, math.nan)),
        )
        negatives, overlaps = run.choice("NEGATIVES", NEGATIVES), run.choice("OVERLAPS", OVERLAPS)
        unit = run.choice("GRADE_UNIT", p.GRADE_UNITS) if unit is None else unit
        units = {name: unit for name in fields if unit and name != density}
        log = read_assays(
            self.holes, self.intervals, fields, self.columns, rules, negatives, overlaps, units
        )
        self.account(log)
        return log

    def categories(self) -> Log | None:
        run = self.run
        if run.value("CATEGORIES") is None and not run.text("CATEGORY_FIELD"):
            return None
        table = (
            self.intervals
            if run.value("CATEGORIES") is None
            else read_source(run, "CATEGORIES").table
        )
        log = read_categories(self.holes, table, run.text("CATEGORY_FIELD") or None, self.columns)
        self.account(log)
        run.log(
            [note("Categories of {name}: {count}.", name=log.fields[0], count=len(log.categories))]
        )
        return log

    def problem_table(self) -> Table:
        rows = sorted(self.problems, key=lambda problem: (problem.table, problem.row))
        return Table(
            "problems",
            {
                "table": np.array([problem.table for problem in rows], object),
                "hole": np.array([problem.hole for problem in rows], object),
                "row": np.array([problem.row for problem in rows], np.int64),
                "problem": np.array([problem.what.text(tr) for problem in rows], object),
            },
        )


def read_holes(run: Run) -> HoleInput:
    collars = read_located(run, "COLLARS")
    crs = collars_crs(collars.crs, chosen_crs(run))
    surveys = None if run.value("SURVEYS") is None else read_source(run, "SURVEYS").table
    columns = HoleColumns(*(run.text(key) or None for key in _COLUMN_KEYS))
    may_have_angles = surveys is None and run.value("INTERVALS") is not None
    intervals = read_source(run, "INTERVALS").table if may_have_angles else None
    down = run.choice("DIP_SIGN", (None, -1, 1, FROM_VERTICAL))
    holes = read_drillholes(collars.table, surveys, columns, down, intervals)
    found = HoleInput(run, holes, crs, columns, [], intervals)
    found.account(holes)
    return found

"""The parameters that name samples and their columns."""

from __future__ import annotations

from ....engine.tables.values import MISSING_CODES
from ....engine.text.numbers import format_numbers
from . import parameters as p


def source_parameter(optional: bool = False) -> p.Parameter:
    hint = "A point layer, which is 3-D if it has Z, or any table with coordinate columns."
    return p.source("INPUT", "Samples", hint, optional=optional)


def sample_parameters(optional: bool = False) -> list[p.Parameter]:
    return [
        source_parameter(optional),
        p.field(
            "FIELD",
            "Grade field",
            "The column with the values. Rows with no value are skipped and counted.",
            optional=optional,
        ),
    ]


def coordinate_parameters(parent: str = "INPUT") -> list[p.Parameter]:
    x = "Empty takes the geometry, or a column with a usual name such as x, east or este."
    y = "Empty takes the geometry, or a column with a usual name such as y, north or norte."
    z = "Empty takes the geometry, or a column with a usual name such as z, elevation or cota."
    return p.advanced(
        p.field("X_FIELD", "X field", x, parent),
        p.field("Y_FIELD", "Y field", y, parent),
        p.field("Z_FIELD", "Z field", z, parent),
    )


def named_coordinate_parameters() -> list[p.Parameter]:
    """For an input that is a file, whose columns QGIS can't list."""
    x = "The column's name. Empty takes a usual one, such as x, east or este."
    y = "The column's name. Empty takes a usual one, such as y, north or norte."
    z = "The column's name. Empty takes a usual one, such as z, elevation or cota."
    return p.advanced(
        p.text("X_FIELD", "X column", x),
        p.text("Y_FIELD", "Y column", y),
        p.text("Z_FIELD", "Z column", z),
    )


def missing_parameter() -> list[p.Parameter]:
    hint = "Numbers that mean no value, or the word none. Magnitudes from 1e20 always do."
    return p.advanced(
        p.text("MISSING", "Codes for missing values", hint, format_numbers(MISSING_CODES))
    )


def column_parameters() -> list[p.Parameter]:
    return [*coordinate_parameters(), *missing_parameter()]


def unit_parameter() -> list[p.Parameter]:
    return p.advanced(p.grade_unit("It is kept in the output, for grade-tonnage."))


def weight_parameter(
    hint: str = "Declustering weights. Empty weighs all samples alike.",
) -> p.Parameter:
    return p.field("WEIGHT_FIELD", "Weight field", hint)


def hole_parameter(parent: str = "INPUT") -> list[p.Parameter]:
    return p.advanced(
        p.field(
            "HOLE_FIELD",
            "Hole field",
            "Empty takes a column with a usual name such as hole or BHID.",
            parent,
        )
    )


def domain_parameter(hint: str = "Each domain is worked on apart.") -> p.Parameter:
    return p.field("DOMAIN_FIELD", "Domain field", hint)

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString

from ...engine.estimation.estimate import estimate_targets
from ...engine.estimation.tabletargets import targets_from_table
from ...engine.samples.extraction import SampleColumns
from ...engine.samples.points import in_dimensions
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.covariables import read_covariables
from ..support.inputs.crs import reproject
from ..support.inputs.estimation import (
    domain_setting_parameters,
    read_orientation,
    read_searching,
    searches_by_domain,
)
from ..support.inputs.models import (
    high_grade_parameters,
    read_discretization,
)
from ..support.inputs.sampleparameters import (
    column_parameters,
    domain_parameter,
    hole_parameter,
    sample_parameters,
)
from ..support.inputs.samples import read_samples, value_rules, write_with_columns
from ..support.inputs.sources import read_located
from ..support.outputs.naming import column_naming, names_columns
from ..support.outputs.sinks import TableOutput
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .cokriginginput import check_cokriging, cokriging_parameters, read_any_kriging
from .kriginginput import drift_key, kriging_parameters


class KrigePoints(Algorithm):
    key = "krigepoints"
    title = "Krige points or sub-blocks"
    toolbox = GROUP
    keywords = "kriging, cokriging, targets, sub-celled, subblocks, blast holes, locations"
    summary = (
        "Kriges at the features of a point layer or the rows of a table, and adds the estimate "
        "and its variance to them (Matheron; see Alfaro, 2007). Use it where the targets are not "
        "a regular grid.\n"
        "If the targets have size columns, such as dx, dy and dz, each is a block of its own "
        "size, as in a sub-celled model."
    )

    def parameters(self) -> list[p.Parameter]:
        usual = "Empty takes the geometry, or a column with a usual name."
        return [
            *sample_parameters(),
            p.source("TARGETS", "Targets", "Points, or a table with coordinate columns."),
            domain_parameter(
                "A target uses only the samples of its domain, unless a boundary is made soft."
            ),
            *kriging_parameters(),
            *cokriging_parameters(),
            *searches_by_domain(),
            *high_grade_parameters(),
            *domain_setting_parameters(),
            *p.advanced(
                *(
                    p.field(f"TARGET_{axis}_FIELD", label, usual, "TARGETS")
                    for axis, label in zip(
                        "XYZ", ("Targets' x field", "Targets' y field", "Targets' z field")
                    )
                ),
                *(
                    p.field(
                        f"SIZE_{axis}_FIELD",
                        label,
                        "Empty takes a usual name such as dx, dy or dz. With none, targets are "
                        "points.",
                        "TARGETS",
                    )
                    for axis, label in zip("XYZ", ("Size along x", "Size along y", "Size along z"))
                ),
                p.field(
                    "TARGET_DOMAIN_FIELD",
                    "Targets' domain field",
                    "Empty takes the name of the samples' domain field.",
                    "TARGETS",
                ),
                p.field(
                    "TARGET_DRIFT_FIELD",
                    "External drift at the targets",
                    "Empty takes the name of the samples' drift field.",
                    "TARGETS",
                ),
                p.text(
                    "DISCRETIZATION",
                    "Points per block",
                    "For targets with sizes. 1 is the centre alone. Empty is 6, 6 or 4, 4, 4.",
                ),
                p.number(
                    "AZIMUTH",
                    "Azimuth of the blocks' y axis",
                    "For targets with sizes.",
                    0,
                    -360,
                    360,
                ),
                p.flag(
                    "DIAGNOSTICS",
                    "Add the diagnostics",
                    "Samples, holes, pass, mean distance, slope, efficiency and negative weights.",
                ),
            ),
            *hole_parameter(),
            *column_parameters(),
            *column_naming(),
            *p.workers(),
            p.sink(
                "OUTPUT", "Estimates", "The targets with estimate and variance columns.", p.POINTS
            ),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputString("MODEL", tr("Model"))]

    def compute(self, run: Run) -> None:
        check_cokriging(run)
        output, (neighbourhood, by_domain) = TableOutput(run), read_searching(run)
        if drift_key(run):
            run.require("DRIFT_FIELD")
        given, source = (
            read_samples(run, drift=drift_key(run)),
            read_located(run, "TARGETS", "TARGET_X_FIELD"),
        )
        x, y, z = (run.text(f"TARGET_{axis}_FIELD") or None for axis in "XYZ")
        domain = given.columns.domain and (run.text("TARGET_DOMAIN_FIELD") or given.columns.domain)
        drift = given.columns.drift and (run.text("TARGET_DRIFT_FIELD") or given.columns.drift)
        columns, sides = (
            SampleColumns(x, y, z, domain=domain, drift=drift),
            [run.text(f"SIZE_{axis}_FIELD") for axis in "XYZ"],
        )
        targets, rows, notes = targets_from_table(
            source.table,
            columns,
            sides,
            read_discretization(run),
            run.number("AZIMUTH") or 0.0,
            value_rules(run),
        )
        moved = reproject(
            run, given.samples.coordinates, given.source.crs, source.crs, given.source.table.name
        )
        samples, flattened = in_dimensions(
            replace(given.samples, coordinates=moved), targets.dimensions
        )
        run.log([*notes, *flattened])
        orientation = read_orientation(run, source.crs)
        covariables = read_covariables(run, given, source.crs)
        kriging = read_any_kriging(run, samples, covariables, run.job.part(0, 0.2), by_domain)
        result = kriging.finish(
            estimate_targets(
                kriging.samples,
                targets,
                kriging.kriging,
                neighbourhood,
                run.flag("DIAGNOSTICS"),
                run.job.part(0.2, 0.9),
                by_domain=by_domain,
                orientation=orientation,
            )
        )
        run.log(result.notes)
        run.results["MODEL"] = kriging.model_text
        added = {
            "estimate": result.estimate,
            "variance": np.asarray(result.variance),
            **result.diagnostics,
        }
        if names_columns(run):
            added = {f"{samples.name}_{name}": values for name, values in added.items()}
        write_with_columns(run, output, source, columns, rows, added)

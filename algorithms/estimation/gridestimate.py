"""What the algorithms that estimate a grid share: their inputs and their outputs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...engine.estimation.blockmodel import estimate_grid
from ...engine.estimation.cokriging import Cokriging
from ...engine.estimation.estimator import Estimator
from ...engine.estimation.result import Estimate
from ...engine.runtime.job import Job
from ...engine.samples.points import Samples, for_grid
from ...engine.space.blocks import Blocks
from ...engine.space.support import discretization_of
from ...engine.variogram.crossfitting import CrossFit
from ...engine.variogram.fitting import Fit
from ..support.inputs import parameters as p
from ..support.inputs.covariables import read_covariables
from ..support.inputs.estimation import (
    read_searching,
)
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.inputs.models import read_discretization
from ..support.inputs.sampleparameters import (
    column_parameters,
    domain_parameter,
    hole_parameter,
    sample_parameters,
    unit_parameter,
)
from ..support.inputs.samples import read_samples
from ..support.outputs.grids import GridOutput
from ..support.reports.drawings.axes import labelled
from ..support.reports.page import Report
from ..support.reports.sections import add_sections
from ..support.reports.summaries import add_statistics
from ..support.reports.variograms import add_fits
from ..support.run import Run
from ..support.translation import tr


def input_parameters() -> list[p.Parameter]:
    return [
        *sample_parameters(),
        p.grid_to_fill(),
        domain_parameter(
            "A block uses only the samples of its domain, which is its value in the grid, unless "
            "a boundary is made soft."
        ),
    ]


def closing_parameters(*more_outputs: p.Parameter) -> list[p.Parameter]:
    return [
        *unit_parameter(),
        *hole_parameter(),
        *column_parameters(),
        *p.workers(),
        p.grid_output("OUTPUT", "Estimate", "A GeoTIFF with a band for each level."),
        *more_outputs,
        p.grid_output(
            "DIAGNOSTICS",
            "Diagnostics",
            "For each block: its samples, holes, pass and mean distance; with kriging also the "
            "slope of regression, the efficiency and the sum of negative weights.",
            optional=True,
        ),
        p.report(),
    ]


class GridEstimate:
    """Reads and checks everything that it can before any work starts."""

    def __init__(self, run: Run, drift: str = "", is_of_blocks: bool = False) -> None:
        """`is_of_blocks` says that an estimate at a block's centre stands for the block."""
        self._is_of_blocks = is_of_blocks
        self._run = run
        self._outputs = {key: GridOutput(run, key) for key in ("OUTPUT", "VARIANCE", "DIAGNOSTICS")}
        self._report = Report(run)
        self._neighbourhood, self.by_domain = read_searching(run)
        blocks = read_blocks(run, "GRID")
        self.grid = blocks.filled_grid()
        for key, output in self._outputs.items():
            output.expect(self.grid, 7 if key == "DIAGNOSTICS" else 1)
        self._points = discretization_of(
            read_discretization(run) or ([] if run.has("DISCRETIZATION") else [1]),
            self.grid.dimensions,
        )
        self._orientation = optional_blocks(run, "ORIENTATION", self.grid)
        self._domains = blocks if run.text("DOMAIN_FIELD") else None
        given = read_samples(run, self.grid, drift=drift)
        self.samples, notes = for_grid(given.samples, self.grid)
        run.log(notes)
        self.covariables = read_covariables(run, given, crs_of(self.grid.crs))

    def estimate(
        self,
        samples: Samples,
        estimator: Estimator | Cokriging,
        job: Job,
        drift: Blocks | None = None,
    ) -> Estimate:
        result = estimate_grid(
            samples,
            self.grid,
            estimator,
            self._neighbourhood,
            discretization=self._points,
            domains=self._domains,
            drift=drift,
            diagnostics=self._run.wants("DIAGNOSTICS"),
            job=job,
            by_domain=self.by_domain,
            orientation=self._orientation,
        )
        return replace(result, support="block") if self._is_of_blocks else result

    def write(
        self,
        samples: Samples,
        result: Estimate,
        title: str,
        fits: Mapping[str, Fit | CrossFit] | None = None,
        **chosen: object,
    ) -> None:
        self._run.log(result.notes)
        estimates = result.blocks()
        grid, grids = estimates.grid, {"OUTPUT": estimates}
        if result.variance is not None:
            grids["VARIANCE"] = result.variance_blocks()
        if result.diagnostics:
            grids["DIAGNOSTICS"] = result.diagnostic_blocks()
        for key, own in grids.items():
            self._outputs[key].write_bands(grid, own.variable, own.bands(), **chosen)
        report = self._report
        if report:
            add_statistics(
                report,
                {
                    tr("Samples"): (samples.values, None),
                    tr("Blocks"): (result.estimate[grid.active], None),
                },
            )
            add_sections(report, grid, result.estimate, samples, labelled(result.name, result.unit))
            if fits:
                report.heading(tr("Fitted variogram"))
                add_fits(report, fits)
            report.write(title.format(name=result.name))

from __future__ import annotations

import numpy as np

from ...engine.domains.bounds import read_bounds
from ...engine.domains.samplers.bounded import sample_bounded
from ...engine.runtime.messages import note
from ...engine.samples.extraction import places_from_table
from ...engine.variogram.model import model_of
from ...engine.variogram.modeltext import parse_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.models import model_text, read_neighbourhood, search_parameters
from ..support.inputs.sampleparameters import column_parameters
from ..support.inputs.samples import chosen_columns, value_rules, write_with_columns
from ..support.inputs.simulation import read_realizations, realization_parameters
from ..support.inputs.sources import read_located
from ..support.memoryanddisk import need_table
from ..support.outputs.naming import titled
from ..support.outputs.sinks import TableOutput
from ..support.reports.convergence import add_convergence
from ..support.reports.page import Report
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .samplerinput import read_sampler, sampler_parameters

_MOST_COLUMNS = 1000  # a GeoPackage holds 2,000 in all


class Gibbs(Algorithm):
    key = "gibbs"
    title = "Gaussian values within bounds"
    toolbox = GROUP
    keywords = (
        "Gibbs sampler, Hamiltonian, truncated gaussian, inequality, censored, Markov chain, "
        "convergence"
    )
    summary = (
        "Draws Gaussian values at samples, with a mean of 0 and the model's variogram, so that "
        "each lies within its bounds. Use it for censored or interval data, or to study the step "
        "that 'Simulate domains' takes by itself.\n"
        "The default is exact Hamiltonian sampling (Pakman and Paninski, 2014). The other four are "
        "the Gibbs samplers that Troncoso (2016) compares. Each realization is a chain of its own, "
        "and the report shows whether they have converged."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.source(
                "INPUT",
                "Samples",
                "A point layer, which is 3-D if it has Z, or any table with coordinate columns.",
            ),
            p.field(
                "LOWER_FIELD",
                "Lower bound field",
                "In normal scores. With no field, or a blank cell, there is no lower bound.",
            ),
            p.field(
                "UPPER_FIELD",
                "Upper bound field",
                "With no field, or a blank cell, there is no upper bound. Equal bounds are an "
                "exact value.",
            ),
            p.text(
                "MODEL",
                "Variogram model",
                "That of the Gaussian values, such as 1 spherical(200), or the path of a file that "
                "holds it. Empty fits one with a sill of 1, if the bounds cut the values into "
                "classes.",
                lines=True,
            ),
            *p.advanced(*sampler_parameters()),
            *realization_parameters(10, _MOST_COLUMNS),
            *p.advanced(
                *search_parameters("For the moving neighbourhood. Empty takes the model's ranges.")
            ),
            *column_parameters(),
            *p.workers(),
            p.sink(
                "OUTPUT",
                "Samples with values",
                "The input with a column for each realization: r1, r2 and so on.",
                p.POINTS,
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, report, text = TableOutput(run), Report(run), model_text(run)
        model = None if text is None else model_of(parse_models(text), "")
        count, first, seed = read_realizations(run)
        method, sweeps = read_sampler(run, count)
        source, columns, rules = read_located(run, "INPUT"), chosen_columns(run), value_rules(run)
        samples = places_from_table(source.table, columns, rules)
        rows, fields = np.asarray(samples.rows), (run.text("LOWER_FIELD"), run.text("UPPER_FIELD"))
        need_table(run, count * len(source.table) / 6, "OUTPUT")
        bounds = read_bounds(source.table, fields, rows, rules)
        run.log([*samples.notes, *bounds.notes])
        job = run.job
        if model is None:
            model, job = bounds.fitted(samples, job.part(0, 0.3)), job.part(0.3, 1)
            run.log([note("Fitted model: {model}", model=str(model))])
        result = sample_bounded(
            samples.coordinates,
            bounds.lower,
            bounds.upper,
            model,
            count,
            first,
            method=method,
            sweeps=sweeps,
            neighbourhood=read_neighbourhood(run),
            seed=seed,
            purpose=fields,
            rows=source.table.row_numbers[rows],
            job=job.part(0, 0.95),
        )
        run.log(result.notes)
        added = {f"r{number}": values for number, values in enumerate(result.values, first)}
        write_with_columns(run, output, source, columns, rows, added)
        if report:
            report.code(str(model))
            if result.convergence is not None:
                add_convergence(report, result.convergence)
            report.write(titled(run, tr("Gaussian values within bounds")))

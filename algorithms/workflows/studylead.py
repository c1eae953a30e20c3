"""The part of a study's report that leads it: the statement, its check, and what has changed."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...engine.formats.grids.gridfile import read_provenance
from ...engine.formats.tables.delimited import write_table
from ...engine.resources.changes import compare_models
from ...engine.resources.prices import described_prices
from ..support.reports.changes import add_changes
from ..support.reports.page import Report
from ..support.reports.statements import (
    add_assumptions,
    add_domains,
    add_resources,
    add_sensitivity,
)
from ..support.translation import tr
from .childalgorithms import Steps
from .study import Study


def _add_links(report: Report, study: Study) -> None:
    titles = {
        "statement_page": tr("The statement, to print"),
        "view3d": tr("The deposit in 3-D"),
        "pit_page": tr("The pit"),
        "modelled_domains": tr("The modelled domains"),
    }
    report.links(
        {title: Path(study.files[key]).name for key, title in titles.items() if key in study.files}
    )


def _add_check(report: Report, study: Study) -> None:
    report.heading(tr("The realizations, as a check"))
    add_resources(report, study.statements["realizations"])
    if study.cutoff_on != "grade" and len(study.grades) > 1:
        report.paragraph(
            tr(
                "Only {name} is simulated, and the other grades enter the cut-off at their "
                "estimates. So this band is narrower than the whole doubt."
            ).format(name=study.main.name)
        )


def _add_changes(report: Report, steps: Steps, study: Study) -> None:
    if (earlier := study.earlier) is None:
        return
    later, cutoff = study.stated(), study.cutoff
    if later.cutoff_grid and not earlier.cutoff_grid:
        earlier, later = (replace(own, pit=None, cutoff_grid=None) for own in (earlier, later))
        cutoff = 0.0
    models = [own.model(study.metres, study.main.unit) for own in (earlier, later)]
    changes = compare_models(models[0], models[1], cutoff, steps.run.job.part(0.98, 0.98))
    steps.run.log(changes.notes)
    write_table(study.files["changes"], changes.table())
    add_changes(report, changes)


def add_statement_first(report: Report, study: Study) -> None:
    report.heading(tr("Draft statement"))
    add_resources(report, study.statements["estimate"])
    _add_links(report, study)


def add_statement_details(report: Report, steps: Steps, study: Study) -> None:
    statement = study.statements["estimate"]
    prices = read_provenance(study.files["nsr"])["prices"] if "nsr" in study.files else None
    add_assumptions(report, statement, described_prices(prices) if prices else ())
    add_domains(report, statement)
    add_sensitivity(report, statement)
    _add_check(report, study)
    _add_changes(report, steps, study)

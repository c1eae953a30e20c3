"""The part of a study's report that gives every choice, and the command of every step."""

from __future__ import annotations

from ...engine.study.plankeys import LENGTH_KEYS
from ...engine.study.plantext import Entry
from ..support.inputs.layers.crs import name_of
from ..support.reports.page import Code, Report
from ..support.translation import tr
from .childalgorithms import Steps
from .study import Study


def _why(entry: Entry) -> str:
    comments = (own.lstrip("#; ") for own in entry.comments)
    return " ".join([entry.reason or tr("Set in the plan."), *comments])


def add_choices(report: Report, steps: Steps, study: Study) -> None:
    report.heading(tr("Choices"))
    report.paragraph(
        tr(
            "The study takes {count:,} of {total:,} holes, at a drill spacing of {spacing}. "
            "Lengths are in {unit}, in models and searches too. Coordinate system: {crs}. To "
            "change a choice, edit plan.ini and give it to the study as its plan."
        ).format(
            count=len(study.holes.names),
            total=len(study.holes.names) + len(study.others.names),
            spacing=study.length(float(f"{study.design.spacing:.3g}")),
            unit=study.length_unit,
            crs=name_of(study.crs) if study.crs.isValid() else tr("(none)"),
        )
    )
    report.table(
        [tr("Section"), tr("Key"), tr("Value"), tr("Why")],
        [
            [
                Code(section),
                Code(key),
                own.text + f" {study.length_unit}" * (key in LENGTH_KEYS),
                _why(own),
            ]
            for section, sheet in study.steering.plan.in_order().items()
            for key, own in sheet.entries.items()
            if own.text and key != "version"
        ],
    )
    report.paragraph(
        tr(
            "Each step is an algorithm of the toolbox, and its files are in the output folder. To "
            "redo one, change its command:"
        )
    )
    for title, command in steps.commands:
        report.folded(title, command)

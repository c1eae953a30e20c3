from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.resources.economics import SOLD_BY, break_even_cutoff, usual_sold_by
from ...engine.runtime.messages import note, warning
from ...engine.runtime.terms import term
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class CutoffGrade(Algorithm):
    key = "cutoffgrade"
    title = "Cut-off grade"
    toolbox = GROUP
    keywords = "break-even, marginal, economics, price, cost, recovery, cutoff, breakeven"
    summary = (
        "The break-even cut-off: (mining + processing cost) over ((price - selling cost) × "
        "recovery × the metal in one unit of grade). Use it to choose the cut-off of a "
        "statement (see Ávalos, 2014).\n"
        "The marginal cut-off leaves out the mining cost, for rock that must be moved anyway. Use "
        "one currency throughout."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.number(
                "MINING_COST",
                "Mining cost per tonne",
                "For a metric tonne of rock.",
                least=0,
                required=True,
            ),
            p.number(
                "PROCESSING_COST",
                "Processing cost per tonne",
                "For a metric tonne of ore, with overheads.",
                least=0,
                required=True,
            ),
            p.number(
                "PRICE",
                "Metal price",
                "For a pound if grades are in %, and a troy ounce if in g/t.",
                least=0,
                required=True,
            ),
            p.number(
                "SELLING_COST",
                "Selling cost",
                "Smelting, refining and freight, in the price's unit.",
                0,
                0,
            ),
            p.number(
                "RECOVERY",
                "Recovery (0 to 1)",
                "A fraction, such as 0.87.",
                least=0,
                most=1,
                required=True,
            ),
            p.choice("GRADE_UNIT", "Grade unit", "That of the cut-off.", ("%", "g/t or ppm")),
            *p.advanced(
                p.choice(
                    "PRICE_UNIT",
                    "The price is for",
                    "To overrule the usual unit.",
                    (
                        "the usual unit",
                        "a pound",
                        "a troy ounce",
                        "a tonne",
                        "a gram",
                        "a kilogram",
                    ),
                )
            ),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("CUTOFF", tr("Break-even cut-off")),
            QgsProcessingOutputNumber("MARGINAL_CUTOFF", tr("Marginal cut-off")),
        ]

    def compute(self, run: Run) -> None:
        mining, processing, price, selling, recovery = (
            run.number(key) or 0.0
            for key in ("MINING_COST", "PROCESSING_COST", "PRICE", "SELLING_COST", "RECOVERY")
        )
        unit = run.choice("GRADE_UNIT", ("%", "g/t"))
        sold_by = run.choice("PRICE_UNIT", (usual_sold_by(unit), *SOLD_BY))
        full, marginal = (
            break_even_cutoff(cost, price, selling, recovery, unit, sold_by)
            for cost in (mining + processing, processing)
        )
        if 0 < full < 0.005 or (unit == "%" and full > 100):
            run.log(
                [
                    warning(
                        "Such a cut-off is implausible. Check that the price is for a {sold_by}.",
                        sold_by=term(sold_by),
                    )
                ]
            )
        run.results.update(CUTOFF=full, MARGINAL_CUTOFF=marginal)
        run.log(
            [
                note(
                    "With the price for a {sold_by}, the break-even cut-off is {full:.4g} {unit}, "
                    "and the marginal one {marginal:.4g}.",
                    sold_by=term(sold_by),
                    full=full,
                    unit=unit,
                    marginal=marginal,
                )
            ]
        )

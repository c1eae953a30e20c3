from __future__ import annotations

from ...engine.patterns.images.template import MAX_NODES
from ...engine.patterns.snesim.method import Snesim
from ..support.inputs import parameters as p
from ..support.run import Run
from .simulator import (
    PatternSimulator,
    cell_counts,
    input_parameters,
    multigrid_parameter,
    target_parameters,
)


class SimulateBySnesim(PatternSimulator):
    key = "snesim"
    title = "SNESIM"
    keywords = "multiple-point, MPS, training image, IMPALA, facies, rock types, simulation"
    summary = (
        "Simulates categories, such as rock types, with the shapes of a training image. Use it "
        "for a few categories in veins or channels, when the image is large and repeats itself.\n"
        "Each block is drawn from the counts of the image's patterns that match its surroundings "
        "(Strebelle, 2002). They are kept as a list, as in IMPALA."
    )
    drift_key = "PROPORTION_GRIDS"

    def parameters(self) -> list[p.Parameter]:
        return [
            *input_parameters(takes_grades=False),
            p.grids(
                "PROPORTION_GRIDS",
                "Local proportions",
                "On the same grid: the output of the local mean, or a grid for each category, "
                "named after it or in the order of the codes. The first may be left out.",
            ),
            p.text(
                "TEMPLATE",
                "Template",
                "The cells searched around a block, in odd numbers. Empty takes 9, 9 in 2-D and "
                "7, 7, 5 in 3-D.",
            ),
            *p.advanced(
                multigrid_parameter(
                    "Each doubles the template's reach. Empty takes 4, and more for long bodies in "
                    "3-D."
                )
            ),
            *target_parameters(
                p.integer(
                    "MAX_NODES",
                    "Most known nodes",
                    "The nearest this many are matched.",
                    Snesim.max_nodes,
                    1,
                    MAX_NODES,
                ),
                p.integer(
                    "MIN_COUNT",
                    "Fewest matching patterns",
                    "The farthest node is dropped until this many match. More give steadier "
                    "counts, but break long bodies.",
                    Snesim.min_count,
                    1,
                ),
                p.number(
                    "LOCAL_POWER",
                    "Power of the local proportions",
                    "The counts are multiplied by the local proportion over the image's, to this "
                    "power.",
                    Snesim.local_power,
                    0,
                    10,
                ),
            ),
        ]

    def method(self, run: Run) -> Snesim:
        return Snesim(
            template=cell_counts(run, "TEMPLATE"),
            multigrids=run.integer("MULTIGRIDS"),
            max_nodes=run.integer("MAX_NODES") or Snesim.max_nodes,
            min_count=run.integer("MIN_COUNT") or Snesim.min_count,
            pull=run.number("PULL") or 0.0,
            local_power=run.number("LOCAL_POWER") or 0.0,
        )

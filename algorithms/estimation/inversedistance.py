from __future__ import annotations

from ...engine.estimation.inversedistance import InverseDistance
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.estimation import (
    domain_setting_parameters,
    searches_by_domain,
)
from ..support.inputs.models import (
    discretization_parameter,
    high_grade_parameters,
)
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .gridestimate import GridEstimate, closing_parameters, input_parameters


def power_parameter() -> p.Parameter:
    return p.number(
        "POWER",
        "Power of the inverse distance",
        "Higher gives the nearest samples more weight.",
        2,
        0,
        20,
    )


class InverseDistanceBlocks(Algorithm):
    key = "inversedistance"
    title = "Inverse distance"
    toolbox = GROUP
    keywords = "idw, interpolate, block model, check estimate, ID2, ID3"
    summary = (
        "Estimates each block by weighting its samples by a power of their inverse distance "
        "(Alfaro, 2007). It needs no variogram, and is a usual check on kriging.\n"
        "Distances are measured in the search's shape, so an ellipsoid gives anisotropy."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *input_parameters(),
            power_parameter(),
            *searches_by_domain("Empty takes a sphere of five drill spacings."),
            *high_grade_parameters(),
            *domain_setting_parameters(),
            *p.advanced(discretization_parameter("1")),
            *closing_parameters(),
        ]

    def compute(self, run: Run) -> None:
        blocks = GridEstimate(run, is_of_blocks=True)
        result = blocks.estimate(
            blocks.samples, InverseDistance(run.number("POWER") or 0.0), run.job.part(0, 0.95)
        )
        blocks.write(blocks.samples, result, tr("Inverse distance estimate of {name}"))

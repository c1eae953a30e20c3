from __future__ import annotations

from ...engine.estimation.inversedistance import NearestNeighbour
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.estimation import (
    domain_setting_parameters,
    searches_by_domain,
)
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .gridestimate import GridEstimate, closing_parameters, input_parameters


class NearestNeighbourBlocks(Algorithm):
    key = "nearestneighbour"
    title = "Nearest neighbour"
    toolbox = GROUP
    keywords = "polygonal, nn, voronoi, check estimate, global bias, neighbor"
    summary = (
        "Gives each block the grade of the sample nearest to its centre, which is the method of "
        "polygons (Alfaro, 2007). Its mean is a declustered one, so it is the usual check for "
        "bias in swath plots; its single blocks are poor estimates.\n"
        "Nearest is measured in the search's shape, so an ellipsoid gives anisotropy."
    )

    def parameters(self) -> list[p.Parameter]:
        search = [
            own
            for own in searches_by_domain("Empty takes a sphere of five drill spacings.")
            if own.name() in ("SEARCH", "PASSES")
        ]
        return [*input_parameters(), *search, *domain_setting_parameters(), *closing_parameters()]

    def compute(self, run: Run) -> None:
        blocks = GridEstimate(run)
        result = blocks.estimate(blocks.samples, NearestNeighbour(), run.job.part(0, 0.95))
        blocks.write(blocks.samples, result, tr("Nearest neighbour estimate of {name}"))

"""What an estimator must do, for `estimate_targets` to run it."""

from __future__ import annotations

from typing import Protocol

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import Notes
from ..samples.points import Samples
from ..space.anisotropy import Axes
from ..space.finder import Finder, Neighbours
from ..space.neighbourhood import Neighbourhood
from .targets import Targets


class Prepared(Protocol):
    @property
    def notes(self) -> Notes: ...

    @property
    def axes(self) -> Axes | None:
        """Those of its own anisotropy, if it has one besides the search's."""

    def cost(self, samples: int, points: int) -> float: ...

    def estimate(
        self, targets: Targets, neighbours: Neighbours, diagnostics: bool
    ) -> dict[str, Array]: ...


class Estimator(Protocol):
    def check(self, samples: Samples, targets: Targets, domain: str) -> None: ...

    def neighbourhood(
        self, given: Neighbourhood, samples: Samples, domain: str
    ) -> Neighbourhood: ...

    def prepare(
        self, samples: Samples, domain: str, finder: Finder, shared: Array | None, job: Job
    ) -> Prepared: ...

"""Whether chains have converged: their extremes, variance and variogram, and their agreement."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import Notes, warning
from ...variogram.model import Model

LOWEST, HIGHEST, VARIANCE, FIRST_LAG = range(4)
_PROBES = 500


def checkpoints(sweeps: int) -> list[int]:
    """The sweeps after which a chain is measured."""
    return sorted({1, *(math.ceil(sweeps * step / 12) for step in range(1, 13))})


class Gauge:
    """Pairs of samples in classes: each of some samples with its 1st, 2nd, 4th, ... nearest."""

    def __init__(self, points: Array, model: Model, dimensions: int) -> None:
        from scipy.spatial import cKDTree

        self.dimensions = dimensions
        ranks = [1 + 2**power for power in range(10) if 2**power < len(points)] or [1]
        self._tails = np.arange(0, len(points), 1 + len(points) // _PROBES)
        distances, heads = cKDTree(points).query(points[self._tails], ranks)
        self._heads = np.ascontiguousarray(heads.T)
        self.distances = distances.mean(axis=0)
        self.expected = model.variogram(points[self._heads] - points[self._tails]).mean(axis=1)

    def read(self, values: Array) -> Array:
        gamma = ((values[self._heads] - values[self._tails]) ** 2).mean(axis=1) / 2
        return np.array([values.min(), values.max(), (values**2).mean(), *gamma])


@dataclass(eq=False)
class Record:
    """One chain's readings, and the sums of its values over the later half of its sweeps."""

    readings: list[Array] = field(default_factory=list)
    late: int = 0
    sums: Array | float = 0.0
    squares: Array | float = 0.0

    def add(self, gauge: Gauge, values: Array, is_late: bool) -> None:
        self.readings.append(gauge.read(values))
        if is_late:
            self.late += 1
            self.sums, self.squares = self.sums + values, self.squares + values**2


class Convergence:
    """Gathers chains as they end. Everything is for a sill of 1.

    `readings` is (chain, checkpoint, reading): LOWEST, HIGHEST, VARIANCE about 0, and from
    FIRST_LAG on the variogram at `distances`, where the model has `expected`.
    """

    def __init__(self, gauge: Gauge, sweeps: int, share_bounds: bool) -> None:
        self.distances, self.expected = gauge.distances, gauge.expected
        self.sweeps, self._share_bounds = checkpoints(sweeps), share_bounds
        self._readings: list[Array] = []
        self._means: Array | float = 0.0
        self._squared_means, self._within, self._late = 0.0, 0.0, 0

    def add(self, record: Record) -> None:
        self._readings.append(np.array(record.readings))
        self._late, means = record.late, record.sums / record.late
        self._means = self._means + means
        self._squared_means += float(np.mean(means**2))
        self._within += float(np.mean(record.squares / record.late - means**2))

    @property
    def chains(self) -> int:
        return len(self._readings)

    @property
    def readings(self) -> Array:
        return np.array(self._readings)

    @property
    def disagreement(self) -> float:
        """Gelman and Rubin's ratio, over all samples together: 1 when the chains agree.

        It is NaN with too few chains or sweeps to tell, or when each chain has its own bounds.
        """
        chains, late = self.chains, self._late
        if chains < 2 or late < 2 or not self._share_bounds:
            return math.nan
        within = max(self._within / chains * late / (late - 1), 1e-12)
        between = (self._squared_means - float(np.mean(self._means**2)) / chains) / (chains - 1)
        return math.sqrt((late - 1) / late + max(between, 0) / within)

    def _disagree(self) -> bool:
        """By over the usual 1.1, and by more than chance gives so few chains and sweeps."""
        from scipy.special import fdtri

        chains, late, ratio = self.chains, self._late, self.disagreement
        if not ratio > 1.1:
            return False
        return bool(late * ratio**2 - (late - 1) > fdtri(chains - 1, chains * (late - 1), 0.999))

    def _drift(self) -> float:
        """The change in the variance or the first lag over the later half, if it is not chance."""
        from scipy.special import stdtrit

        if self.chains < 2:
            return 0.0
        middle = int(np.searchsorted(self.sweeps, self.sweeps[-1] / 2))
        before, after = (self.readings[:, at, VARIANCE : FIRST_LAG + 1] for at in (middle, -1))
        change = np.abs((after - before).mean(axis=0))
        error = (after - before).std(axis=0, ddof=1) / math.sqrt(self.chains)
        is_real = change > stdtrit(self.chains - 1, 0.9995) * error
        return float((is_real * change / np.maximum(before.mean(axis=0), 1e-12)).max())

    def doubts(self) -> Notes:
        if not self.chains:
            return ()
        notes = []
        if self.sweeps[-1] < 4:
            notes.append(
                warning("So few sweeps can't show that the chains have converged. Use 4 or more.")
            )
        if self._disagree():
            notes.append(
                warning(
                    "The chains have not converged: they disagree, with a ratio of {ratio:.2f} "
                    "where under 1.1 is good. Use more sweeps, or the Hamiltonian sampler.",
                    ratio=self.disagreement,
                )
            )
        if self._drift() > 0.05:
            notes.append(
                warning(
                    "The chains have not converged: their variance or variogram changed by "
                    "{change:.0%} over the later half of the sweeps. Use more sweeps, or the "
                    "Hamiltonian sampler.",
                    change=self._drift(),
                )
            )
        roughness = self.readings[:, -1, FIRST_LAG].mean() / max(self.expected[0], 1e-12)
        if roughness > 2 and len(self.distances) > 5:
            notes.append(
                warning(
                    "Between nearest samples the variogram is {ratio:.3g} times the model's. "
                    "Either the chains have not converged, or the model is too smooth for the "
                    "data: add a nugget or shorten its ranges.",
                    ratio=roughness,
                )
            )
        return tuple(notes)

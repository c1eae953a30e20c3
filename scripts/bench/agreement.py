"""Whether we and a peer got the same answer: agreement.py CHECK OURS THEIRS."""

from __future__ import annotations

import sys

import numpy as np
import numpy.typing as npt
from scipy.spatial import cKDTree

Answer = npt.NDArray[np.float64]


def same_values(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    """At every block of the medium deposit whose last neighbour is not tied with the next."""
    points = np.loadtxt("medium.csv", delimiter=",", skiprows=1, usecols=(1, 2, 3))
    centres = (np.indices((31, 68, 48)).reshape(3, -1).T[:, ::-1] + 0.5) * 15
    distances = cKDTree(points - (350_000, 6_300_000, 2_500)).query(centres, [32, 33])[0]
    untied = distances[:, 1] - distances[:, 0] > 1e-5
    worst = float(np.abs(ours / theirs.reshape(ours.shape) - 1)[:, untied].max())
    return worst < 1e-6, f"within {worst:.0e}, but for {(~untied).sum()} ties"


def same_variogram(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    """A pair exactly on the edge of a bin may round to either side."""
    worst = float(np.abs(ours / theirs.reshape(ours.shape) - 1).max())
    return worst < 1e-5, f"within {worst:.0e}"


def same_neighbours(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    ours = ours[:: round(len(ours) / len(theirs))]
    same = (np.sort(ours, axis=1) == np.sort(theirs, axis=1)).all(axis=1).mean()
    return bool(same > 0.9999), f"{same:.3%} the same"


def _excess_of_means(ours: Answer, theirs: Answer) -> float:
    """The squared gap between two sets' means at a block, over what sampling alone would give."""
    noise = (ours.var(axis=0, ddof=1) + theirs.var(axis=0, ddof=1)).mean() / len(ours)
    return float(((ours.mean(axis=0) - theirs.mean(axis=0)) ** 2).mean() / noise)


def same_statistics(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    """If one side ignored the samples, the gap between the means would be several
    times the noise.
    """
    theirs = theirs.reshape(ours.shape)
    variances, gap = (
        ours.var(axis=0).mean() / theirs.var(axis=0).mean(),
        _excess_of_means(ours, theirs),
    )
    return bool(
        abs(variances - 1) < 0.05 and gap < 1.3
    ), f"variance ratio {variances:.2f}; means {gap:.2f} × noise"


def same_means(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    """Blocks against points: they nearly share their conditional mean, and blocks vary less."""
    theirs = theirs.reshape(ours.shape)
    gap = _excess_of_means(ours, theirs)
    return bool(ours.var() < theirs.var() and gap < 1.3), f"means {gap:.2f} × noise"


if __name__ == "__main__":
    answers = (
        np.load(path) if path.endswith(".npy") else np.fromfile(path) for path in sys.argv[2:]
    )
    print(*globals()[sys.argv[1]](*answers))

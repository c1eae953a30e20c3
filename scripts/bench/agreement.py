"""Whether we and a peer got the same answer: agreement.py CHECK OURS THEIRS."""

from __future__ import annotations

import sys

import numpy as np
import numpy.typing as npt

Answer = npt.NDArray[np.float64]


def same_values(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    """The two may break a tie for the last neighbour differently, in a few blocks."""
    close = np.isclose(ours, theirs.reshape(ours.shape), rtol=1e-6, atol=0).all(axis=0)
    return bool(close.mean() > 0.999), f"{close.mean():.2%} equal to 1e-6"


def same_variogram(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    """A pair exactly on the edge of a bin may round to either side."""
    worst = float(np.abs(ours / theirs.reshape(ours.shape) - 1).max())
    return worst < 1e-5, f"within {worst:.0e}"


def same_neighbours(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    ours = ours[:: round(len(ours) / len(theirs))]
    same = (np.sort(ours, axis=1) == np.sort(theirs, axis=1)).all(axis=1).mean()
    return bool(same > 0.9999), f"{same:.3%} the same"


def _correlation_of_means(ours: Answer, theirs: Answer) -> float:
    return float(np.corrcoef(ours.mean(axis=0), theirs.mean(axis=0))[0, 1])


def same_statistics(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    """Of 25 realizations each. Two sets' means correlate near 0.9, for their sampling noise."""
    theirs = theirs.reshape(ours.shape)
    variances = ours.var(axis=0).mean() / theirs.var(axis=0).mean()
    correlation = _correlation_of_means(ours, theirs)
    agree = (
        abs(ours.mean() - theirs.mean()) < 0.03 and abs(variances - 1) < 0.05 and correlation > 0.85
    )
    return bool(agree), f"variance ratio {variances:.3f}, means correlate {correlation:.2f}"


def same_means(ours: Answer, theirs: Answer) -> tuple[bool, str]:
    """Blocks against points: they share their conditional mean, and blocks vary less."""
    theirs = theirs.reshape(ours.shape)
    correlation = _correlation_of_means(ours, theirs)
    agree = (
        abs(ours.mean() - theirs.mean()) < 0.05 and ours.var() < theirs.var() and correlation > 0.85
    )
    return bool(agree), f"means correlate {correlation:.2f}"


if __name__ == "__main__":
    answers = (
        np.load(path) if path.endswith(".npy") else np.fromfile(path) for path in sys.argv[2:]
    )
    print(*globals()[sys.argv[1]](*answers))

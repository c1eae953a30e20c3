"""The tonnes of a block that have its grade, and all the tonnes that must be mined with them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import Notes, note, warning
from ..space.blocks import Blocks
from ..space.grid import Grid
from .limits import Limits
from .tonnes import Rock, lacking


class Weighed(NamedTuple):
    """A level. `mined` is NaN where a block with no grade could be air or rock.

    `doubtful` marks blocks by the key of what was taken for granted there.
    """

    graded: Array
    mined: Array
    doubtful: dict[str, Array]


class Ground:
    """Weighs blocks, for their values and for a pit alike.

    `below` is the part of each under a topography. Where none reaches, a block with a grade is
    all rock, and `untold` is the part of a block of which nothing tells.
    """

    def __init__(
        self, grid: Grid, rock: Rock, below: Array | None, notes: Notes = (), untold: float = np.nan
    ) -> None:
        self._grid, self._rock, self._usual = grid, rock, rock.usual_factors()
        self._below, self._notes, self._untold = below, notes, untold

    @property
    def block_tonnes(self) -> float:
        """Of a whole block of which nothing is known."""
        factors = {key: np.array(own) for key, own in self._usual.items()}
        return float(self._rock.tonnes_of(self._grid, factors)[0, 0])

    def _share_of_rock(self, has_grade: Array, share: Array, level: int) -> Array:
        rock = self._rock
        if rock.is_all_ground:
            usual = np.where(np.isnan(share), self._untold, share)
        else:
            is_inside = (share > 0) & ("proportion" in rock.grids())
            usual = np.where(has_grade | is_inside, 1.0, self._untold)
        if self._below is None:
            return usual
        return np.where(np.isnan(self._below[level]), usual, self._below[level])

    def weigh(self, grade: Array, member: int, level: int) -> Weighed:
        rock, factors = self._rock, self._rock.factors(member, level)
        factors = {
            key: np.where(lacking(key, own, grade), np.nan, own) for key, own in factors.items()
        }
        has_grade = ~np.isnan(grade)
        share = factors.pop("proportion", None)
        if share is None:
            share = np.full(has_grade.shape, rock.proportion or 1.0)
        ground = self._share_of_rock(has_grade, share, level)
        graded = rock.tonnes_of(self._grid, {**factors, "proportion": np.minimum(share, ground)})
        doubtful = {
            "unweighed": has_grade & np.isnan(graded) & (ground != 0),
            "above": has_grade & (share > ground + 0.01) & (rock.proportion is not None),
        }
        if self._below is not None:
            doubtful["uncovered"] = has_grade & np.isnan(self._below[level])
        for key, own in factors.items():
            doubtful[key] = np.isnan(own) & (ground > 0)
            factors[key] = np.where(np.isnan(own), self._usual[key], own)
        mined = rock.tonnes_of(self._grid, {**factors, "proportion": ground})
        return Weighed(np.where(has_grade, np.nan_to_num(graded), 0.0), mined, doubtful)

    def doubts(self, counts: Mapping[str, int]) -> Notes:
        """Of the blocks that were `doubtful`."""
        said = {
            "unweighed": warning(
                "Blocks with a grade but no density, thickness or proportion, which earn nothing: "
                "{count:,}.",
                count=counts.get("unweighed", 0),
            ),
            "above": warning(
                "Blocks whose proportion is more than their part below the topography, and is cut "
                "to it: {count:,}.",
                count=counts.get("above", 0),
            ),
            "uncovered": warning(
                "Blocks with a grade that the topography doesn't cover, and so doesn't cut: "
                "{count:,}.",
                count=counts.get("uncovered", 0),
            ),
        }
        for key, what in (("density", note("density")), ("thickness", note("thickness"))):
            said[key] = warning(
                "Blocks of waste with no {what}, mined at the others' mean of {usual:.3g}: "
                "{count:,}.",
                what=what,
                usual=self._usual.get(key, 0),
                count=counts.get(key, 0),
            )
        return self._notes + tuple(doubt for key, doubt in said.items() if counts.get(key))


def ground_below(topography: Blocks | None, grid: Grid, rock: Rock, job: Job) -> Ground:
    grid = grid.masked(None)
    if topography is not None:
        return Ground(grid, rock, *Limits(topography).proportions(grid, job))
    assumed = warning(
        "ASSUMED: the part of a block outside its proportion is waste, and none of it "
        "air. Give the topography."
    )
    is_assumed = rock.proportion is not None and not rock.is_all_ground
    return Ground(grid, rock, None, (assumed,) if is_assumed else ())

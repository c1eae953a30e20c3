"""Faults in drillhole tables, listed by hole and row."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..runtime.messages import Note, Notes, listed, warning


class Problem(NamedTuple):
    table: str
    hole: str
    row: int
    what: Note


def summarise_problems(problems: Sequence[Problem]) -> Notes:
    """One warning for each kind of problem in each table."""
    kinds: dict[tuple[str, str], list[Problem]] = {}
    for problem in problems:
        kinds.setdefault((problem.table, problem.what.template), []).append(problem)
    return tuple(
        warning(
            "{table}, row {row}, hole {hole}: {what} Rows like it: {count:,}, in {holes}.",
            **alike[0]._asdict(),
            count=len(alike),
            holes=listed(dict.fromkeys(problem.hole for problem in alike), 4),
        )
        for alike in kinds.values()
    )

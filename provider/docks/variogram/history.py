"""Undo and redo."""

from __future__ import annotations

from .draft import Draft


class History:
    """A drag is one step: it shows each `trial`, and keeps the last."""

    def __init__(self, first: Draft) -> None:
        self._steps, self._place = [first], 0
        self.trial: Draft | None = None

    @property
    def kept(self) -> Draft:
        return self._steps[self._place]

    @property
    def shown(self) -> Draft:
        return self.trial or self.kept

    @property
    def can_undo(self) -> bool:
        return self._place > 0

    @property
    def can_redo(self) -> bool:
        return self._place < len(self._steps) - 1

    def keep(self, draft: Draft) -> None:
        self.trial = None
        if draft != self.kept:
            self._place += 1
            self._steps[self._place :] = [draft]

    def undo(self) -> None:
        self.trial, self._place = None, self._place - self.can_undo

    def redo(self) -> None:
        self.trial, self._place = None, self._place + self.can_redo

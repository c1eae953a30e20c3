"""The model's cross-validation."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from ....algorithms.support.reports.drawings.axes import labelled
from ....algorithms.support.reports.drawings.distributions import draw_scatter
from ....algorithms.support.translation import figure_text, tr
from .plot import Plot
from .session import Session
from .work import Check

_MOST_DOTS = 4000


class CheckPlot(Plot):
    margins = (48, 38, 14, 26)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._check: Check | None = None

    def follow(self) -> None:
        check = self.session.check
        if check is self._check:
            return
        self._check = check
        if check is None:
            self.say()
            return
        samples, estimate = check.validation.samples, check.validation.result.estimate
        some = slice(None, None, 1 + len(samples) // _MOST_DOTS)
        title = tr("Each hole hidden") if check.is_by_hole else tr("Each sample hidden")
        with self.afresh() as figure:
            axes, name = self.new_axes(figure, title), labelled(samples.name, samples.unit)
            draw_scatter(axes, estimate[some], samples.values[some], tr("estimate"), name, True)
            axes.tick_params(labelsize=8)
            for label in (axes.xaxis.label, axes.yaxis.label):
                label.set_size(8)


def figures_of(check: Check) -> str:
    figures = check.validation.statistics()
    rmse = figure_text(figures["rmse"])
    if check.automatic_rmse is not None:
        rival = figure_text(check.automatic_rmse)
        rmse = tr("{rmse} (automatic fit: {rival})").format(rmse=rmse, rival=rival)
    return tr(
        "RMSE {rmse}, mean error {error}, slope {slope:.2f}, error\u00b2 / variance {ratio:.2f}"
    ).format(
        rmse=rmse,
        error=figure_text(figures["mean_error"], 2),
        slope=figures["slope"],
        ratio=figures["mean_squared_standardized_error"],
    )


class CheckFigures(QLabel):
    """Greyed while they are those of an earlier model."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._check: Check | None = None
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setMargin(2)
        self.setToolTip(
            tr(
                "Cross-validation, by ordinary kriging with its usual search. A lower root mean "
                "square error is better. The slope and the ratio should be near 1."
            )
        )
        session.changed.connect(self._follow)

    def _follow(self) -> None:
        session, draft = self._session, self._session.draft
        if session.check is None:
            self.setText(session.check_fault or " ")
        elif session.check is not self._check:
            self.setText(figures_of(session.check))
        self._check = session.check
        is_current = draft is not None and draft.model == session.checked
        self.setEnabled(is_current or session.check is None)

"""What the editor is working on, and the background work that follows each change."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ....algorithms.support.inputs.layers.samples import samples_of
from ....engine.runtime.job import Job
from ....engine.runtime.messages import InputError, Notes, OrestatError, listed, note
from ....engine.samples.extraction import SampleColumns
from ....engine.samples.points import Samples
from ....engine.variogram.directions import Direction
from ....engine.variogram.fitting import Fit
from ....engine.variogram.maps import VariogramMap
from ....engine.variogram.model import Model, has_model, model_of
from ..background import Background, error_text
from ..layercopy import LayerCopy
from . import work
from .draft import UNTURNED, Angles, Draft
from .history import History


@dataclass
class Sheet:
    """The work on one domain. `lags` are a panel's each, and None until they are chosen."""

    history: History
    is_automatic: bool
    lags: list[Direction] | None = None
    are_lags_typed: bool = False
    saved: Model | None = None

    @property
    def is_edited(self) -> bool:
        return self.history.can_undo or not self.is_automatic


class Session(QObject):
    """Sheets outlive their layer, and are found again by its name and fields."""

    changed = pyqtSignal()  # of anything below: each view looks for what concerns it
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.tasks = {
            name: Background(self) for name in ("read", "fit", "panels", "maps", "check", "rest")
        }
        self.tasks["read"].failed.connect(self.drop_samples)
        for name, task in self.tasks.items():
            task.failed.connect(self._check_failed if name == "check" else self.failed)
        self.tasks["panels"].failed.connect(self._drop_panels)
        self.tasks["maps"].failed.connect(self._drop_maps)
        self._shelves: dict[tuple[str, str, str, int], dict[str, Sheet]] = {}
        self.sheets: dict[str, Sheet] = {}
        self.domain, self.measure = "", "variogram"
        self.samples: Samples | None = None
        self.domains: dict[str, Samples] = {}
        self._fits: dict[str, Fit] = {}
        self._automatic_rmse: dict[str, float] = {}
        self._clear_views()

    def _clear_views(self) -> None:
        for name in self.tasks.keys() - {"read"}:
            self.tasks[name].cancel()
        self._asked: dict[str, Any] = {}
        self.panels: list[work.Panel] = []
        self.measured_along: Angles | None = None
        self.maps: list[VariogramMap | None] = []
        self.check: work.Check | None = None
        self.checked: Model | None = None
        self.check_fault = ""

    @property
    def sheet(self) -> Sheet | None:
        return self.sheets.get(self.domain)

    @property
    def draft(self) -> Draft | None:
        return None if self.sheet is None else self.sheet.history.shown

    @property
    def notes(self) -> Notes:
        fit, count = self._fits.get(self.domain), len(self.domains.get(self.domain) or ())
        thinned = note("The maps use {count:,} of the samples, at random.", count=work.MOST_MAPPED)
        return (
            *(self.samples.notes if self.samples else ()),
            *[thinned] * (count > work.MOST_MAPPED),
            *(fit.notes if fit else ()),
            *(self.check.validation.notes if self.check else ()),
        )

    def stop(self) -> None:
        """What was being measured again is out of date, so it goes. The next change resumes."""
        stopped = [name for name, task in self.tasks.items() if task.is_busy]
        for name in stopped:
            self.tasks[name].cancel()
            self._asked.pop(name, None)
        if "read" in stopped:
            self.drop_samples()
        if "panels" in stopped:
            self._drop_panels()
        if "maps" in stopped:
            self._drop_maps()

    def _drop_panels(self, *_: Any) -> None:
        self._take_panels(None, [])

    def _drop_maps(self, *_: Any) -> None:
        self._take_maps([])

    def drop_samples(self, *_: Any) -> None:
        """The model stays in view, to be copied or saved."""
        self.tasks["read"].cancel()
        self._clear_views()
        self.samples, self.domains, self._fits, self._automatic_rmse = None, {}, {}, {}
        self.changed.emit()

    def forget(self) -> None:
        self._shelves, self.sheets, self.domain = {}, {}, ""
        self.drop_samples()

    def read(self, layer: Any, field: str, domain_field: str) -> None:
        """What is in view stays meanwhile, and afterwards if the samples prove to be the same."""
        copy, columns = LayerCopy(layer), SampleColumns(domain=domain_field or None)

        def read(_: Job) -> tuple[Samples, dict[str, Samples]]:
            samples = samples_of(copy.open(), field, columns, context=copy.context())[0]
            return samples, work.split_by_domain(samples)

        self.tasks["read"].start(read, partial(self._take, (layer.name(), field, domain_field)))

    def _take(self, key: tuple[str, str, str], read: tuple[Samples, dict[str, Samples]]) -> None:
        if self.samples is not None and work.are_alike(self.samples, read[0]):
            return
        self.drop_samples()
        self.samples, self.domains = read
        self.sheets = self._shelves.setdefault((*key, self.samples.dimensions), {})
        for name in [name for name, sheet in self.sheets.items() if not sheet.is_edited]:
            del self.sheets[name]  # it was fitted to what the layer held before
        largest = max(self.domains, key=lambda name: len(self.domains[name]))
        self.choose(self.domain if self.domain in self.domains else largest)

    def choose(self, domain: str) -> None:
        self._clear_views()
        self.domain = domain
        if self.sheet is None:
            self.start_from_fit()
        self._follow()

    def start_from_fit(self) -> None:
        self._fit("fit", [self.domain], self._adopt_fit)

    def _adopt_fit(self) -> None:
        self._adopt(self.domain, self._fits[self.domain].model, is_automatic=True)
        self._follow()

    def _fit(self, task: str, names: list[str], then: Callable[[], None]) -> None:
        def done(fits: dict[str, Fit]) -> None:
            self._fits.update(fits)
            then()

        lacking = [name for name in names if name not in self._fits]
        if lacking and self.samples is not None:
            self.tasks[task].start(partial(work.automatic_fits, self.samples, lacking), done)
        elif not lacking:
            then()

    def with_all_models(self, then: Callable[[dict[str, Model], list[str]], None]) -> None:
        """`then` gets every domain's model, and the domains that have only the automatic one."""
        unseen = [name for name in self.domains if name not in self.sheets]

        def gather() -> None:
            models = {name: fit.model for name, fit in self._fits.items()}
            models.update({name: own.history.kept.model for name, own in self.sheets.items()})
            then({name: models[name] for name in self.domains}, unseen)

        self._fit("rest", unseen, gather)

    def _adopt(self, domain: str, model: Model, is_automatic: bool = False) -> None:
        sheet, dimensions = self.sheets.get(domain), self.domains[domain].dimensions
        angles = UNTURNED if sheet is None or is_automatic else sheet.history.kept.angles
        draft = Draft.of(model, dimensions, angles)
        if sheet is None:
            sheet = self.sheets[domain] = Sheet(History(draft), is_automatic)
        if draft.angles != sheet.history.kept.angles and not sheet.are_lags_typed:
            sheet.lags = None
        sheet.history.keep(draft)

    def take_models(self, models: Mapping[str, Model]) -> list[str]:
        """Each goes to the domain that it names; one with no name, to the domain in view.

        Returns the domains that got one.
        """
        named = {name: model for name, model in models.items() if name}
        taken = {name: model_of(named, name) for name in self.domains if has_model(named, name)}
        if "" in models and self.domains:
            taken.setdefault(self.domain, models[""])
        if not taken:
            raise InputError(
                "The models are for the domains {names}, and the samples have none of those. "
                "Check the names and the domain field.",
                names=listed(models),
            )
        for name, model in taken.items():  # all or none
            Draft.of(model, self.domains[name].dimensions)
        for name, model in taken.items():
            self._adopt(name, model)
        if self.domain in taken:
            self.tasks["fit"].cancel()
        self._follow()
        return list(taken)

    def edit(self, change: Callable[[Draft], Draft], is_trial: bool = False) -> None:
        """A trial is shown, and lasts until `keep_trial`, `drop_trial` or the next."""
        if self.sheet is None:
            return
        history = self.sheet.history
        try:
            draft = change(history.kept)
        except OrestatError as error:
            self.failed.emit(error_text(error))
            draft = history.shown
        self.tasks["fit"].cancel()
        if is_trial:
            history.trial = draft
            if self.tasks["check"].is_busy:
                self.tasks["check"].cancel()
                del self._asked["check"]
            self.changed.emit()
        else:
            history.keep(draft)
            self._follow()

    def keep_trial(self) -> None:
        self._step(lambda history: history.keep(history.shown))

    def drop_trial(self) -> None:
        self._step(lambda history: history.keep(history.kept))

    def undo(self) -> None:
        self._step(History.undo)

    def redo(self) -> None:
        self._step(History.redo)

    def _step(self, move: Callable[[History], None]) -> None:
        if self.sheet is not None:
            move(self.sheet.history)
            self._follow()

    def set_measure(self, measure: str) -> None:
        self.measure = measure
        self._follow()

    def set_lags(self, panel: int, name: str, value: float) -> None:
        """`name` is a `Direction`'s lag, lags or tolerance."""
        if self.sheet is not None and self.sheet.lags is not None:
            changes: dict[str, Any] = {name: value}
            try:
                self.sheet.lags[panel] = replace(self.sheet.lags[panel], **changes)
                self.sheet.are_lags_typed = True
            except OrestatError as error:
                self.failed.emit(error_text(error))
            self._follow()

    def _follow(self) -> None:
        """Start whatever is out of date."""
        sheet, samples, measure = self.sheet, self.domains.get(self.domain), self.measure
        if sheet is not None and samples is not None:
            draft = sheet.history.kept
            if sheet.lags is None:
                self._ask("panels", draft, partial(_lags, samples, draft), self._take_lags)
            else:
                directions, like = work.aimed(sheet.lags, draft), work.map_lags(sheet.lags)
                measuring = partial(work.measure_panels, samples, directions, measure)
                take = partial(self._take_panels, draft.angles)
                self._ask("panels", (directions, draft.angles, measure), measuring, take)
                major = draft.angles[:2]
                mapping = partial(work.measure_maps, samples, major, like, measure)
                self._ask("maps", (major, like, measure), mapping, self._take_maps)
            fit = self._fits.get(self.domain)
            rival = self._automatic_rmse.get(self.domain, fit.model if fit else None)
            checking = partial(work.check_model, samples, draft.model, rival)
            self._ask("check", draft.model, checking, partial(self._take_check, draft.model))
        self.changed.emit()

    def _ask(self, task: str, question: Any, answer: Callable[[Job], Any], take: Any) -> None:
        if self._asked.get(task) != question:
            self._asked[task] = question
            self.tasks[task].start(answer, take)

    def _take_lags(self, lags: list[Direction]) -> None:
        self.sheets[self.domain].lags = lags
        self._follow()

    def _take_panels(self, angles: Angles | None, panels: list[work.Panel]) -> None:
        self.panels, self.measured_along = panels, angles
        self.changed.emit()

    def _take_maps(self, maps: list[VariogramMap | None]) -> None:
        self.maps = maps
        self.changed.emit()

    def _take_check(self, model: Model, check: work.Check) -> None:
        self.check, self.checked, self.check_fault = check, model, ""
        if check.automatic_rmse is not None:
            self._automatic_rmse[self.domain] = check.automatic_rmse
        self.changed.emit()

    def _check_failed(self, text: str) -> None:
        self.check, self.checked, self.check_fault = None, None, text
        self.changed.emit()


def _lags(samples: Samples, draft: Draft, _: Job) -> list[Direction]:
    return work.usual_lags(samples, draft)

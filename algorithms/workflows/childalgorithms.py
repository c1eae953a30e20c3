"""Running a workflow's steps as child algorithms, and keeping the commands that redo them."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

from ..support.outputs.earlier import EarlierRun
from ..support.paths import plain_value
from ..support.reports.commands import command_line
from ..support.run import WORKER_KEYS, Run
from ..support.translation import tr
from .unrecorded import study_files


class _ChildFeedback(QgsProcessingFeedback):
    """Passes a step's progress and words on to the workflow, which says each thing once."""

    def __init__(self, run: Run, span: tuple[float, float], is_quiet: bool) -> None:
        super().__init__()
        self._run, self._span, self._is_quiet = run, span, is_quiet

    def pushInfo(self, text: str) -> None:
        if not self._is_quiet:
            self._run.say(text)

    def pushWarning(self, text: str) -> None:
        if not self._is_quiet:
            self._run.say(text, is_warning=True)

    def setProgress(self, percent: float) -> None:
        self._run.job.part(*self._span).advance(percent / 100)

    def isCanceled(self) -> bool:
        return bool(self._run.feedback.isCanceled())


@dataclass
class Steps:
    """Steps write into `folder`, whose files all move to their place when the workflow succeeds."""

    run: Run
    folder: Path
    commands: list[tuple[str, str]] = field(default_factory=list)
    last: Any = None  # the algorithm of the latest step
    _progress: float = 0.0
    _files: list[Path] = field(default_factory=list)

    def __post_init__(self) -> None:
        name, unrecorded = self.run.algorithm.name(), partial(study_files, self.folder)
        self._earlier = EarlierRun(self.run, self.folder, name, unrecorded)

    def path(self, name: str) -> str:
        """Where a step writes the file that will be `name` in the output folder."""
        self.run.claim(self.folder / name)
        self._files.append(self.folder / name)
        return str(self.run.staging.path(self.folder / name, within=self.folder))

    def takes_over(self, path: Path) -> None:
        """An input of which this run may write a new version, with all that the user put in it."""
        self.run.may_replace(path)
        self._earlier.absorb(path)

    def was_edited(self, name: str) -> bool:
        return (self.folder / name).is_file() and not self._earlier.left(self.folder / name)

    def tell_leftovers(self) -> None:
        """Before a report, so that it names the old files that lie beside it."""
        self._earlier.tell_leftovers()

    def finish(self) -> None:
        """Clear the folder of an earlier run, once every file is written."""
        self._earlier.give_way(self._files)

    def given(self, *keys: str) -> dict[str, Any]:
        """The workflow's own parameters, where they were set, to be passed on."""
        run = self.run
        return {
            key: run.parameters[key] for key in keys if run.has(key) and not run.is_default(key)
        }

    def do(
        self, key: str, title: str, until: float, *, quiet: bool = False, **parameters: Any
    ) -> dict[str, Any]:
        """Run one algorithm, which takes the progress up to `until`."""
        run = self.run
        run.job.check()
        run.feedback.setProgressText(title)
        parameters = {name: value for name, value in parameters.items() if value is not None}
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"orestat:{key}")
        parameters.update(self.given(*filter(algorithm.parameterDefinition, WORKER_KEYS)))
        feedback = _ChildFeedback(run, (self._progress, until), quiet)
        try:
            results = algorithm.processAlgorithm(parameters, run.context, feedback)
        except QgsProcessingException as error:
            run.job.check()
            raise QgsProcessingException(
                tr("{step}: {cause}").format(step=title, cause=error)
            ) from None
        self._progress, self.last = until, algorithm
        words = (
            f"{name}={run.describe(plain_value(own, run.context))}"
            for name, value in parameters.items()
            for own in (value if isinstance(value, list) else [value])
        )
        self.commands.append((title, command_line(f"orestat:{key}", words)))
        return dict(results)

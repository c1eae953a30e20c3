"""The base of every algorithm."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from html import escape
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ...engine.formats.staging import Staging, unstaged
from ...engine.runtime.kernels import use_compilation, watch_compilation
from ...engine.runtime.messages import OrestatError
from ...engine.runtime.passwords import without_passwords
from .history import discreet_command, discreet_values
from .inputs.parameters import Parameter
from .listed import Listed
from .outputs.earlier import settle_styles
from .outputs.naming import name_tables
from .outputs.refresh import prepare_layers, renew_layers
from .paths import Place, file_of, plain_value
from .run import Run
from .settings import scheduler_address, wants_compilation
from .translation import tr


def _paragraph(heading: str, text: str) -> str:
    return f"<b>{escape(heading)}</b><br>{escape(text)}"


@contextmanager
def _on_cluster(run: Run) -> Iterator[None]:
    """Give the run's job to a cluster, if the algorithm can use one and one is named."""
    address = (run.text("SCHEDULER") or scheduler_address()) if run.has("SCHEDULER") else ""
    if address.lower() in ("", "none"):
        yield
        return
    from ...engine.runtime.cluster import Cluster

    with Cluster(address, run.job) as cluster:
        run.log([cluster.described()])
        run.job = replace(run.job, executor=cluster)
        yield


class Algorithm(Listed):
    """A subclass names itself, lists its `parameters`, and fills `run.results` in `compute`."""

    summary: str
    # The most memory that it takes for each block of its first grid, and for each cell of a level.
    block_bytes, cell_bytes = 24, 80
    _edited: Sequence[Place] = ()
    _changed: Sequence[Place] = ()

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def outputs(self) -> list[Any]:
        """The outputs that are not destinations."""
        return []

    def compute(self, run: Run) -> None:
        raise NotImplementedError

    def shortHelpString(self) -> str:
        """In the window the parameters' help follows, which QGIS shows only as tooltips."""
        lines = [escape(tr(self.summary), quote=False)]
        if QgsApplication.platform() != "qgis_process":
            folded = []
            for own in self.parameterDefinitions():
                if own.flags() & own.Flag.FlagAdvanced:
                    folded.append(own.description())
                else:
                    lines.append(_paragraph(own.description(), own.help()))
            if folded:
                lines.append(_paragraph(tr("Under Advanced Parameters"), " · ".join(folded)))
        return "\n".join(lines)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for output in self.outputs():
            self.addOutput(output)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """As QGIS does, but files pass unopened: we read more tables than it, and grids faster."""
        for definition in self.parameterDefinitions():
            given = parameters.get(definition.name())
            value = plain_value(given, context)
            each = value if isinstance(value, list) and value else [value]
            is_layer = definition.type() in ("source", "raster", "multilayer")
            if is_layer and all(isinstance(part, str) and file_of(part, context) for part in each):
                continue
            if definition.type() == "number" and isinstance(value, str):
                continue  # may have a decimal comma; it is checked when read
            if not definition.checkValueIsAcceptable(given, context):
                if value is None:
                    text = tr("{label} ({key}) is needed.")
                elif is_layer:
                    text = tr(
                        "{label} ({key}): there is no file or fitting layer '{value}'. Check its "
                        "name."
                    )
                else:
                    text = tr("{label} ({key}) can't be '{value}'. {hint}")
                return False, text.format(
                    label=definition.description(),
                    key=definition.name(),
                    value=without_passwords(str(value)),
                    hint=definition.help(),
                )
        return True, ""

    def validateInputCrs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> bool:
        """Each input's system is checked as it is read.

        QGIS would open every grid to compare them.
        """
        return True

    def asMap(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
        return discreet_values(super().asMap(parameters, context))

    def asQgisProcessCommand(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[str, bool]:
        command, is_whole = super().asQgisProcessCommand(parameters, context)
        return discreet_command(command), is_whole

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        sources = [
            plain_value(parameters.get(own.name()), context)
            for own in self.parameterDefinitions()
            if own.type() in ("source", "file", "raster")
        ]
        try:
            self._edited = prepare_layers(sources, context)
        except OrestatError as error:
            raise QgsProcessingException(error.note.text(tr)) from None
        return True

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        renew_layers(self._changed, context)
        return {}  # so the results stay those of the run

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        use_compilation(wants_compilation())
        try:
            with Staging() as staging:
                feedback = feedback or QgsProcessingFeedback()
                run = Run(self, parameters, context, feedback, staging, self._edited)
                with (
                    watch_compilation(lambda note: run.log([note])),
                    _on_cluster(run),
                    run.job.listening(to_progress=False),
                ):
                    self.compute(run)
                settle_styles(run)
                name_tables(run)
                run.writing.advance(1)
        except OrestatError as error:
            raise QgsProcessingException(unstaged(error.note.text(tr))) from None
        except MemoryError:
            text = tr(
                "There is not enough memory. Use larger blocks, a smaller area or fewer samples."
            )
            raise QgsProcessingException(text) from None
        except Exception as error:  # QGIS's own errors quote a database's whole address
            told = f"{error}\n{error.__context__}"
            if without_passwords(told) == told:
                raise
            raise QgsProcessingException(without_passwords(str(error))) from None
        self._changed = [*map(Place, staging.changed), *run.tables_written]
        return run.results

"""The tables and layers that a run's parameters name."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition

from ..memoryanddisk import reading_table
from ..run import Run
from .layers.tables import Source, features_of, located, source_of


def given_for(run: Run, key: str) -> Any:
    """A parameter's value, with its selection and its filter."""
    given = run.parameters.get(key)
    return given if isinstance(given, QgsProcessingFeatureSourceDefinition) else run.value(key)


def _logged(run: Run, source: Source) -> Source:
    run.log(source.table.notes)
    return replace(source, table=replace(source.table, notes=()))


def open_features(run: Run, key: str) -> tuple[Any, str]:
    return features_of(given_for(run, key), run.context, run.label(key))


def read_source(run: Run, key: str) -> Source:
    source = source_of(
        given_for(run, key),
        run.context,
        run.label(key),
        lambda cells: reading_table(run, key, cells),
    )
    return _logged(run, source)


def read_located(run: Run, key: str, x_key: str = "X_FIELD") -> Source:
    return _logged(run, located(read_source(run, key), run.text(x_key)))

"""What the tests of algorithms share. They all go through the Processing registry."""

from contextlib import contextmanager
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsSettings,
    QgsVectorLayer,
)

from orestat import engine


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


class Results(dict):
    """An algorithm's results, with its `log` and its `warnings` as text."""


def run(algorithm, feedback=None, **parameters):
    import processing

    log = feedback or Log()
    given = {
        key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()
    }
    results = Results(processing.run(f"orestat:{algorithm}", given, feedback=log))
    results.log, results.warnings = "\n".join(log.lines), "\n".join(log.warnings)
    return results


def refused(message, algorithm, **parameters):
    """The run fails with that message, and leaves the folder as it was."""
    import pytest  # not above: checks in the real window use this module, and have none

    def contents():
        return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}

    before = contents()
    with pytest.raises(QgsProcessingException, match=message):
        run(algorithm, **parameters)
    assert contents() == before


@contextmanager
def setting(name, value):
    """One of the provider's settings, for a while."""
    QgsSettings().setValue(f"Processing/Configuration/{name}", value)
    try:
        yield
    finally:
        QgsSettings().remove(f"Processing/Configuration/{name}")


def csv(text, name="table.csv", encoding="utf-8"):
    """Write a file from text with | for a line's end."""
    Path(name).write_bytes(text.replace("|", "\n").encode(encoding))
    return name


def layer(kind, fields, rows, crs=""):
    """A memory layer from rows of WKT and attributes.

    `fields` is such as 'cu:double rock:string'.
    """
    made = QgsVectorLayer(
        kind + "?" + "&".join(f"field={field}" for field in fields.split()), "layer", "memory"
    )
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    for wkt, *attributes in rows:
        feature = QgsFeature(made.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(attributes)
        assert made.dataProvider().addFeatures([feature])[0]
    return made


def grid(name, geometry, values=None, /, **variable):
    """Write a grid file, of ones by default."""
    values = np.ones(geometry.shape) if values is None else np.array(values, float)
    engine.write_grid(
        name, engine.Blocks.of(geometry, values, engine.Variable(**variable) if variable else None)
    )
    return name


def bands(path):
    """A raster as GDAL reads it: (band, row, column), turned so that south is first."""
    values = gdal.Open(str(path)).ReadAsArray()
    return values.reshape(-1, *values.shape[-2:])[:, ::-1]


def column(source, name):
    """A column of a layer or a file, as QGIS reads it. NULL is None."""
    opened = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source))
    return [None if feature[name] == NULL else feature[name] for feature in opened.getFeatures()]

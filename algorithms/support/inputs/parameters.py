"""Short ways to declare Processing's stock parameters, each with its label and its help."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..history import discreet
from ..translation import tr

TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


class _RasterLayer(QgsProcessingParameterRasterLayer):
    """The stock type, but a file passes unopened. qgis_process and the dialog check each value
    themselves, and to open a rotated grid of realizations takes QGIS half a minute and gigabytes.
    """

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        is_file = isinstance(value, str) and os.path.isfile(value)
        return is_file or super().checkValueIsAcceptable(value, context)


class _OnceText(QgsProcessingParameterField):
    """The stock type, which would refuse a name with a semicolon, or a list of one name."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return True


def declare(kind: Any, key: str, label: str, hint: str, **options: Any) -> Parameter:
    parameter = discreet(kind)(key, tr(label), **options)
    parameter.setHelp(tr(hint))
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def added(parameter: Parameter) -> Parameter:
    """For a flag or a choice that came after its algorithm, whose saved models must stay valid."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def number(
    key: str,
    label: str,
    hint: str,
    default: float | None = None,
    least: float = -1e15,
    most: float = 1e15,
    required: bool = False,
) -> Parameter:
    """With no default it is optional, and the algorithm chooses."""
    double = QgsProcessingParameterNumber.Type.Double
    limits = {
        "minValue": least,
        "maxValue": most,
        "defaultValue": default,
        "optional": default is None and not required,
    }
    return declare(QgsProcessingParameterNumber, key, label, hint, type=double, **limits)


def integer(
    key: str,
    label: str,
    hint: str,
    default: int | None = None,
    least: int = 0,
    most: int = 2**31 - 1,
) -> Parameter:
    limits = {
        "minValue": least,
        "maxValue": most,
        "defaultValue": default,
        "optional": default is None,
    }
    return declare(QgsProcessingParameterNumber, key, label, hint, **limits)


def text(
    key: str,
    label: str,
    hint: str,
    default: str | None = None,
    *,
    required: bool = False,
    lines: bool = False,
) -> Parameter:
    options = {"defaultValue": default, "multiLine": lines, "optional": not required}
    return declare(QgsProcessingParameterString, key, label, hint, **options)


def flag(key: str, label: str, hint: str, default: bool = False) -> Parameter:
    return declare(QgsProcessingParameterBoolean, key, label, hint, defaultValue=default)


def choice(key: str, label: str, hint: str, options: Sequence[str], default: int = 0) -> Parameter:
    return declare(
        QgsProcessingParameterEnum,
        key,
        label,
        hint,
        options=[tr(option) for option in options],
        defaultValue=default,
    )


def source(
    key: str, label: str, hint: str, kind: Any = TABLE, *, optional: bool = False
) -> Parameter:
    return declare(
        QgsProcessingParameterFeatureSource, key, label, hint, types=[kind], optional=optional
    )


def field(
    key: str,
    label: str,
    hint: str,
    parent: str = "INPUT",
    *,
    optional: bool = True,
    several: bool = False,
) -> Parameter:
    """Of any type, because every column of a CSV file arrives as text."""
    options = {"parentLayerParameterName": parent, "optional": optional, "allowMultiple": several}
    return declare(QgsProcessingParameterField, key, label, hint, **options)


def field_once_text(key: str, label: str, hint: str, parent: str) -> Parameter:
    """An optional field that was released as text, and so takes whatever text took."""
    return declare(_OnceText, key, label, hint, parentLayerParameterName=parent, optional=True)


def file(key: str, label: str, hint: str, *, optional: bool = False) -> Parameter:
    # QGIS's own filter, *.*, refuses a name with no extension.
    return declare(
        QgsProcessingParameterFile,
        key,
        label,
        hint,
        fileFilter=tr("All files (*)"),
        optional=optional,
    )


def folder(key: str, label: str, hint: str) -> Parameter:
    behavior = QgsProcessingParameterFile.Behavior.Folder
    return declare(QgsProcessingParameterFile, key, label, hint, behavior=behavior, optional=True)


def omf_element() -> list[Parameter]:
    hint = "Its name, in an OMF file that holds several. Empty takes the first."
    return advanced(text("ELEMENT", "OMF element", hint))


def grid(key: str, label: str, hint: str, *, optional: bool = False) -> Parameter:
    return declare(_RasterLayer, key, label, hint, optional=optional)


def grid_to_fill() -> Parameter:
    hint = "The blocks to fill; NoData blocks are skipped. Any raster serves as a 2-D grid."
    return grid("GRID", "Grid", hint)


def grids(key: str, label: str, hint: str, *, optional: bool = True) -> Parameter:
    raster = QgsProcessing.SourceType.TypeRaster
    return declare(
        QgsProcessingParameterMultipleLayers, key, label, hint, layerType=raster, optional=optional
    )


def crs() -> Parameter:
    hint = (
        "A projected system, in metres or feet. Leave it empty for the input's own, or for a "
        "local mine grid."
    )
    return declare(QgsProcessingParameterCrs, "CRS", "Coordinate system", hint, optional=True)


def extent(key: str, label: str, hint: str) -> Parameter:
    return declare(QgsProcessingParameterExtent, key, label, hint, optional=True)


def sink(
    key: str,
    label: str,
    hint: str,
    kind: Any = TABLE,
    *,
    optional: bool = False,
    usual: bool = False,
) -> Parameter:
    """A `usual` output is optional, but the dialog starts with it on."""
    options = {"type": kind, "optional": optional or usual, "createByDefault": not optional}
    return declare(QgsProcessingParameterFeatureSink, key, label, hint, **options)


def grid_output(
    key: str, label: str, hint: str, *, optional: bool = False, usual: bool = False
) -> Parameter:
    options = {"optional": optional or usual, "createByDefault": not optional}
    return declare(QgsProcessingParameterRasterDestination, key, label, hint, **options)


def file_output(
    key: str, label: str, hint: str, kinds: str, *, optional: bool = False
) -> Parameter:
    return declare(
        QgsProcessingParameterFileDestination,
        key,
        label,
        hint,
        fileFilter=tr(kinds),
        optional=optional,
    )


def folder_output(hint: str) -> Parameter:
    return declare(QgsProcessingParameterFolderDestination, "FOLDER", "Output folder", hint)


def report() -> Parameter:
    return file_output(
        "REPORT",
        "Report",
        "One self-contained web page, with plots.",
        "HTML files (*.html)",
        optional=True,
    )


def seed() -> Parameter:
    return integer("SEED", "Random seed", "The same seed and inputs give the same result.", 1)


def threads() -> list[Parameter]:
    hint = (
        "Empty takes the provider's setting, which is every core by default. Results don't depend "
        "on it."
    )
    return advanced(integer("THREADS", "Threads", hint, most=1024))


def workers() -> list[Parameter]:
    """The threads, and a cluster, for kriging and simulation."""
    hint = (
        "Runs the work on a Dask cluster that you trust, such as tcp://host:8786. Empty takes the "
        "provider's setting, and 'none' works on this computer. Results don't depend on it."
    )
    return [*threads(), *advanced(text("SCHEDULER", "Dask scheduler's address", hint))]


def tails() -> list[Parameter]:
    return advanced(
        number(
            "MINIMUM",
            "Lowest possible value",
            "Lets the lower tail run past the data, to this. Empty stops at the lowest sample.",
        ),
        number(
            "MAXIMUM",
            "Highest possible value",
            "Lets the upper tail run past the data, to this. Empty stops at the highest sample.",
        ),
    )


GRADE_UNITS = ("", "%", "g/t", "ppb", "oz/t")


def grade_unit(hint: str) -> Parameter:
    options = (
        "from the grid or the column's name",
        "%",
        "g/t or ppm",
        "ppb",
        "troy oz per short ton",
    )
    return choice("GRADE_UNIT", "Grade unit", hint, options)

"""That the checks of `make lint` for Qt 6 can fail."""

import pytest
from unscoped_enums import unscoped

IMPORTS = "from qgis.core import Qgis, QgsTask as Task; from qgis.PyQt import QtCore\n"


@pytest.mark.parametrize(
    ("short", "full"),
    [
        ("QtCore.Qt.red", "QtCore.Qt.GlobalColor.red"),
        ("Task.CanCancel", "Task.Flag.CanCancel"),
        ("Qgis.Warning", "Qgis.MessageLevel.Warning"),
    ],
)
def test_an_enum_is_found_unless_it_is_spelled_in_full(short, full):
    assert [found[:2] for found in unscoped(f"{IMPORTS}print({short})")] == [(2, short)]
    assert not list(unscoped(f"{IMPORTS}print({full}, {full}.real, Qgis.QGIS_VERSION_INT)"))

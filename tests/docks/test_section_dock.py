"""The menu and the section dock, in QGIS's real window."""

from pathlib import Path

import pytest
from window_support import checks_in, run_checks

pytestmark = pytest.mark.slow
CHECKS = Path(__file__).with_name("section_checks.py")


@pytest.fixture(scope="module")
def faults(tmp_path_factory):
    return run_checks(CHECKS, tmp_path_factory.mktemp("window"))


@pytest.mark.parametrize("check", checks_in(CHECKS))
def test_in_the_window(faults, check):
    if faults[check].startswith("SKIPPED"):
        pytest.skip(faults[check])
    assert not faults[check], faults[check]
